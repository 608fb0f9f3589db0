#pragma once

#include "text/input_error.hpp"
#include "text/strings.hpp"

#include <array>
#include <optional>
#include <string>
#include <string_view>

// An enum gets its spelling in files, arguments and records from one function beside it:
//
//     enum class Rail { vdd, backlight };
//     constexpr auto enum_names(Rail) { return text::names("vdd", "backlight"); }
//
// The names follow the enumerators' order, which must count up from 0.

namespace lcmqa::text {

template <typename... Names>
constexpr auto names(Names... each) {
    return std::array<std::string_view, sizeof...(Names)>{each...};
}

template <typename Enum>
concept NamedEnum = requires(Enum value) {
    enum_names(value);
};

template <NamedEnum Enum>
constexpr std::string_view name_of(Enum value) {
    return enum_names(value).at(static_cast<std::size_t>(value));
}

template <NamedEnum Enum>
constexpr auto all_of() {
    std::array<Enum, enum_names(Enum{}).size()> values{};
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = static_cast<Enum>(i);
    return values;
}

template <NamedEnum Enum>
std::optional<Enum> from_name(std::string_view name) {
    for (const Enum value : all_of<Enum>())
        if (same_name(name_of(value), name))
            return value;
    return std::nullopt;
}

/// "a, b or c".
template <NamedEnum Enum>
Message choices_of() {
    return either_of(enum_names(Enum{}));
}

/// Throws InputError, in which `where` names the place that the text came from.
template <NamedEnum Enum, typename Where>
Enum parse_name(std::string_view name, const Where& where) {
    if (const auto value = from_name<Enum>(name))
        return *value;
    throw InputError(say("name.not_one_of", "{}: {} is not one of {}", where, quote(name), choices_of<Enum>()));
}

/// For a `label_of` function, which gives people a word for each enumerator, in their order.
template <NamedEnum Enum, typename Word, std::size_t count>
Word word_among(Enum value, const std::array<Word, count>& words) {
    static_assert(count == enum_names(Enum{}).size());
    return words.at(static_cast<std::size_t>(value));
}

/// In English the spelling that files have, and in another language the word of `label_of`.
template <NamedEnum Enum>
Message in_words(Enum value) {
    return spelled(label_of(value), name_of(value));
}

}  // namespace lcmqa::text
