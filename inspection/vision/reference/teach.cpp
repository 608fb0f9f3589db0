#include "inspection/vision/maths/in_parallel.hpp"
#include "inspection/vision/maths/robust.hpp"
#include "inspection/vision/reference/drift.hpp"
#include "inspection/vision/search/leftovers.hpp"

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace lcmqa::inspection {
namespace {

using recipes::Pattern;
using Samples = std::span<const std::shared_ptr<const Sample>>;

/// What belongs to the bench lies this differently on each unit, since no two are seated alike.
constexpr double seating_mm = 1.6;
/// A mark of the design is this much stronger on some unit than on the samples.
constexpr double peak_margin = 1.6;
// A soft feature of the typical unit may move or change by this share of itself, even if it did not on the samples.
// A reflection moves far more than the backlight does.
constexpr double lit_freedom = 0.15;
constexpr double reflection_freedom = 0.8;

/// So many samples must show a thing for it to be usual. One unit's speck never is, nor two that meet by chance
/// among many units.
std::size_t witnesses_among(std::size_t samples) {
    return std::max<std::size_t>(2, (samples + 2) / 3);
}

/// In each cell, the value that `rank` of the tables reach.
cv::Mat1f reached_by(std::vector<cv::Mat1f> tables, std::size_t rank) {
    for (cv::Mat1f& table : tables)
        table = table.clone();
    rank = std::min(rank, tables.size());
    for (std::size_t done = 0; done < rank; ++done)
        for (std::size_t other = done + 1; other < tables.size(); ++other) {
            const cv::Mat higher = cv::max(cv::Mat(tables[done]), cv::Mat(tables[other]));
            tables[other] = cv::min(cv::Mat(tables[done]), cv::Mat(tables[other]));
            tables[done] = higher;
        }
    return tables[rank - 1];
}

cv::Mat1f widened(const cv::Mat1f& table, int cells) {
    cv::Mat1f wide;
    cv::dilate(table, wide, cv::getStructuringElement(cv::MORPH_RECT, {2 * cells + 1, 2 * cells + 1}));
    return wide;
}

Shading typical_of(const std::vector<const Shading*>& shadings) {
    const cv::Size size = shadings.front()->light.size();
    // The trends are averaged apart. A median of planes that cross would have creases.
    cv::Mat1f trend(size, 0);
    std::vector<cv::Mat1f> rests;
    for (const Shading* each : shadings) {
        const cv::Mat1f own = trend_of(*each);
        trend += own / static_cast<double>(shadings.size());
        rests.emplace_back(each->light - own);
    }
    Shading typical{trend, cv::Mat1b(size, 0)};
    std::vector<float> values;
    for (cv::Point at; at.y < size.height; ++at.y)
        for (at.x = 0; at.x < size.width; ++at.x) {
            values.clear();
            for (std::size_t i = 0; i < shadings.size(); ++i)
                if (shadings[i]->known(at) != 0)
                    values.push_back(rests[i](at));
            if (values.size() < 2)
                continue;
            std::ranges::sort(values);
            typical.light(at) += (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
            typical.known(at) = 255;
        }
    return typical;
}

UsualShading usual_shading(const std::vector<const Shading*>& shadings, double freedom) {
    UsualShading usual{typical_of(shadings)};
    std::vector<ScaleTables> reliefs;
    for (const Shading* each : shadings)
        reliefs.push_back(relief_of(less(*each, usual.typical)));
    const ScaleTables own = relief_of(usual.typical);
    for (int scale = 0; scale < scale_count; ++scale) {
        const int reach = std::max(2, cvCeil(seating_mm / shading_cell_mm) >> scale);
        std::vector<cv::Mat1f> heights;
        for (const ScaleTables& relief : reliefs)
            heights.push_back(widened(cv::abs(relief.at(scale)), reach));
        // The second highest, whatever the number: unlike specks, this is a spread, and must cover nearly all units.
        usual.spread.at(scale) =
            cv::max(cv::Mat(reached_by(heights, 2)), cv::Mat(freedom * widened(cv::abs(own.at(scale)), reach)));
    }
    return usual;
}

/// What lies in one place on the module, and then what nearly all units have somewhere near one place.
cv::Mat1f usual_peaks(const std::vector<cv::Mat1f>& peaks) {
    const int seating_cells = cvCeil(seating_mm / shading_cell_mm);
    std::vector<cv::Mat1f> near;
    for (const cv::Mat1f& each : peaks)
        near.push_back(widened(each, 1));
    const cv::Mat1f fixed(peak_margin * widened(reached_by(near, witnesses_among(peaks.size())), 1));
    near.clear();
    std::vector<cv::Mat1f> astray;
    for (const cv::Mat1f& each : peaks) {
        near.push_back(widened(each, seating_cells));
        astray.push_back(widened(each.clone().setTo(0, each <= fixed), seating_cells));
    }
    const cv::Mat1f wandering = cv::min(cv::Mat(reached_by(near, peaks.size() - peaks.size() / 5)),
                                        cv::Mat(reached_by(astray, witnesses_among(peaks.size()))));
    const cv::Mat1f moving(peak_margin * widened(wandering, seating_cells));
    return cv::Mat1f(cv::max(cv::Mat(fixed), cv::Mat(moving)));
}

Conditions typical_conditions(Samples samples) {
    const auto middle = [&](auto figure_of) {
        std::vector<float> values;
        for (const auto& sample : samples)
            values.push_back(static_cast<float>(std::invoke(figure_of, sample->conditions)));
        return median(values);
    };
    const double first_turn = samples.front()->conditions.turn_deg;
    Conditions typical{
        middle(&Conditions::pixels_per_mm), middle(&Conditions::blur_px),
        first_turn + middle([&](const Conditions& each) { return std::remainder(each.turn_deg - first_turn, 180); }),
        middle(&Conditions::bands)};
    for (const auto by_pattern : {&Conditions::levels, &Conditions::grains})
        for (const auto& first : samples.front()->conditions.*by_pattern)
            (typical.*by_pattern)[first.first] = middle([&](const Conditions& each) {
                return (each.*by_pattern).contains(first.first) ? (each.*by_pattern).at(first.first) : first.second;
            });
    return typical;
}

void learn_shadings(Samples samples, Reference& reference) {
    std::map<View, std::vector<const Shading*>> shadings;
    for (const auto& sample : samples)
        for (const auto& [view, shading] : sample->shadings)
            shadings[view].push_back(&shading);
    std::erase_if(shadings, [](const auto& each) { return std::ssize(each.second) < fewest_samples; });
    for (const auto& each : shadings)
        reference.shadings[each.first];
    in_parallel(shadings.size(), [&](int i) {
        const auto& [view, all] = *std::next(shadings.begin(), i);
        reference.shadings.at(view) =
            usual_shading(all, recipes::can_show(reference.panel, view.pattern) ? lit_freedom : reflection_freedom);
    });
}

void learn_peaks(Samples samples, Reference& reference) {
    std::map<Pattern, std::array<std::vector<cv::Mat1f>, 2>> peaks;
    for (const auto& sample : samples)
        for (const auto& [pattern, own] : sample->peaks) {
            peaks[pattern][0].push_back(own.lighter);
            peaks[pattern][1].push_back(own.darker);
        }
    for (const auto& [pattern, all] : peaks) {
        if (std::ssize(all[0]) < fewest_samples)
            continue;
        const Peaks usual{usual_peaks(all[0]), usual_peaks(all[1])};
        if (cv::countNonZero(usual.lighter + usual.darker) > 0)
            reference.peaks[pattern] = usual;
    }
}

bool is_usual(const Defect& mark, const Reference& reference) {
    if (!mark.size || !mark.centre || !mark.seen_in || !reference.peaks.contains(*mark.seen_in))
        return false;
    const Peaks& peaks = reference.peaks.at(*mark.seen_in);
    const cv::Mat1f usual =
        mark.contrast ? peaks.of_sign(*mark.contrast > 0 ? 1 : -1) : cv::Mat1f(peaks.lighter + peaks.darker);
    const cv::Rect cells = grown({cell_at(*mark.centre, reference.panel), cv::Size(1, 1)},
                                 cvCeil(mark.size->width_mm / 2 / shading_cell_mm)) &
                           cv::Rect({}, usual.size());
    return !cells.empty() && cv::countNonZero(usual(cells)) > 0;
}

Peculiarities peculiarities_of(const Sample& sample, const Reference& reference,
                               const recipes::VisionSettings& settings) {
    Peculiarities own{.drift = drift_of(sample.conditions, reference.conditions)};
    std::ranges::copy_if(sample.marks, std::back_inserter(own.defects),
                         [&](const Defect& mark) { return !is_usual(mark, reference); });
    std::ranges::copy(find_leftovers(sample.shadings, sample.panel, sample.lattice ? &*sample.lattice : nullptr,
                                     &reference, settings),
                      std::back_inserter(own.defects));
    if (const auto change = find_level_change(sample.conditions, reference.conditions, sample.panel, settings))
        own.defects.push_back(*change);
    return own;
}

bool are_alike(const recipes::Panel& a, const recipes::Panel& b) {
    const auto shape_of = [](const recipes::Panel& panel) {
        return std::tuple(panel.type, panel.columns, panel.rows, panel.pitch.width, panel.pitch.height, panel.dot.width,
                          panel.dot.height, panel.viewing.width, panel.viewing.height);
    };
    return shape_of(a) == shape_of(b);
}

}  // namespace

Taught teach(Samples samples, const recipes::VisionSettings& settings) {
    CV_Assert(std::ssize(samples) >= fewest_samples &&
              std::ranges::all_of(samples, [&](const auto& each) { return is_for(*each, samples.front()->panel); }));
    const auto reference = std::make_shared<Reference>(
        Reference{samples.front()->panel, static_cast<int>(samples.size()), typical_conditions(samples)});
    learn_shadings(samples, *reference);
    learn_peaks(samples, *reference);
    std::vector<Depth> depths;
    for (const auto& sample : samples)
        if (sample->depth)
            depths.push_back(*sample->depth);
    reference->depth = pooled(depths);

    Taught taught{reference};
    for (const auto& sample : samples)
        taught.peculiarities.push_back(peculiarities_of(*sample, *reference, settings));
    return taught;
}

bool is_for(const Reference& reference, const recipes::Panel& panel) {
    return are_alike(reference.panel, panel);
}

bool is_for(const Sample& sample, const recipes::Panel& panel) {
    return are_alike(sample.panel, panel);
}

int sample_count(const Reference& reference) {
    return reference.samples;
}

}  // namespace lcmqa::inspection
