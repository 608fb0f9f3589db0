#include "reports/formats.hpp"
#include "reports/lot_json.hpp"

#include <nlohmann/json.hpp>

namespace lcmqa::reports {
namespace {

template <typename Items, typename Convert>
Json array_of(const Items& items, Convert convert) {
    Json array = Json::array();
    for (const auto& item : items)
        array.push_back(convert(item));
    return array;
}

Json recipe_of(const recipes::Module& module) {
    return {{"module_file", module.source.module.name},
            {"standard_file", module.source.standard.name},
            {"profile", module.standard.profile},
            {"vendor", module.vendor},
            {"specification", module.specification},
            {"sampling", text::name_of(module.standard.sampling.standard)},
            {"level", text::name_of(module.standard.sampling.level)}};
}

}  // namespace

std::string as_json(const LotReport& report) {
    const db::LotRecord& record = report.record;
    Json json = to_json(record);
    json["why"] = report.why;
    json["notices"] = array_of(report.notices, [](const Fact& each) {
        return Json{{"topic", each.label}, {"message", each.value}};
    });
    json["written"] = {{"by", report.software}, {"at", text::to_iso(report.written)}};
    json["recipe"] = recipe_of(report.module);
    json["counts"] = {{"pass", report.counts.passed},
                      {"major", report.counts.major},
                      {"minor", report.counts.minor},
                      {"review", report.counts.in_review},
                      {"error", report.counts.errors}};
    json["assumed_limits"] = array_of(report.assumptions, [](const auto& each) { return to_json(each); });
    json["not_tested"] = array_of(report.omissions, [](const Omission& each) {
        return Json{{"step", each.what}, {"why", each.why}, {"units", each.units}};
    });
    json["rulings"] = array_of(record.rulings, [&](const db::Ruling& each) {
        Json ruling = to_json(each);
        ruling["serial"] = serial_of(each, record);
        return ruling;
    });
    const auto plain = [](const auto& each) { return to_json(each); };
    json["seal"] = {{"entries", report.surroundings.seal.entries}, {"digest", report.surroundings.seal.digest}};
    json["dispositions"] = array_of(record.dispositions, plain);
    json["reference_checks"] = array_of(report.surroundings.reference_checks, plain);
    json["late_runs"] = array_of(record.late.runs, plain);
    json["attachments"] = array_of(record.attachments, plain);
    json["runs"] = array_of(attempts_of(record), [](const Attempt& each) {
        Json run = to_json(*each.run);
        run["attempt"] = each.number;
        run["counts"] = each.counts;
        run.update(final_verdict_json(each.unit ? std::optional(each.unit->facts) : std::nullopt));
        return run;
    });
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace lcmqa::reports
