#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

// A catalogue is a PO file of gettext, with a message's id as the context. Each function throws InputError.

namespace lcmqa::translations {

struct Entry {
    /// Empty for a whole text of the first release.
    std::string id;
    std::string english;
    /// Of a message that counts.
    std::string english_plural;
    /// Empty unless the translation is finished.
    std::string chinese;
    bool is_obsolete = false;
    /// The first source file that says it, where the catalogue has that.
    std::string source;
};

std::vector<Entry> read_catalogue(const std::filesystem::path& file);
void write_catalogue(const std::filesystem::path& file, const std::vector<Entry>& entries);

/// The catalogues in a folder, in the order of their names.
std::vector<std::filesystem::path> catalogues_in(const std::filesystem::path& folder);
std::vector<Entry> read_catalogues(const std::filesystem::path& folder);

/// Words, or a field such as {1:.2f}.
struct Piece {
    /// The words, or the field's format: ":.2f".
    std::string text;
    std::optional<std::size_t> argument;
};
std::vector<Piece> pieces_of(std::string_view pattern);

}  // namespace lcmqa::translations
