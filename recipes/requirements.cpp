#include "recipes/requirements.hpp"

#include "recipes/rule_words.hpp"

#include <fmt/format.h>

namespace lcmqa::recipes {
namespace {

using Requirements = std::vector<Requirement>;

std::string describe(const Panel& panel) {
    const SizeMm active = panel.active_area().size;
    return fmt::format("{} × {} dots, {}; pitch {} × {} mm; active area {:.2f} × {:.2f} mm; viewing area {} × {} mm",
                       panel.columns, panel.rows, panel.is_tft() ? "TFT" : text::name_of(panel.type), panel.pitch.width,
                       panel.pitch.height, active.width, active.height, panel.viewing.width, panel.viewing.height);
}

/// A rule with an assumption of its own gets its own line, so that the mark falls on it alone.
void add_rules(Requirements& list, const RuleHeading& heading, std::vector<std::string> parts, const SetRules& rules) {
    Requirements assumed;
    const auto add = [&](const std::string& words, const std::string& assumption) {
        if (assumption.empty())
            parts.push_back(words);
        else
            assumed.push_back({"Defects",
                               heading.name,
                               words,
                               heading.defect_class,
                               {heading.citation.clause, assumption},
                               Coverage::measured});
    };
    if (rules.total)
        parts.push_back(fmt::format("{} in all", *rules.total));
    if (rules.dense)
        add(describe(*rules.dense), rules.dense->assumed);
    if (rules.spacing)
        add(describe(*rules.spacing), rules.spacing->assumed);
    if (rules.no_neighbours)
        parts.emplace_back("no two side by side");
    if (!parts.empty())
        list.push_back({"Defects", heading.name, text::joined(parts, "; "), heading.defect_class, heading.citation,
                        Coverage::measured});
    list.insert(list.end(), assumed.begin(), assumed.end());
}

std::vector<std::string> describe_sizes(const DefectTable& table) {
    std::vector<std::string> parts;
    if (!table.free.empty())
        parts.push_back(describe(table.free) + ": free");
    for (const TableRow& row : table.rows)
        parts.push_back(fmt::format("{}: {} allowed", describe(row), row.allowed));
    if (parts.empty())
        parts.emplace_back("none allowed");
    return parts;
}

void add_standard(Requirements& list, const Standard& standard) {
    list.push_back({"Sampling", "Plan", describe(standard.sampling), DefectClass::none, standard.sampling.citation});
    for (const DefectTable& table : standard.tables)
        add_rules(list, table.heading, describe_sizes(table), table.rules);
    for (const TableGroup& group : standard.groups)
        add_rules(list, group.heading, {}, group.rules);
    for (const Substitution& substitution : standard.substitutions)
        list.push_back({"Defects", "Judged as another kind", describe(substitution), DefectClass::none,
                        substitution.citation, Coverage::measured});
}

void add_checklist(Requirements& list, const Module& module) {
    if (const Glass& glass = module.glass; glass.thickness_mm > 0)
        list.push_back(
            {"Checklist", "Glass",
             fmt::format("{} × {} mm; thickness t {} mm; seal k {} mm; ledge L {} mm; margin m {} mm", glass.size.width,
                         glass.size.height, glass.thickness_mm, glass.seal_mm, glass.ledge_mm, glass.margin_mm),
             DefectClass::none, glass.citation});
    for (const ChecklistItem& item : module.standard.checklist) {
        std::vector<std::string> cases;
        for (const ChipCase& fit : item.chip ? item.chip->cases : std::vector<ChipCase>{})
            cases.push_back(describe(fit, module.glass, true));
        list.push_back({"Checklist", item.heading.name,
                        (item.once_a_lot ? "Once a lot: " : "") + item.requirement +
                            (cases.empty() ? "" : " " + text::joined(cases, "; or ")),
                        item.heading.defect_class, item.heading.citation, Coverage::asked});
    }
}

void add_supplies(Requirements& list, const Module& module) {
    const auto add = [&](const std::string& name, const std::string& words, const Citation& citation) {
        list.push_back({"Supplies", name, words, DefectClass::none, citation});
    };
    const auto add_maximum = [&](const std::string& name, const AbsoluteMaximum& most, Unit unit) {
        add(name + ", absolute maximum", describe(most.value, unit), most.citation);
    };
    for (const LogicSupply& logic : module.supplies) {
        const std::string name(text::name_of(logic.rail));
        add(name,
            fmt::format("{} to {} V, typically {} V; the bench limits it to {} mA", logic.min_v, logic.max_v,
                        logic.typical_v, logic.limit_ma),
            logic.citation);
        add_maximum(name, logic.absolute_max_v, Unit::volt);
    }
    if (const auto& light = module.backlight) {
        add("Backlight",
            light->drive == BacklightDrive::current
                ? fmt::format("{} mA; the bench limits it to {} V", light->milliamps, light->volts)
                : fmt::format("{} V; the bench limits it to {} mA", light->volts, light->milliamps),
            light->citation);
        add_maximum("Backlight", light->absolute_max_ma, Unit::milliampere);
    }
    if (const Regulator& regulator = module.controller.regulator; regulator.ratio > 0) {
        add("LCD voltage", "set to " + describe(regulator.volts(), Unit::volt), module.controller.citation);
        add_maximum("LCD voltage", regulator.absolute_max_v, Unit::volt);
    }
}

std::string describe(const PowerSequence& sequence) {
    std::vector<std::string> actions;
    for (const PowerAction& action : sequence.actions)
        actions.push_back(action.event == PowerEvent::wait ? fmt::format("wait {} ms", action.wait_ms)
                                                           : std::string(text::name_of(action.event)));
    return text::joined(actions, ", ");
}

void add_driving(Requirements& list, const Module& module) {
    const auto add = [&](const std::string& name, const std::string& words, const Citation& citation) {
        list.push_back({"Driving", name, words, DefectClass::none, citation});
    };
    add("Controller", std::string(text::name_of(module.controller.chip)), module.controller.citation);
    for (const Interface& interface : module.interfaces)
        add(fmt::format("Bus {}", text::name_of(interface.bus)),
            fmt::format("a cycle of at least {} ns", interface.timing.cycle_ns), interface.citation);
    if (const auto& touch = module.touch)
        add("Touch controller",
            fmt::format("{} at I²C address {:#04x}; {} × {} counts", text::name_of(touch->chip), touch->i2c_address,
                        touch->columns, touch->rows),
            touch->citation);
    add("Power-up", describe(module.plan.power_up), module.plan.power_up.citation);
    add("Power-down", describe(module.plan.power_down), module.plan.power_down.citation);
    add("Settling", fmt::format("{} ms after each pattern", module.plan.settle_ms), module.plan.settle_citation);
}

Message describe(const Step& step) {
    const Message limits = step.unit ? Message(describe(step.limits, *step.unit)) : Message();
    return step.kind->requirement ? step.kind->requirement(step, limits) : limits;
}

void add_steps(Requirements& list, const TestPlan& plan, bool of_qualification) {
    for (const Step& step : plan.steps) {
        // The bench answers for its own timing and settings, and the defect tables have their own classes.
        const bool judges_unit = !step.is_of_bench() && !step.is_picture() && (!step.unit || step.limits.judges());
        if (step.is_of_qualification() == of_qualification)
            list.push_back({of_qualification ? "Qualification" : "Steps", step.heading.name, describe(step),
                            judges_unit ? step.heading.defect_class : DefectClass::none, step.heading.citation,
                            of_qualification ? Coverage::qualification : Coverage::measured});
    }
}

}  // namespace

std::vector<Requirement> requirements(const Module& module) {
    Requirements list{{"Panel", "Geometry", describe(module.panel), DefectClass::none, module.panel.citation}};
    add_supplies(list, module);
    add_driving(list, module);
    add_steps(list, module.plan, false);
    add_standard(list, module.standard);
    add_checklist(list, module);
    add_steps(list, module.plan, true);
    if (const auto& ambient = module.ambient)
        list.push_back(
            {"Conditions", "Ambient", describe(*ambient), DefectClass::none, ambient->citation, Coverage::asked});
    for (const ReliabilityTest& test : module.reliability.tests)
        list.push_back(
            {reliability_topic, test.name, describe(test), DefectClass::none, test.citation, Coverage::qualification});
    for (const ReliabilityCriterion& each : module.reliability.criteria)
        list.push_back(
            {reliability_topic, each.name, describe(each), DefectClass::none, each.citation, Coverage::qualification});
    for (const UncoveredClause& each : module.not_covered)
        list.push_back(
            {"Not covered", each.name, each.reason, DefectClass::none, {each.clause}, Coverage::not_covered});
    return list;
}

}  // namespace lcmqa::recipes
