#include "app/cli/common.hpp"

#include "app/cli/columns.hpp"
#include "db/search.hpp"
#include "recipes/catalogue.hpp"
#include "reports/result_json.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcmqa::cli {
namespace {

using inspection::UnitResult;

/// More than this would push the verdict's causes off a terminal. The JSON has them all.
constexpr std::size_t most_defects_shown = 50;

std::string steps_in_words(const UnitResult& result) {
    Rows rows;
    for (const inspection::StepResult& step : result.steps) {
        const auto& measurement = step.measurement;
        rows.push_back({step.name, std::string(text::name_of(step.outcome)), measurement ? describe(*measurement) : "",
                        measurement ? Cell(describe(measurement->limits, measurement->unit)) : Cell(),
                        step.citation.clause.empty() ? Cell() : Cell(describe(step.citation))});
    }
    return rows.empty() ? "" : "Steps\n" + in_columns(rows) + "\n";
}

std::string defects_in_words(const UnitResult& result) {
    Rows rows;
    for (std::size_t i = 0; i < std::min(result.defects.size(), most_defects_shown); ++i) {
        const inspection::Defect& defect = result.defects[i];
        std::vector<std::string> rules;
        if (defect.is_unproven)
            rules.emplace_back("unproven");
        for (const inspection::Breach& breach : result.breaches)
            if (std::ranges::binary_search(breach.defects, i))
                rules.push_back(needs_no_table(defect.kind) && breach.in_doubt ? "needs a review"
                                : breach.rule == inspection::Rule::size && !defect.size
                                    ? "is not allowed"
                                    : fmt::format("{} the {} rule", breach.in_doubt ? "may break" : "breaks",
                                                  text::name_of(breach.rule)));
        rows.push_back({std::to_string(i + 1), std::string(text::name_of(defect.kind)), describe_size(defect),
                        describe_place(defect), text::joined(rules, ", "), defect.note});
    }
    if (rows.empty())
        return {};
    const std::size_t left_off = result.defects.size() - rows.size();
    return "Defects\n" + in_columns(rows) + (left_off ? fmt::format("  and {} more\n\n", left_off) : "\n");
}

/// Its start, in UTC.
std::optional<text::UtcTime> chosen_day(const Arguments& arguments, const std::string& option) {
    if (!arguments.has(option))
        return std::nullopt;
    const std::string midnight = arguments.text(option) + "T00:00:00.000Z";
    const auto time = text::from_iso(midnight);
    if (!time || text::to_iso(*time) != midnight)
        throw text::InputError(
            plain("{}: {} is not a day such as 2026-03-01.", option, text::quote(arguments.text(option))));
    return time;
}

}  // namespace

Option recipe_option(Option::Kind kind) {
    return {"--recipe", "R", "A module's name, or a recipe's file", kind};
}

Option profile_option() {
    return {"--profile", "NAME", "One of the standard's profiles; the default is its first", Option::Kind::optional};
}

Option database_option() {
    return {"--db", "FILE", "The station's records"};
}

Option operator_option() {
    return {"--operator", "NAME", "Who does it; the default is the user who is logged in", Option::Kind::optional};
}

Option language_option() {
    return {"--language", "en|zh", "Of a PDF or an XLSX file; the default is English", Option::Kind::optional};
}

Option reason_option() {
    return {"--reason", "TEXT", "Why; it is recorded, and reports show it"};
}

translations::Language chosen_language(const Arguments& arguments) {
    return arguments.has("--language") ? arguments.choice<translations::Language>("--language")
                                       : translations::Language::english;
}

std::vector<Option> lot_query_options(const std::string& usual_count) {
    constexpr auto optional = Option::Kind::optional;
    return {database_option(),
            {"--module", "NAME", "Only this one", optional},
            {"--supplier", "NAME", "Only this one", optional},
            {"--from", "DAY", "Lots opened from this day on, such as 2026-03-01, in UTC", optional},
            {"--before", "DAY", "Lots opened before this day", optional},
            {"--lots", "N", "The newest so many; the default is " + usual_count, optional}};
}

db::LotQuery chosen_lots(const Arguments& arguments, int usual_count) {
    return {arguments.text_or("--module", ""), arguments.text_or("--supplier", ""), chosen_day(arguments, "--from"),
            chosen_day(arguments, "--before"),
            arguments.has("--lots") ? static_cast<int>(arguments.integer("--lots", 1, 1'000'000)) : usual_count};
}

bool database_exists(const Arguments& arguments) {
    std::error_code unknown;
    return std::filesystem::file_size(arguments.text("--db"), unknown) > 0 && !unknown;
}

std::string rounded_to(std::optional<double> value, int digits) {
    return value ? fmt::format("{:.{}g}", *value, digits) : "";
}

recipes::Module chosen_module(const Arguments& arguments) {
    return recipes::load_module(arguments.text("--recipe"), arguments.text_or("--profile", ""));
}

std::string verdict_in_words(inspection::Verdict verdict, recipes::DefectClass defect_class) {
    std::string words(text::name_of(verdict));
    std::ranges::transform(words, words.begin(), [](char letter) { return static_cast<char>(letter - 'a' + 'A'); });
    return verdict == inspection::Verdict::fail ? fmt::format("{}, {}", words, text::name_of(defect_class)) : words;
}

Answer answer_for(const UnitResult& result) {
    std::string words = steps_in_words(result) + defects_in_words(result) +
                        verdict_in_words(result.verdict(), result.defect_class()) + "\n";
    for (const Message& reason : reasons(result))
        words += "  " + reason.english() + "\n";
    return {reports::to_json(result), words, result.verdict()};
}

}  // namespace lcmqa::cli
