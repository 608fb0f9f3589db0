#include "app/station/lots/switching.hpp"

#include "app/station/station.hpp"
#include "db/lots.hpp"
#include "db/search.hpp"
#include "db/switching.hpp"
#include "recipes/read_module.hpp"

#include <algorithm>

namespace lcmqa::station {
namespace {

Source source_of(const db::Database& database, const db::Lot& newest) {
    return {newest.supplier, newest.module,
            switching_of(&database, newest.supplier, recipes::read_module(newest.recipe))};
}

}  // namespace

std::vector<inspection::Switching> switching_of(const db::Database* database, const std::string& supplier,
                                                const recipes::Module& module) {
    const recipes::SamplingTerms& terms = module.standard.sampling;
    std::vector<inspection::Switching> classes;
    for (const inspection::PlanClass counts : text::all_of<inspection::PlanClass>())
        if (counts != inspection::PlanClass::total || terms.total)
            classes.push_back(switching_after(terms.standard, counts,
                                              database ? db::switching_history(*database, supplier, module.name, counts)
                                                       : std::vector<inspection::SwitchingEvent>{}));
    return classes;
}

std::vector<Source> sources(const db::Database& database) {
    std::vector<Source> found;
    for (const std::string& name : db::newest_lot_of_each_source(database))
        found.push_back(source_of(database, db::lot_named(database, name)));
    return found;
}

Source Station::decide_switching(const Actor& actor, const SwitchingRequest& request) {
    const std::string reason =
        text::checked_reason(request.reason, say("reason_for.switching", "A change of inspection"));
    const std::vector<std::string> names =
        db::lot_names(database_, {.module = request.module, .supplier = request.supplier, .most = 1});
    if (names.empty() || request.module.empty() || request.supplier.empty())
        throw text::InputError(say("switching.no_lot", "There is no lot of {} from {}.", text::quote(request.module),
                                   text::quote(request.supplier)));
    const db::Lot newest = db::lot_named(database_, names.front());

    std::vector<inspection::PlanClass> chosen;
    std::vector<Message> refusal{say("switching.not_allowed", "The history does not allow that.")};
    for (const inspection::Switching& each : source_of(database_, newest).classes) {
        if (each.counts != request.counts.value_or(each.counts))
            continue;
        if (each.allows(request.act))
            chosen.push_back(each.counts);
        refusal.push_back(say("switching.class_state", "The {} class is on {} inspection. {}",
                              text::in_words(each.counts), text::in_words(each.severity), each.outlook));
    }
    if (chosen.empty())
        throw text::InputError(text::sentences(refusal));
    const db::Signature by = engineers_signature(actor);
    for (const inspection::PlanClass counts : chosen)
        db::add_switching_act(database_, newest.supplier, newest.module, counts, request.act, reason, by);
    return source_of(database_, newest);
}

}  // namespace lcmqa::station
