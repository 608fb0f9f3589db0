#pragma once

#include "db/records.hpp"
#include "recipes/module.hpp"
#include "text/label.hpp"
#include "text/warnings.hpp"

namespace lcmqa::fixtures {
struct BenchFile;
}

// What a scanner or a person types for a unit. Each function throws InputError.

namespace lcmqa::station {

/// A scan without the scanner's own prefix and suffix.
std::string without_affixes(std::string_view typed, const fixtures::BenchFile& bench);

/// The serial in a scan, which may be a label with fields.
std::string serial_in(std::string_view scan);

/// The same from a bench's scanner. One that breaks the recipe's pattern is refused.
std::string scanned_serial(std::string_view typed, const fixtures::BenchFile& bench, const recipes::Module& module);

/// What is odd about a scan among the lot's others: a serial of another form, one that looks like an earlier one, or a
/// label of another part.
text::Warnings doubts_about_scan(std::string_view typed, const fixtures::BenchFile& bench,
                                 const recipes::Module& module, const db::LotRecord& record);

}  // namespace lcmqa::station
