#include "recipes/words/rule_words.hpp"

#include <fmt/core.h>

namespace lcmqa::recipes {
namespace {

Message any_size() {
    return say("size.any", "any size");
}

Message describe(const SizeBounds& bounds) {
    std::vector<Message> parts;
    const auto add = [&](std::string_view relation, std::optional<double> limit_mm) {
        if (limit_mm)
            parts.push_back(as_is(fmt::format("{} {} mm", relation, *limit_mm)));
    };
    add("Φ ≤", bounds.diameter_mm);
    add("Φ <", bounds.diameter_below_mm);
    add("L ≤", bounds.length_mm);
    add("W ≤", bounds.width_mm);
    return parts.empty() ? any_size() : text::joined(parts, say("size.and", " and "));
}

}  // namespace

Message describe(const SizeBand& band) {
    std::vector<Message> alternatives;
    for (const SizeBounds& bounds : band)
        alternatives.push_back(describe(bounds));
    return text::joined(alternatives, say("size.or", ", or "));
}

Message describe(const TableRow& row) {
    const Message sizes = describe(row.sizes);
    return row.kind ? text::listed({text::in_words(*row.kind), sizes == any_size() ? Message() : sizes}) : sizes;
}

Message describe(const Density& density) {
    return say("set_rule.density", "at most {} in any circle {} mm across", density.allowed, density.within_mm);
}

Message describe(const Spacing& spacing) {
    return spacing.inclusive ? say("set_rule.at_least_apart", "at least {} mm apart", spacing.distance_mm)
                             : say("set_rule.more_than_apart", "more than {} mm apart", spacing.distance_mm);
}

Message describe(const Substitution& substitution) {
    std::vector<Message> kinds;
    for (const DefectKind kind : substitution.kinds)
        kinds.push_back(text::in_words(kind));
    const Message other = text::in_words(substitution.judged_as);
    return substitution.wider_than_mm ? say("substitution.if_wider", "a {} wider than {} mm counts as a {}",
                                            text::either(kinds), *substitution.wider_than_mm, other)
                                      : say("substitution.always", "a {} counts as a {}", text::either(kinds), other);
}

Message describe(const SamplingTerms& terms) {
    const Message plan = say("sampling_terms.plan", "{}, level {}; AQL major {}, minor {}", title_of(terms.standard),
                             text::name_of(terms.level), text::name_of(terms.major), text::name_of(terms.minor));
    return text::semicolons(
        {terms.total ? say("sampling_terms.total", "{}, total {}", plan, text::name_of(*terms.total)) : plan,
         terms.common_code_letter ? say("sampling_terms.one_letter", "one code letter for all classes") : Message()});
}

}  // namespace lcmqa::recipes
