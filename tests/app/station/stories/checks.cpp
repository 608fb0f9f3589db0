#include "tests/app/station/stories/checks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace lcmqa::testing::stories {
namespace {

using Lines = std::vector<std::string>;

int number_of(const db::Unit& unit) {
    return std::stoi(unit.serial.substr(2));
}

void require_same(const std::string& what, const Lines& product, const Lines& model) {
    if (product != model)
        require(false, fmt::format("{}:\n  product: {}\n  model:   {}", what, text::joined(product, "; "),
                                   text::joined(model, "; ")));
}

Lines in_order(Lines lines) {
    std::ranges::sort(lines);
    return lines;
}

std::string unit_line(int number, Verdict verdict, DefectClass proven) {
    return fmt::format("{} {} {}", serial_of(number), text::name_of(verdict), text::name_of(proven));
}

/// Those that have a place come first, in its order. The others have no order.
Lines lines_of(const std::vector<ModelUnit>& units) {
    Lines placed;
    Lines others;
    for (const ModelUnit& unit : units) {
        const bool has_place = unit.verdict() != Verdict::error;
        const bool may_be_major = has_place && unit.proven != DefectClass::major && (unit.open & major_steps).any();
        (has_place ? placed : others)
            .push_back(unit_line(unit.number, unit.verdict(), unit.proven) + (may_be_major ? " (may be major)" : ""));
    }
    std::ranges::copy(in_order(others), std::back_inserter(placed));
    return placed;
}

Lines lines_of(const std::vector<db::Unit>& units) {
    std::vector<ModelUnit> alike;
    for (const db::Unit& unit : units)
        alike.push_back({.number = number_of(unit),
                         .proven = unit.facts.proven,
                         .open = Steps()
                                     .set(current, allows(unit.facts.open, DefectClass::major))
                                     .set(luminance, allows(unit.facts.open, DefectClass::minor)),
                         .never_completed = unit.facts.station_failed});
    return lines_of(alike);
}

Lines lines_of(const ModelLot& lot) {
    Lines lines{std::string(text::name_of(lot.decision)), lot.is_closed ? "closed" : "not closed",
                lot.is_on_hold ? "on hold" : "no hold", lot.has_objection ? "objection" : "no objection",
                lot.disposition ? reason_of(*lot.disposition) : "no disposition"};
    for (const int count : lot.nonconforming)
        lines.push_back(fmt::format("{} nonconforming", count));
    return lines;
}

Lines lines_of(const db::LotRecord& record) {
    ModelLot alike{.is_on_hold = record.is_on_hold(),
                   .decision = record.progress.decision,
                   .is_closed = record.lot.closed.has_value(),
                   .has_objection = record.late.objection.has_value()};
    for (const inspection::ClassProgress& each : record.progress.classes)
        alike.nonconforming.push_back(each.nonconforming);
    if (!record.dispositions.empty())
        alike.disposition = std::stoul(record.dispositions.back().reason.substr(reason_of(0).size() - 1));
    return lines_of(alike);
}

// These two do not ask the model, so that a mistake in it cannot excuse the product.

void check_acceptance(const db::LotRecord& record, const Model& model, const Heard& counted) {
    for (const auto& [counts, sample_size, accept] : model.plans) {
        int taken = 0;
        int bad = 0;
        for (const db::Unit& unit : record.units) {
            Flaws found;
            bool is_ruled = false;
            for (std::size_t i = 0; i < model.events.size(); ++i)
                if (const Event& event = model.events[i]; counted[i] && event.unit == number_of(unit)) {
                    found |= event.found;
                    is_ruled |= event.act == Act::override || event.as == DefectClass::major;
                }
            const auto its_class = (found & major_flaws).any() ? inspection::PlanClass::major  //
                                                               : inspection::PlanClass::minor;
            if ((unit.verdict() != Verdict::error || (found.any() && !is_ruled)) && taken++ < sample_size)
                bad += found.any() && !is_ruled && (counts == its_class || counts == inspection::PlanClass::total);
        }
        require(bad <= accept && taken >= sample_size,
                fmt::format("The lot is accepted with {} of {} units in its {} sample, and {} proven nonconforming.",
                            taken, sample_size, text::name_of(counts), bad));
    }
}

void check_blame(const db::LotRecord& record, const Model& model, const Heard& heard, std::span<const Flaws> truths) {
    bool has_cause = !model.all(Act::rejection, heard).empty();
    for (const db::Unit& unit : record.units) {
        bool deserves = truths[number_of(unit)].any();
        for (std::size_t i = 0; i < model.events.size(); ++i)
            deserves |= heard[i] && model.events[i].unit == number_of(unit) && model.events[i].as != DefectClass::none;
        require(deserves || unit.verdict() != Verdict::fail, unit.serial + " is good, and has failed.");
        has_cause |= deserves;
    }
    require(has_cause || record.progress.decision != Decision::reject, "A lot of good units is rejected.");
}

}  // namespace

std::string serial_of(int unit) {
    return fmt::format("sn{}", unit);
}

std::string reason_of(std::size_t event) {
    return fmt::format("event {}", event);
}

std::string outcome_of(const ModelLot& lot) {
    if (!lot.is_closed)
        return "left open";
    return lot.decision == Decision::open ? "abandoned" : std::string(text::name_of(lot.decision));
}

void require(bool holds, const std::string& otherwise) {
    if (!holds)
        throw std::runtime_error(otherwise);
}

void check_bench(const db::LotRecord& record, const Model& model, const Heard& heard, std::span<const Flaws> truths) {
    const ModelLot lot = model.lot(heard);
    if (record.progress.decision == Decision::accept)
        // A late test may have come first, and then the closing's sample is not the sample of all the tests.
        check_acceptance(record, model, record.late.objection || !record.late.runs.empty() ? lot.counted : heard);
    check_blame(record, model, heard, truths);
    require_same("The units", lines_of(record.units), lines_of(lot.units));
    require_same("The lot", lines_of(record), lines_of(lot));
    require(record.runs.size() == model.all(Act::test, lot.counted).size() &&
                record.late.runs.size() == model.all(Act::test, heard & ~lot.counted).size(),
            "A test is lost or doubled.");

    Lines kept;
    Lines made;
    for (const auto* list : {&record.dispositions, &record.late.dispositions})
        for (const db::Disposition& each : *list)
            kept.push_back(each.reason);
    for (const std::size_t i : model.all(Act::disposition, heard))
        made.push_back(reason_of(i));
    require_same("The dispositions", in_order(kept), in_order(made));
}

void check_closing_stands(const db::LotRecord& before, const db::LotRecord& after) {
    const Decision was = before.progress.decision;
    const Decision is = after.progress.decision;
    const bool is_stricter = (was == Decision::accept || is == Decision::reject) && !after.late.closings.empty();
    require(!before.lot.closed || (after.lot.closed && (is == was || is_stricter)),
            "A closed lot's decision has changed.");
}

void check_plant(Site& site, const Model& model, const Heard& heard) {
    const ModelLot lot = model.lot(heard);
    require_same(
        "The plant's lots", site.ask("SELECT concat_ws(', ', decision, disposition_reason) FROM lcmqa.lots"),
        {(lot.is_closed ? outcome_of(lot) : "open") + (lot.disposition ? ", " + reason_of(*lot.disposition) : "")});

    // The views give verdicts only once the lot is closed.
    std::map<int, std::string> verdicts;
    Lines units;
    for (const ModelUnit& unit : lot.is_closed ? lot.units : std::vector<ModelUnit>{})
        units.push_back(verdicts[unit.number] = unit_line(unit.number, unit.verdict(), unit.proven));
    require_same("The plant's units",
                 in_order(site.ask("SELECT concat_ws(' ', lower(serial), verdict, class) FROM lcmqa.units")),
                 in_order(units));
    Lines tests;
    for (const std::size_t i : model.all(Act::test, heard)) {
        const int unit = model.events[i].unit;
        tests.push_back(lot.counted[i] && verdicts.contains(unit) ? verdicts[unit] : serial_of(unit));
    }
    require_same("The plant's tests",
                 site.ask("SELECT concat_ws(' ', lower(serial), final_verdict, final_class) FROM lcmqa.tests "
                          "ORDER BY finished_at, test_id"),
                 tests);
}

}  // namespace lcmqa::testing::stories
