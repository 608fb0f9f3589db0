#include "app/cli/quality/gauge_readings.hpp"

#include "app/cli/columns.hpp"
#include "app/cli/common.hpp"
#include "app/cli/plain.hpp"
#include "reports/study_json.hpp"
#include "text/files.hpp"
#include "text/identifier.hpp"
#include "text/quantity.hpp"
#include "text/spreadsheet.hpp"

#include <fmt/core.h>
#include <re2/re2.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace lcmqa::cli {
namespace {

// The usual titles of each column, best first.
constexpr std::string_view part_titles =
    "part parts part_no part_no. part_number part_# part# part_id sample serial 零件";
constexpr std::string_view operator_titles = "operator operators appraiser inspector 操作员 评价人";
constexpr std::string_view value_titles = "value reading measurement result 测量值";
constexpr std::string_view trial_titles = "trial trial_# trial# trial_no repeat replicate run 次数";

std::optional<std::size_t> column_among(const std::vector<std::string>& header, std::string_view titles) {
    for (const std::string_view title : text::split(titles, ' '))
        for (std::size_t i = 0; i < header.size(); ++i)
            if (!header[i].empty() && text::read_title(header[i]).name == title)
                return i;
    return std::nullopt;
}

/// What a form works out from its readings, and what people note beside them.
bool is_no_reading(std::string_view title) {
    static const RE2 words(R"((?i).*\b(?:average|avg|mean|range|total|sum|[xr][ -]?bar|std ?dev|notes?|remarks?|)"
                           R"(comments?|date|time|unit)\b.*|平均值?|极差|备注|日期)");
    return RE2::FullMatch(title, words);
}

/// "Trial 2", "T2" or "2nd", and with `may_be_bare` also "2".
bool is_trial_title(const std::string& title, bool may_be_bare) {
    static const RE2 form(R"((?:trial|t|run|r|rep|repeat|replicate|value|reading|measurement|m|x|第)?[_#.]*\d+)"
                          R"((?:st|nd|rd|th|次)?(?:_trial)?)");
    const std::string name = text::read_title(title).name;
    return may_be_bare ? RE2::FullMatch(name, form) : name.starts_with("trial") && RE2::FullMatch(name, form);
}

/// Whose readings a column holds. A name that is empty here comes from the row.
struct ReadingColumn {
    std::size_t place = 0;
    std::string part;
    std::string appraiser;
};

struct GaugeLayout {
    std::optional<std::size_t> part;
    std::optional<std::size_t> appraiser;
    std::optional<std::size_t> trial;
    std::vector<ReadingColumn> readings;
};

text::Table find_gauge_table(std::string_view content, const std::string& file) {
    // The fullest header first, since a form may name its part or its operator above the table.
    for (const int needed : {3, 2, 1}) {
        const auto is_header = [&](const std::vector<std::string>& cells) {
            const auto has = [&](std::string_view titles) { return column_among(cells, titles) ? 1 : 0; };
            const int names = cells.size() < 2 ? 0 : has(part_titles) + has(operator_titles);
            return names > 0 && names + std::max(has(value_titles), has(trial_titles)) >= needed;
        };
        if (auto table = text::Table::find(content, is_header, file))
            return std::move(*table);
    }
    throw text::InputError(as_is(file + ": no header row has the columns part, operator and value"));
}

/// With one row for each part, the titles are "A 1", "A 2", "B 1" and so on.
std::string operator_in_title(const std::string& title) {
    static const RE2 numbered(R"((?i)(.*?)(?:(?:^|[ _/.-]+)(?:trial|t|run))?[ _/.#-]*\d)");
    std::string name;
    return RE2::FullMatch(title, numbered, &name) ? name : title;
}

GaugeLayout layout_of(const text::Table& table, const std::vector<text::SpreadsheetRow>& rows) {
    const std::vector<std::string>& titles = table.header().cells;
    GaugeLayout layout{column_among(titles, part_titles), column_among(titles, operator_titles),
                       column_among(titles, trial_titles)};
    const auto require = [&](bool is_there, std::string_view column) {
        if (!is_there)
            table.refuse(table.header().line, plain("there is no column '{}'", column));
    };
    std::set<std::string> parts;
    for (const text::SpreadsheetRow& row : rows)
        parts.insert(text::identity_of(cell_of(row, layout.part.value_or(0))));
    const auto value = column_among(titles, value_titles);
    for (std::size_t i = 0; i < titles.size(); ++i) {
        const std::string title = text::cleaned(titles[i]);
        if (i == layout.part || i == layout.appraiser || i == layout.trial || title.empty() || is_no_reading(title))
            continue;
        if (value || (layout.part && layout.appraiser)) {
            require(layout.part.has_value(), "part");
            require(layout.appraiser.has_value(), "operator");
            if (value ? text::same_name(titles[i], titles[*value]) : is_trial_title(title, true))
                layout.readings.push_back({i});
        } else if (layout.appraiser) {
            // Among numbered parts, a title without a number is more likely a misspelt "part".
            require(!is_trial_title(title, false) &&
                        (layout.readings.empty() || text::shape_of(title).ends_with('9') ==
                                                        text::shape_of(layout.readings[0].part).ends_with('9')),
                    "part");
            layout.readings.push_back({.place = i, .part = title});
        } else {
            const std::string name = parts.size() == rows.size() ? operator_in_title(title) : title;
            require(!name.empty() && !is_trial_title(title, false), "operator");
            layout.readings.push_back({.place = i, .appraiser = name});
        }
    }
    require(!layout.readings.empty(), "value");
    return layout;
}

struct TypedReading {
    std::size_t line = 0;
    std::string part;
    std::string appraiser;
    std::string value;
    /// The cell's own, or else its column's.
    std::string unit;
};

std::vector<TypedReading> typed_readings(const text::Table& table, const std::vector<text::SpreadsheetRow>& rows,
                                         const GaugeLayout& layout, const std::string& file, text::Warnings& warnings) {
    std::vector<TypedReading> typed;
    std::string part;
    std::string appraiser;
    for (const text::SpreadsheetRow& row : rows) {
        const auto cell = [&](std::optional<std::size_t> column) {
            return column ? text::cleaned(cell_of(row, *column)) : "";
        };
        if (is_no_reading(cell(layout.trial)) || is_no_reading(cell(layout.part)) ||
            is_no_reading(cell(layout.appraiser))) {
            warnings.push_back(plain("{}:{}: the row is a summary, and is not used.", file, row.line));
            continue;
        }
        // A form names a part or an operator once, in a merged cell beside several rows.
        const bool is_form = layout.readings.size() > 1;
        part = is_form && cell(layout.part).empty() ? part : cell(layout.part);
        appraiser = is_form && cell(layout.appraiser).empty() ? appraiser : cell(layout.appraiser);
        for (const ReadingColumn& column : layout.readings) {
            TypedReading each{row.line, column.part.empty() ? part : column.part,
                              column.appraiser.empty() ? appraiser : column.appraiser, cell(column.place)};
            if (each.part.empty() || each.appraiser.empty())
                table.refuse(row.line, as_is("a reading needs a part, an operator and a number"));
            if (each.value.empty()) {
                warnings.push_back(plain("{}:{}: a reading of {} by {} is missing.", file, row.line,
                                         text::quote(each.part), text::quote(each.appraiser)));
                continue;
            }
            each.unit = text::unit_in(each.value);
            // "Operator A" is not in amperes.
            const std::string& title = table.header().cells[column.place];
            if (each.unit.empty() && ((column.part + column.appraiser).empty() || title.ends_with(')')))
                each.unit = text::read_title(title).unit;
            typed.push_back(std::move(each));
        }
        if (typed.size() + warnings.size() > text::most_rows)
            table.refuse(row.line, plain("there are more than the limit of {} readings", text::most_rows));
    }
    return typed;
}

/// "1,250" alone can be read in two ways, but the other readings show what a comma means in this file.
bool has_decimal_commas(const std::vector<TypedReading>& typed) {
    static const RE2 plainly_decimal(R"(^\D*0,\d|,(?:\d{1,2}|\d{4,})(?:\D|$))");
    const auto has = [](char sign) {
        return [sign](const TypedReading& each) { return each.value.find(sign) != std::string::npos; };
    };
    const auto shows_it = [](const TypedReading& each) { return RE2::PartialMatch(each.value, plainly_decimal); };
    return std::ranges::none_of(typed, has('.')) && std::ranges::any_of(typed, shows_it);
}

std::string commonest_unit(const std::vector<TypedReading>& typed) {
    std::map<std::string, int> counts;
    for (const TypedReading& each : typed)
        ++counts[each.unit];
    const auto most = std::ranges::max_element(counts, {}, [](const auto& each) { return each.second; });
    return most == counts.end() ? "" : most->first;
}

double gauge_value(const TypedReading& typed, const std::string& unit, bool comma_is_decimal) {
    std::string value = typed.value;
    if (comma_is_decimal)
        std::ranges::replace(value, ',', '.');
    const double as_written = text::read_exact(value, typed.unit);
    if (std::abs(as_written) > 1e15)
        throw text::InputError(as_is(text::quote(typed.value) + " is too large to be a reading."));
    if (typed.unit.empty() != unit.empty())
        throw text::InputError(
            as_is("some readings have a unit, and others have none. Give each its unit, or put the unit "
                  "in the column's title, as in 'value (mm)'."));
    return typed.unit == unit ? as_written : text::read_exact(fmt::format("{} {}", as_written, typed.unit), unit);
}

recipes::Limits tolerance_limits(const Arguments& arguments, GaugeFile& file) {
    if (!arguments.has("--tolerance"))
        return {};
    const std::string own_unit = text::unit_in(arguments.text("--tolerance"));
    const bool lends_unit = file.unit.empty() && text::is_unit(own_unit);
    if (lends_unit)
        file.warnings.push_back(
            plain("The readings have no unit. They are taken to be in {}, as the tolerance is.", own_unit));
    const double width = arguments.read("--tolerance", [&](std::string_view typed) {
        return text::read_exact(typed, lends_unit ? own_unit : file.unit);
    });
    if (width <= 0)
        throw text::InputError(as_is("--tolerance: it must be above 0."));
    return {.min = 0, .max = width};
}

std::string anova_in_words(const inspection::GaugeRR& result) {
    Rows anova{{"Source", "df", "Sum of squares", "Mean square", "F", "p"}};
    for (const inspection::AnovaRow& row : result.anova)
        anova.push_back({spelled(row.source), std::to_string(row.df), rounded_to(row.sum_of_squares, 6),
                         rounded_to(row.mean_square, 6), rounded_to(row.f, 4), rounded_to(row.p, 3)});
    Rows components{{"Source", "σ", "% variance", "% study", "% tolerance"}};
    for (const inspection::VarianceComponent& each : result.components)
        components.push_back({spelled(each.source), rounded_to(each.sigma, 6), rounded_to(each.percent_contribution, 4),
                              rounded_to(each.percent_study, 4), rounded_to(each.percent_tolerance, 4)});
    return fmt::format("{}\n{}{}\nDistinct categories: {}. The gauge is {}.\n", in_columns(anova),
                       result.interaction_pooled ? "The interaction is pooled with repeatability.\n" : "",
                       in_columns(components),
                       result.distinct_categories ? std::to_string(*result.distinct_categories) : "unknown",
                       text::name_of(result.rating));
}

}  // namespace

GaugeFile read_gauge_readings(const std::filesystem::path& file) {
    const std::string content = text::read_text(file, 4 * text::mebibyte);
    text::Table table = find_gauge_table(content, file.string());
    std::vector<text::SpreadsheetRow> rows;
    while (auto row = table.next_row())
        rows.push_back(std::move(*row));
    const GaugeLayout layout = layout_of(table, rows);
    text::Warnings of_rows;
    const std::vector<TypedReading> typed = typed_readings(table, rows, layout, file.string(), of_rows);

    GaugeFile read{.unit = commonest_unit(typed)};
    // Spreadsheets separate by semicolons where the comma is the decimal sign.
    const bool all_have_commas = std::ranges::all_of(typed, [](const TypedReading& each) {
        return each.value.find(',') != std::string::npos && each.value.find('.') == std::string::npos;
    });
    const bool comma_is_decimal = has_decimal_commas(typed) || (all_have_commas && table.separator() == ';');
    for (const TypedReading& each : typed)
        try {
            read.readings.push_back({each.part, each.appraiser, gauge_value(each, read.unit, comma_is_decimal)});
        } catch (const text::InputError& error) {
            table.refuse(each.line, text::message_of(error));
        }

    std::vector<std::size_t> used;
    for (const auto& column : {layout.part, layout.appraiser, layout.trial})
        used.push_back(column.value_or(text::most_columns));
    for (const ReadingColumn& column : layout.readings)
        used.push_back(column.place);
    table.warn_of_unused(used, &read.warnings);
    text::warn_of_many(&read.warnings, of_rows);
    return read;
}

Answer analyse_readings(const Arguments& arguments) {
    GaugeFile file = read_gauge_readings(arguments.text("FILE"));
    const inspection::GaugeRR result = inspection::gauge_rr(file.readings, tolerance_limits(arguments, file));
    Answer answer{.json = reports::to_json(result), .text = anova_in_words(result), .warnings = file.warnings};
    answer.warnings.insert(answer.warnings.end(), result.warnings.begin(), result.warnings.end());
    if (!file.unit.empty()) {
        answer.json["unit"] = file.unit;
        answer.text += fmt::format("The readings are in {}.\n", file.unit);
    }
    return answer;
}

}  // namespace lcmqa::cli
