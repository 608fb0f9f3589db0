#pragma once

#include "db/database.hpp"
#include "inspection/sampling/pick_list.hpp"
#include "recipes/module.hpp"
#include "text/warnings.hpp"

#include <filesystem>
#include <string>

namespace lcmqa::station {

constexpr std::size_t largest_attachment = std::size_t{32} << 20;

struct LotRequest {
    /// Or a carton's label, which also gives the order and the date code where those are empty.
    std::string name;
    /// A module's name, or a recipe's file.
    std::string recipe;
    /// Empty for the standard's default.
    std::string profile;
    long long size = 0;
    /// Empty for the recipe's vendor.
    std::string supplier;

    std::string purchase_order;
    std::string date_code;
    /// The rejected lot whose units these are, after sorting or rework. It gives the supplier, unless one is named.
    std::string resubmits;
    /// 100% inspection, in place of a sample.
    bool screened = false;
    /// Both or neither.
    std::optional<double> temperature_c;
    std::optional<double> humidity_percent;
    /// What is 0 comes from the recipe.
    recipes::Packing packing;
};

struct OpenedLot {
    db::Lot lot;
    text::Warnings warnings;
};

/// Checks the request, loads its recipe and looks up its plans, and stores nothing. Throws InputError.
/// A name stands for the module's released revision in `database`, if it has one there. Each class gets the severity
/// that the switching rules give it, and a source whose inspection is discontinued is refused.
db::Lot plan_lot(const LotRequest& request, const db::Database* database = nullptr);

/// Which units to take, the same each time. A lot that is not sampled is an InputError.
std::vector<inspection::Pick> pick_list(const db::Lot& lot);

/// By its serial or its label. Throws InputError.
const db::Unit& known_unit(const db::LotRecord& record, const std::string& scan);

/// A file's name as it can be stored and printed.
std::string attachment_name(const std::string& file_name);

}  // namespace lcmqa::station
