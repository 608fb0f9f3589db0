#include "app/station/lots/rulings.hpp"

#include "app/station/lots/lots.hpp"
#include "app/station/station.hpp"
#include "db/lots.hpp"
#include "db/pending_run.hpp"
#include "db/rulings.hpp"
#include "db/tally/unit_history.hpp"
#include "inspection/rules/judge.hpp"
#include "recipes/on_glass.hpp"
#include "recipes/read_module.hpp"

#include <algorithm>

namespace lcmqa::station {

namespace {

using inspection::Verdict;
using recipes::DefectClass;

std::vector<inspection::OpenPoint> points_to_settle(const db::Unit& unit) {
    const std::string serial = text::quote(unit.serial);
    if (unit.verdict() == Verdict::error)
        throw text::InputError(say("ruling.only_station_errors",
                                   "Every test of {} ended in a station error. Test it again. If the unit itself "
                                   "is the cause, an override can fail it.",
                                   serial));
    if (!awaits_decision(unit))
        throw text::InputError(say("ruling.not_in_review",
                                   "{} is not in review: its verdict is {}. Only an override changes that.", serial,
                                   text::in_words(unit.verdict())));
    std::vector<inspection::OpenPoint> points;
    for (const db::UnitPoint& each : unit.open)
        points.push_back(each.point);
    return points;
}

}  // namespace

bool awaits_decision(const db::Unit& unit) {
    return unit.verdict() == Verdict::review ||
           (unit.defect_class() == DefectClass::minor && allows(unit.facts.open, DefectClass::major));
}

void Station::rule(const Actor& actor, const std::string& lot, const std::string& serial,
                   const std::function<db::Ruling(const db::LotRecord&, const db::Unit&)>& decide) {
    database_.atomically([&] {
        store_interrupted_runs(database_);
        db::require_open(database_, lot);
        const db::LotRecord record = db::lot_record(database_, lot);
        if (record.lot.purpose != db::Purpose::inspection)
            throw text::InputError(
                say("ruling.on_study",
                    "{} is a study of what the station finds, and takes no rulings. Test the unit again.",
                    text::quote(lot)));
        const db::Unit& unit = known_unit(record, serial);
        db::Ruling ruling = decide(record, unit);
        text::checked_reason(ruling.reason.english(), say("reason_for.decision", "A person's decision"));
        for (const db::DecidedPoint& point : ruling.points)
            if (point.decision == db::PointDecision::accepted && !point.is_measured)
                require_engineer(actor,
                                 say("ruling.unmeasured_needs_engineer",
                                     "Nobody measured '{}', so passing it needs a QA engineer.", point.heading.name));

        ruling.by = signature_of(actor);
        ruling.run = record.runs.at(unit.run).id;
        for (const std::size_t run : unit.runs)
            ruling.known.runs.insert(record.runs[run].id);
        for (const db::Ruling& earlier : record.rulings)
            if (ruling.known.runs.contains(earlier.run))
                ruling.known.rulings.insert(earlier.id);
        db::add_ruling(database_, lot, ruling);
    });
}

void Station::settle(const Actor& actor, const std::string& lot, const std::string& serial, DefectClass as,
                     const std::string& reason) {
    rule(actor, lot, serial, [&](const db::LotRecord&, const db::Unit& unit) {
        return db::Ruling{.defect_class = as,
                          .reason = as_is(text::trimmed(reason)),
                          .points = db::decided_as(as, points_to_settle(unit))};
    });
}

void Station::settle(const Actor& actor, const std::string& lot, const std::string& serial,
                     const std::vector<Decision>& decisions, const std::string& remark) {
    rule(actor, lot, serial, [&](const db::LotRecord&, const db::Unit& unit) {
        if (!std::ranges::equal(points_to_settle(unit), decisions, {}, {}, &Decision::point))
            throw text::InputError(say("ruling.out_of_date", "Something new is known about {}. Review it again.",
                                       text::quote(unit.serial)));
        db::Ruling ruling;
        for (const Decision& each : decisions)
            if (each.rejects)
                ruling.defect_class = std::max(ruling.defect_class, each.point.heading.defect_class);
        std::vector<Message> sentences;
        for (const auto& [point, rejects, ruler_mm] : decisions) {
            // Where the unit fails as badly anyway, nobody need answer for a step that was not measured.
            if (!rejects && !point.is_measured && point.heading.defect_class <= ruling.defect_class)
                continue;
            ruling.points.push_back({point.heading, point.is_measured,
                                     rejects ? db::PointDecision::rejected : db::PointDecision::accepted, ruler_mm});
            sentences.push_back(rejects ? say("ruling.point_rejected", "{} was rejected.", point.heading.name)
                                        : say("ruling.point_accepted", "{} was accepted.", point.heading.name));
            if (ruler_mm)
                sentences.push_back(say("ruling.ruler_read", "The ruler read {:.3f} mm.", *ruler_mm));
        }
        sentences.push_back(as_is(text::trimmed(remark)));
        ruling.reason = text::sentences(sentences);
        return ruling;
    });
}

void Station::leave_for_retake(const Actor& actor, const std::string& lot, const std::string& serial,
                               const std::string& remark) {
    rule(actor, lot, serial, [&](const db::LotRecord&, const db::Unit& unit) {
        points_to_settle(unit);
        return db::Ruling{.kind = db::RulingKind::retake,
                          .reason =
                              text::sentences({say("ruling.to_be_cleaned", "It is to be cleaned and tested again."),
                                               as_is(text::trimmed(remark))})};
    });
}

inspection::Defect checked_mark(inspection::Defect defect, const recipes::Panel& panel) {
    constexpr double farthest_mm = 1000;
    if (!can_occur(defect.kind, panel.type) || (!is_dot(defect.kind) && !is_sized(defect.kind)))
        throw text::InputError(say("mark.wrong_kind", "That kind of defect cannot be given for this panel."));
    if (is_dot(defect.kind)) {
        if (!(defect.row >= 0 && defect.row < panel.rows && defect.col >= 0 && defect.col < panel.columns) ||
            defect.channel.has_value() != panel.is_tft())
            throw text::InputError(say("mark.dot_out_of_range",
                                       "A dot lies in rows 0 to {} and columns 0 to {}, and on a TFT it has a colour.",
                                       panel.rows - 1, panel.columns - 1));
        return {.kind = defect.kind, .row = defect.row, .col = defect.col, .channel = defect.channel};
    }
    const auto is_near = [](double mm) { return std::abs(mm) < farthest_mm; };
    if (!defect.centre || !defect.size || !is_near(defect.centre->x) || !is_near(defect.centre->y) ||
        !is_near(defect.size->diameter_mm()) || !(defect.size->length_mm > 0 && defect.size->width_mm > 0))
        throw text::InputError(
            say("mark.incomplete", "A mark needs a position, and a length and a width above 0, in millimetres."));
    inspection::DefectSize size{defect.size->length_mm, defect.size->width_mm};
    if (size.width_mm > size.length_mm && !is_misshapen_dot(defect.kind))
        std::swap(size.length_mm, size.width_mm);
    return {defect.kind, defect.centre, size};
}

inspection::Defect checked_mark(const inspection::Defect& defect, const recipes::Module& module) {
    inspection::Defect mark = checked_mark(defect, module.panel);
    if (mark.centre && !is_on_glass(module, *mark.centre))
        throw text::InputError(say("mark.off_glass",
                                   "{} is not on the glass. Give the place in millimetres from the first dot.",
                                   describe_place(mark)));
    return mark;
}

void Station::add_missed_defect(const Actor& actor, const std::string& lot, const std::string& serial,
                                const inspection::Defect& defect) {
    rule(actor, lot, serial, [&](const db::LotRecord& record, const db::Unit& unit) {
        const recipes::Module module = recipes::read_module(record.lot.recipe);
        std::vector<inspection::Defect> defects = record.runs.at(unit.run).result.defects;
        for (const db::Ruling& earlier : record.rulings)
            if (earlier.added && record.unit_with(earlier.run) == &unit)
                defects.push_back(*earlier.added);
        db::Ruling ruling{.kind = db::RulingKind::addition,
                          .added = defects.emplace_back(checked_mark(defect, module))};

        // Only the rules that this defect takes part in count: the others have been decided.
        std::vector<Message> sentences{say("defect.found", "Found {}.", describe(*ruling.added))};
        for (const inspection::Breach& breach : inspection::judge(defects, module.panel, module.standard).breaches) {
            if (std::ranges::count(breach.defects, defects.size() - 1) == 0)
                continue;
            const recipes::RuleHeading& heading = breach.heading;
            sentences.push_back(
                breach.in_doubt
                    ? say("ruling.may_break", "It may break {} ({}).", heading.name, describe(heading.citation))
                    : say("ruling.breaks", "It breaks {} ({}).", heading.name, describe(heading.citation)));
            ruling.points.push_back(
                {heading, true, breach.in_doubt ? db::PointDecision::left_open : db::PointDecision::rejected});
            if (!breach.in_doubt)
                ruling.defect_class = std::max(ruling.defect_class, heading.defect_class);
        }
        if (sentences.size() == 1)
            sentences.emplace_back(say("ruling.allowed", "It is allowed."));
        ruling.reason = text::sentences(sentences);
        return ruling;
    });
}

text::Warnings Station::override_verdict(const Actor& actor, const std::string& lot, const std::string& serial,
                                         DefectClass as, const std::string& reason) {
    text::Warnings warnings;
    require_engineer(actor);
    rule(actor, lot, serial, [&](const db::LotRecord&, const db::Unit& unit) {
        const std::string name = text::quote(unit.serial);
        // A torn flex looks like an empty socket, so a person may fail what the station cannot test, but never pass it.
        if (unit.verdict() == Verdict::error && as == DefectClass::none)
            points_to_settle(unit);
        if (unit.verdict() == Verdict::review)
            throw text::InputError(
                say("override.no_verdict", "{} has no verdict to override. Settle its review.", name));
        if (unit.facts.station_failed && as == DefectClass::none)
            warnings.push_back(say("override.needs_retest",
                                   "No test of {} was completed. Its defect is set aside, and it must be tested again.",
                                   name));
        else if (as != DefectClass::major &&
                 std::ranges::any_of(unit.open, [](const auto& each) { return !each.point.is_measured; }))
            warnings.push_back(say("override.passes_unmeasured",
                                   "This also passes steps of {} that nobody measured. Reports list them.", name));
        return db::Ruling{.kind = db::RulingKind::override, .defect_class = as, .reason = as_is(text::trimmed(reason))};
    });
    return warnings;
}

void Station::withdraw(const Actor& actor, const std::string& lot, const std::string& serial,
                       const std::string& reason) {
    rule(actor, lot, serial, [&](const db::LotRecord&, const db::Unit& unit) {
        const std::string name = text::quote(unit.serial);
        if (unit.verdict() == Verdict::fail)
            throw text::InputError(say("withdrawal.has_defect",
                                       "{} has a proven defect, and stays in the lot. If it is one unit under two "
                                       "serials, withdraw the other, or override this one first.",
                                       name));
        if (std::ranges::any_of(unit.open, [](const auto& each) { return each.point.is_measured; }))
            require_engineer(actor, say("withdrawal.needs_engineer",
                                        "{} may have a defect, so withdrawing it needs a QA engineer.", name));
        return db::Ruling{.kind = db::RulingKind::withdrawal, .reason = as_is(text::trimmed(reason))};
    });
}

}  // namespace lcmqa::station
