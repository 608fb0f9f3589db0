#include "recipes/words/requirements.hpp"

#include "recipes/words/rule_words.hpp"

namespace lcmqa::recipes {
namespace {

using Requirements = std::vector<Requirement>;

Message describe(const Panel& panel) {
    const SizeMm active = panel.active_area().size;
    return say("requirement.panel",
               "{} × {} dots, {}; pitch {} × {} mm; active area {:.2f} × {:.2f} mm; viewing area {} × {} mm",
               panel.columns, panel.rows, panel.is_tft() ? as_is("TFT") : text::in_words(panel.type), panel.pitch.width,
               panel.pitch.height, active.width, active.height, panel.viewing.width, panel.viewing.height);
}

/// A rule with an assumption of its own gets its own line, so that the mark falls on it alone.
void add_rules(Requirements& list, const RuleHeading& heading, std::vector<Message> parts, const SetRules& rules) {
    Requirements assumed;
    const auto add = [&](const Message& words, const Message& assumption) {
        if (assumption.empty())
            parts.push_back(words);
        else
            assumed.push_back({say("topic.defects", "Defects"),
                               heading.name,
                               words,
                               heading.defect_class,
                               {heading.citation.clause, assumption},
                               Coverage::measured});
    };
    if (rules.total)
        parts.push_back(say("set_rule.total", "{} in all", *rules.total));
    if (rules.dense)
        add(describe(*rules.dense), rules.dense->assumed);
    if (rules.spacing)
        add(describe(*rules.spacing), rules.spacing->assumed);
    if (rules.no_neighbours)
        parts.push_back(say("set_rule.no_neighbours", "no two side by side"));
    if (!parts.empty())
        list.push_back({say("topic.defects", "Defects"), heading.name, text::semicolons(parts), heading.defect_class,
                        heading.citation, Coverage::measured});
    list.insert(list.end(), assumed.begin(), assumed.end());
}

std::vector<Message> describe_sizes(const DefectTable& table) {
    std::vector<Message> parts;
    if (!table.free.empty())
        parts.push_back(say("size.free", "{}: free", describe(table.free)));
    for (const TableRow& row : table.rows)
        parts.push_back(say("size.allowed", "{}: {} allowed", describe(row), row.allowed));
    if (parts.empty())
        parts.push_back(say("size.none_allowed", "none allowed"));
    return parts;
}

void add_standard(Requirements& list, const Standard& standard) {
    list.push_back({say("topic.sampling", "Sampling"), say("requirement.plan", "Plan"), describe(standard.sampling),
                    DefectClass::none, standard.sampling.citation});
    for (const DefectTable& table : standard.tables)
        add_rules(list, table.heading, describe_sizes(table), table.rules);
    for (const TableGroup& group : standard.groups)
        add_rules(list, group.heading, {}, group.rules);
    for (const Substitution& substitution : standard.substitutions)
        list.push_back({say("topic.defects", "Defects"), say("key.substitutions", "Judged as another kind"),
                        describe(substitution), DefectClass::none, substitution.citation, Coverage::measured});
}

void add_checklist(Requirements& list, const Module& module) {
    if (const Glass& glass = module.glass; glass.thickness_mm > 0)
        list.push_back(
            {say("topic.checklist", "Checklist"), say("key.glass", "Glass"),
             say("requirement.glass", "{} × {} mm; thickness t {} mm; seal k {} mm; ledge L {} mm; margin m {} mm",
                 glass.size.width, glass.size.height, glass.thickness_mm, glass.seal_mm, glass.ledge_mm,
                 glass.margin_mm),
             DefectClass::none, glass.citation});
    for (const ChecklistItem& item : module.standard.checklist) {
        std::vector<Message> cases;
        for (const ChipCase& fit : item.chip ? item.chip->cases : std::vector<ChipCase>{})
            cases.push_back(describe(fit, module.glass, true));
        const Message words = text::sentences({item.requirement, text::joined(cases, say("size.or_else", "; or "))});
        list.push_back({say("topic.checklist", "Checklist"), item.heading.name,
                        item.once_a_lot ? say("requirement.once_a_lot", "Once a lot: {}", words) : words,
                        item.heading.defect_class, item.heading.citation, Coverage::asked});
    }
}

void add_supplies(Requirements& list, const Module& module) {
    const auto add = [&](const Message& name, const Message& words, const Citation& citation) {
        list.push_back({say("topic.supplies", "Supplies"), name, words, DefectClass::none, citation});
    };
    const auto add_maximum = [&](const Message& name, const AbsoluteMaximum& most, Unit unit) {
        add(say("requirement.absolute_maximum", "{}, absolute maximum", name), as_is(describe(most.value, unit)),
            most.citation);
    };
    for (const LogicSupply& logic : module.supplies) {
        const Message name = as_is(text::name_of(logic.rail));
        add(name,
            say("requirement.supply", "{} to {} V, typically {} V; the bench limits it to {} mA", logic.min_v,
                logic.max_v, logic.typical_v, logic.limit_ma),
            logic.citation);
        add_maximum(name, logic.absolute_max_v, Unit::volt);
    }
    if (const auto& light = module.backlight) {
        add(say("key.backlight", "Backlight"),
            light->drive == BacklightDrive::current
                ? say("requirement.driven_by_current", "{} mA; the bench limits it to {} V", light->milliamps,
                      light->volts)
                : say("requirement.driven_by_voltage", "{} V; the bench limits it to {} mA", light->volts,
                      light->milliamps),
            light->citation);
        add_maximum(say("key.backlight", "Backlight"), light->absolute_max_ma, Unit::milliampere);
    }
    if (const Regulator& regulator = module.controller.regulator; regulator.ratio > 0) {
        add(say("key.lcd_voltage", "LCD voltage"),
            say("requirement.set_to", "set to {}", describe(regulator.volts(), Unit::volt)),
            module.controller.citation);
        add_maximum(say("key.lcd_voltage", "LCD voltage"), regulator.absolute_max_v, Unit::volt);
    }
}

Message describe(const PowerSequence& sequence) {
    std::vector<Message> actions;
    for (const PowerAction& action : sequence.actions)
        actions.push_back(action.event == PowerEvent::wait ? say("requirement.wait", "wait {} ms", action.wait_ms)
                                                           : text::in_words(action.event));
    return text::listed(actions);
}

void add_driving(Requirements& list, const Module& module) {
    const auto add = [&](const Message& name, const Message& words, const Citation& citation) {
        list.push_back({say("topic.driving", "Driving"), name, words, DefectClass::none, citation});
    };
    add(say("key.controller", "Controller"), as_is(text::name_of(module.controller.chip)), module.controller.citation);
    for (const Interface& interface : module.interfaces)
        add(say("requirement.bus", "Bus {}", text::name_of(interface.bus)),
            say("requirement.bus_cycle", "a cycle of at least {} ns", interface.timing.cycle_ns), interface.citation);
    if (const auto& touch = module.touch)
        add(say("requirement.touch_controller", "Touch controller"),
            say("requirement.touch", "{} at I²C address {:#04x}; {} × {} counts", text::name_of(touch->chip),
                touch->i2c_address, touch->columns, touch->rows),
            touch->citation);
    add(say("key.power_up", "Power-up"), describe(module.plan.power_up), module.plan.power_up.citation);
    add(say("key.power_down", "Power-down"), describe(module.plan.power_down), module.plan.power_down.citation);
    add(say("key.settling", "Settling"), say("requirement.settling", "{} ms after each pattern", module.plan.settle_ms),
        module.plan.settle_citation);
}

Message describe(const Step& step) {
    const Message limits = step.unit ? describe(step.limits, *step.unit) : Message();
    return step.kind->requirement ? step.kind->requirement(step, limits) : limits;
}

void add_steps(Requirements& list, const TestPlan& plan, bool of_qualification) {
    for (const Step& step : plan.steps) {
        // The bench answers for its own timing and settings, and the defect tables have their own classes.
        const bool judges_unit = !step.is_of_bench() && !step.is_picture() && (!step.unit || step.limits.judges());
        if (step.is_of_qualification() == of_qualification)
            list.push_back(
                {of_qualification ? say("topic.qualification", "Qualification") : say("topic.steps", "Steps"),
                 step.heading.name, describe(step), judges_unit ? step.heading.defect_class : DefectClass::none,
                 step.heading.citation, of_qualification ? Coverage::qualification : Coverage::measured});
    }
}

}  // namespace

Message reliability_topic() {
    return say("topic.reliability", "Reliability");
}

std::vector<Requirement> requirements(const Module& module) {
    Requirements list{{say("topic.panel", "Panel"), say("key.panel", "Geometry"), describe(module.panel),
                       DefectClass::none, module.panel.citation}};
    add_supplies(list, module);
    add_driving(list, module);
    add_steps(list, module.plan, false);
    add_standard(list, module.standard);
    add_checklist(list, module);
    add_steps(list, module.plan, true);
    if (const auto& ambient = module.ambient)
        list.push_back({say("topic.conditions", "Conditions"), say("requirement.ambient", "Ambient"),
                        describe(*ambient), DefectClass::none, ambient->citation, Coverage::asked});
    for (const ReliabilityTest& test : module.reliability.tests)
        list.push_back({reliability_topic(), test.name, describe(test), DefectClass::none, test.citation,
                        Coverage::qualification});
    for (const ReliabilityCriterion& each : module.reliability.criteria)
        list.push_back({reliability_topic(), each.name, describe(each), DefectClass::none, each.citation,
                        Coverage::qualification});
    for (const UncoveredClause& each : module.not_covered)
        list.push_back({say("topic.not_covered", "Not covered"),
                        each.name,
                        each.reason,
                        DefectClass::none,
                        {each.clause},
                        Coverage::not_covered});
    return list;
}

}  // namespace lcmqa::recipes
