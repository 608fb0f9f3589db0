#pragma once

#include "text/message.hpp"

#include <fmt/format.h>

namespace lcmqa::cli {

/// For what only the command line says, which is not translated.
template <typename... Values>
Message plain(fmt::format_string<Values...> words, Values&&... values) {
    return as_is(fmt::format(words, std::forward<Values>(values)...));
}

}  // namespace lcmqa::cli

/// The command line speaks English.
template <>
struct fmt::formatter<lcmqa::Message> : fmt::formatter<std::string_view> {
    auto format(const lcmqa::Message& message, fmt::format_context& context) const {
        return fmt::formatter<std::string_view>::format(message.english(), context);
    }
};
