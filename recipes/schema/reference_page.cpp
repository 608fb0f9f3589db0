#include "recipes/schema/reference_page.hpp"

#include "text/strings.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcmqa::recipes {
namespace {

constexpr std::string_view introduction = R"(# Keys of recipes and bench files

`lcmqa keys` prints this page from the tables that also drive the readers and the editor. Do not edit it by hand.
[modules.md](modules.md), [rules.md](rules.md) and [fixture.md](fixture.md) explain the files.

- Any other key is refused, and so is one outside its condition. A key's letter case does not matter.
- *Words* are a text that people read. Its Chinese may stand beside it, under the same key with `_zh`.
- `a.b` is the key `b` of the table `a`, as in `a = { b = 1 }`. It is required only if `a` is there.
)";

std::string in_code(const std::vector<std::string>& values) {
    std::vector<std::string> parts;
    parts.reserve(values.size());
    for (const std::string& value : values)
        parts.push_back(value.empty() ? "left out" : "`" + value + "`");
    return text::either_of(std::vector<std::string_view>(parts.begin(), parts.end())).english();
}

std::string spelling_of(const Document& value, Key::Type type) {
    if (type == Key::Type::hexadecimal)
        return fmt::format("0x{:0{}X}", static_cast<int>(value.number), value.number > 0xFF ? 4 : 2);
    return value.kind == Document::Kind::text ? value.text : inline_toml(value);
}

std::string kind_of(const Key& key) {
    using enum Key::Type;
    std::vector<std::string> choices;
    for (const Choice& each : key.choices)
        choices.push_back(spelling_of(each.value, key.type));
    switch (key.type) {
    case text:
        return "text";
    case words:
        return "words";
    case number:
        return "number";
    case whole:
    case hexadecimal:
        return "whole number";
    case bytes:
        return "list of bytes";
    case size:
        return "[width, height]";
    case range:
        return "[lowest, highest]";
    case flag:
        return "`true` or `false`";
    case choice:
        return key.names_from.empty() ? in_code(choices) : fmt::format("the name of a `[[{}]]`", key.names_from);
    case action:
        std::ranges::replace(choices, std::string("wait"), std::string("wait N ms"));
        return in_code(choices);
    case table:
        break;
    }
    return "table";
}

std::string values_of(const Key& key) {
    constexpr double no_practical_limit = 1e6;
    const auto end = [&](double value) { return spelling_of(Document::of_number(value), key.type); };
    std::string values = (key.is_list ? "a list, each: " : "") + kind_of(key);
    if (key.is_positive)
        values += " above 0" + (key.range->most < no_practical_limit ? ", at most " + end(key.range->most) : "");
    else if (key.range && key.range->most > key.range->least)
        values += " from " + end(key.range->least) +
                  (key.range->most < no_practical_limit ? " to " + end(key.range->most) : "");
    else if (key.range)
        values = "`" + end(key.range->least) + "`";
    return key.unit.empty() ? values : values + ", in " + key.unit;
}

std::string meaning_of(const Key& key) {
    std::vector<std::string> parts;
    for (const Message& words : {key.label, key.help})
        if (const std::string& english = words.english(); !english.empty() && (english != key.name || key.help.empty()))
            parts.push_back(english.ends_with('.') ? english.substr(0, english.size() - 1) : english);
    for (const Condition& condition : key.conditions)
        parts.push_back(fmt::format("Only if `{}` is {}", condition.key, in_code(condition.values)));
    return text::joined(parts, ". ");
}

void add_rows(std::string& page, const std::vector<Key>& keys, const std::string& outer) {
    for (const Key& key : keys) {
        const std::string path = path_join(outer, key.name);
        const std::string if_absent = key.usual                     ? "`" + spelling_of(*key.usual, key.type) + "`"
                                      : key.type == Key::Type::flag ? "`false`"
                                                                    : "";
        page += fmt::format("| `{}` | {} | {} | {} |\n", path, values_of(key), key.is_required ? "required" : if_absent,
                            meaning_of(key));
        add_rows(page, key.keys, path);
    }
}

}  // namespace

std::string reference_page(const std::vector<Key>& files) {
    std::string page(introduction);
    for (const Key& file : files)
        for (const auto& [path, table] : sections_of(file, {})) {
            const std::string heading = table.is_list ? "[[" + path + "]]" : "[" + path + "]";
            page += path.empty() ? fmt::format("\n## {}\n\n", table.label.english())
                                 : fmt::format("\n### `{}`\n\n{} ({}). {}", heading, table.label.english(),
                                               table.is_required ? "required" : "optional", table.help.english());
            page = std::string(text::trimmed(page)) + "\n\n| Key | Takes | Default | Meaning |\n|---|---|---|---|\n";
            add_rows(page, table.keys, {});
        }
    return page;
}

}  // namespace lcmqa::recipes
