#pragma once

#include "recipes/lot_conditions.hpp"
#include "recipes/schema/document.hpp"
#include "text/message.hpp"

#include <optional>
#include <string>
#include <vector>

namespace lcmqa::recipes {

/// Beside a text's key, this one holds its Chinese: `name` and `name_zh`.
std::string chinese_key(std::string_view key);
/// Without Chinese of their own, they have that of the same whole text in a released recipe, if there is one.
Message recipe_words(std::string english, const std::string& chinese);
Message words_at(const Document& table, std::string_view key);

struct Choice {
    Message label;
    Document value;
};

/// Another key has one of these values; "" stands for its absence.
struct Condition {
    /// A path, which is looked for in the same table and then in those around it.
    std::string key;
    std::vector<std::string> values;

    bool holds_for(std::string_view value) const;
};

/// What a field table says of one key: all that a form or the reference page needs.
struct Key {
    enum class Type {
        text,
        /// A text that people read, which may bring its Chinese.
        words,
        number,
        whole,
        hexadecimal,
        bytes,
        /// A width and a height.
        size,
        /// A lowest and a highest value.
        range,
        flag,
        choice,
        /// A choice, or "wait 5 ms".
        action,
        table
    };
    enum class Layout { plain, side_by_side, own_section, hidden };

    std::string name;
    Type type = Type::text;
    Message label;
    Message help;
    std::string unit;
    bool is_list = false;
    /// A required list is not empty.
    bool is_required = true;
    std::optional<Interval> range;
    /// The range's lower end, 0, is not in it.
    bool is_positive = false;
    /// What holds without the key.
    std::optional<Document> usual;
    /// What a new table starts with in the editor.
    std::optional<Document> suggestion;
    /// The key is taken only while all of them hold.
    std::vector<Condition> conditions;
    std::vector<Choice> choices;
    /// The choices are the entries of this list, which is looked for as a condition's key is.
    std::string names_from;
    Layout layout = Layout::plain;
    /// Of a table.
    std::vector<Key> keys;

    /// `table` is the path of the table that would hold it.
    bool applies_in(const Document& whole, const std::string& table) const;
    /// `path` is its own.
    std::vector<Choice> choices_in(const Document& whole, const std::string& path) const;
    /// Of a table at `path`: whether a key of this name applies in it.
    bool takes(std::string_view key, const Document& whole, const std::string& path) const;
    Document new_table() const;
};

/// A table, or a list of like tables, that is shown by itself. `table` lacks the keys that are sections in turn.
struct Section {
    std::string path;
    Key table;
};

/// The file's own keys, each table at its top level, and each deeper one that asks for it. `path` is the file's.
std::vector<Section> sections_of(const Key& file, const std::string& path);

}  // namespace lcmqa::recipes
