#include "recipes/schema/key.hpp"

#include "recipes/heading.hpp"
#include "text/strings.hpp"

#include <algorithm>
#include <utility>

namespace lcmqa::recipes {
namespace {

/// As TomlNode::find_around does.
const Document* nearest(const Document& whole, std::string table, const std::string& path) {
    while (!table.empty() && !whole.find(path_join(table, path)))
        table = outer_path(table);
    return whole.find(path_join(table, path));
}

void add_sections(std::vector<Section>& sections, Key table, const std::string& path, bool is_file) {
    const std::vector<Key> keys = std::exchange(table.keys, {});
    const auto is_section = [&](const Key& key) {
        return key.type == Key::Type::table && (is_file || key.layout == Key::Layout::own_section);
    };
    std::ranges::remove_copy_if(keys, std::back_inserter(table.keys), is_section);
    if (!table.keys.empty())
        sections.push_back({path, std::move(table)});
    for (const Key& key : keys)
        if (is_section(key))
            add_sections(sections, key, path_join(path, key.name), false);
}

}  // namespace

std::string chinese_key(std::string_view key) {
    return std::string(key) + "_zh";
}

Message words_at(const Document& table, std::string_view key) {
    return recipe_words(table.text_at(key), table.text_at(chinese_key(key)));
}

Message recipe_words(std::string english, const std::string& chinese) {
    return chinese.empty() ? text::recorded(std::move(english)) : text::with_chinese(std::move(english), chinese);
}

bool Condition::holds_for(std::string_view value) const {
    return std::ranges::any_of(values, [&](const std::string& each) { return text::same_name(each, value); });
}

bool Key::applies_in(const Document& whole, const std::string& table) const {
    return std::ranges::all_of(conditions, [&](const Condition& condition) {
        const Document* other = nearest(whole, table, condition.key);
        return condition.holds_for(other ? other->text : "");
    });
}

std::vector<Choice> Key::choices_in(const Document& whole, const std::string& path) const {
    const Document* list = names_from.empty() ? nullptr : nearest(whole, outer_path(outer_path(path)), names_from);
    if (!list)
        return choices;
    struct Entry {
        RuleHeading heading;
        Choice choice;
    };
    std::vector<Entry> entries;
    for (const Document& entry : list->children)
        if (const Document entry_name = Document::of_text(entry.text_at("name"));
            std::ranges::none_of(entries, [&](const Entry& each) { return each.choice.value == entry_name; }))
            entries.push_back({heading_of(entry), {words_at(entry, "name"), entry_name}});
    // The file may know an entry by its id or a former name.
    const Document given = whole.find(path) ? *whole.find(path) : Document{};
    for (const Document& value : is_list ? given.children : std::vector{given})
        if (const Entry* meant = find_named(entries, value.text))
            entries[meant - entries.data()].choice.value = value;
    std::vector<Choice> offered;
    std::ranges::transform(entries, std::back_inserter(offered), &Entry::choice);
    return offered;
}

bool Key::takes(std::string_view key, const Document& whole, const std::string& path) const {
    return std::ranges::any_of(keys, [&](const Key& each) { return each.name == key && each.applies_in(whole, path); });
}

Document Key::new_table() const {
    Document table;
    for (const Key& key : keys)
        if (key.suggestion)
            table.set(key.name, *key.suggestion);
    return table;
}

std::vector<Section> sections_of(const Key& file, const std::string& path) {
    std::vector<Section> sections;
    add_sections(sections, file, path, true);
    return sections;
}

}  // namespace lcmqa::recipes
