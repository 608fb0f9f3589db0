#include "app/station/quality/studies.hpp"

#include "app/station/lots/lots.hpp"
#include "app/station/station.hpp"
#include "recipes/read_module.hpp"

#include <algorithm>

namespace lcmqa::station {
namespace {

db::Lot plan_like_a_lot(const StudyRequest& request, const db::Database* database) {
    db::Lot study = plan_lot({.name = request.name,
                              .recipe = request.recipe,
                              .profile = request.profile,
                              .size = request.size == 0 ? 1 : request.size,
                              .supplier = request.supplier,

                              .screened = true},
                             database);
    study.plans.clear();
    study.purpose = request.purpose;
    return study;
}

db::Lot plan_gauge_study(const StudyRequest& request, const db::Database* database) {
    constexpr long long usual_parts = 10;
    db::Lot study = plan_like_a_lot(request, database);
    study.size = request.size == 0 ? usual_parts : request.size;
    if (study.size < 2)
        throw text::InputError(say("gauge_rr.gauge_study_needs", "A gauge study needs at least two parts."));
    return study;
}

db::Lot plan_reliability_study(const StudyRequest& request, const db::Database* database) {
    db::Lot study = plan_like_a_lot(request, database);
    const recipes::Module module = recipes::read_module(study.recipe);
    std::vector<Message> names;
    for (const recipes::ReliabilityTest& each : module.reliability.tests) {
        names.push_back(each.name);
        if (!text::same_name(each.name.english(), request.test))
            continue;
        study.reliability_test = each.name.english();
        study.size = request.size == 0 ? each.units : request.size;
        if (study.size < each.units)
            throw text::InputError(say("study.too_few_units", "{} takes at least {} units ({}).", each.name, each.units,
                                       describe(each.citation)));
        return study;
    }
    throw text::InputError(names.empty() ? say("study.no_tests", "{} has no reliability tests.", module.name)
                                         : say("study.unknown_test", "{} has no reliability test {}. Choose {}.",
                                               module.name, text::quote(request.test), text::either(names)));
}

}  // namespace

db::Lot plan_study(const StudyRequest& request, const db::Database* database) {
    return (request.purpose == db::Purpose::gauge_study ? plan_gauge_study : plan_reliability_study)(request, database);
}

OpenedLot Station::open_study(const Actor& actor, const StudyRequest& request) {
    return open(actor, plan_study(request, &database_));
}

void require_stage_is_due(const db::LotRecord& study, const std::string& serial, db::Stage stage, text::UtcTime now) {
    const db::ReliabilityStudy so_far = reliability_study_of(study);
    const auto unit = std::ranges::find(so_far.units, serial, &db::StressedUnit::serial);
    const bool is_known = unit != so_far.units.end();
    if (stage == db::Stage::before) {
        if (is_known && unit->after)
            throw text::InputError(
                say("study.already_stressed", "{} has already been tested after the stress.", text::quote(serial)));
        return;
    }
    if (!is_known || !unit->is_fit)
        throw text::InputError(say("study.no_first_pass",
                                   "{} has not passed a test before the stress, so there is nothing to compare.",
                                   text::quote(serial)));
    if (const text::UtcTime earliest = earliest_second_test(study.runs.at(*unit->before), so_far.test); now < earliest)
        throw text::InputError(
            say("study.too_early", "The stress and the recovery of {} take {:g} h, and cannot be over before {}.",
                text::quote(serial), so_far.test.hours + so_far.test.recovery_h, text::to_readable(earliest)));
}

}  // namespace lcmqa::station
