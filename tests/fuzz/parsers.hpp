#pragma once

#include "text/enum_names.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace lcmqa::testing {

enum class Parser {
    defect_list,
    capture,
    picture,
    module,
    standard,
    bench_file,
    scpi,
    mpsse,
    label,
    quantity,
    gauge_readings
};
constexpr auto enum_names(Parser) {
    return text::names("defect_list", "capture", "picture", "module", "standard", "bench_file", "scpi", "mpsse",
                       "label", "quantity", "gauge_readings");
}

constexpr bool reads_text(Parser parser) {
    return parser != Parser::picture && parser != Parser::mpsse;
}

/// Reads the bytes as the product would, and uses what was read. False if they were refused with a proper error.
/// Any other exception is a fault, and is let through.
bool accepts(Parser parser, std::string_view bytes);

/// Good inputs, to be damaged.
std::vector<std::string> samples_for(Parser parser);

}  // namespace lcmqa::testing
