#pragma once

#include "recipes/heading.hpp"
#include "recipes/recipe_text.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace lcmqa::recipes {

/// A recipe or a bench file while it is edited: the file's tree, which may be incomplete or wrong until it is read.
/// A path joins keys and positions with dots: "step.3.max". The empty path is the value itself.
struct Document {
    enum class Kind { table, list, text, number, flag };

    Kind kind = Kind::table;
    /// Its name in its table.
    std::string key;
    std::string text;
    /// 1 or 0 for a flag.
    double number = 0;
    std::vector<Document> children;

    static Document of_text(std::string words) { return {.kind = Kind::text, .text = std::move(words)}; }
    static Document of_number(double value) { return {.kind = Kind::number, .number = value}; }
    static Document of_flag(bool holds) { return {.kind = Kind::flag, .number = holds ? 1.0 : 0.0}; }

    const Document* find(std::string_view path) const;
    /// Empty if there is no text there.
    std::string text_at(std::string_view path) const;
    /// Makes the tables and lists on the way.
    void set(std::string_view path, Document value);
    /// Also takes away the tables and lists that this leaves empty, but never a list's item for being empty.
    void remove(std::string_view path);
    void insert(std::string_view list, std::size_t position, Document item);

    bool operator==(const Document&) const = default;
};

/// Comments are not kept. Throws InputError.
Document parse_document(const SourceFile& file);

std::string write_document(const Document& document);
/// As it stands after a key's "=".
std::string inline_toml(const Document& value);

/// "a.b", or the one that is not empty.
std::string path_join(const std::string& path, const std::string& key);
/// Without its last part.
std::string outer_path(const std::string& path);
/// Whether `path` is `outer`, or lies within it.
bool lies_in(const std::string& path, const std::string& outer);

/// The name, the id and the former names of a list's entry.
RuleHeading heading_of(const Document& entry);

}  // namespace lcmqa::recipes
