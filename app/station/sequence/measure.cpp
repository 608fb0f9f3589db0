#include "app/station/sequence/measure.hpp"

#include <cmath>

namespace lcmqa::station {

fixtures::Reading typed_reading(Session& session, const Step& step, const Message& how) {
    session.unit.allow_open_lid();
    const std::optional<text::Quantity> typed =
        session.person.ask_value(say("measure.question", "{}. {}.", step.heading.name, how), plausible_reading(step));
    if (!typed)
        throw Unanswered(say("measure.not_given", "Nobody gave this value. {}.", how));
    return {.value = typed->value, .typed = typed->bound};
}

bool has_leads_in_place(Session& session, const Step& step, const Message& how) {
    session.unit.off();
    session.unit.allow_open_lid();
    return ask(session,
               say("measure.place_leads", "{}. {}. Connect the meter for this, and the station reads it. Is it ready?",
                   step.heading.name, how));
}

Message without_breaking_the_rail(const Message& how) {
    return say(
        "measure.without_breaking_the_rail",
        "{}. Breaking a rail may reset the module: if the meter is not in series yet, stop, connect it, and test again",
        how);
}

bool is_believable(Session& session, const Step& step, const fixtures::Reading& reading, double nothing) {
    const PlausibleReading plausible = plausible_reading(step);
    if (std::abs(reading.value) > nothing + reading.uncertainty && reading.value >= plausible.least &&
        reading.value <= plausible.most)
        return true;
    session.person.instruct(say(
        "measure.not_believed",
        "The meter reads {}, as it may with loose or swapped leads, or a blown fuse. Check those, and type the value.",
        describe(reading.value, plausible.unit)));
    return false;
}

}  // namespace lcmqa::station
