#pragma once

#include "inspection/vision/capture.hpp"
#include "inspection/vision/findings.hpp"
#include "recipes/vision_settings.hpp"

#include <memory>
#include <span>

// Learning from good units what is usual for one module on one bench.

namespace lcmqa::inspection {

/// What teaching needs of one unit. It is far smaller than the capture.
struct Sample;
struct Reference;

constexpr int fewest_samples = 3;
constexpr int most_samples = 20;

struct Sampled {
    /// Null if the unit does not show its patterns.
    std::shared_ptr<const Sample> sample;
    /// As without a reference.
    Findings findings;
};

/// Throws CaptureError.
Sampled take_sample(const Capture& capture, const recipes::Panel& panel, const recipes::VisionSettings& settings);

/// How one sample differs from the others. None of it enters the reference.
struct Peculiarities {
    std::vector<Defect> defects;
    /// As in `Findings`.
    std::vector<Message> drift;
};

struct Taught {
    std::shared_ptr<const Reference> reference;
    /// In the order of the samples.
    std::vector<Peculiarities> peculiarities;
};

/// The samples must be of one panel, and from `fewest_samples` to `most_samples`.
Taught teach(std::span<const std::shared_ptr<const Sample>> samples, const recipes::VisionSettings& settings);

bool is_for(const Reference& reference, const recipes::Panel& panel);
bool is_for(const Sample& sample, const recipes::Panel& panel);
int sample_count(const Reference& reference);

}  // namespace lcmqa::inspection
