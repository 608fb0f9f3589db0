#include "reports/lot_json.hpp"

#include "recipes/read_module.hpp"
#include "reports/notices.hpp"
#include "reports/teaching_json.hpp"

#include <nlohmann/json.hpp>

namespace lcmqa::reports {
namespace {

Json or_null(std::optional<bool> value) {
    return value ? Json(*value) : Json();
}

Json heading_json(const recipes::RuleHeading& heading) {
    return {{"id", heading.id},
            {"requirement", heading.name},
            {"clause", heading.citation.clause},
            {"class", text::name_of(heading.defect_class)}};
}

Json delivery_json(const db::LotRecord& record) {
    Json json{{"on_hold", record.is_on_hold()}, {"holds", Json::array()}, {"hold_decisions", Json::array()}};
    for (const db::Hold& hold : record.holds) {
        Json& each = json["holds"].emplace_back(heading_json(hold.fault));
        each.update({{"message", hold.words}, {"cleared", hold.is_cleared}});
        each.update(signature_json(hold.by));
    }
    for (const db::LotAct& act : record.acts)
        if (act.kind != db::LotActKind::hold)
            json["hold_decisions"]
                .emplace_back(Json{{"kind", text::name_of(act.kind)}, {"reason", act.reason}})
                .update(signature_json(act.by));
    return json;
}

Json progress_json(const inspection::ClassProgress& progress) {
    Json json{{"aql", recipes::percent_of(progress.terms.aql)}, {"severity", text::name_of(progress.terms.severity)}};
    json.update(to_json(progress.terms.plan));
    json["inspected"] = progress.inspected;
    json["nonconforming"] = progress.nonconforming;
    json["decision"] = text::name_of(progress.decision);
    json["why"] = progress.terms.why;
    return json;
}

Json unit_json(const db::Unit& unit, const db::Run& run) {
    Json json{{"serial", unit.serial},
              {"verdict", text::name_of(unit.verdict())},
              {"class", text::name_of(unit.defect_class())},
              {"run", run.id},
              {"attempts", unit.runs.size()},
              {"reasons", inspection::reasons(run.result)},
              {"faults", Json::array()},
              {"open", Json::array()},
              {"passed_unmeasured", unit.passed_unmeasured}};
    for (const db::Fault& fault : unit.faults)
        if (Json each = heading_json(fault.heading); std::ranges::count(json["faults"], each) == 0)
            json["faults"].push_back(std::move(each));
    for (const db::UnitPoint& open : unit.open)
        json["open"].emplace_back(heading_json(open.point.heading))["measured"] = open.point.is_measured;
    if (unit.ruling)
        json["ruling"] = to_json(*unit.ruling);
    return json;
}

Json ambient_json(const db::Lot& lot) {
    Json readings = Json::array();
    if (lot.ambient.empty())
        return readings;
    const auto conditions = recipes::read_module(lot.recipe).ambient;
    for (const db::AmbientReading& each : lot.ambient)
        readings
            .emplace_back(Json{{"temperature_c", each.temperature_c},
                               {"humidity_percent", each.humidity_percent},
                               {"within_conditions", conditions ? Json(each.is_within(*conditions)) : Json()}})
            .update(signature_json(each.by));
    return readings;
}

}  // namespace

Json signature_json(const db::Signature& signature) {
    return {{"by", signature.name}, {"at", text::to_iso(signature.time)}, {"signed_in", or_null(signature.signed_in)}};
}

Json to_json(const db::Disposition& disposition) {
    Json json{{"as", text::name_of(disposition.fate)}, {"reason", disposition.reason}};
    json.update(signature_json(disposition.by));
    return json;
}

Json to_json(const db::ReferenceCheck& check) {
    Json json{{"run", check.run},
              {"bench", check.bench},
              {"serial", check.serial},
              {"hit", check.finding.hit},
              {"finding", check.finding.words}};
    json.update(signature_json(check.by));
    return json;
}

Json to_json(const db::Attachment& attachment) {
    Json json{{"name", attachment.name},
              {"serial", attachment.serial.empty() ? Json() : Json(attachment.serial)},
              {"note", attachment.note},
              {"bytes", attachment.bytes},
              {"sha256", attachment.digest}};
    json.update(signature_json(attachment.by));
    return json;
}

Json final_verdict_json(const std::optional<inspection::Facts>& unit) {
    return {{"final_verdict", unit ? Json(text::name_of(unit->verdict())) : Json()},
            {"final_class", unit ? Json(text::name_of(unit->proven)) : Json()}};
}

Json to_json(const inspection::Plan& plan) {
    return {{"code_letter", text::name_of(plan.code_letter)},
            {"sample_size", plan.sample_size},
            {"accept", plan.accept},
            {"reject", plan.reject}};
}

Json to_json(const db::Ruling& ruling) {
    Json json{{"kind", text::name_of(ruling.kind)},
              {"run", ruling.run},
              {"class", text::name_of(ruling.defect_class)},
              {"reason", ruling.reason}};
    if (ruling.added)
        json["added"] = to_json(*ruling.added);
    for (const db::DecidedPoint& point : ruling.points) {
        Json& each = json["points"].emplace_back(heading_json(point.heading));
        each.update({{"measured", point.is_measured}, {"decision", text::name_of(point.decision)}});
        if (point.ruler_mm)
            each["ruler_mm"] = *point.ruler_mm;
    }
    json.update(signature_json(ruling.by));
    return json;
}

Json to_json(const db::Run& run) {
    Json json{{"run", run.id},
              {"serial", run.serial},
              {"operator", run.operator_name},
              {"signed_in", or_null(run.signed_in)},
              {"bench", run.bench.name},
              {"simulated", run.bench.simulated},
              {"software_version", run.software_version},
              {"started", text::to_iso(run.started)},
              {"finished", text::to_iso(run.finished)},
              {"aborted", run.aborted},
              {"checklist_left_out", run.checklist_left_out}};
    json["calibration"] = nullptr;
    if (const auto& calibration = run.calibration)
        json["calibration"] = {{"name", calibration->name},
                               {"made", text::to_iso(calibration->made)},
                               {"expires", text::to_iso(calibration->expires)}};
    json["vision"] = to_json(run.vision);
    if (run.stage)
        json["stage"] = text::name_of(*run.stage);
    json.update(to_json(run.result));
    return json;
}

Json to_json(const db::LotRecord& record) {
    const db::Lot& lot = record.lot;
    Json json{{"lot", lot.name},
              {"module", lot.module},
              {"profile", lot.recipe.profile},
              {"revision", lot.revision},
              {"supplier", lot.supplier},
              {"size", lot.size},
              {"purchase_order", lot.purchase_order},
              {"date_code", lot.date_code},
              {"resubmits", lot.resubmits.empty() ? Json() : Json(lot.resubmits)},
              {"screened", lot.is_screened()},
              {"simulated", record.is_simulated()},
              {"opened", signature_json(lot.opened)},
              {"closed", lot.closed ? signature_json(*lot.closed) : Json()},
              {"decision", text::name_of(record.progress.decision)},
              {"abandoned", record.is_abandoned()},
              {"why", inspection::explain(record.progress)},
              {"disposition", record.dispositions.empty() ? Json() : to_json(record.dispositions.back())},
              {"ambient", ambient_json(lot)},
              {"late_tests", record.late.runs.size()},
              {"plans", Json::object()},
              {"units", Json::array()}};
    for (const inspection::ClassProgress& each : record.progress.classes)
        json["plans"][std::string(text::name_of(each.terms.counts))] = progress_json(each);
    for (const db::Unit& unit : record.units)
        json["units"].push_back(unit_json(unit, record.runs.at(unit.run)));
    json["withdrawn"] = Json::array();
    for (const db::Unit& unit : record.withdrawn)
        json["withdrawn"].push_back(unit.serial);
    json["extra_serials"] = record.progress.extra_serials;
    json.update(delivery_json(record));
    json["contested"] = record.late.objection.has_value();
    json["notices"] = Json::array();
    for (const Fact& notice : notices_of(record))
        json["notices"].push_back({{"topic", notice.label}, {"message", notice.value}});
    return json;
}

}  // namespace lcmqa::reports
