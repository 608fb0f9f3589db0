#pragma once

#include "app/station/sequence/steps.hpp"

// How a step gets a value. It says what it wants, and how a person would measure that. The bench's meters of that role
// are asked first, and the operator last. Each call throws Unanswered or BenchError.

namespace lcmqa::station {

/// The operator as a meter. `how` says what to measure.
fixtures::Reading typed_reading(Session& session, const Step& step, const Message& how);

/// It turns the module off first, since a meter that goes into a rail or out of it would reset the module unseen.
bool has_leads_in_place(Session& session, const Step& step, const Message& how);
Message without_breaking_the_rail(const Message& how);
/// Leads that are loose or swapped, or a blown fuse, give a reading that says nothing about the unit.
bool is_believable(Session& session, const Step& step, const fixtures::Reading& reading, double nothing);

/// In the step's unit, which is `scale` times the role's. The module is turned on, and `prepare` then brings it into
/// the state to be measured.
template <typename Quantity>
fixtures::Reading measure(Session& session, const Step& step, const Quantity& wanted, const Message& how,
                          double scale = 1, const std::function<void()>& prepare = {}) {
    auto* meter = session.bench.find<fixtures::Meter<Quantity>>(wanted);
    // Where another tester drives the module, only a person knows when it is in the state to be measured.
    const bool is_wired = meter && meter->is_wired() && session.unit.driver();
    const bool has_leads = meter && !is_wired && has_leads_in_place(session, step, how);
    session.unit.on();
    if (prepare)
        prepare();
    if (is_wired) {
        const fixtures::Reading reading = meter->read(wanted).times(scale);
        session.unit.watch();
        return reading;
    }
    if (has_leads)
        if (const fixtures::Reading reading = meter->read(wanted).times(scale);
            is_believable(session, step, reading, Quantity::nothing * scale))
            return reading;
    const bool may_reset = std::same_as<Quantity, fixtures::Current> && session.unit.driver();
    return typed_reading(session, step, may_reset ? without_breaking_the_rail(how) : how);
}

}  // namespace lcmqa::station
