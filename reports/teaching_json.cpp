#include "reports/teaching_json.hpp"

#include "reports/lot_json.hpp"

#include <nlohmann/json.hpp>

namespace lcmqa::reports {

Json to_json(const db::TaughtIdentity& identity) {
    return {{"name", identity.name},
            {"version", identity.version > 0 ? Json(identity.version) : Json()},
            {"sha256", identity.digest}};
}

Json to_json(const std::optional<db::VisionUse>& vision) {
    if (!vision)
        return {};
    Json settings = Json::object();
    for (const auto& [key, value] : vision->settings)
        settings[key] = value;
    return {{"version", vision->version},
            {"settings", settings},
            {"reference", vision->taught ? to_json(*vision->taught) : Json()},
            {"reference_used", vision->used_taught()},
            {"drift", vision->drift}};
}

Json to_json(const db::Teaching& teaching) {
    Json json = to_json(teaching.identity());
    json.update({{"module", teaching.module},
                 {"bench", teaching.bench},
                 {"state", text::name_of(teaching.state)},
                 {"reason", teaching.reason}});
    json.update(signature_json(teaching.by));
    json["samples"] = Json::array();
    for (const db::TeachingSample& sample : teaching.samples)
        json["samples"].push_back({{"name", sample.name}, {"use", text::name_of(sample.use)}, {"why", sample.why}});
    json["decisions"] = Json::array();
    for (const db::TeachingAct& act : teaching.acts)
        json["decisions"]
            .emplace_back(Json{{"kind", text::name_of(act.kind)}, {"reason", act.reason}})
            .update(signature_json(act.by));
    return json;
}

}  // namespace lcmqa::reports
