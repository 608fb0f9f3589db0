#include "recipes/schema/parse_toml.hpp"

#include "recipes/schema/toml_node.hpp"
#include "text/pattern.hpp"
#include "text/strings.hpp"

#include <algorithm>

namespace lcmqa::recipes {
namespace {

/// The library limits brackets within brackets, but follows a key such as a.b.c until the stack runs out.
void refuse_deep_keys(const SourceFile& file) {
    const std::string part = R"(([-\w]+|"([^"\\\n]|\\.)*"|'[^'\n]*')[ \t]*\.[ \t]*)";
    if (const auto start = text::find_pattern(file.content, "(" + part + "){16}"))
        throw MistakeError(
            file.name, 1 + std::ranges::count(file.content.substr(0, *start), '\n'),
            {.cause = say("toml.nested_too_deep", "a key is nested deeper than the limit of 16 levels")});
}

/// What people type and TOML forbids, where the library would name only a character.
Message likely_cause(const SourceFile& file, std::size_t line_number) {
    const std::vector<std::string_view> lines = text::split(file.content, '\n');
    const std::string_view line = line_number - 1 < lines.size() ? lines[line_number - 1] : "";
    if (text::find_pattern(line, R"(=\s*[-+]?\d+,\d)"))
        return say("toml.decimal_comma", "A number here needs a decimal point, not a comma.");
    if (text::find_pattern(line, "[“”‘’＂＝，［］｛｝．　\u00A0]"))
        return say("toml.odd_signs",
                   "Outside a text, quotes, signs and spaces must be plain ones, not curly or full-width.");
    if (text::find_pattern(line, R"(=\s*(True|TRUE|False|FALSE))"))
        return say("toml.capital_flag", "Write true and false in lower case.");
    if (text::find_pattern(line, R"(=\s*"[^"]*\\)"))
        return say("toml.backslashes", "Put a text that has backslashes in single quotes.");
    if (line.find_first_of("=[]{}\"") == std::string_view::npos && !text::trimmed(line).empty())
        return say("toml.bare_title", "A title or a remark must start with #.");
    return {};
}

}  // namespace

toml::table parse_toml(const SourceFile& file) {
    refuse_deep_keys(file);
    try {
        return toml::parse(file.content);
    } catch (const toml::parse_error& error) {
        const std::size_t line = error.source().begin.line;
        const Message advice = likely_cause(file, line);
        throw MistakeError(file.name, line,
                           {.cause = advice.empty() ? as_is(error.description())
                                                    : say("toml.with_advice", "{}. {}", error.description(), advice)});
    }
}

}  // namespace lcmqa::recipes
