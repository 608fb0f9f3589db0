#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lcmqa::text {

/// What a supplier's barcode says. A field that the label lacks is empty: a carton's label has no serial.
struct Label {
    std::string serial;
    std::string lot;
    /// The maker's part number, or else the customer's, or else the GTIN.
    std::string part;
    /// As printed: YYWW, YYMMDD or YYYYMMDD.
    std::string date_code;
    std::string order;
    std::optional<long long> quantity;
};

/// Nothing if the scan is a plain serial. Reads ISO 15434 formats 05, 06 and 12, GS1 element strings and Digital
/// Links, identifiers in brackets, and lists such as "SN:123;LOT:77". The separators may be control characters, or
/// what a keyboard scanner types for them. A plain serial behind an AIM symbology prefix gives a label with only that.
/// Throws InputError for a label that cannot be read, or that can be read in two ways. Give it the scan uncleaned.
std::optional<Label> read_label(std::string_view scan);

}  // namespace lcmqa::text
