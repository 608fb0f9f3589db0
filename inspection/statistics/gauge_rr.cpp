#include "inspection/statistics/gauge_rr.hpp"

#include "inspection/statistics/distributions.hpp"
#include "text/identifier.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace lcmqa::inspection {
namespace {

/// By part, then by appraiser.
using GaugeCells = std::vector<std::vector<std::vector<double>>>;

struct CellCount {
    std::string part;
    std::string appraiser;
    std::size_t readings = 0;
};

/// Names the cells that differ from the usual count, since those are the ones to mend.
void warn_of_imbalance(const std::vector<CellCount>& counts, std::size_t trials, text::Warnings& warnings) {
    std::map<std::size_t, int> cells_with;
    std::size_t total = 0;
    for (const CellCount& cell : counts) {
        ++cells_with[cell.readings];
        total += cell.readings;
    }
    if (cells_with.size() == 1)
        return;
    const std::size_t usual = std::ranges::max_element(cells_with, {}, [](auto each) { return each.second; })->first;
    text::Warnings odd;
    for (const CellCount& cell : counts)
        if (cell.readings != usual)
            odd.push_back(say("gauge_rr.readings_part_usual",
                              "{} has {} readings of part {}, and the usual number is {}.", text::quote(cell.appraiser),
                              cell.readings, text::quote(cell.part), usual));
    warnings.push_back(say("gauge_rr.only_first_readings",
                           "Only the first {} readings of each part by each operator are used, since all must "
                           "have the same number. That leaves out {} of {} readings.",
                           trials, total - trials * counts.size(), total));
    text::warn_of_many(&warnings, odd);
}

GaugeCells balanced_cells(std::span<const GaugeReading> readings, text::Warnings& warnings) {
    // Each name as it was first written, by its identity.
    std::map<std::string, std::string> parts;
    std::map<std::string, std::string> appraisers;
    std::map<std::pair<std::string, std::string>, std::vector<double>> values;
    for (const GaugeReading& reading : readings) {
        const auto part = parts.try_emplace(text::identity_of(reading.part), reading.part).first;
        const auto appraiser = appraisers.try_emplace(text::identity_of(reading.appraiser), reading.appraiser).first;
        // Against the first, so that equal readings give sums of exactly 0.
        values[{part->first, appraiser->first}].push_back(reading.value - readings.front().value);
    }
    if (parts.size() < 2)
        throw text::InputError(say("gauge_rr.gauge_study_needs", "A gauge study needs at least two parts."));
    GaugeCells cells;
    std::vector<CellCount> counts;
    for (const auto& [part_key, part] : parts) {
        cells.emplace_back();
        for (const auto& [appraiser_key, appraiser] : appraisers) {
            const std::vector<double>& cell = cells.back().emplace_back(values[{part_key, appraiser_key}]);
            if (cell.size() < 2)
                throw text::InputError(say("gauge_rr.each_operator_must",
                                           "Each operator must measure each part twice, and {} has not done so for {}.",
                                           text::quote(appraiser), text::quote(part)));
            counts.push_back({part, appraiser, cell.size()});
        }
    }
    const std::size_t trials = std::ranges::min(counts, {}, &CellCount::readings).readings;
    warn_of_imbalance(counts, trials, warnings);
    for (auto& of_part : cells)
        for (std::vector<double>& cell : of_part)
            cell.resize(trials);
    return cells;
}

std::vector<AnovaRow> sums_of_squares(const GaugeCells& cells, int parts, int appraisers, int trials) {
    const auto mean_of = [](const std::vector<double>& values) {
        return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
    };
    std::vector<double> of_part(parts);
    std::vector<double> of_appraiser(appraisers);
    for (int i = 0; i < parts; ++i)
        for (int j = 0; j < appraisers; ++j) {
            of_part[i] += mean_of(cells[i][j]) / appraisers;
            of_appraiser[j] += mean_of(cells[i][j]) / parts;
        }
    const double grand = mean_of(of_part);
    std::vector<AnovaRow> rows{{Variation::part, parts - 1},
                               {Variation::appraiser, appraisers - 1},
                               {Variation::interaction, (parts - 1) * (appraisers - 1)},
                               {Variation::repeatability, parts * appraisers * (trials - 1)},
                               {Variation::total, parts * appraisers * trials - 1}};
    for (int i = 0; i < parts; ++i)
        for (int j = 0; j < appraisers; ++j) {
            const double cell = mean_of(cells[i][j]);
            for (const double value : cells[i][j]) {
                const std::array effects{of_part[i] - grand, of_appraiser[j] - grand,
                                         cell - of_part[i] - of_appraiser[j] + grand, value - cell, value - grand};
                for (std::size_t k = 0; k < rows.size(); ++k)
                    rows[k].sum_of_squares += effects.at(k) * effects.at(k);
            }
        }
    constexpr double rounding = 1e-20;
    for (AnovaRow& row : rows) {
        if (row.df == 0 || row.sum_of_squares < rounding * rows.back().sum_of_squares)
            row.sum_of_squares = 0;
        row.mean_square = row.df > 0 ? row.sum_of_squares / row.df : 0;
    }
    return rows;
}

void test_against(AnovaRow& row, const AnovaRow& error) {
    if (row.df == 0 || error.mean_square <= 0)
        return;
    row.f = row.mean_square / error.mean_square;
    row.p = f_tail(*row.f, row.df, error.df);
}

/// In the order of Variation. An estimate below zero is taken as zero.
std::array<double, 7> variances_of(const GaugeRR& study) {
    const AnovaRow& both = study.anova[2];
    const AnovaRow& within = study.anova[3];
    const double repeatability = study.interaction_pooled
                                     ? (both.sum_of_squares + within.sum_of_squares) / (both.df + within.df)
                                     : within.mean_square;
    const double error = study.interaction_pooled ? repeatability : both.mean_square;
    const double part = std::max(0.0, (study.anova[0].mean_square - error) / (study.appraisers * study.trials));
    const double appraiser = std::max(0.0, (study.anova[1].mean_square - error) / (study.parts * study.trials));
    const double interaction = std::max(0.0, (error - repeatability) / study.trials);
    const double gauge = repeatability + appraiser + interaction;
    return {part, appraiser, interaction, repeatability, appraiser + interaction, gauge, gauge + part};
}

}  // namespace

GaugeRR gauge_rr(std::span<const GaugeReading> readings, const recipes::Limits& limits) {
    constexpr double keep_interaction_below_p = 0.25;
    text::Warnings warnings;
    const GaugeCells cells = balanced_cells(readings, warnings);
    GaugeRR study{static_cast<int>(cells.size()), static_cast<int>(cells[0].size()),
                  static_cast<int>(cells[0][0].size())};
    study.warnings = std::move(warnings);
    study.anova = sums_of_squares(cells, study.parts, study.appraisers, study.trials);
    std::vector<AnovaRow>& rows = study.anova;
    test_against(rows[0], rows[study.appraisers > 1 ? 2 : 3]);
    test_against(rows[1], rows[2]);
    test_against(rows[2], rows[3]);
    study.interaction_pooled = rows[2].mean_square == 0 || rows[2].p > keep_interaction_below_p;

    const std::array variances = variances_of(study);
    for (const Variation source : text::all_of<Variation>()) {
        const double variance = variances.at(static_cast<std::size_t>(source));
        const double share = variances.back() > 0 ? variance / variances.back() : 0;
        VarianceComponent& component = study.components.emplace_back(
            VarianceComponent{source, variance, std::sqrt(variance), 100 * share, 100 * std::sqrt(share)});
        if (limits.min && limits.max && *limits.max > *limits.min)
            component.percent_tolerance = 100 * 6 * component.sigma / (*limits.max - *limits.min);
    }
    const VarianceComponent& gauge = study[Variation::gauge];
    if (gauge.sigma > 0) {
        study.distinct_categories =
            static_cast<int>(std::clamp(1.41 * study[Variation::part].sigma / gauge.sigma, 1.0, 1e6));
        const double percent = gauge.percent_tolerance.value_or(gauge.percent_study);
        study.rating = percent < 10    ? GaugeRating::acceptable
                       : percent <= 30 ? GaugeRating::marginal
                                       : GaugeRating::unacceptable;
    }
    return study;
}

}  // namespace lcmqa::inspection
