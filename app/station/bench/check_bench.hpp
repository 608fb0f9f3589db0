#pragma once

#include "fixtures/bench.hpp"
#include "inspection/step_result.hpp"

#include <stop_token>

namespace lcmqa::station {

/// Tries each part that the file lists, with the socket empty. A part that fails is an `error` whose message says
/// which wire to look at; the parts that depend on it are `skipped`, and the others are still tried.
std::vector<inspection::StepResult> check_bench(const fixtures::BenchFile& file, fixtures::Devices& devices,
                                                const std::stop_token& stop);

/// The same for "sim" or a bench file. Throws InputError.
std::vector<inspection::StepResult> check_bench(const std::string& sim_or_file, const std::stop_token& stop);

}  // namespace lcmqa::station
