#pragma once

#include <fmt/core.h>

#include <compare>
#include <concepts>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace lcmqa::text {

/// Words for a person: an id and its arguments, beside the English that they made. A catalogue says the same id in
/// another language, so rewording the English loses no translation, and an argument's text is never translated.
class Message {
public:
    using Argument = std::variant<std::int64_t, double, std::string, Message>;

    Message() = default;
    Message(std::string id, std::vector<Argument> arguments, std::string english);

    /// Empty for words that no catalogue has.
    const std::string& id() const;
    const std::vector<Argument>& arguments() const;
    const std::string& english() const;
    bool empty() const { return english().empty(); }

private:
    struct Parts;
    std::shared_ptr<const Parts> parts_;
};

/// Messages are compared by their English.
inline bool operator==(const Message& a, const Message& b) {
    return a.english() == b.english();
}
inline std::strong_ordering operator<=>(const Message& a, const Message& b) {
    return a.english().compare(b.english()) <=> 0;
}

/// JSON is for programs, and stays English.
template <typename Json>
void to_json(Json& json, const Message& message) {
    json = message.english();
}

/// The same in every language: a user's own text, a library's, a symbol, or what only the command line says.
Message as_is(std::string_view words);

/// Words that bring their own Chinese, as a recipe's do. Without it, they are `as_is`.
Message with_chinese(std::string english, const std::string& chinese);

/// English that the first release stored with no id. It is translated only if the whole of it is known.
Message recorded(std::string english);

/// Other English for the same words, such as the spelling that files have.
Message spelled(const Message& words, std::string_view english);

// Each of these leaves out the parts that are empty.
Message joined(const std::vector<Message>& parts, const Message& between);
/// "a, b, c".
Message listed(const std::vector<Message>& parts);
/// "a; b; c".
Message semicolons(const std::vector<Message>& parts);
/// "a, b or c".
Message either(std::vector<Message> parts);
Message sentences(const std::vector<Message>& parts);
Message lines(const std::vector<Message>& parts);

namespace detail {

/// The ids that no catalogue has, since the translator knows their arguments.
constexpr std::string_view own_id = "own";
constexpr std::string_view recorded_id = "recorded";
constexpr std::string_view joined_id = "joined";

/// An id that is chosen while the program runs would escape the extraction, and so does not compile.
struct Id {
    consteval Id(const char* literal) : text(literal) {}
    const char* text;
};

template <typename Value>
Message::Argument argument(const Value& value) {
    static_assert(!std::same_as<Value, bool>, "Say each case in words.");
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

/// One more than the highest number that a field has, in writing or by its place.
constexpr std::size_t arguments_in(std::string_view english) {
    std::size_t count = 0;
    for (std::size_t i = 0; i + 1 < english.size(); ++i) {
        if (english[i] != '{' || english[++i] == '{')
            continue;
        std::size_t number = english[i] == '}' || english[i] == ':' ? count : 0;
        for (; english[i] >= '0' && english[i] <= '9'; ++i)
            number = 10 * number + static_cast<std::size_t>(english[i] - '0');
        count = number < count ? count : number + 1;
    }
    return count;
}

template <typename... Values>
using Format = fmt::format_string<std::conditional_t<std::is_arithmetic_v<Values>, Values, std::string_view>...>;

/// Its fields are checked against the arguments when the program is compiled. A translator takes an argument too many
/// for the sign of an outdated record, so that does not compile either.
template <typename... Values>
struct English {
    consteval English(const char* literal) : format(literal) {
        if (arguments_in(literal) != sizeof...(Values))
            throw std::logic_error("An argument is not used.");
    }
    Format<Values...> format;
};

Message said(Id id, fmt::string_view english, std::vector<Message::Argument> arguments);

}  // namespace detail

/// say("lot.is_closed", "Lot '{}' is closed.", name). A tool extracts the id and the English, so both are literals.
/// An argument is a number, a string (kept letter for letter) or a Message (translated in turn). Records store ids: one
/// that gets other arguments, or another meaning, gets a new id.
template <typename... Values>
Message say(detail::Id id, std::type_identity_t<detail::English<Values...>> english, const Values&... values) {
    return detail::said(id, english.format, {detail::argument(values)...});
}

/// say_count("defects", "{} defect", "{} defects", n). The count is the first argument.
template <std::integral Count, typename... Values>
Message say_count(detail::Id id, detail::Format<Count, Values...> one,
                  std::type_identity_t<detail::English<Count, Values...>> many, Count count, const Values&... values) {
    return detail::said(id, count == 1 ? one : many.format, {detail::argument(count), detail::argument(values)...});
}

Message with_full_stop(const Message& words);

/// "where: what". Each is a string or a Message.
template <typename Where, typename What>
Message headed(const Where& where, const What& what) {
    return say("join.heading", "{}: {}", where, what);
}

/// "what (remark)".
template <typename What, typename Remark>
Message with_aside(const What& what, const Remark& remark) {
    return say("join.aside", "{} ({})", what, remark);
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
using text::headed;
using text::Message;
using text::say;
using text::say_count;
}  // namespace lcmqa
