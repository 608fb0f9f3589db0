#include "text/identifier.hpp"

#include "text/input_error.hpp"
#include "text/strings.hpp"

#include <fmt/core.h>
#include <re2/re2.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

namespace lcmqa::text {
namespace {

bool is_ascii(std::string_view value) {
    return std::ranges::all_of(value, [](unsigned char c) { return c < 0x80; });
}

const utf8proc_uint8_t* as_bytes(std::string_view value) {
    return reinterpret_cast<const utf8proc_uint8_t*>(value.data());
}

/// A byte that is not UTF-8 stands for itself.
std::u32string code_points(std::string_view value) {
    std::u32string codes;
    while (!value.empty()) {
        utf8proc_int32_t code = 0;
        const auto length = utf8proc_iterate(as_bytes(value), std::ssize(value), &code);
        codes += length > 0 ? char32_t(code) : char32_t(static_cast<unsigned char>(value.front()));
        value.remove_prefix(std::max<utf8proc_ssize_t>(length, 1));
    }
    return codes;
}

std::string as_utf8(std::u32string_view codes) {
    std::string value;
    for (const char32_t code : codes) {
        std::array<utf8proc_uint8_t, 4> bytes{};
        value.append(bytes.begin(), bytes.begin() + utf8proc_encode_char(utf8proc_int32_t(code), bytes.data()));
    }
    return value;
}

/// Composed, without the characters that Unicode calls ignorable, and changed as `options` say.
std::string normalised(std::string_view value, int options) {
    utf8proc_uint8_t* result = nullptr;
    const auto length = utf8proc_map(as_bytes(value), std::ssize(value), &result,
                                     utf8proc_option_t(options | UTF8PROC_STABLE | UTF8PROC_COMPOSE | UTF8PROC_IGNORE));
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(result, std::free);
    return length < 0 ? std::string(value) : std::string(result, result + length);
}

bool is_in_categories(char32_t code, utf8proc_category_t first, utf8proc_category_t last) {
    const utf8proc_category_t category = utf8proc_category(utf8proc_int32_t(code));
    return category >= first && category <= last;
}

bool is_any_letter(char32_t code) {
    return is_in_categories(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_ME);
}

bool is_plain_digit(char32_t code) {
    return code >= '0' && code <= '9';
}

bool is_separator(char32_t code) {
    return !is_any_letter(code) && !is_plain_digit(code);
}

bool is_odd_space(char32_t code) {
    return is_in_categories(code, UTF8PROC_CATEGORY_ZS, UTF8PROC_CATEGORY_ZP);
}

bool is_dash(char32_t code) {
    return code == U'\u2212' || is_in_categories(code, UTF8PROC_CATEGORY_PD, UTF8PROC_CATEGORY_PD);
}

bool is_unprintable(char32_t code) {
    const bool is_non_character = (code & 0xFFFE) == 0xFFFE || (code >= 0xFDD0 && code <= 0xFDEF);
    return is_non_character || is_in_categories(code, UTF8PROC_CATEGORY_CC, UTF8PROC_CATEGORY_CC);
}

template <typename Test>
std::string with_replaced(std::string_view value, Test test, char32_t plain) {
    std::u32string codes = code_points(value);
    std::ranges::replace_if(codes, test, plain);
    return as_utf8(codes);
}

/// For case-folded text, so each twin is that of the capital letter.
std::u32string with_twins_alike(std::u32string codes) {
    constexpr std::u32string_view twins = U"oilавекмнорстухіјѕαβεζηικμνορτυχ";
    constexpr std::u32string_view plain = U"011abekmh0pctyx1jsabezh1kmn0ptyx";
    static_assert(twins.size() == plain.size());
    for (char32_t& code : codes)
        if (const std::size_t place = twins.find(code); place != std::u32string_view::npos)
            code = plain[place];
    return codes;
}

std::u32string without_separators(std::u32string codes) {
    std::erase_if(codes, is_separator);
    return codes;
}

std::u32string without_leading_zeros(std::u32string_view codes) {
    std::u32string kept;
    for (std::size_t i = 0; i < codes.size(); ++i) {
        const bool starts_number = kept.empty() || !is_plain_digit(kept.back());
        if (codes[i] != '0' || !starts_number || i + 1 == codes.size() || !is_plain_digit(codes[i + 1]))
            kept += codes[i];
    }
    return kept;
}

/// The name without its legal form, and without the words that half of the trade has in its name.
std::u32string company_core(const std::string& identity) {
    static const RE2 ending(
        "(?:[^\\pL\\pN]+(?:co|company|coltd|corp|corporation|inc|incorporated|ltd|limited|llc|plc|pte|pty|pvt|gmbh|ag|"
        "kg|oy|ab|sdn|bhd|s\\.?a|s\\.?r\\.?l|s\\.?p\\.?a|b\\.?v|n\\.?v|k\\.?k|group|international|tech|technology|"
        "technologies|electronics?|microelectronics|optoelectronics|displays?)|股份|有限|责任|責任|公司|株式会社|科技|"
        "电子|電子|光电|光電|[^\\pL\\pN])+$");
    std::string name = normalised(identity, UTF8PROC_STRIPMARK);
    RE2::Replace(&name, ending, "");
    return without_separators(code_points(name.empty() ? identity : name));
}

bool differ_by_one_edit(std::u32string_view a, std::u32string_view b) {
    for (; !a.empty() && !b.empty() && a.front() == b.front(); b.remove_prefix(1))
        a.remove_prefix(1);
    for (; !a.empty() && !b.empty() && a.back() == b.back(); b.remove_suffix(1))
        a.remove_suffix(1);
    return (a.size() <= 1 && b.size() <= 1) || (a.size() == 2 && b.size() == 2 && a[0] == b[1] && a[1] == b[0]);
}

std::u32string digits_in(std::u32string codes) {
    std::erase_if(codes, [](char32_t code) { return !is_plain_digit(code); });
    return codes;
}

}  // namespace

std::string cleaned(std::string_view name) {
    if (is_ascii(name))
        return std::string(trimmed(name));
    if (!is_utf8(name))
        return std::string(name);
    return std::string(trimmed(with_replaced(normalised(half_width(name), 0), is_odd_space, ' ')));
}

std::string identity_of(std::string_view name) {
    std::string key = cleaned(name);
    if (!is_ascii(key) && is_utf8(key)) {
        // A compatibility form may unfold to capitals, as in ㎃, so the case is folded again.
        constexpr int fold = UTF8PROC_COMPAT | UTF8PROC_CASEFOLD;
        key = cleaned(with_replaced(normalised(normalised(key, fold), fold), is_dash, '-'));
    }
    for (char& c : key)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    key.erase(std::unique(key.begin(), key.end(), [](char a, char b) { return a == ' ' && b == ' '; }), key.end());
    return key;
}

std::string checked_name(std::string_view value, const Message& what) {
    constexpr std::size_t most_bytes = 200;
    std::string name = cleaned(value);
    if (name.empty())
        throw InputError(say("identifier.blank", "The {} is blank.", what));
    if (name.size() > most_bytes)
        throw InputError(
            say("identifier.too_long", "The {} {} is longer than {} bytes.", what, quote(name), most_bytes));
    if (!is_utf8(name) || std::ranges::any_of(code_points(name), is_unprintable))
        throw InputError(
            say("identifier.unprintable", "The {} {} holds a character that cannot be printed.", what, quote(name)));
    return name;
}

bool is_near_match(std::string_view a, std::string_view b) {
    const std::string first = identity_of(a);
    const std::string second = identity_of(b);
    if (first == second)
        return false;
    const std::u32string one = company_core(first);
    const std::u32string other = company_core(second);
    if (with_twins_alike(one) == with_twins_alike(other) ||
        without_separators(code_points(first)) == without_separators(code_points(second)))
        return true;
    // Short names such as BOE and BYD are near to many others, and "Plant 1" is not "Plant 2".
    constexpr std::size_t long_name = 6;
    return std::max(one.size(), other.size()) >= long_name && digits_in(one) == digits_in(other) &&
           differ_by_one_edit(one, other);
}

bool is_lookalike(std::string_view a, std::string_view b) {
    const std::u32string one = code_points(identity_of(a));
    const std::u32string other = code_points(identity_of(b));
    // Two orders, because the O of "O07" is a leading zero, and the L of "L007" is not a 1.
    const auto twins_first = [](const std::u32string& codes) {
        return without_leading_zeros(without_separators(with_twins_alike(codes)));
    };
    const auto zeros_first = [](const std::u32string& codes) {
        return without_separators(with_twins_alike(without_leading_zeros(codes)));
    };
    return one != other && (twins_first(one) == twins_first(other) || zeros_first(one) == zeros_first(other));
}

bool is_within_one_edit(std::string_view typed, std::string_view meant) {
    return differ_by_one_edit(code_points(typed), code_points(meant));
}

std::string shape_of(std::string_view serial) {
    std::u32string shape;
    for (const char32_t code : code_points(identity_of(serial))) {
        const char32_t kind = is_separator(code) ? code : is_plain_digit(code) ? U'9' : code < 0x80 ? U'A' : U'x';
        if (is_separator(code) || !shape.ends_with(kind))
            shape += kind;
    }
    return as_utf8(shape);
}

std::string without_spreadsheet_guard(std::string_view cell) {
    cell = trimmed(cell);
    if (cell.starts_with("=\"")) {
        static const RE2 text_formula(R"re(="((?:[^"]|"")*)")re");
        if (std::string inside; RE2::FullMatch(cell, text_formula, &inside)) {
            RE2::GlobalReplace(&inside, "\"\"", "\"");
            return inside;
        }
    }
    return std::string(cell.size() > 1 && cell.starts_with('\'') ? cell.substr(1) : cell);
}

bool has_lost_digits(std::string_view cell) {
    static const RE2 rounded(R"(\d(?:[.,]\d+)?[Ee]\+\d{2,3})");
    return RE2::FullMatch(trimmed(cell), rounded);
}

}  // namespace lcmqa::text
