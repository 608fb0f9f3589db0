#include "inspection/rules/chips.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace lcmqa::inspection {
namespace {

bool chip_fits(const GlassChip& chip, const recipes::ChipCase& fit, const recipes::Glass& glass) {
    const auto within = [&](double size_mm, const std::optional<recipes::ChipBound>& bound) {
        return !bound || recipes::micrometres(size_mm) <=
                             recipes::micrometres(recipes::millimetres(*bound, glass, chip.on_long_side));
    };
    return within(chip.x_mm, fit.x) && within(chip.y_mm, fit.y) && within(chip.z_mm, fit.z);
}

Message chip_limits(const recipes::ChipRule& rule, const recipes::Glass& glass, bool on_long_side) {
    std::vector<Message> cases;
    for (const recipes::ChipCase& fit : rule.cases)
        cases.push_back(describe(fit, glass, on_long_side));
    return cases.empty() ? say("chip.none_allowed", "none allowed") : text::joined(cases, say("chip.or_else", "; or "));
}

Message chip_sentence(const GlassChip& chip) {
    return chip.on_long_side ? say("chip.on_long_side", "Found x {} mm, y {} mm, z {} mm, on a long side.", chip.x_mm,
                                   chip.y_mm, chip.z_mm)
                             : say("chip.on_short_side", "Found x {} mm, y {} mm, z {} mm, on a short side.", chip.x_mm,
                                   chip.y_mm, chip.z_mm);
}

constexpr std::size_t most_chips_listed = 20;

}  // namespace

StepResult judge_chips(const recipes::ChecklistItem& item, std::span<const GlassChip> chips,
                       const recipes::Glass& glass) {
    constexpr double largest_mm = 1000;
    const recipes::ChipRule& rule = item.chip.value();
    std::array<double, 2> lengths_mm{};
    std::vector<Message> sentences;
    for (const GlassChip& chip : chips) {
        if (!std::ranges::all_of(std::array{chip.x_mm, chip.y_mm, chip.z_mm},
                                 [](double mm) { return mm > 0 && mm < largest_mm; }))
            throw text::InputError(say("chip.bad_size", "Each size of a chip must be above 0, and in millimetres."));
        lengths_mm.at(chip.on_long_side) += chip.x_mm;
        if (sentences.size() < most_chips_listed)
            sentences.push_back(chip_sentence(chip));
    }
    const bool is_shortened = chips.size() > most_chips_listed;
    if (is_shortened)
        sentences.push_back(
            say("chip.first_of", "These are the first {} of {} chips.", most_chips_listed, chips.size()));

    StepResult result = result_of(item.heading, StepOutcome::pass);
    if (!result.citation.is_assumed())
        result.citation.assumed = glass.citation.assumed;
    std::vector<int> counts(rule.cases.size());
    for (std::size_t i = 0; i < chips.size(); ++i) {
        GlassChip chip = chips[i];
        const bool adds = rule.adds_lengths && lengths_mm.at(chip.on_long_side) > chip.x_mm;
        if (adds)
            chip.x_mm = lengths_mm.at(chip.on_long_side);
        const auto fit =
            std::ranges::find_if(rule.cases, [&](const auto& each) { return chip_fits(chip, each, glass); });
        if (fit != rule.cases.end() && ++counts[fit - rule.cases.begin()] <= fit->allowed.value_or(std::ssize(chips)))
            continue;
        if (is_shortened)
            sentences.push_back(
                say("chip.breaks_limit", "Chip {} breaks the limit. {}", i + 1, chip_sentence(chips[i])));
        if (adds)
            sentences.push_back(say("chip.lengths_add", "Their lengths count together."));
        sentences.push_back(limit_is(chip_limits(rule, glass, chip.on_long_side)));
        result.outcome = StepOutcome::fail;
        result.defect_class = item.heading.defect_class;
        break;
    }
    result.message = text::sentences(sentences);
    return result;
}

}  // namespace lcmqa::inspection
