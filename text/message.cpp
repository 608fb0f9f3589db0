#include "text/message.hpp"

#include <fmt/args.h>
#include <fmt/format.h>

namespace lcmqa::text {

struct Message::Parts {
    std::string id;
    std::vector<Argument> arguments;
    std::string english;
};

Message::Message(std::string id, std::vector<Argument> arguments, std::string english)
    : parts_(std::make_shared<Parts>(Parts{std::move(id), std::move(arguments), std::move(english)})) {}

const std::string& Message::english() const {
    static const std::string none;
    return parts_ ? parts_->english : none;
}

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

Message with_chinese(std::string english, const std::string& chinese) {
    if (chinese.empty())
        return as_is(english);
    return {std::string(detail::own_id), {detail::argument(chinese)}, std::move(english)};
}

Message recorded(std::string english) {
    const Message::Argument whole = detail::argument(english);
    return {std::string(detail::recorded_id), {whole}, std::move(english)};
}

Message spelled(const Message& words, std::string_view english) {
    return {words.id(), words.arguments(), std::string(english)};
}

Message joined(const std::vector<Message>& parts, const Message& between) {
    std::vector<Message::Argument> arguments{detail::argument(between)};
    std::string english;
    for (const Message& part : parts)
        if (!part.empty()) {
            english.append(english.empty() ? "" : between.english()).append(part.english());
            arguments.push_back(detail::argument(part));
        }
    if (arguments.size() <= 2)
        return english.empty() ? Message() : std::get<Message>(arguments.back());
    return {std::string(detail::joined_id), std::move(arguments), std::move(english)};
}

Message listed(const std::vector<Message>& parts) {
    return joined(parts, say("join.comma", ", "));
}

Message semicolons(const std::vector<Message>& parts) {
    return joined(parts, say("join.semicolon", "; "));
}

Message either(std::vector<Message> parts) {
    std::erase_if(parts, [](const Message& part) { return part.empty(); });
    if (parts.size() < 2)
        return listed(parts);
    const Message last = parts.back();
    parts.pop_back();
    return say("join.or", "{} or {}", listed(parts), last);
}

Message sentences(const std::vector<Message>& parts) {
    return joined(parts, as_is(" "));
}

Message lines(const std::vector<Message>& parts) {
    return joined(parts, as_is("\n"));
}

Message with_full_stop(const Message& words) {
    return say("join.full_stop", "{}.", words);
}

Message detail::said(Id id, fmt::string_view english, std::vector<Message::Argument> arguments) {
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
    return {id.text, std::move(arguments), std::move(words)};
}

Message message_of(const std::exception& error) {
    const auto* ours = dynamic_cast<const Error*>(&error);
    return ours != nullptr ? ours->message() : as_is(error.what());
}

}  // namespace lcmqa::text
