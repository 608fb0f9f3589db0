#include "inspection/rules/placement.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace lcmqa::inspection {
namespace {

using recipes::DefectKind;
using recipes::micrometres;

struct SizeUm {
    long long length = 0;
    long long width = 0;
    long long diameter = 0;
};

/// The length is the longer side, whichever way round the two were given. But a bite may be deeper than it is long.
SizeUm in_micrometres(DefectKind kind, double length_mm, double width_mm) {
    if (width_mm > length_mm && !is_misshapen_dot(kind))
        std::swap(length_mm, width_mm);
    const double length = std::max(length_mm, 0.0);
    const double width = std::max(width_mm, 0.0);
    return {micrometres(length), micrometres(width), micrometres((length + width) / 2)};
}

/// A defect without a size fits only where any size does.
bool fits(const std::optional<SizeUm>& size, const recipes::SizeBand& band) {
    const auto at_most = [&](long long SizeUm::*measure, std::optional<double> limit_mm, long long less_um = 0) {
        return !limit_mm || (size && (*size).*measure <= micrometres(*limit_mm) - less_um);
    };
    return std::ranges::any_of(band, [&](const recipes::SizeBounds& bounds) {
        return at_most(&SizeUm::diameter, bounds.diameter_mm) &&
               at_most(&SizeUm::diameter, bounds.diameter_below_mm, 1) && at_most(&SizeUm::length, bounds.length_mm) &&
               at_most(&SizeUm::width, bounds.width_mm);
    });
}

const recipes::Substitution* substitution_for(DefectKind kind, const std::optional<SizeUm>& size,
                                              const recipes::Standard& standard) {
    for (const recipes::Substitution& substitution : standard.substitutions)
        if (std::ranges::count(substitution.kinds, kind) > 0 &&
            (!substitution.wider_than_mm || (size && size->width > micrometres(*substitution.wider_than_mm))))
            return &substitution;
    return nullptr;
}

Placement place(DefectKind kind, const std::optional<SizeUm>& size, const recipes::Standard& standard) {
    const recipes::Substitution* via = substitution_for(kind, size, standard);
    const DefectKind judged_as = via ? via->judged_as : kind;
    for (std::size_t t = 0; t < standard.tables.size(); ++t) {
        const recipes::DefectTable& table = standard.tables[t];
        if (std::ranges::count(table.kinds, judged_as) == 0)
            continue;
        if (fits(size, table.free))
            return {Placement::Slot::free, t, 0, via};
        for (std::size_t r = 0; r < table.rows.size(); ++r)
            if (table.rows[r].kind.value_or(judged_as) == judged_as && fits(size, table.rows[r].sizes))
                return {Placement::Slot::row, t, r, via};
        return {Placement::Slot::too_large, t, 0, via};
    }
    if (!needs_no_table(kind))
        throw std::invalid_argument("No table judges this defect: " + std::string(text::name_of(kind)));
    return {};
}

std::vector<Placement> placements_within(const DefectSize& size, DefectKind kind, const recipes::Standard& standard) {
    const auto at = [&](double length_share, double width_share) {
        return place(kind,
                     in_micrometres(kind, size.length_mm + length_share * size.length_uncertainty_mm,
                                    size.width_mm + width_share * size.width_uncertainty_mm),
                     standard);
    };
    std::vector<Placement> found{at(0, 0)};
    // Every bound is an upper one, so what lies between two sizes of one placement has that placement too.
    if (at(-1, -1) == at(1, 1))
        return found;
    constexpr int steps = 8;
    for (int length = -steps; length <= steps; ++length)
        for (int width = -steps; width <= steps; ++width)
            if (const Placement placement = at(double(length) / steps, double(width) / steps);
                std::ranges::count(found, placement) == 0)
                found.push_back(placement);
    return found;
}

void require_measured(const Defect& defect) {
    const bool measured = defect.centre && defect.size &&
                          std::isfinite(defect.centre->x + defect.centre->y + defect.size->diameter_mm() +
                                        defect.size->diameter_uncertainty_mm());
    if (!measured)
        throw std::invalid_argument("This defect lacks a position or a size: " + describe(defect).english());
}

std::vector<Placement> placements_if_real(const Defect& defect, const recipes::Panel& panel,
                                          const recipes::Standard& standard) {
    if (is_dot(defect.kind)) {
        const recipes::SizeMm dot = panel.dot_area(0, 0, defect.channel).size;
        return {place(defect.kind, in_micrometres(defect.kind, dot.width, dot.height), standard)};
    }
    if (is_sized(defect.kind))
        require_measured(defect);
    else if (defect.kind != DefectKind::mura)
        return {place(defect.kind, std::nullopt, standard)};

    if (defect.centre && !panel.viewing_area().contains(*defect.centre))
        return {Placement{}};
    if (!defect.size)
        return {place(defect.kind, std::nullopt, standard)};
    return placements_within(*defect.size, defect.kind, standard);
}

}  // namespace

std::optional<recipes::PointMm> position_of(const Defect& defect, const recipes::Panel& panel) {
    if (!defect.centre && defect.row && defect.col)
        return panel.dot_area(*defect.row, *defect.col, defect.channel).centre();
    return defect.centre;
}

std::vector<Placement> placements_of(const Defect& defect, const recipes::Panel& panel,
                                     const recipes::Standard& standard) {
    std::vector<Placement> placements = placements_if_real(defect, panel, standard);
    if (defect.is_unproven && std::ranges::count(placements, Placement{}) == 0)
        placements.emplace_back();
    return placements;
}

}  // namespace lcmqa::inspection
