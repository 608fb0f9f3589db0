#include "app/station/teaching/taught.hpp"

#include "db/teachings.hpp"
#include "db/trail/digest.hpp"
#include "images/reference_file.hpp"
#include "text/files.hpp"

namespace lcmqa::station {
namespace {

TaughtReference decode_taught(std::string_view bytes, const db::TaughtIdentity& identity,
                              const recipes::Module& module) {
    auto reference = images::decode_reference(bytes, identity.name);
    if (!is_for(*reference, module.panel))
        throw text::InputError(say("taught.other_panel", "{}: was taught for another panel than that of {}.",
                                   identity.name, text::quote(module.name)));
    return {std::move(reference), identity};
}

}  // namespace

TaughtReference read_taught(const std::filesystem::path& file, const recipes::Module& module) {
    const std::string bytes = text::read_bytes(file, 256 * text::mebibyte);
    return decode_taught(bytes, {file.string(), 0, db::digest_of(bytes)}, module);
}

TaughtReference read_taught(const db::Database& database, const db::Teaching& teaching, const recipes::Module& module) {
    return decode_taught(reference_of(database, teaching), teaching.identity(), module);
}

TaughtReference taught_in_force(const db::Database& database, const std::string& bench, const recipes::Module& module,
                                text::Warnings& warnings) {
    for (const db::Teaching& teaching : teachings(database, module.name, bench)) {
        try {
            if (teaching.state == db::TeachingState::in_force)
                return read_taught(database, teaching, module);
        } catch (const text::InputError& error) {
            warnings.push_back(say("taught.unusable",
                                   "Version {} of the taught reference cannot be used. Teach it again.\n{}",
                                   teaching.version, text::message_of(error)));
        }
    }
    return {};
}

db::VisionUse vision_use(const recipes::Module& module, const TaughtReference& taught, std::vector<Message> drift) {
    db::VisionUse use{recipes::VisionSettings::version, {}, taught.identity, std::move(drift)};
    for (const recipes::VisionSetting& setting : recipes::vision_settings())
        use.settings.emplace_back(setting.key, module.vision.*setting.member);
    return use;
}

Message drift_in_words(const std::optional<db::VisionUse>& vision) {
    if (!vision || vision->drift.empty())
        return {};
    return say("taught.bench_drifted",
               "The bench has drifted, so its taught reference was not used. {} Check the camera, the lamps "
               "and the socket. If the change is meant, teach the bench again.",
               text::sentences(vision->drift));
}

}  // namespace lcmqa::station
