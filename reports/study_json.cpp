#include "reports/study_json.hpp"

#include "db/studies.hpp"

#include <nlohmann/json.hpp>

namespace lcmqa::reports {
namespace {

template <typename Value>
Json or_null(const std::optional<Value>& value) {
    return value ? Json(*value) : Json();
}

void add_gauge_study(Json& json, const db::GaugeStudy& study) {
    json["lacks"] = study.lacks;
    json["tests"] = study.tests;
    json["characteristics"] = Json::array();
    for (const db::GaugeCharacteristic& each : study.characteristics)
        json["characteristics"]
            .emplace_back(Json{{"id", each.id}, {"name", each.name}, {"unit", text::name_of(each.unit)}})
            .update(to_json(each.result));
}

void add_reliability_study(Json& json, const db::LotRecord& record) {
    const db::ReliabilityStudy study = reliability_study_of(record);
    json["test"] = study.test.name;
    json["stress"] = describe(study.test);
    json["decision"] = text::name_of(study.decision);
    json["why"] = study.why;
    json["units"] = Json::array();
    const auto id_of = [&](std::optional<std::size_t> run) { return run ? Json(record.runs.at(*run).id) : Json(); };
    for (const db::StressedUnit& unit : study.units)
        json["units"].push_back({{"serial", unit.serial},
                                 {"run_before", id_of(unit.before)},
                                 {"run_after", id_of(unit.after)},
                                 {"fit", unit.is_fit},
                                 {"verdict", unit.result ? Json(text::name_of(unit.result->verdict())) : Json()},
                                 {"criteria", unit.result ? to_json(*unit.result)["steps"] : Json::array()}});
}

}  // namespace

Json to_json(const inspection::GaugeRR& result) {
    Json json{{"parts", result.parts},
              {"operators", result.appraisers},
              {"trials", result.trials},
              {"rating", text::name_of(result.rating)},
              {"distinct_categories", or_null(result.distinct_categories)},
              {"interaction_pooled", result.interaction_pooled}};
    for (const inspection::VarianceComponent& each : result.components)
        json["components"][std::string(text::name_of(each.source))] = {
            {"variance", each.variance},
            {"sigma", each.sigma},
            {"percent_contribution", each.percent_contribution},
            {"percent_study", each.percent_study},
            {"percent_tolerance", or_null(each.percent_tolerance)}};
    for (const inspection::AnovaRow& row : result.anova)
        json["anova"][std::string(text::name_of(row.source))] = {{"df", row.df},
                                                                 {"sum_of_squares", row.sum_of_squares},
                                                                 {"mean_square", row.mean_square},
                                                                 {"f", or_null(row.f)},
                                                                 {"p", or_null(row.p)}};
    return json;
}

Json to_json(const inspection::Capability& capability) {
    return {{"count", capability.count},
            {"mean", capability.mean},
            {"sigma_within", capability.sigma_within},
            {"sigma_overall", capability.sigma_overall},
            {"cp", or_null(capability.cp)},
            {"cpk", or_null(capability.cpk)},
            {"pp", or_null(capability.pp)},
            {"ppk", or_null(capability.ppk)}};
}

Json to_json(const inspection::ControlChart& chart) {
    Json json{{"centre", chart.centre}, {"points", Json::array()}};
    for (const inspection::ChartPoint& point : chart.points) {
        Json signals = Json::array();
        for (const inspection::RunRule rule : point.signals)
            signals.push_back(text::name_of(rule));
        json["points"].push_back(
            {{"value", point.value}, {"lower", point.lower}, {"upper", point.upper}, {"signals", signals}});
    }
    return json;
}

Json picks_json(const db::Lot& lot, std::span<const inspection::Pick> picks) {
    Json json{{"lot", lot.name}, {"seed", lot.seed}, {"picks", Json::array()}};
    const auto if_known = [](long long position) { return position > 0 ? Json(position) : Json(); };
    for (const inspection::Pick& pick : picks)
        json["picks"].push_back({{"round", pick.round},
                                 {"unit", pick.unit},
                                 {"box", if_known(pick.box)},
                                 {"tray", if_known(pick.tray)},
                                 {"place", if_known(pick.place)}});
    return json;
}

Json study_json(const db::LotRecord& record) {
    const db::Lot& lot = record.lot;
    Json json{{"study", lot.name},
              {"purpose", text::name_of(lot.purpose)},
              {"module", lot.module},
              {"supplier", lot.supplier},
              {"size", lot.size},
              {"simulated", record.is_simulated()},
              {"closed", lot.closed.has_value()}};
    if (lot.purpose == db::Purpose::gauge_study)
        add_gauge_study(json, gauge_study_of(record));
    else
        add_reliability_study(json, record);
    return json;
}

}  // namespace lcmqa::reports
