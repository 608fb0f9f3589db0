#pragma once

#include <string>
#include <string_view>

// The one reader of numbers and quantities as people type them and meters show them: "120 µA", "0,12mA", "<0.1".
// Each function throws InputError with a sentence that quotes the text and names the cause. The caller adds where
// the text came from, and decides whether the value is plausible.

namespace lcmqa::text {

struct Quantity {
    double value = 0;
    /// "<0.1" says only that the true value is below 0.1.
    enum class Bound { exact, below, above } bound = Bound::exact;
};

/// In `unit`, a symbol such as "mA", which a bare number is taken to have. With no `unit`, only a bare number is read.
Quantity read_quantity(std::string_view typed, std::string_view unit);

/// The same, but a bound is refused.
double read_exact(std::string_view typed, std::string_view unit);

double read_number(std::string_view typed);
double read_millimetres(std::string_view typed);
double read_celsius(std::string_view typed);
double read_percent(std::string_view typed);

/// What follows the number: "mA" for "0.12 mA". Empty if nothing does, or if there is no number.
std::string unit_in(std::string_view typed);

bool is_unit(std::string_view symbol);

}  // namespace lcmqa::text
