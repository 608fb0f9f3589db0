#include "translations/catalogue.hpp"

#include "text/files.hpp"
#include "text/input_error.hpp"
#include "text/strings.hpp"

#include <gettext-po.h>

#include <algorithm>
#include <mutex>

namespace lcmqa::translations {
namespace {

namespace fs = std::filesystem;
using PoFile = std::unique_ptr<po_file, decltype(&po_file_free)>;
using PoIterator = std::unique_ptr<struct po_message_iterator, decltype(&po_message_iterator_free)>;

/// The library keeps its parser's state in globals, and its handlers get no pointer of ours.
std::mutex po_lock;
std::string first_po_error;

void on_po_error(int severity, po_message_t /*message*/, const char* file, std::size_t line, std::size_t /*column*/,
                 int /*has_lines*/, const char* words) {
    if (severity != PO_SEVERITY_WARNING && first_po_error.empty())
        first_po_error = file != nullptr ? fmt::format("{}:{}: {}", file, line, words) : words;
    if (severity == PO_SEVERITY_FATAL_ERROR)
        throw text::InputError(as_is(first_po_error));
}

void on_po_errors(int severity, po_message_t message, const char* file, std::size_t line, std::size_t column,
                  int has_lines, const char* words, po_message_t /*other*/, const char* /*file*/, std::size_t /*line*/,
                  std::size_t /*column*/, int /*has_lines*/, const char* /*words*/) {
    on_po_error(severity, message, file, line, column, has_lines, words);
}

constexpr po_xerror_handler po_handler{on_po_error, on_po_errors};

std::string or_empty(const char* words) {
    return words != nullptr ? words : "";
}

Entry entry_of(po_message_t message) {
    Entry entry{or_empty(po_message_msgctxt(message)), po_message_msgid(message),
                or_empty(po_message_msgid_plural(message))};
    // A message's first plural form is also its plain translation, and Chinese has no other.
    if (po_message_is_fuzzy(message) == 0)
        entry.chinese = po_message_msgstr(message);
    entry.is_obsolete = po_message_is_obsolete(message) != 0;
    if (po_filepos_t place = po_message_filepos(message, 0))
        entry.source = po_filepos_file(place);
    return entry;
}

po_message_t po_message_of(const Entry& entry) {
    po_message_t message = po_message_create();
    if (!entry.id.empty())
        po_message_set_msgctxt(message, entry.id.c_str());
    po_message_set_msgid(message, entry.english.c_str());
    if (!entry.english_plural.empty())
        po_message_set_msgid_plural(message, entry.english_plural.c_str());
    po_message_set_msgstr(message, entry.chinese.c_str());
    return message;
}

}  // namespace

std::vector<Entry> read_catalogue(const fs::path& file) {
    const std::scoped_lock lock(po_lock);
    first_po_error.clear();
    const PoFile read(po_file_read(file.c_str(), &po_handler), po_file_free);
    if (!read)
        throw text::InputError(headed(file.string(), text::cause_of({errno, std::generic_category()})));
    if (!first_po_error.empty())
        throw text::InputError(as_is(first_po_error));
    std::vector<Entry> entries;
    const PoIterator each(po_message_iterator(read.get(), nullptr), po_message_iterator_free);
    while (po_message_t message = po_next_message(each.get()))
        if (Entry entry = entry_of(message); !entry.id.empty() || !entry.english.empty())
            entries.push_back(std::move(entry));
    return entries;
}

void write_catalogue(const fs::path& file, const std::vector<Entry>& entries) {
    const std::scoped_lock lock(po_lock);
    first_po_error.clear();
    const PoFile written(po_file_create(), po_file_free);
    const PoIterator end(po_message_iterator(written.get(), nullptr), po_message_iterator_free);
    po_message_insert(end.get(), po_message_of({.chinese = "Language: zh_CN\n"
                                                           "Content-Type: text/plain; charset=UTF-8\n"
                                                           "Plural-Forms: nplurals=1; plural=0;\n"}));
    for (const Entry& entry : entries)
        po_message_insert(end.get(), po_message_of(entry));
    po_file_write(written.get(), file.c_str(), &po_handler);
}

std::vector<fs::path> catalogues_in(const fs::path& folder) {
    std::vector<fs::path> files;
    std::error_code error;
    for (const fs::directory_entry& each : fs::directory_iterator(folder, error))
        if (each.path().extension() == ".po")
            files.push_back(each.path());
    if (error)
        throw text::InputError(headed(folder.string(), text::cause_of(error)));
    std::ranges::sort(files);
    return files;
}

std::vector<Entry> read_catalogues(const fs::path& folder) {
    std::vector<Entry> entries;
    for (const fs::path& file : catalogues_in(folder))
        std::ranges::move(read_catalogue(file), std::back_inserter(entries));
    return entries;
}

std::vector<Piece> pieces_of(std::string_view pattern) {
    std::vector<Piece> pieces;
    std::size_t next_argument = 0;
    while (!pattern.empty()) {
        const bool is_brace = pattern.starts_with("{{") || pattern.starts_with("}}");
        const std::size_t close = pattern.find('}');
        if (!is_brace && pattern.starts_with('{') && close != std::string_view::npos) {
            const std::size_t format = std::min(pattern.find(':'), close);
            const auto number = text::parse_integer(pattern.substr(1, format - 1));
            pieces.push_back({std::string(pattern.substr(format, close - format)),
                              number ? static_cast<std::size_t>(*number) : next_argument++});
            pattern.remove_prefix(close + 1);
            continue;
        }
        if (pieces.empty() || pieces.back().argument)
            pieces.emplace_back();
        pieces.back().text += pattern.front();
        pattern.remove_prefix(is_brace ? 2 : 1);
    }
    return pieces;
}

}  // namespace lcmqa::translations
