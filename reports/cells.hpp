#pragma once

#include "reports/tables.hpp"

namespace lcmqa::reports::cells {

template <text::NamedEnum Enum>
Cell word(Enum value) {
    return text::in_words(value);
}

/// The same in every language: a unit, a code letter.
template <text::NamedEnum Enum>
Cell symbol(Enum value) {
    return as_is(text::name_of(value));
}

template <typename Number>
Cell number(Number value) {
    return static_cast<double>(value);
}

template <typename Value>
Cell word(const std::optional<Value>& value) {
    return value ? word(*value) : Cell{};
}

template <typename Value>
Cell number(const std::optional<Value>& value) {
    return value ? number(*value) : Cell{};
}

inline Message yes_or_no(bool holds) {
    return holds ? say("cell.yes", "yes") : say("cell.no", "no");
}

}  // namespace lcmqa::reports::cells
