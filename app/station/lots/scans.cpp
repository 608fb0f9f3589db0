#include "app/station/lots/scans.hpp"

#include "fixtures/bench_file.hpp"
#include "text/identifier.hpp"
#include "text/pattern.hpp"

#include <algorithm>

namespace lcmqa::station {

std::string without_affixes(std::string_view typed, const fixtures::BenchFile& bench) {
    const std::string plain = text::half_width(typed);
    std::string_view bare = text::trimmed(plain);
    if (bare.starts_with(bench.scanner_prefix))
        bare.remove_prefix(bench.scanner_prefix.size());
    if (bare.ends_with(bench.scanner_suffix))
        bare.remove_suffix(bench.scanner_suffix.size());
    return std::string(text::trimmed(bare));
}

std::string serial_in(std::string_view scan) {
    const std::optional<text::Label> label = text::read_label(scan);
    if (label && label->serial.empty())
        throw text::InputError(
            say("label.lacks_serial", "This label has no serial. It may be the carton's: scan the unit's own label."));
    if (text::has_lost_digits(scan))
        throw text::InputError(
            say("serial.rounded",
                "A spreadsheet has rounded the serial {}, and its last digits are lost. Scan the unit's own label.",
                text::quote(scan)));
    return text::checked_name(label ? label->serial : scan, say("name_of.serial", "serial"));
}

std::string scanned_serial(std::string_view typed, const fixtures::BenchFile& bench, const recipes::Module& module) {
    std::string serial = serial_in(without_affixes(typed, bench));
    if (!module.serial_pattern.empty() && !text::matches(serial, module.serial_pattern))
        throw text::InputError(say("serial.wrong_form",
                                   "The serial {} does not have this module's form, {}. Scan it again; if it stays "
                                   "wrong, check the keyboard layout and turn off the input method.",
                                   text::quote(serial), text::quote(module.serial_pattern)));
    return serial;
}

text::Warnings doubts_about_scan(std::string_view typed, const fixtures::BenchFile& bench,
                                 const recipes::Module& module, const db::LotRecord& record) {
    text::Warnings warnings;
    if (const auto label = text::read_label(without_affixes(typed, bench));
        label && !label->part.empty() &&
        text::identity_of(label->part).find(text::identity_of(module.name)) == std::string::npos)
        warnings.push_back(say("label.other_part",
                               "The label names the part {}, and the lot is of {}. If it is another type, put "
                               "the lot on hold.",
                               text::quote(label->part), module.name));

    const std::string serial = scanned_serial(typed, bench, module);
    if (record.unit_named(serial))
        return warnings;
    for (const db::Unit& unit : record.units)
        if (text::is_lookalike(unit.serial, serial))
            warnings.push_back(say("serial.lookalike",
                                   "The serial {} looks like {}, which this lot already has. If they are one "
                                   "unit, withdraw the wrong serial.",
                                   text::quote(serial), text::quote(unit.serial)));
    constexpr std::size_t enough_to_tell = 2;
    const auto has_shape_of = [&](const std::string& other) {
        return std::ranges::count(record.units, text::shape_of(other),
                                  [](const db::Unit& unit) { return text::shape_of(unit.serial); });
    };
    if (module.serial_pattern.empty() && record.units.size() >= enough_to_tell && has_shape_of(serial) == 0 &&
        2 * has_shape_of(record.units.front().serial) > std::ssize(record.units))
        warnings.push_back(say("serial.unlike_others",
                               "The serial {} is unlike the lot's others, such as {}. Check the scanner's "
                               "keyboard layout, and turn off the input method.",
                               text::quote(serial), text::quote(record.units.front().serial)));
    if (record.lot.purpose == db::Purpose::inspection && std::ssize(record.units) >= record.lot.size)
        warnings.push_back(say("serial.too_many",
                               "With {}, the lot has more serials than units. It is not accepted until the wrong "
                               "ones are withdrawn.",
                               text::quote(serial)));
    return warnings;
}

}  // namespace lcmqa::station
