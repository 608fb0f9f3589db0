#include "text/quantity.hpp"

#include "text/identifier.hpp"
#include "text/input_error.hpp"
#include "text/strings.hpp"

#include <fmt/core.h>
#include <re2/re2.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

namespace lcmqa::text {
namespace {

enum class Dimension {
    voltage,
    current,
    resistance,
    time,
    length,
    luminance,
    percentage,
    ratio,
    angle,
    temperature,
    colour_coordinate,
    illuminance,
    power,
    frequency
};

Message with_article(Dimension dimension) {
    return std::array{say("dimension.voltage", "a voltage"),
                      say("dimension.current", "a current"),
                      say("dimension.resistance", "a resistance"),
                      say("dimension.time", "a time"),
                      say("dimension.length", "a length"),
                      say("dimension.luminance", "a luminance"),
                      say("dimension.percentage", "a percentage"),
                      say("dimension.ratio", "a ratio"),
                      say("dimension.angle", "an angle"),
                      say("dimension.temperature", "a temperature"),
                      say("dimension.colour_coordinate", "a colour coordinate"),
                      say("dimension.illuminance", "an illuminance"),
                      say("dimension.power", "a power"),
                      say("dimension.frequency", "a frequency")}
        .at(static_cast<std::size_t>(dimension));
}

/// A value in this unit is (value + offset) × factor × 10^exponent of its dimension's base unit.
struct UnitRow {
    Dimension dimension;
    /// In lower case and without spaces, with '|' between them.
    std::string_view spellings;
    bool takes_prefix = false;
    int exponent = 0;
    double factor = 1;
    double offset = 0;
};

constexpr std::array unit_rows{
    UnitRow{Dimension::voltage, "v|volt|volts|伏", true},
    UnitRow{Dimension::current, "a|amp|amps|ampere|amperes|安", true},
    UnitRow{Dimension::resistance, "ω|ohm|ohms|r|欧|欧姆", true},
    UnitRow{Dimension::time, "s|sec|secs|second|seconds|秒", true},
    UnitRow{Dimension::length, "m|metre|metres|meter|meters|米", true},
    UnitRow{Dimension::length, "cm|厘米", false, -2},
    UnitRow{Dimension::length, "micron|microns", false, -6},
    UnitRow{Dimension::length, "mil|mils|thou", false, -6, 25.4},
    UnitRow{Dimension::length, "in|inch|inches|\"", false, -3, 25.4},
    UnitRow{Dimension::luminance, "cd/m2|cd/m^2|cd/sqm|cdm-2|cd·m-2|nit|nits|nt", true},
    UnitRow{Dimension::luminance, "fl|ftl|ft-l", false, 0, 3.4262591},
    UnitRow{Dimension::percentage, "%|percent|pct|%rh|rh%|rh|%r.h."},
    UnitRow{Dimension::ratio, ":1|/1"},
    UnitRow{Dimension::angle, "°|o|deg|degree|degrees|度"},
    UnitRow{Dimension::temperature, "°c|oc|c|degc|celsius"},
    UnitRow{Dimension::temperature, "°f|of|f|degf|fahrenheit", false, 0, 5.0 / 9, -32},
    UnitRow{Dimension::temperature, "k|kelvin", false, 0, 1, -273.15},
    UnitRow{Dimension::colour_coordinate, "xy"},
    UnitRow{Dimension::illuminance, "lx|lux", true},
    UnitRow{Dimension::power, "w|watt|watts", true},
    UnitRow{Dimension::frequency, "hz", true},
};

constexpr std::array<std::pair<std::string_view, int>, 14> unit_prefixes{{
    {"n", -9},
    {"nano", -9},
    {"u", -6},
    {"μ", -6},
    {"micro", -6},
    {"微", -6},
    {"m", -3},
    {"milli", -3},
    {"毫", -3},
    {"k", 3},
    {"kilo", 3},
    {"千", 3},
    {"meg", 6},
    {"mega", 6},
}};

std::string unit_key(std::string_view symbol) {
    static const RE2 direct_current(R"(\(?(?:dc|d\.c\.|⎓)\)?$)");
    std::string key = identity_of(symbol);
    std::erase(key, ' ');
    RE2::Replace(&key, direct_current, "");
    return key;
}

/// Letter case is ignored, for Caps Lock. Only a resistance is ever large enough for M to mean mega.
std::optional<UnitRow> find_unit(std::string_view symbol) {
    const std::string key = unit_key(symbol);
    for (UnitRow row : unit_rows)
        for (const std::string_view spelling : split(row.spellings, '|')) {
            if (key == spelling)
                return row;
            if (!row.takes_prefix || !key.ends_with(spelling))
                continue;
            const std::string_view prefix = std::string_view(key).substr(0, key.size() - spelling.size());
            const auto* known = std::ranges::find(unit_prefixes, prefix, [](const auto& each) { return each.first; });
            if (known == unit_prefixes.end())
                continue;
            const bool is_mega = row.dimension == Dimension::resistance && prefix == "m" && !symbol.starts_with('m');
            row.exponent = is_mega ? 6 : known->second;
            return row;
        }
    return std::nullopt;
}

/// The unit that was typed, given the one that is wanted: "4.7k" is a resistance, and "23°" can be a temperature.
std::optional<UnitRow> typed_unit(const std::string& symbol, const UnitRow& wanted) {
    const std::string key = unit_key(symbol);
    if (key.empty() || (wanted.dimension == Dimension::temperature && (key == "°" || key == "度")))
        return wanted;
    if (wanted.dimension == Dimension::resistance && (key == "k" || symbol == "M" || key == "meg"))
        return find_unit(symbol + "Ω");
    if (wanted.takes_prefix && (key == "u" || key == "μ"))
        return UnitRow{.dimension = wanted.dimension, .exponent = -6};
    return find_unit(symbol);
}

struct WrittenQuantity {
    std::string relation;
    std::string digits;
    std::string exponent;
    std::string unit;
};

std::optional<WrittenQuantity> take_apart(std::string_view typed) {
    static const RE2 minus("[−‐‑‒–﹣]");
    static const RE2 chinese_full_stop("。");
    static const RE2 letter_as_point(R"(^(\d+)([kKMRV])(\d+)$)");
    static const RE2 form(R"((<=?|>=?|[≤≦⩽≥≧⩾]|) *([-+]? ?[.,]?\d(?:[\d.,]|[ '’]\d{3})*))"
                          R"((?:(?:[Ee]| ?[x×*] ?10\^)([-+]?\d{1,3}))? *(\D.*|))");
    std::string plain = cleaned(typed);
    RE2::GlobalReplace(&plain, minus, "-");
    RE2::GlobalReplace(&plain, chinese_full_stop, ".");
    RE2::Replace(&plain, letter_as_point, R"(\1.\3\2)");  // 4k7, 3V3
    WrittenQuantity parts;
    if (!RE2::FullMatch(plain, form, &parts.relation, &parts.digits, &parts.exponent, &parts.unit))
        return std::nullopt;
    return parts;
}

[[noreturn]] void refuse_quantity(std::string_view typed, const Message& cause) {
    throw InputError(say("quantity.refused", "{} {}", quote(trimmed(typed)), cause));
}

[[noreturn]] void refuse_as_no_number(std::string_view typed) {
    refuse_quantity(typed, say("quantity.not_a_number", "is not a number."));
}

[[noreturn]] void refuse_meter_message(std::string_view typed) {
    refuse_quantity(typed,
                    say("quantity.no_reading",
                        "is what a meter shows when it has no reading. Check its range and leads, and measure again."));
}

bool is_meter_message(std::string_view typed) {
    // A lone "1." is how a 3½-digit meter shows an overload.
    static const RE2 message(
        R"([-+]?(?:\.?[o0]\.? ?l\.?(?: ?\PN{0,5})|1 *\.|(?:ov(?:er|l|f|r)|under|err|open|nan|inf|∞).*)"
        R"(|[-_. ]{2,}\PN{0,5}|lo|hi|e-?\d+))");
    return RE2::FullMatch(identity_of(typed), message);
}

/// With a decimal point, and with nothing between the thousands.
std::string plain_digits(std::string digits, std::string_view typed) {
    static const RE2 either(R"([-+]?[1-9]\d{0,2},\d{3})");
    static const RE2 commas_group(R"([-+]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?)");
    static const RE2 points_group(R"([-+]?[1-9]\d{0,2}(?:\.\d{3})+,\d+)");
    static const RE2 gaps_group(R"([-+]?[1-9]\d{0,2}(?:[ '’]\d{3})+(?:[.,]\d+)?)");
    static const RE2 gap_after_sign(R"(^([-+]) )");
    RE2::Replace(&digits, gap_after_sign, R"(\1)");
    if (RE2::FullMatch(digits, either))
        refuse_quantity(typed, say("quantity.ambiguous_comma",
                                   "can be read in two ways. Write it with a decimal point, or without the comma."));
    if (RE2::FullMatch(digits, commas_group))
        std::erase(digits, ',');
    else if (RE2::FullMatch(digits, points_group))
        std::erase(digits, '.');
    else if (RE2::FullMatch(digits, gaps_group))
        RE2::GlobalReplace(&digits, "[ '’]", "");
    std::ranges::replace(digits, ',', '.');
    return digits;
}

/// The decimal exponent is shifted in the text, so that 120 µA is the very number that "0.12" is.
double shifted_value(const WrittenQuantity& parts, int shift, std::string_view typed) {
    const std::string digits = plain_digits(parts.digits, typed);
    const long long exponent = parse_integer(parts.exponent).value_or(0);
    const auto value = parse_number(fmt::format("{}e{}", digits, exponent + shift));
    if (!value)
        refuse_as_no_number(typed);
    // SCPI instruments answer 9.9E37 for an overload, and 9.91E37 for no value.
    if (std::abs(*value) * std::pow(10.0, -shift) >= 1e30)
        refuse_meter_message(typed);
    return *value + 0.0;  // -0 becomes 0
}

double converted(const WrittenQuantity& parts, std::string_view unit, std::string_view typed) {
    if (parts.unit.empty() || parts.unit == unit)
        return shifted_value(parts, 0, typed);
    const auto wanted = find_unit(unit);
    if (!wanted)
        refuse_as_no_number(typed);
    const auto given = typed_unit(parts.unit, *wanted);
    if (!given)
        refuse_quantity(typed, say("quantity.unknown_unit", "is not a number with a known unit. Give {} ({}).",
                                   with_article(wanted->dimension), unit));
    if (given->dimension != wanted->dimension)
        refuse_quantity(typed, say("quantity.other_dimension", "is {}. Give {} ({}).", with_article(given->dimension),
                                   with_article(wanted->dimension), unit));
    const double value = shifted_value(parts, given->exponent - wanted->exponent, typed);
    if (given->factor == wanted->factor && given->offset == wanted->offset)
        return value;
    const double result = (value + given->offset) * given->factor / wanted->factor - wanted->offset;
    return parse_number(fmt::format("{:.12g}", result)).value();
}

}  // namespace

Quantity read_quantity(std::string_view typed, std::string_view unit) {
    // Lists hold many thousands of plain numbers.
    if (const auto plain = parse_number(typed); plain && std::abs(*plain) < 1e30 && !trimmed(typed).ends_with('.'))
        return {*plain + 0.0};
    if (trimmed(typed).starts_with('#'))
        refuse_quantity(typed, say("quantity.spreadsheet_error",
                                   "is what a spreadsheet shows in place of a number. Correct that cell."));
    if (is_meter_message(typed))
        refuse_meter_message(typed);
    const auto parts = take_apart(typed);
    if (!parts)
        refuse_as_no_number(typed);
    const double value = converted(*parts, unit, typed);
    if (parts->relation.empty())
        return {value};
    const bool is_below = std::string_view("<=≤≦⩽").find(parts->relation) != std::string_view::npos;
    return {value, is_below ? Quantity::Bound::below : Quantity::Bound::above};
}

double read_exact(std::string_view typed, std::string_view unit) {
    const Quantity quantity = read_quantity(typed, unit);
    if (quantity.bound != Quantity::Bound::exact)
        refuse_quantity(typed, say("quantity.only_a_bound", "is only a bound. Give the value itself."));
    return quantity.value;
}

double read_number(std::string_view typed) {
    return read_exact(typed, "");
}

double read_millimetres(std::string_view typed) {
    return read_exact(typed, "mm");
}

double read_celsius(std::string_view typed) {
    return read_exact(typed, "°C");
}

double read_percent(std::string_view typed) {
    return read_exact(typed, "%");
}

std::string unit_in(std::string_view typed) {
    const auto parts = parse_number(typed) ? std::nullopt : take_apart(typed);
    return parts ? parts->unit : "";
}

bool is_unit(std::string_view symbol) {
    return find_unit(symbol).has_value();
}

}  // namespace lcmqa::text
