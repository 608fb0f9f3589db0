#pragma once

#include "text/message.hpp"

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lcmqa::text {

/// Without the white space at either end, no-break and ideographic spaces included.
std::string_view trimmed(std::string_view value);

std::vector<std::string_view> split(std::string_view value, char separator);

/// Whether two names differ only in letter case, or in using ' ', '-' or '_' between words.
bool same_name(std::string_view a, std::string_view b);

/// The spelling that all such names share: lower case, with '_' between words.
std::string plain_name(std::string_view name);

std::string joined(std::span<const std::string> parts, std::string_view separator);

/// "1 unit", "2 units", for the command line. A message uses `say_count`.
std::string counted(long long count, std::string_view noun);

/// "a, b or c", of keys or names that are the same in every language.
Message either_of(std::span<const std::string_view> choices);

/// A finite number that fills the whole text, whatever the locale.
std::optional<double> parse_number(std::string_view value);

std::optional<long long> parse_integer(std::string_view value);

/// With the full-width letters, digits and signs of an East Asian input method turned into plain ones.
std::string half_width(std::string_view value);

bool is_utf8(std::string_view value);

/// Why someone decided so, trimmed. Throws InputError unless it is UTF-8, of 1 to 2000 bytes.
/// `decision` is the subject of a sentence: "A revision".
std::string checked_reason(std::string_view reason, const Message& decision);

/// A user's text in single quotes, safe to print: shortened, with control characters spelled out.
std::string quote(std::string_view value);

}  // namespace lcmqa::text
