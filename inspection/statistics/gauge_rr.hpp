#pragma once

#include "recipes/limits.hpp"
#include "text/warnings.hpp"

#include <span>
#include <vector>

namespace lcmqa::inspection {

struct GaugeReading {
    std::string part;
    std::string appraiser;
    double value = 0;
};

enum class Variation { part, appraiser, interaction, repeatability, reproducibility, gauge, total };
constexpr auto enum_names(Variation) {
    return text::names("part", "operator", "interaction", "repeatability", "reproducibility", "gauge", "total");
}
Message label_of(Variation variation);

struct AnovaRow {
    Variation source = Variation::part;
    int df = 0;
    double sum_of_squares = 0;
    double mean_square = 0;
    std::optional<double> f;
    std::optional<double> p;
};

struct VarianceComponent {
    Variation source = Variation::part;
    double variance = 0;
    double sigma = 0;
    /// Of the total variance, of the total standard deviation, and of the tolerance that six sigma take.
    double percent_contribution = 0;
    double percent_study = 0;
    std::optional<double> percent_tolerance;
};

/// Below 10%, up to 30%, and above. A gauge whose readings never differ is too coarse to be rated.
enum class GaugeRating { acceptable, marginal, unacceptable, not_rated };
constexpr auto enum_names(GaugeRating) {
    return text::names("acceptable", "marginal", "unacceptable", "not rated");
}
Message label_of(GaugeRating rating);

struct GaugeRR {
    int parts = 0;
    int appraisers = 0;
    int trials = 0;
    /// The full model, with the interaction.
    std::vector<AnovaRow> anova;
    /// Its p was above 0.25, so the components count it as repeatability.
    bool interaction_pooled = false;
    /// In the order of Variation.
    std::vector<VarianceComponent> components;
    std::optional<int> distinct_categories;
    /// By the share of the tolerance if there are two limits, and otherwise by the share of the study's variation.
    GaugeRating rating = GaugeRating::not_rated;
    /// Which readings were left out, and why.
    text::Warnings warnings;

    const VarianceComponent& operator[](Variation source) const {
        return components.at(static_cast<std::size_t>(source));
    }
};

/// A crossed study by two-way ANOVA with random effects; one appraiser is enough for an automatic gauge. Each must have
/// measured each of two or more parts twice, or it is an InputError. Readings beyond the last full round are left out,
/// with a warning. Parts and appraisers are told apart by text::identity_of.
GaugeRR gauge_rr(std::span<const GaugeReading> readings, const recipes::Limits& limits = {});

}  // namespace lcmqa::inspection
