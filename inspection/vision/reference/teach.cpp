#include "inspection/vision/find_defects.hpp"
#include "inspection/vision/reference/reference.hpp"

namespace lcmqa::inspection {

Sampled take_sample(const Capture& capture, const recipes::Panel& panel, const recipes::VisionSettings& settings) {
    Findings findings = find_defects(capture, panel, {settings});
    if (findings.view.viewing_corners.empty())
        return {nullptr, findings};
    return {std::make_shared<Sample>(Sample{panel.columns, findings.defects}), findings};
}

Taught teach(std::span<const std::shared_ptr<const Sample>> samples, const recipes::VisionSettings&) {
    Taught taught{std::make_shared<Reference>(Reference{samples.front()->columns, static_cast<int>(samples.size())})};
    for (const auto& sample : samples)
        taught.peculiarities.push_back({sample->marks});
    return taught;
}

bool is_for(const Reference& reference, const recipes::Panel& panel) {
    return reference.columns == panel.columns;
}

bool is_for(const Sample& sample, const recipes::Panel& panel) {
    return sample.columns == panel.columns;
}

int sample_count(const Reference& reference) {
    return reference.samples;
}

}  // namespace lcmqa::inspection
