#pragma once

#include "app/station/operator.hpp"
#include "fixtures/bench.hpp"
#include "recipes/module.hpp"

#include <stop_token>

namespace lcmqa::station {

struct HeldPattern {
    /// "VDD: 3.000 V, 0.0800 mA", for each meter and probe that the bench has.
    std::vector<Message> readings;
    /// A PNG file's bytes. Empty without a camera.
    std::string picture;
};

/// Throws InputError unless the module or a lamp of the bench can give this pattern.
void require_can_hold(const recipes::Module& module, const fixtures::BenchFile& bench, recipes::Pattern pattern);

/// Checks for shorts, powers the module and holds a pattern, with the lid free, for probing and focusing. `unlit` and
/// `side` light their lamp instead. It ends after `time`, or at a stop, and shuts the module down.
/// Throws if the bench fails or the module is shorted.
HeldPattern hold_pattern(const recipes::Module& module, fixtures::Bench& bench, recipes::Pattern pattern,
                         std::optional<fixtures::Duration> time, Operator& person, const std::stop_token& stop);

/// Holds a fine pattern, and shows the operator frame after frame until the stop.
void hold_for_focusing(const recipes::Module& module, fixtures::Bench& bench, Operator& person,
                       const std::stop_token& stop);

/// The slope of the light in the frame's middle, in percent of its mean for each pixel. It is highest in focus.
double sharpness_of(const inspection::Frame& frame);

}  // namespace lcmqa::station
