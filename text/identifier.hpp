#pragma once

#include <string>
#include <string_view>

// The one reader of names: serials, lots, suppliers, people.

#include "text/message.hpp"

namespace lcmqa::text {

/// The name as it is stored and shown: in NFC and trimmed, with plain characters for full-width ones and for odd
/// spaces, and without invisible ones. Letter case is kept. Text that is not UTF-8 comes back as it is.
std::string cleaned(std::string_view name);

/// The key that two spellings of one name share: cleaned, in NFKC and case-folded, with one space for a run of them
/// and '-' for every dash. `007` and `7` differ, as do `A-1`, `A_1` and `A1`.
/// Records and their audit hashes hold these keys, so the rule is simple and must never change.
std::string identity_of(std::string_view name);

/// Cleaned. Throws InputError if it is blank, over 200 bytes, or cannot be printed. `what` is a noun: "serial".
std::string checked_name(std::string_view value, const Message& what);

/// Whether two different identities may be one company's name. They differ only in punctuation, accents, words
/// such as "Co., Ltd.", or one typing mistake in a longer name.
bool is_near_match(std::string_view a, std::string_view b);

/// Whether two different identities may be one serial. They differ only in O and 0, in I, l and 1, in Cyrillic or
/// Greek twins of Latin letters, in separators, or in leading zeros.
bool is_lookalike(std::string_view a, std::string_view b);

/// Whether `typed` is `meant` with at most one character added, left out or changed, or two neighbours swapped.
bool is_within_one_edit(std::string_view typed, std::string_view meant);

/// A serial's form: "A-9" for "SN-0042". 'A' is a run of the letters A to Z, 'x' a run of other letters, and '9' a
/// run of digits. Any other sign stands for itself.
std::string shape_of(std::string_view serial);

/// 007 for ="007" and for '007, the two ways to keep a spreadsheet from taking text for a number or a formula.
std::string without_spreadsheet_guard(std::string_view cell);

/// Whether a spreadsheet has rounded a long number, as in 8.939E+18.
bool has_lost_digits(std::string_view cell);

}  // namespace lcmqa::text
