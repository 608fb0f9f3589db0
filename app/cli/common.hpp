#pragma once

#include "app/cli/command.hpp"
#include "db/records.hpp"
#include "db/search.hpp"
#include "recipes/module.hpp"
#include "translations/translator.hpp"

// The options and answers that several commands share.

namespace lcmqa::cli {

Option recipe_option(Option::Kind kind = Option::Kind::required);
Option profile_option();
Option database_option();
Option operator_option();
Option language_option();
Option reason_option();

translations::Language chosen_language(const Arguments& arguments);

/// `--db`, and the options that narrow down its lots.
std::vector<Option> lot_query_options(const std::string& usual_count);
db::LotQuery chosen_lots(const Arguments& arguments, int usual_count);

/// Whether there is a file to open, so that a bad request need not leave a new database behind.
bool database_exists(const Arguments& arguments);

/// An enum's spelling, for a table's cell.
template <text::NamedEnum Enum>
std::string spelled(Enum value) {
    return std::string(text::name_of(value));
}

/// With this many significant digits, or empty.
std::string rounded_to(std::optional<double> value, int digits);

/// The module that `--recipe` and `--profile` name.
recipes::Module chosen_module(const Arguments& arguments);

/// "PASS", or "FAIL, minor".
std::string verdict_in_words(inspection::Verdict verdict, recipes::DefectClass defect_class);

/// `verdict`, `class`, `steps`, `defects` and `broken_rules`, and the same in words.
Answer answer_for(const inspection::UnitResult& result);

}  // namespace lcmqa::cli
