#pragma once

#include "recipes/sampling_terms.hpp"

namespace lcmqa::inspection {

enum class Severity { normal, tightened, reduced };
constexpr auto enum_names(Severity) {
    return text::names("normal", "tightened", "reduced");
}
Message label_of(Severity severity);

/// A row of the master tables. The letters leave out I and O.
enum class CodeLetter {};
constexpr auto enum_names(CodeLetter) {
    return text::names("A", "B", "C", "D", "E", "F", "G", "H", "J", "K", "L", "M", "N", "P", "Q", "R");
}

constexpr long long largest_lot = 1'000'000'000;

/// A single sampling plan.
struct Plan {
    /// As looked up, before any arrow is followed.
    CodeLetter code_letter{};
    /// Never more than the lot holds.
    int sample_size = 0;
    int accept = 0;
    int reject = 0;
    bool operator==(const Plan&) const = default;
};

CodeLetter code_letter_for(long long lot_size, recipes::InspectionLevel level);

/// The row in which the master table's arrows end.
CodeLetter letter_after_arrows(recipes::SamplingStandard standard, CodeLetter letter, recipes::Aql aql,
                               Severity severity);

/// The master table's plan, with its arrows followed.
Plan plan_for(recipes::SamplingStandard standard, long long lot_size, CodeLetter letter, recipes::Aql aql,
              Severity severity);

}  // namespace lcmqa::inspection
