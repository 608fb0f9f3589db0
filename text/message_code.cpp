#include "text/message_code.hpp"

#include "text/strings.hpp"

#include <nlohmann/json.hpp>

#include <cmath>

namespace lcmqa::text {
namespace {

using Code = nlohmann::json;

/// Far more than any sentence needs. It bounds the stack that a damaged record can take.
constexpr int deepest_code = 24;

struct NoCode : std::exception {};

/// JSON has neither bytes that are not UTF-8, nor numbers that are not finite.
Code argument_code(const std::string& words, int /*depth*/) {
    return is_utf8(words) ? Code(words) : Code{{"bytes", std::vector<std::uint8_t>(words.begin(), words.end())}};
}

Code argument_code(double number, int /*depth*/) {
    return std::isfinite(number) ? Code(number) : Code{{"number", fmt::format("{}", number)}};
}

Code argument_code(std::int64_t number, int /*depth*/) {
    return number;
}

/// A part keeps no English of its own, unless that is all there is to it.
Code argument_code(const Message& message, int depth) {
    if (depth > deepest_code)
        throw NoCode();
    Code code = Code::array({message.id()});
    if (message.id().empty() && depth > 0)
        code.push_back(argument_code(message.english(), depth));
    for (const Message::Argument& argument : message.arguments())
        code.push_back(std::visit([&](const auto& value) { return argument_code(value, depth + 1); }, argument));
    return code;
}

Message message_in(const Code& code, std::string english, int depth);

Message::Argument argument_in(const Code& code, int depth) {
    if (code.is_array())
        return detail::argument(message_in(code, "", depth + 1));
    if (code.is_number_integer())
        return code.get<std::int64_t>();
    if (code.is_number())
        return code.get<double>();
    if (code.is_string())
        return detail::argument(code.get<std::string>());
    if (code.contains("number"))
        return std::strtod(code.at("number").get_ref<const std::string&>().c_str(), nullptr);
    const auto bytes = code.at("bytes").get<std::vector<std::uint8_t>>();
    return detail::argument(std::string(bytes.begin(), bytes.end()));
}

Message message_in(const Code& code, std::string english, int depth) {
    if (depth > deepest_code)
        throw NoCode();
    auto id = code.at(0).get<std::string>();
    std::vector<Message::Argument> arguments;
    for (std::size_t i = 1; i < code.size(); ++i)
        arguments.push_back(argument_in(code[i], depth));
    if (id.empty())
        return as_is(depth > 0 ? std::get<std::string>(arguments.at(0)) : english);
    return {std::move(id), std::move(arguments), std::move(english)};
}

}  // namespace

std::string code_of(const Message& message) {
    if (message.empty() || message.id() == detail::recorded_id)
        return {};
    try {
        return argument_code(message, 0).dump();
    } catch (const NoCode&) {
        return code_of(as_is(message.english()));
    }
}

Message from_code(std::string english, std::string_view code) {
    if (english.empty())
        return {};
    if (code.empty())
        return recorded(std::move(english));
    try {
        return message_in(Code::parse(code), english, 0);
    } catch (const std::exception&) {
        return as_is(english);
    }
}

}  // namespace lcmqa::text
