#include "text/message.hpp"

#include <fmt/args.h>
#include <fmt/format.h>

namespace lcmqa::text {
namespace {

Message joined_as(const char* id, std::string_view between, const std::vector<Message>& parts) {
    std::vector<Message::Argument> arguments;
    std::string english;
    for (const Message& part : parts)
        if (!part.empty()) {
            english.append(arguments.empty() ? "" : between).append(part.english());
            arguments.emplace_back(std::in_place_type<Message>, part);
        }
    if (arguments.size() == 1)
        return std::get<Message>(arguments.front());
    return {id, std::move(arguments), std::move(english)};
}

}  // namespace

struct Message::Parts {
    std::string id;
    std::vector<Argument> arguments;
    std::string english;
};

#ifndef LCMQA_STRICT
Message::Message(std::string id, std::vector<Argument> arguments, std::string english)
    : std::string(english),
      parts_(std::make_shared<Parts>(Parts{std::move(id), std::move(arguments), std::move(english)})) {}
Message::Message(std::string english) : std::string(std::move(english)) {}
Message::Message(const char* english) : std::string(english) {}
const std::string& Message::english() const {
    return *this;
}
#else
Message::Message(std::string id, std::vector<Argument> arguments, std::string english)
    : parts_(std::make_shared<Parts>(Parts{std::move(id), std::move(arguments), std::move(english)})) {}

const std::string& Message::english() const {
    static const std::string none;
    return parts_ ? parts_->english : none;
}
#endif

const std::string& Message::id() const {
    static const std::string none;
    return parts_ ? parts_->id : none;
}

const std::vector<Message::Argument>& Message::arguments() const {
    static const std::vector<Argument> none;
    return parts_ ? parts_->arguments : none;
}

Message as_is(std::string_view words) {
    return {"", {}, std::string(words)};
}

Message with_chinese(std::string english, std::string chinese) {
    if (chinese.empty())
        return as_is(english);
    return {"own", {Message::Argument(std::in_place_type<std::string>, std::move(chinese))}, std::move(english)};
}

Message listed(const std::vector<Message>& parts) {
    return joined_as("list", ", ", parts);
}

Message sentences(const std::vector<Message>& parts) {
    return joined_as("sentences", " ", parts);
}

Message lines(const std::vector<Message>& parts) {
    return joined_as("lines", "\n", parts);
}

Message detail::said(const char* id, fmt::string_view english, std::vector<Message::Argument> arguments) {
    fmt::dynamic_format_arg_store<fmt::format_context> values;
    for (const Message::Argument& argument : arguments)
        std::visit(
            [&]<typename Value>(const Value& value) {
                if constexpr (std::same_as<Value, Message>)
                    values.push_back(value.english());
                else
                    values.push_back(value);
            },
            argument);
    std::string words = fmt::vformat(english, values);
    return {id, std::move(arguments), std::move(words)};
}

Message message_of(const std::exception& error) {
    const auto* ours = dynamic_cast<const Error*>(&error);
    return ours != nullptr ? ours->message() : as_is(error.what());
}

}  // namespace lcmqa::text
