#include "app/station/site/revisions.hpp"

#include "app/station/lots/lots.hpp"
#include "app/station/sequence/pictures/evidence.hpp"
#include "app/station/station.hpp"
#include "app/station/teaching/taught.hpp"
#include "db/lots.hpp"
#include "db/revisions.hpp"
#include "db/search.hpp"
#include "inspection/rules/rejudge.hpp"
#include "recipes/catalogue.hpp"
#include "recipes/draft.hpp"
#include "recipes/read_module.hpp"
#include "recipes/schema/differences.hpp"
#include "text/identifier.hpp"

#include <algorithm>
#include <set>

namespace lcmqa::station {
namespace {

recipes::Module in_profile(recipes::RecipeText recipe, const std::string& profile) {
    recipe.profile = profile;
    return recipes::read_module(recipe);
}

std::optional<std::string> shipped_name(const std::string& module) {
    for (const std::string& name : recipes::shipped_module_names())
        if (text::same_name(name, module))
            return name;
    return std::nullopt;
}

/// As the lot's own recipe judges it.
inspection::UnitResult with_added_defects(const db::LotRecord& record, const db::Unit& unit) {
    const db::Run& run = record.runs.at(unit.run);
    inspection::UnitResult result = run.result;
    for (const db::Ruling& ruling : record.rulings)
        if (ruling.run == run.id && ruling.added)
            result.defects.push_back(*ruling.added);
    return result == run.result ? result : rejudge(result, recipes::read_module(record.lot.recipe));
}

/// With the camera's defects as this recipe's settings find them, by the taught reference that the run had. Nothing if
/// the capture or the reference is no longer to be had.
std::optional<inspection::UnitResult> inspected_again(const db::Database& database, const db::Run& run,
                                                      inspection::UnitResult result, const recipes::Module& module) {
    try {
        const std::optional<inspection::Capture> capture = kept_capture(database, run.id);
        if (!capture)
            return std::nullopt;
        inspection::Guidance guidance{module.vision};
        if (const auto& taught = run.vision->taught)
            guidance.reference =
                read_taught(database, find_teaching(database, module.name, run.bench.name, taught->version), module)
                    .reference;
        std::erase_if(result.defects, [](const inspection::Defect& defect) { return defect.seen_in.has_value(); });
        const std::vector<inspection::Defect> found = find_defects(*capture, module.panel, guidance).defects;
        result.defects.insert(result.defects.begin(), found.begin(), found.end());
        return result;
    } catch (const text::InputError&) {
        return std::nullopt;
    } catch (const inspection::CaptureError&) {
        return std::nullopt;
    }
}

}  // namespace

RecipeInForce recipe_in_force(const db::Database* database, const std::string& name_or_file,
                              const std::string& profile) {
    if (!database)
        return {recipes::load_module(name_or_file, profile)};
    const std::string name = shipped_name(name_or_file).value_or(name_or_file);
    if (const auto released = db::released_revision(*database, name))
        return {in_profile(released->recipe, profile), released->number};
    if (!name.empty() && !shipped_name(name) && !db::revisions(*database, name).empty())
        throw text::InputError(
            say("revision.none_released", "No revision of {} has been released yet.", text::quote(name)));
    return {recipes::load_module(name_or_file, profile)};
}

std::vector<std::string> module_names(const db::Database& database, bool released_only) {
    const std::vector<std::string> shipped = recipes::shipped_module_names();
    std::set<std::string> names(shipped.begin(), shipped.end());
    for (const db::Revision& revision : db::revisions(database))
        if (revision.released || !released_only)
            names.insert(revision.module);
    return {names.begin(), names.end()};
}

std::optional<recipes::RecipeText> latest_recipe(const db::Database& database, const std::string& module) {
    if (const std::vector<db::Revision> saved = db::revisions(database, module); !module.empty() && !saved.empty())
        return saved.front().recipe;
    return shipped_name(module) ? std::optional(recipes::load_module(module).source) : std::nullopt;
}

db::Revision find_revision(const db::Database& database, const std::string& module, int number) {
    for (const db::Revision& revision :
         db::revisions(database, text::checked_name(module, say("name_of.module_name", "module's name"))))
        if (revision.number == number)
            return revision;
    throw text::InputError(say("revision.unknown", "{} has no revision {}.", text::quote(module), number));
}

db::Revision Station::save_revision(const Actor& actor, const recipes::RecipeText& recipe, const std::string& reason) {
    const std::string name =
        text::checked_name(in_profile(recipe, {}).name, say("name_of.module_name", "module's name"));
    for (const std::string& other : module_names(database_, false))
        if (other != name && text::same_name(other, name))
            throw text::InputError(say("revision.lookalike_name", "The name {} is too like that of {}.",
                                       text::quote(name), text::quote(other)));
    db::Revision revision{name,
                          0,
                          recipe,
                          text::checked_reason(reason, say("reason_for.revision", "A revision")),
                          say("revision.first", "A new module."),
                          signature_of(actor)};
    if (const auto before = latest_recipe(database_, name))
        revision.difference = text::lines(differences(recipes::draft_of(*before), recipes::draft_of(recipe)));
    if (revision.difference.empty())
        throw text::InputError(say("revision.unchanged", "Nothing in {} has changed.", text::quote(name)));
    revision.number = db::add_revision(database_, revision);
    return revision;
}

Replay replay(const db::Database& database, const recipes::RecipeText& recipe, const std::stop_token& stop) {
    const recipes::Module usual = recipes::read_module(recipe);
    const auto require_going = [&] {
        if (stop.stop_requested())
            throw text::InputError(say("replay.stopped", "The replay was stopped."));
    };
    Replay found;
    int without_capture = 0;
    for (const db::Lot& lot : db::all_lots(database)) {
        require_going();
        if (!text::same_name(lot.module, usual.name))
            continue;
        const bool has_profile =
            std::ranges::count(usual.standard.profiles, lot.recipe.profile, &recipes::Profile::name) > 0;
        const recipes::Module module = has_profile ? in_profile(recipe, lot.recipe.profile) : usual;
        const db::LotRecord record = db::lot_record(database, lot.name);
        const bool has_other_settings = recipes::read_module(lot.recipe).vision != module.vision;
        for (const db::Unit& unit : record.units) {
            require_going();
            const inspection::UnitResult before = with_added_defects(record, unit);
            if (before.verdict() == inspection::Verdict::error)
                continue;
            ++found.units;
            std::optional<inspection::UnitResult> seen;
            if (const db::Run& run = record.runs.at(unit.run); has_other_settings && run.vision) {
                seen = inspected_again(database, run, before, module);
                without_capture += seen ? 0 : 1;
            }
            if (auto after = rejudge(seen.value_or(before), module);
                after.verdict() != before.verdict() || after.defect_class() != before.defect_class())
                found.changes.push_back({lot.name, unit.serial, before, std::move(after)});
        }
    }
    if (without_capture > 0)
        found.warnings.push_back(say("replay.without_capture",
                                     "The new vision settings could not be tried on {} of the units, which have "
                                     "no usable capture here. Their stored defects were judged.",
                                     without_capture));
    return found;
}

void Station::release_revision(const Actor& actor, const std::string& module, int number) {
    db::release_revision(database_, find_revision(database_, module, number).module, number,
                         engineers_signature(actor));
}

}  // namespace lcmqa::station
