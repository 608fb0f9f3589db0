#include "text/label.hpp"

#include "text/identifier.hpp"
#include "text/input_error.hpp"
#include "text/strings.hpp"

#include <fmt/core.h>
#include <re2/re2.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <vector>

namespace lcmqa::text {
namespace {

constexpr char group_separator = '\x1D';
constexpr char record_separator = '\x1E';

struct LabelField {
    /// In lower case.
    std::string identifier;
    std::string value;
};
using LabelFields = std::vector<LabelField>;

// The identifiers of each field, best first: those of ANSI MH10.8.2, of GS1, and then words.
constexpr std::string_view serial_identifiers = "s 25s 18s 1s 21 8004 ser seq ucn sn s/n serial";
constexpr std::string_view lot_identifiers = "1t t 25t 10 lot ltn batch";
constexpr std::string_view part_identifiers = "1p p 25p 240 241 01 02 pno pnr pn p/n mpn part model";
constexpr std::string_view date_identifiers = "9d 10d 16d 11 dc d/c";
constexpr std::string_view order_identifiers = "k 400 po order";
constexpr std::string_view quantity_identifiers = "q 30 37 qty quantity";

bool is_read_identifier(std::string_view identifier) {
    return std::ranges::any_of(std::array{serial_identifiers, lot_identifiers, part_identifiers, date_identifiers,
                                          order_identifiers, quantity_identifiers},
                               [&](std::string_view list) { return std::ranges::count(split(list, ' '), identifier); });
}

bool has_field(const LabelFields& fields, std::string_view identifier) {
    return std::ranges::find(fields, identifier, &LabelField::identifier) != fields.end();
}

std::string best_value(const LabelFields& fields, std::string_view identifiers) {
    for (const std::string_view identifier : split(identifiers, ' ')) {
        std::string found;
        for (const LabelField& field : fields) {
            const std::string_view value = trimmed(field.value);
            if (field.identifier != identifier || value.empty())
                continue;
            if (!found.empty() && found != value)
                throw InputError(say("label.field_twice",
                                     "The label gives both {} and {} for one field. Scan the label of one unit.",
                                     quote(found), quote(value)));
            found = value;
        }
        if (!found.empty())
            return found;
    }
    return {};
}

Label label_of(const LabelFields& fields) {
    Label label{best_value(fields, serial_identifiers), best_value(fields, lot_identifiers),
                best_value(fields, part_identifiers), best_value(fields, date_identifiers),
                best_value(fields, order_identifiers)};
    static const RE2 count(R"((\d{1,15})(?:\.0*| ?[A-Za-z].*)?)");  // a unit may follow: 500PCS
    if (std::string digits; RE2::FullMatch(best_value(fields, quantity_identifiers), count, &digits))
        label.quantity = parse_integer(digits);
    return label;
}

[[noreturn]] void refuse_lost_separators() {
    throw InputError(
        say("label.no_separators",
            "The scan is a label whose fields cannot be told apart. Set the scanner to send the separators "
            "(GS and RS), or type the serial."));
}

/// A keyboard has no keys for GS, RS and EOT, so scanners are set to type something else.
std::string with_control_characters(std::string scan) {
    static const RE2 group(R"((?i)[<{\[](?:GS|FNC1|0?29|0x1D)[>}\]]|␝|↔|\^\]|~d?029|\\x1D|\\u001D|\\035)");
    static const RE2 record(R"((?i)[<{\[](?:RS|0?30|0x1E)[>}\]]|␞|▲|\^\^|~d?030|\\x1E|\\u001E|\\036)");
    static const RE2 end(R"((?i)(?:[<{\[](?:EOT|0?04|0x04)[>}\]]|␄|♦|\^D|~d?004|\\x04|\\u0004|\\004|\x04)$)");
    RE2::GlobalReplace(&scan, group, std::string(1, group_separator));
    RE2::GlobalReplace(&scan, record, std::string(1, record_separator));
    RE2::Replace(&scan, end, "");
    return scan;
}

/// Each group is an identifier that `form` describes, and a value.
LabelFields grouped_fields(std::string_view data, const RE2& form) {
    LabelFields fields;
    for (const std::string_view group : split(data, group_separator)) {
        LabelField field;
        if (trimmed(group).empty())
            continue;
        if (!RE2::FullMatch(trimmed(group), form, &field.identifier, &field.value))
            throw InputError(say("label.no_identifier",
                                 "The label's field {} starts with no identifier. Check the scanner's "
                                 "settings, or type the serial.",
                                 quote(group)));
        fields.push_back({identity_of(field.identifier), field.value});
    }
    return fields;
}

LabelFields data_identifier_fields(std::string_view data, bool has_separators) {
    static const RE2 form(R"((\d{0,3}[A-Za-z])(.*))");
    // Without separators, any further letter could start a field.
    static const RE2 one_field(R"(\d{0,3}[A-Za-z][^A-Za-z]+)");
    if (!has_separators && !RE2::FullMatch(data, one_field))
        refuse_lost_separators();
    return grouped_fields(data, form);
}

/// Whether the value of a GS1 field may hold a further field. Hardly any digits would pass if one or two characters
/// counted as a serial or a lot, so those do not.
bool may_hide_gs1_field(const LabelFields& fields) {
    static const RE2 dated(R"(.{3,}1[1357]\d\d(?:0[1-9]|1[0-2])[0-3]\d(?:(?:1[01357]|21).+)?)");
    static const RE2 named(R"(.{3,}(?:24[01]|400)[A-Za-z].+)");
    static const RE2 lot(".{3,}10.{3,}");
    static const RE2 serial(".{3,}21.{3,}");
    static const RE2 count(R"(.+37\d+)");
    constexpr std::size_t longest_serial_or_lot = 20;
    const auto& [identifier, value] = fields.back();
    return (identifier.size() == 2 && value.size() > longest_serial_or_lot) || RE2::FullMatch(value, dated) ||
           RE2::FullMatch(value, named) || (!has_field(fields, "10") && RE2::FullMatch(value, lot)) ||
           (!has_field(fields, "21") && RE2::FullMatch(value, serial)) ||
           (has_field(fields, "02") && !has_field(fields, "37") && RE2::FullMatch(value, count));
}

LabelFields gs1_fields(std::string_view data, bool has_separators) {
    // Fields of a predefined length need no separator. The first two digits give the length of any identifier.
    static const std::array<RE2, 5> fixed{RE2(R"((00)(\d{18}))"), RE2(R"((0[1-3])(\d{14}))"),
                                          RE2(R"((1[1-9]|3[1-6]\d\d)(\d{6}))"), RE2(R"((20)(\d\d))"),
                                          RE2(R"((41\d)(\d{13}))")};
    static const RE2 variable(R"((10|2[12]|3[07]|9\d|(?:2[345]|4[02]|71)\d|(?:39|43|7[02]|8[0-2])\d\d)([^\x1D]+))");
    LabelFields fields;
    for (re2::StringPiece rest = data; !rest.empty();) {
        if (rest[0] == group_separator) {
            rest.remove_prefix(1);
            continue;
        }
        LabelField& field = fields.emplace_back();
        const auto take = [&](const RE2& form) { return RE2::Consume(&rest, form, &field.identifier, &field.value); };
        if (std::ranges::any_of(fixed, take))
            continue;
        if (!take(variable))
            throw InputError(say("label.bad_gs1",
                                 "The GS1 label cannot be read from {} on. Scan it again, or type the serial.",
                                 quote({rest.data(), rest.size()})));
        if (!has_separators && may_hide_gs1_field(fields))
            refuse_lost_separators();
    }
    return fields;
}

/// `message` follows the "[)>" of ISO 15434.
LabelFields envelope_fields(std::string message) {
    // The header shows which signs a scanner was set to type for the separators.
    static const RE2 own_signs(R"(^([^\pL\pN\x1D]*)\d\d([^\pL\pN\x1D\x1E ./_+-]+))");
    if (std::string record, group; RE2::PartialMatch(message, own_signs, &record, &group)) {
        RE2::GlobalReplace(&message, RE2::QuoteMeta(group), std::string(1, group_separator));
        if (!record.empty())
            RE2::GlobalReplace(&message, RE2::QuoteMeta(record), std::string(1, record_separator));
    }
    static const RE2 format_and_data(R"(\x1D?(\d\d|DD)(.*))");
    static const RE2 text_element(R"(([A-Za-z/]{3}) (.*))");
    LabelFields fields;
    for (const std::string_view envelope : split(message, record_separator)) {
        std::string format;
        std::string data;
        if (std::ranges::all_of(envelope, [](unsigned char c) { return c < '0' || c == '~' || c == '|'; }))
            continue;
        if (!RE2::FullMatch(trimmed(envelope), format_and_data, &format, &data))
            refuse_lost_separators();
        const bool has_separators = data.find(group_separator) != std::string::npos;
        LabelFields more;
        if (format == "05")
            more = gs1_fields(data, has_separators);
        else if (format == "06")
            more = data_identifier_fields(data, has_separators);
        else if ((format == "12" || format == "DD") && has_separators)
            more = grouped_fields(data, text_element);
        fields.insert(fields.end(), more.begin(), more.end());
    }
    if (fields.empty())
        throw InputError(say("label.iso_without_fields",
                             "The scan is an ISO 15434 label with no fields in format 05, 06 or 12. Set the scanner to "
                             "send the separators (GS and RS), or type the serial."));
    return fields;
}

/// As printed under a barcode: "(01)…(21)…" or "(1P)…(S)…".
LabelFields bracketed_fields(const std::string& scan) {
    static const RE2 bracket(R"([(\[](\d{2,4}|\d{0,2}[A-Za-z])[)\]])");
    static const RE2 marked(R"(([^:]+):(.*))");
    std::string groups = scan;
    const int count = RE2::GlobalReplace(&groups, bracket, "\x1D\\1:");
    if (count == 0 || !groups.starts_with(group_separator))
        return {};
    const LabelFields fields = grouped_fields(groups, marked);
    // One field alone is a label only if it is a serial or a whole GTIN or SSCC: "(10)7" may well be a serial.
    static const RE2 alone(R"((?i)[(\[](?:(?:21|S|25S|1P|1T)[)\]].+|0[0-2][)\]] ?\d{14,18}))");
    const bool is_known = std::ranges::any_of(fields, is_read_identifier, &LabelField::identifier);
    return (count > 1 && is_known) || RE2::FullMatch(scan, alone) ? fields : LabelFields{};
}

std::string percent_decoded(std::string_view value) {
    std::string plain;
    while (!value.empty()) {
        unsigned char byte = 0;
        const bool is_coded = value.size() >= 3 && value[0] == '%' &&
                              std::from_chars(value.data() + 1, value.data() + 3, byte, 16).ptr == value.data() + 3;
        plain += is_coded ? static_cast<char>(byte) : value.front();
        value.remove_prefix(is_coded ? 3 : 1);
    }
    return plain;
}

LabelFields digital_link_fields(const std::string& scan) {
    static const RE2 link(R"((?i)https?://[^?#]*?(/(?:01|00|8004|gtin)/\d{8}[^?#]*)([^#]*).*)");
    static const RE2 pair(R"([/?&]([^/?&=]+)[/=]([^/?&]*))");
    std::string path;
    std::string query;
    if (!RE2::FullMatch(scan, link, &path, &query))
        return {};
    path += query;
    LabelFields fields;
    re2::StringPiece rest = path;
    for (std::string key, value; RE2::FindAndConsume(&rest, pair, &key, &value);)
        fields.push_back({identity_of(key), percent_decoded(value)});
    return fields;
}

/// No standard, but usual in the QR codes of small factories: "PN:X1;LOT:77;SN:123".
LabelFields worded_fields(const std::string& scan) {
    static const RE2 pair(R"re([\s,;|&{\x1D]*"?([A-Za-z][A-Za-z/_]+)"? ?[:=] ?"?([^,;|&"}\x1D\t\n]*)"?\}?)re");
    LabelFields fields;
    re2::StringPiece rest = scan;
    for (std::string key, value; RE2::Consume(&rest, pair, &key, &value);)
        fields.push_back({identity_of(key), value});
    const bool is_label = fields.size() > 1 && std::ranges::any_of(fields, is_read_identifier, &LabelField::identifier);
    return is_label ? fields : LabelFields{};
}

/// With no prefix and no separator, only a GTIN with a further field shows that this is no long serial.
bool starts_as_gs1(const std::string& scan) {
    static const RE2 start(R"(0[12](\d{14})((?:1[1357]\d\d(?:0[1-9]|1[0-2])[0-3]\d)+(?:(?:10|21|3[07]|24[01]).+)?)"
                           R"(|(?:10|21|3[07]|24[01]).+))");
    std::string gtin;
    std::string rest;
    if (!RE2::FullMatch(scan, start, &gtin, &rest))
        return false;
    int sum = 0;
    for (std::size_t i = 0; i < gtin.size(); ++i)
        sum += (gtin[i] - '0') * (i % 2 == 0 ? 3 : 1);
    return sum % 10 == 0 || rest.find_first_not_of("0123456789") != std::string::npos;
}

LabelFields fields_in(const std::string& scan, bool is_gs1) {
    // "[)>" as it comes through a German, Nordic, Russian, French or Chinese keyboard.
    static const RE2 garbled_header(R"((?i)^(?:[üå]=:|х\)ю|\^0/|【\)》)\x1E?0[56])");
    if (RE2::PartialMatch(with_control_characters(scan), garbled_header))
        throw InputError(
            say("label.other_layout",
                "The scan is a label that came through another keyboard layout or an input method. Set the "
                "scanner and the computer to the same layout."));
    if (const std::size_t header = scan.find("[)>"); header != std::string::npos)
        return envelope_fields(with_control_characters(scan.substr(header + 3)));
    for (const auto reader : {digital_link_fields, bracketed_fields, worded_fields})
        if (LabelFields fields = reader(scan); !fields.empty())
            return fields;
    std::string data = with_control_characters(scan);
    std::erase(data, record_separator);
    const bool has_separators = data.find(group_separator) != std::string::npos;
    static const RE2 gs1_start(
        R"(^\x1D?(?:0[0-2]\d{14}|(?:1[0137]|2[14]|3[07]|40|80|9\d)[^A-Za-z]|(?:10|21)[^DKPSTV]))");
    if (is_gs1 || (has_separators ? RE2::PartialMatch(data, gs1_start) : starts_as_gs1(data)))
        return gs1_fields(data, has_separators);
    // "A[29]" is a serial. Only several fields, or the real character, show a label that has lost its header.
    static const RE2 several(R"(\x1D?\d{0,3}[A-Za-z][^\x1D]*(?:\x1D\d{0,3}[A-Za-z][^\x1D]*)+\x1D?)");
    if (RE2::FullMatch(data, several))
        return data_identifier_fields(data, true);
    if (scan.find(group_separator) != std::string::npos)
        throw InputError(
            say("label.unknown_format", "The scan is a label in a format that is not known. Type the serial."));
    return {};
}

}  // namespace

std::optional<Label> read_label(std::string_view scan) {
    static const RE2 aim_prefix(R"(\]([ACdEeFGIJLQz]\d)(.+))");
    static const RE2 gs1_symbology("C1|e0|d[25]|Q[34]|J1");
    std::string data = cleaned(scan);
    std::string symbology;
    if (std::string rest; RE2::FullMatch(data, aim_prefix, &symbology, &rest))
        data = rest;
    const LabelFields fields = fields_in(data, RE2::FullMatch(symbology, gs1_symbology));
    if (!fields.empty())
        return label_of(fields);
    return symbology.empty() ? std::nullopt : std::optional(Label{.serial = data});
}

}  // namespace lcmqa::text
