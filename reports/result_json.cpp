#include "reports/result_json.hpp"

#include <nlohmann/json.hpp>

#include <cmath>

namespace lcmqa::reports {
namespace {

/// A tenth of the resolution at which limits are compared; further digits are noise.
double rounded(double value) {
    return std::round(value * 1e4) / 1e4;
}

template <typename Value>
void add_if_known(Json& json, const char* key, const std::optional<Value>& value) {
    if (!value)
        return;
    if constexpr (text::NamedEnum<Value>)
        json[key] = text::name_of(*value);
    else
        json[key] = *value;
}

void add_citation(Json& json, const recipes::Citation& citation) {
    if (!citation.clause.empty())
        json["clause"] = citation.clause;
    if (citation.is_assumed())
        json["assumed"] = citation.assumed;
}

template <typename Item>
Json array_of(const std::vector<Item>& items) {
    Json array = Json::array();
    for (const Item& item : items)
        array.push_back(to_json(item));
    return array;
}

}  // namespace

Json to_json(const inspection::Defect& defect) {
    Json json{{"kind", text::name_of(defect.kind)}};
    if (defect.centre) {
        json["x_mm"] = rounded(defect.centre->x);
        json["y_mm"] = rounded(defect.centre->y);
    }
    if (const auto& size = defect.size) {
        json["length_mm"] = rounded(size->length_mm);
        json["width_mm"] = rounded(size->width_mm);
        if (defect.kind != recipes::DefectKind::line)
            json["diameter_mm"] = rounded(size->diameter_mm());
        if (size->diameter_uncertainty_mm() > 0) {
            json["length_uncertainty_mm"] = rounded(size->length_uncertainty_mm);
            json["width_uncertainty_mm"] = rounded(size->width_uncertainty_mm);
        }
    }
    add_if_known(json, "row", defect.row);
    add_if_known(json, "col", defect.col);
    add_if_known(json, "channel", defect.channel);
    if (const auto& box = defect.box)
        json["box_px"] = {box->x, box->y, box->width, box->height};
    add_if_known(json, "seen_in", defect.seen_in);
    if (defect.contrast)
        json["contrast"] = rounded(*defect.contrast);
    if (defect.semu)
        json["semu"] = rounded(*defect.semu);
    if (!defect.note.empty())
        json["note"] = defect.note;
    if (defect.is_unproven)
        json["unproven"] = true;
    return json;
}

Json to_json(const inspection::StepResult& step) {
    Json json{{"id", step.id},
              {"name", step.name},
              {"outcome", text::name_of(step.outcome)},
              {"class", text::name_of(step.defect_class)}};
    if (const auto& measurement = step.measurement) {
        json["value"] = measurement->value;
        json["uncertainty"] = measurement->uncertainty;
        json["unit"] = text::name_of(measurement->unit);
        add_if_known(json, "min", measurement->limits.min);
        add_if_known(json, "typical", measurement->limits.typical);
        add_if_known(json, "max", measurement->limits.max);
        json["typed"] = measurement->typed;
    }
    add_citation(json, step.citation);
    if (!step.message.empty())
        json["message"] = step.message;
    return json;
}

Json to_json(const inspection::Breach& breach) {
    Json json{{"rule", text::name_of(breach.rule)},
              {"id", breach.heading.id},
              {"table", breach.heading.name},
              {"class", text::name_of(breach.heading.defect_class)}};
    add_citation(json, breach.heading.citation);
    json["message"] = breach.message;
    json["defects"] = breach.defects;
    json["in_doubt"] = breach.in_doubt;
    return json;
}

Json to_json(const recipes::Requirement& requirement) {
    Json json{{"topic", requirement.topic},
              {"name", requirement.name},
              {"requirement", requirement.words},
              {"class", text::name_of(requirement.defect_class)}};
    add_citation(json, requirement.citation);
    return json;
}

Json to_json(const inspection::UnitResult& result) {
    return {{"verdict", text::name_of(result.verdict())},
            {"class", text::name_of(result.defect_class())},
            {"reasons", inspection::reasons(result)},
            {"steps", array_of(result.steps)},
            {"defects", array_of(result.defects)},
            {"broken_rules", array_of(result.breaches)},
            {"open_classes", text::name_of(result.facts.open)},
            {"station_failed", result.facts.station_failed}};
}

}  // namespace lcmqa::reports
