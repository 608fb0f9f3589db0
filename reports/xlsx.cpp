#include "reports/formats.hpp"
#include "reports/tables.hpp"
#include "text/files.hpp"

#include <fmt/core.h>
#include <sys/mman.h>
#include <unistd.h>
#include <xlsxwriter.h>

#include <algorithm>
#include <clocale>
#include <fstream>
#include <memory>
#include <span>
#include <sstream>
#include <system_error>

namespace lcmqa::reports {
namespace {

/// libxlsxwriter writes only to a named file. This one has a name, but lies in memory.
class MemoryFile {
public:
    MemoryFile() : descriptor_(memfd_create("report", MFD_CLOEXEC)) {
        if (descriptor_ < 0)
            throw text::Error(say("workbook.not_started", "The workbook could not be started: {}",
                                  text::cause_of({errno, std::generic_category()})));
    }
    ~MemoryFile() { close(descriptor_); }
    MemoryFile(const MemoryFile&) = delete;
    MemoryFile& operator=(const MemoryFile&) = delete;

    std::string name() const { return fmt::format("/proc/self/fd/{}", descriptor_); }
    std::string bytes() const {
        std::ostringstream content;
        content << std::ifstream(name(), std::ios::binary).rdbuf();
        return content.str();
    }

private:
    int descriptor_;
};

/// libxlsxwriter prints numbers by the locale, which Qt sets to the user's. A decimal comma would ruin the file.
class DecimalPoints {
public:
    DecimalPoints() : plain_(newlocale(LC_ALL_MASK, "C", nullptr)), before_(uselocale(plain_)) {}
    ~DecimalPoints() {
        uselocale(before_);
        freelocale(plain_);
    }
    DecimalPoints(const DecimalPoints&) = delete;
    DecimalPoints& operator=(const DecimalPoints&) = delete;

private:
    locale_t plain_;
    locale_t before_;
};

void check(lxw_error error) {
    if (error != LXW_NO_ERROR)
        throw text::Error(say("workbook.not_made", "The workbook could not be made: {}", lxw_strerror(error)));
}

struct Formats {
    explicit Formats(lxw_workbook* book)
        : title(workbook_add_format(book)), warning(workbook_add_format(book)), words(workbook_add_format(book)),
          number(workbook_add_format(book)), time(workbook_add_format(book)) {
        format_set_bold(title);
        format_set_bg_color(title, 0xEEF1F4);
        format_set_bottom(title, LXW_BORDER_THIN);
        format_set_bold(warning);
        format_set_font_color(warning, 0x5B3FA8);
        // Excel's Text format, so that a serial is still text after someone edits its cell.
        format_set_num_format(words, "@");
        format_set_text_wrap(words);
        format_set_num_format(time, "yyyy-mm-dd hh:mm:ss \"UTC\"");
        for (lxw_format* each : {words, number, time})
            format_set_align(each, LXW_ALIGN_VERTICAL_TOP);
        format_set_align(time, LXW_ALIGN_LEFT);
    }

    lxw_format* title;
    lxw_format* warning;
    lxw_format* words;
    lxw_format* number;
    lxw_format* time;
};

/// Empty if the bytes are not UTF-8.
std::string_view first_character(std::string_view words) {
    for (std::size_t length = 1; length <= 4; ++length)
        if (text::is_utf8(words.substr(0, length)))
            return words.substr(0, length);
    return {};
}

/// Excel reads "_x0041_" as "A", unless its first underscore is itself written that way. The characters that XML
/// forbids can be written in no other way.
std::string literal(std::string_view words) {
    std::string escaped;
    while (!words.empty()) {
        const std::string_view character = first_character(words);
        const auto lead = static_cast<unsigned char>(words.front());
        const bool starts_code = words.starts_with("_x") &&
                                 words.substr(0, 7).find_first_not_of("0123456789abcdefABCDEF", 2) == 6 &&
                                 words[6] == '_';
        if (starts_code || (lead < ' ' && lead != '\t' && lead != '\n'))
            escaped += fmt::format("_x{:04X}_", lead);
        else if (character == "\xEF\xBF\xBE" || character == "\xEF\xBF\xBF")
            escaped += character.back() == '\xBE' ? "_xFFFE_" : "_xFFFF_";
        else
            escaped += character.empty() ? "\uFFFD" : character;
        words.remove_prefix(std::max<std::size_t>(character.size(), 1));
    }
    return escaped;
}

/// A text that no cell can hold keeps its start, and its end, where a message gives the limit.
std::string cell_text(std::string_view words, const Translator& translate) {
    constexpr std::size_t most_units = 32'767;
    // In bytes. They fit even if each takes the seven characters of a code.
    constexpr std::size_t start = 4000;
    constexpr std::size_t end = 500;
    const auto continues = [](char byte) { return (byte & 0xC0) == 0x80; };
    if (words.size() <= 3 * most_units) {
        std::string whole = literal(words);
        // Excel counts in UTF-16, where a character of four bytes takes two units.
        std::size_t units = 0;
        for (const char byte : whole)
            units += continues(byte) ? 0 : (byte & 0xF8) == 0xF0 ? 2 : 1;
        if (units <= most_units)
            return whole;
    }
    const auto character_at = [&](std::size_t at) {
        for (int back = 0; back < 3 && continues(words[at]); ++back)
            --at;
        return at;
    };
    return fmt::format("{} … [{}] … {}", literal(words.substr(0, character_at(start))), translate(shortened_remark),
                       literal(words.substr(character_at(words.size() - end))));
}

/// Returns the width that the cell needs, in characters.
std::size_t write_cell(lxw_worksheet* sheet, lxw_row_t row, lxw_col_t column, const Cell& cell, const Formats& formats,
                       const Translator& translate) {
    if (const auto* message = std::get_if<Message>(&cell); message && !message->empty()) {
        const std::string words = translate(*message);
        check(worksheet_write_string(sheet, row, column, cell_text(words, translate).c_str(), formats.words));
        return words.size();
    }
    if (const auto* number = std::get_if<double>(&cell)) {
        check(worksheet_write_number(sheet, row, column, *number, formats.number));
        return 9;
    }
    if (const auto* time = std::get_if<text::UtcTime>(&cell)) {
        check(worksheet_write_unixtime(sheet, row, column, std::chrono::system_clock::to_time_t(*time), formats.time));
        return 23;
    }
    return 0;
}

/// Excel allows a sheet's name only some characters, and only once. Without a name, it gives the sheet a number.
lxw_worksheet* add_sheet(lxw_workbook* book, const Message& name, int part, const Translator& translate) {
    for (const std::string& each : {translate(name), name.english()})
        if (const std::string whole = literal(each) + (part > 1 ? fmt::format(" ({})", part) : "");
            workbook_validate_sheet_name(book, whole.c_str()) == LXW_NO_ERROR)
            return workbook_add_worksheet(book, whole.c_str());
    return workbook_add_worksheet(book, nullptr);
}

void write_sheet(lxw_worksheet* sheet, const Table& table, std::span<const std::vector<Cell>> rows,
                 const Formats& formats, bool simulated, const Translator& translate) {
    constexpr std::size_t widest = 70;
    constexpr std::size_t filter_button = 3;
    if (!sheet)
        check(LXW_ERROR_MEMORY_MALLOC_FAILED);
    const lxw_row_t title_row = simulated ? 1 : 0;
    if (simulated)
        check(worksheet_write_string(sheet, 0, 0, translate(simulated_warning).c_str(), formats.warning));

    const auto columns = static_cast<lxw_col_t>(table.columns.size());
    for (lxw_col_t column = 0; column < columns; ++column) {
        check(worksheet_write_string(sheet, title_row, column,
                                     cell_text(translate(table.columns[column]), translate).c_str(), formats.title));
        std::size_t width = table.columns[column].english().size() + filter_button;
        lxw_row_t row = title_row;
        for (const std::vector<Cell>& cells : rows)
            width = std::max(width, write_cell(sheet, ++row, column, cells.at(column), formats, translate));
        check(worksheet_set_column(sheet, column, column, static_cast<double>(std::min(width, widest) + 1), nullptr));
    }
    worksheet_freeze_panes(sheet, title_row + 1, 0);
    check(worksheet_autofilter(sheet, title_row, 0, title_row + rows.size(), columns - 1));
    check(worksheet_repeat_rows(sheet, 0, title_row));
    worksheet_set_landscape(sheet);
    worksheet_fit_to_pages(sheet, 1, 0);
}

}  // namespace

std::string as_xlsx(const std::vector<Table>& tables, bool simulated, const Translator& translate) {
    const DecimalPoints decimal_points;
    const MemoryFile file;
    std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> book(workbook_new(file.name().c_str()), lxw_workbook_free);
    if (!book)
        check(LXW_ERROR_MEMORY_MALLOC_FAILED);
    const Formats formats(book.get());
    // What a sheet cannot hold below its warning and its titles goes on in another.
    constexpr std::size_t most_rows = LXW_ROW_MAX - 2;
    for (const Table& table : tables) {
        std::span rest = table.rows;
        for (int part = 1; part == 1 || !rest.empty(); ++part) {
            const std::span rows = rest.first(std::min(rest.size(), most_rows));
            write_sheet(add_sheet(book.get(), table.name, part, translate), table, rows, formats, simulated, translate);
            rest = rest.subspan(rows.size());
        }
    }
    check(workbook_close(book.release()));
    return file.bytes();
}

}  // namespace lcmqa::reports
