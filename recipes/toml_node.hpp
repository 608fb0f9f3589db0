#pragma once

#include "recipes/citation.hpp"
#include "recipes/recipe_text.hpp"
#include "text/enum_names.hpp"

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lcmqa::recipes {

/// A value in a TOML file that knows its place. Whatever is wrong with it is an InputError with file, line and cause.
class TomlNode {
public:
    static TomlNode parse(const SourceFile& file);

    /// Refuses a table that has any other key. Call it first, so that a misspelt key is named as such.
    /// Keys are compared as `text::same_name` does.
    void allow_keys(const std::vector<std::string_view>& keys) const;

    TomlNode operator[](std::string_view key) const;
    std::optional<TomlNode> find(std::string_view key) const;

    std::vector<TomlNode> items() const;
    /// The items under a key that may be absent.
    std::vector<TomlNode> items(std::string_view key) const;

    /// Never blank.
    std::string text() const;
    /// Always finite.
    double number() const;
    double positive() const;
    int integer(int least, int most) const;
    bool boolean() const;

    template <text::NamedEnum Enum>
    Enum choice() const {
        return text::parse_name<Enum>(text(), place() + ": " + key_);
    }

    // The same under a key that may be absent.
    std::string optional_text(std::string_view key) const;
    std::optional<double> optional_number(std::string_view key) const;
    std::optional<double> optional_positive(std::string_view key) const;
    bool flag(std::string_view key) const;

    /// This table's `clause` and, if it has one, `assumed`.
    Citation citation() const;

    [[noreturn]] void refuse(const std::string& cause) const;

private:
    struct Position;
    TomlNode(std::shared_ptr<const Position> position, std::string key);
    std::string place() const;

    std::shared_ptr<const Position> position_;
    std::string key_;
};

/// Refuses a file whose `format` is not from 1 to `newest`.
void require_format(const TomlNode& file, int newest);

}  // namespace lcmqa::recipes
