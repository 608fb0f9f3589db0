#include "text/strings.hpp"

#include "text/input_error.hpp"
#include "text/pattern.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace lcmqa::text {
namespace {

constexpr std::array<std::string_view, 6> spaces{" ", "\t", "\r", "\n", "\u00A0", "\u3000"};

char folded(char c) {
    if (c == ' ' || c == '-')
        return '_';
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

template <typename Number>
std::optional<Number> parse_whole_text(std::string_view value) {
    value = trimmed(value);
    if (value.starts_with('+') && !value.starts_with("+-"))
        value.remove_prefix(1);
    Number number{};
    const char* end = value.data() + value.size();
    const auto result = std::from_chars(value.data(), end, number);
    if (result.ec != std::errc{} || result.ptr != end)
        return std::nullopt;
    return number;
}

/// The number of bytes in the UTF-8 character at the start of the text, or 0 if none starts there.
std::size_t character_length(std::string_view value) {
    const auto lead = static_cast<unsigned char>(value.front());
    if (lead < 0x80)
        return 1;
    const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || value.size() < length)
        return 0;
    char32_t code = lead & (0x7FU >> length);
    for (const char c : value.substr(1, length - 1)) {
        const auto byte = static_cast<unsigned char>(c);
        if ((byte & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (byte & 0x3FU);
    }
    constexpr std::array<char32_t, 5> least_for_length{0, 0, 0x80, 0x800, 0x10000};
    const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code >= least_for_length[length] && code <= 0x10FFFF && !surrogate ? length : 0;
}

}  // namespace

std::string_view trimmed(std::string_view value) {
    for (std::size_t before = 0; before != value.size();) {
        before = value.size();
        for (const std::string_view space : spaces) {
            if (value.starts_with(space))
                value.remove_prefix(space.size());
            if (value.ends_with(space))
                value.remove_suffix(space.size());
        }
    }
    return value;
}

std::vector<std::string_view> split(std::string_view value, char separator) {
    std::vector<std::string_view> parts;
    for (auto end = value.find(separator); end != std::string_view::npos; end = value.find(separator)) {
        parts.push_back(value.substr(0, end));
        value.remove_prefix(end + 1);
    }
    parts.push_back(value);
    return parts;
}

bool same_name(std::string_view a, std::string_view b) {
    return std::ranges::equal(trimmed(a), trimmed(b), {}, folded, folded);
}

std::string plain_name(std::string_view name) {
    std::string plain(trimmed(name));
    std::ranges::transform(plain, plain.begin(), folded);
    return plain;
}

std::string joined(std::span<const std::string> parts, std::string_view separator) {
    std::string whole;
    for (const std::string& part : parts) {
        if (&part != parts.data())
            whole += separator;
        whole += part;
    }
    return whole;
}

std::string counted(long long count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

Message either_of(std::span<const std::string_view> choices) {
    std::vector<Message> parts;
    std::ranges::transform(choices, std::back_inserter(parts), as_is);
    return either(std::move(parts));
}

std::optional<double> parse_number(std::string_view value) {
    const auto number = parse_whole_text<double>(value);
    return number && std::isfinite(*number) ? number : std::nullopt;
}

std::optional<long long> parse_integer(std::string_view value) {
    return parse_whole_text<long long>(value);
}

std::string half_width(std::string_view value) {
    // U+FF01 to U+FF5E stand for '!' to '~'.
    constexpr int offset = 0xFF01 - '!';
    std::string plain;
    while (!value.empty()) {
        const bool may_be_wide = value.size() >= 3 && value[0] == '\xEF';
        const int letter = may_be_wide ? (0xF000 | (value[1] & 0x3F) << 6 | (value[2] & 0x3F)) - offset : 0;
        const bool is_wide = letter >= '!' && letter <= '~';
        plain += is_wide ? static_cast<char>(letter) : value.front();
        value.remove_prefix(is_wide ? 3 : 1);
    }
    return plain;
}

bool is_utf8(std::string_view value) {
    while (!value.empty()) {
        const std::size_t length = character_length(value);
        if (length == 0)
            return false;
        value.remove_prefix(length);
    }
    return true;
}

std::string checked_reason(std::string_view reason, const Message& decision) {
    constexpr std::size_t most_bytes = 2000;
    reason = trimmed(reason);
    if (reason.empty())
        throw InputError(say("reason.blank", "The reason is blank. {} is recorded with one.", decision));
    if (reason.size() > most_bytes)
        throw InputError(say("reason.too_long", "The reason {} is longer than {} bytes.", quote(reason), most_bytes));
    if (!is_utf8(reason))
        throw InputError(
            say("reason.unprintable", "The reason {} holds a character that cannot be printed.", quote(reason)));
    return std::string(reason);
}

std::string quote(std::string_view value) {
    constexpr std::size_t longest = 80;
    std::string shown;
    while (!value.empty() && shown.size() < longest) {
        const std::size_t length = character_length(value);
        const auto byte = static_cast<unsigned char>(value.front());
        if (length == 0 || byte < 0x20 || byte == 0x7F)
            shown += fmt::format("\\x{:02X}", byte);
        else
            shown += value.substr(0, length);
        value.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return fmt::format("'{}{}'", shown, value.empty() ? "" : "…");
}

}  // namespace lcmqa::text
