#pragma once

#include "recipes/recipe_text.hpp"
#include "text/enum_names.hpp"

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lcmqa::recipes {

/// The first thing that is wrong in a file, as a form needs it.
struct Mistake {
    enum class Kind { other, absent, not_a_number };

    /// As a Document's.
    std::string path;
    Message cause;
    Kind kind = Kind::other;
};

/// Its message gives the file, the line and the cause.
class MistakeError : public text::InputError {
public:
    MistakeError(std::string in_file, std::size_t line, Mistake found);

    std::string file;
    Mistake mistake;
};

/// A value in a TOML file that knows its place. Whatever is wrong with it is a MistakeError.
class TomlNode {
public:
    static TomlNode parse(const SourceFile& file);

    /// Refuses a table that has any other key, and names `keys`. Keys are compared as `text::same_name` does.
    void allow_keys(const std::vector<std::string_view>& keys, const std::vector<std::string>& also = {}) const;

    TomlNode operator[](std::string_view key) const;
    void require(std::string_view key) const { (*this)[key]; }
    std::optional<TomlNode> find(std::string_view key) const;
    /// A path such as "controller.chip", from this table or else from the nearest one around it that has it.
    std::optional<TomlNode> find_around(std::string_view path) const;

    std::vector<TomlNode> items() const;
    /// The items under a key that may be absent.
    std::vector<TomlNode> items(std::string_view key) const;

    /// Never blank.
    std::string text() const;
    /// With the Chinese that stands beside it.
    Message words() const;
    /// Always finite.
    double number() const;
    double positive(double most = 1e9) const;
    int integer(int least, int most) const;
    bool boolean() const;
    /// Never empty.
    std::vector<std::uint8_t> bytes() const;
    /// The position of its text among them.
    std::size_t choice_among(std::span<const std::string_view> names) const;

    template <text::NamedEnum Enum>
    Enum choice() const {
        return static_cast<Enum>(choice_among(enum_names(Enum{})));
    }

    /// Its key in quotes, or its list's, or "the file".
    Message name() const;
    [[noreturn]] void refuse(const Message& cause, Mistake::Kind kind = Mistake::Kind::other) const;

private:
    struct Position;
    explicit TomlNode(std::shared_ptr<const Position> position) : position_(std::move(position)) {}

    std::shared_ptr<const Position> position_;
};

}  // namespace lcmqa::recipes
