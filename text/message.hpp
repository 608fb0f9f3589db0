#pragma once

#include <fmt/core.h>

#include <concepts>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

namespace lcmqa::text {

/// Words for a person: an id and its arguments, beside the English that they made. A catalogue says the same id in
/// another language, so rewording the English loses no translation, and an argument's text is never translated.
class Message
#ifndef LCMQA_STRICT
    : public std::string  // TRANSITION
#endif
{
public:
    using Argument = std::variant<std::int64_t, double, std::string, Message>;

    Message() = default;
    Message(std::string id, std::vector<Argument> arguments, std::string english);
#ifndef LCMQA_STRICT
    Message(std::string english);  // TRANSITION
    Message(const char* english);  // TRANSITION
#endif

    /// Empty for words that no catalogue has.
    const std::string& id() const;
    const std::vector<Argument>& arguments() const;
    const std::string& english() const;
    bool empty() const { return english().empty(); }

private:
    struct Parts;
    std::shared_ptr<const Parts> parts_;
};

#ifdef LCMQA_STRICT
/// Two messages are the same if their English is.
inline bool operator==(const Message& a, const Message& b) {
    return a.english() == b.english();
}
#endif

/// The same in every language: a user's own text, a library's, a symbol, or what only the command line says.
Message as_is(std::string_view words);

/// Words that bring their own Chinese, as a recipe's do. Without it, they are `as_is`.
Message with_chinese(std::string english, std::string chinese);

/// "A, B, C".
Message listed(const std::vector<Message>& parts);
/// One after the other. Empty ones are left out.
Message sentences(const std::vector<Message>& parts);
Message lines(const std::vector<Message>& parts);

namespace detail {

template <typename Value>
Message::Argument argument(const Value& value) {
    if constexpr (std::same_as<Value, Message>)
        return value;
    else if constexpr (std::same_as<Value, char>)
        return std::string(1, value);
    else if constexpr (std::integral<Value>)
        return static_cast<std::int64_t>(value);
    else if constexpr (std::floating_point<Value>)
        return static_cast<double>(value);
    else
        return Message::Argument(std::in_place_type<std::string>, value);
}

/// What the English's fields are checked against when the program is compiled.
template <typename Value>
using Field = std::conditional_t<std::is_arithmetic_v<Value>, Value, std::string_view>;

Message said(const char* id, fmt::string_view english, std::vector<Message::Argument> arguments);

}  // namespace detail

/// say("lot.is_closed", "Lot '{}' is closed.", name). A tool extracts the id and the English, so both are literals.
/// An argument is a number, a string (kept letter for letter) or a Message (translated in turn). Records store ids: one
/// that gets other arguments, or another meaning, gets a new id.
template <typename... Values>
Message say(const char* id, fmt::format_string<detail::Field<Values>...> english, const Values&... values) {
    return detail::said(id, english, {detail::argument(values)...});
}

/// say_count("defects", "{} defect", "{} defects", n). The count is the first argument.
template <std::integral Count, typename... Values>
Message say_count(const char* id, fmt::format_string<Count, detail::Field<Values>...> one,
                  fmt::format_string<Count, detail::Field<Values>...> many, Count count, const Values&... values) {
    return detail::said(id, count == 1 ? one : many, {detail::argument(count), detail::argument(values)...});
}

/// An exception that a person will read. `what` is its English.
class Error : public std::runtime_error {
public:
    explicit Error(Message message) : std::runtime_error(message.english()), message_(std::move(message)) {}

    const Message& message() const { return message_; }

private:
    Message message_;
};

Message message_of(const std::exception& error);

}  // namespace lcmqa::text

namespace lcmqa {
using text::as_is;
using text::Message;
using text::say;
using text::say_count;
}  // namespace lcmqa

#ifndef LCMQA_STRICT
template <>
struct fmt::formatter<lcmqa::Message> : fmt::formatter<std::string> {};  // TRANSITION
#endif
