#pragma once

#include "app/cli/command.hpp"
#include "inspection/statistics/gauge_rr.hpp"

#include <filesystem>

namespace lcmqa::cli {

struct GaugeFile {
    std::vector<inspection::GaugeReading> readings;
    /// Of all the readings. Empty if the file names none.
    std::string unit;
    text::Warnings warnings;
};

/// Readings from a CSV file, for a gauge that the station cannot reach. The table may have a row for each reading
/// (part, operator, value), or a column for each trial, each part or each operator. Throws InputError.
GaugeFile read_gauge_readings(const std::filesystem::path& file);

/// `gauge analyse`.
Answer analyse_readings(const Arguments& arguments);

}  // namespace lcmqa::cli
