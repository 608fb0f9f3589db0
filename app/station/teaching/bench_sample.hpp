#pragma once

#include "app/station/operator.hpp"
#include "app/station/teaching/lesson.hpp"
#include "fixtures/sim/fault.hpp"

#include <stop_token>

namespace lcmqa::station {

struct SampleRequest {
    /// "sim", or a bench file.
    std::string bench;
    /// From 1. It names the sample.
    int number = 1;
    fixtures::SimFault sim_fault = fixtures::SimFault::none;
    std::optional<recipes::BusKind> bus;
};

/// Throws InputError unless the bench can photograph this module's patterns.
void require_can_photograph(const SampleRequest& request, const recipes::Module& module);

/// Tries the unit in the socket for shorts, photographs it as a test does, and shuts it down. Nothing is stored.
/// Whatever goes wrong on the bench is the candidate's fault. A bad request, or a stop, is an InputError.
Candidate photograph_sample(const SampleRequest& request, const recipes::Module& module, Operator& person,
                            const std::stop_token& stop);

}  // namespace lcmqa::station
