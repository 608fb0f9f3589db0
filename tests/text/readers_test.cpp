#include "recipes/limits.hpp"
#include "text/identifier.hpp"
#include "text/label.hpp"
#include "text/quantity.hpp"

#include <boost/test/unit_test.hpp>
#include <fmt/core.h>

#include <algorithm>

namespace lcmqa::text {
namespace {

using recipes::Unit;

template <typename Action>
bool is_refused_with(std::string_view words, Action action) {
    try {
        action();
    } catch (const InputError& error) {
        return std::string_view(error.what()).find(words) != std::string_view::npos;
    }
    return false;
}

double value_in(Unit unit, std::string_view typed) {
    return recipes::read_quantity(typed, unit).value;
}

/// '|' stands for GS, and '$' for RS.
std::string scanned(std::string label) {
    std::ranges::replace(label, '|', '\x1D');
    std::ranges::replace(label, '$', '\x1E');
    return label;
}

std::string serial_on(const std::string& scan) {
    return read_label(scan).value_or(Label{.serial = "no label"}).serial;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(readers)

BOOST_AUTO_TEST_CASE(a_pasted_name_loses_what_cannot_be_seen_and_keeps_its_case) {
    BOOST_TEST(cleaned("\uFEFF Ａb\u200B1\u00AD2\u200E\uFE0F\u2003x\u3000") == "Ab12 x");
    BOOST_TEST(cleaned("Mu\u0308ller") == "M\u00FCller");
    BOOST_TEST(cleaned(" \xFF ") == " \xFF ");
}

BOOST_AUTO_TEST_CASE(spellings_of_one_name_share_an_identity) {
    for (const char* spelling : {"AB-12 CD", "ab\u201312  cd", "ＡＢ－１２\u00A0ＣＤ", "Ab\u221212 \u200B cD\t"})
        BOOST_TEST(identity_of(spelling) == "ab-12 cd");
    BOOST_TEST(identity_of("STRASSE Ж") == identity_of("Straße ж"));
    BOOST_TEST(identity_of("007") != identity_of("7"));
    BOOST_TEST(identity_of("A-1") != identity_of("A_1"));
}

BOOST_AUTO_TEST_CASE(a_name_must_be_visible_and_printable) {
    BOOST_TEST(is_refused_with("is blank", [] { checked_name("\u200B ", as_is("serial")); }));
    BOOST_TEST(is_refused_with("longer than 200", [] { checked_name(std::string(201, 'a'), as_is("serial")); }));
    for (const char* name : {"a\tb", "a\xC2\x85z", "a\xEF\xBF\xBE", "a\xEF\xB7\x90", "a\xFF"})
        BOOST_TEST(is_refused_with("cannot be printed", [&] { checked_name(name, as_is("serial")); }), quote(name));
}

BOOST_AUTO_TEST_CASE(a_company_written_another_way_is_a_near_match) {
    for (const char* name : {"Power Tip", "Powertip Co., Ltd.", "POWERTIP Technology Corp", "Powretip", "Powertp"})
        BOOST_TEST(is_near_match("Powertip", name), name);
    BOOST_TEST(is_near_match("天马", "天马股份有限公司"));
    BOOST_TEST(!is_near_match("Powertip", "POWERTIP"));
    BOOST_TEST(!is_near_match("Powertip", "Winstar"));
    BOOST_TEST(!is_near_match("BOE", "BOC"));
    BOOST_TEST(!is_near_match("Factory 1", "Factory 2"));
}

BOOST_AUTO_TEST_CASE(serials_that_look_the_same_are_lookalikes_and_consecutive_ones_are_not) {
    for (const char* serial : {"AB-O012", "AB0012", "AB-12", "АВ-0012", "AB-00l2", "AB_00I2"})
        BOOST_TEST(is_lookalike("AB-0012", serial), serial);
    BOOST_TEST(is_lookalike("L007", "L7"));
    BOOST_TEST(!is_lookalike("AB-0012", "ab-0012"));
    for (int i = 0; i < 1200; ++i)
        BOOST_TEST_REQUIRE(!is_lookalike(fmt::format("L0-{:03}", i), fmt::format("L0-{:03}", i + 1)));
}

BOOST_AUTO_TEST_CASE(a_wrong_keyboard_layout_changes_a_serials_shape) {
    BOOST_TEST(shape_of("SN-0042") == "A-9");
    BOOST_TEST(shape_of("SN/0042") == "A/9");
    BOOST_TEST(shape_of("ЫТ-0042") == "x-9");
    BOOST_TEST(shape_of("SN)àà'é") == "A)x'x");
}

BOOST_AUTO_TEST_CASE(guards_of_a_spreadsheet_are_removed_and_its_rounding_is_noticed) {
    BOOST_TEST(without_spreadsheet_guard("=\"007\"") == "007");
    BOOST_TEST(without_spreadsheet_guard("'007") == "007");
    BOOST_TEST(without_spreadsheet_guard("'=1+1") == "=1+1");
    BOOST_TEST(without_spreadsheet_guard("=1+1") == "=1+1");
    BOOST_TEST((has_lost_digits("8.939E+18") && has_lost_digits("8,939E+18") && has_lost_digits("1E+15")));
    BOOST_TEST((!has_lost_digits("12E34") && !has_lost_digits("8939000000000000435")));
}

BOOST_AUTO_TEST_CASE(a_reading_is_converted_to_the_very_number_that_its_plain_form_gives) {
    for (const char* typed :
         {"0.12", "0.12mA", "120 uA", "120 \u00B5A", "120\u03BCA", "0,12 mA", "1.2E-4 A", "０．１２", "0。12",
          "0.12 MA", "0.12 mA DC", "+1.2000E-04 ADC", "120000 nA", ".12㎃", "120 微安"})
        BOOST_TEST(value_in(Unit::milliampere, typed) == 0.12, typed);
    for (const char* typed : {"4.7k", "4,7 kΩ", "4k7", "4700 ohm", "4 700", "4,700.0", "0.0047 M\u2126", "4.7 KOhms"})
        BOOST_TEST(value_in(Unit::ohm, typed) == 4700, typed);
    BOOST_TEST(value_in(Unit::ohm, "50 mΩ") == 0.05);
    BOOST_TEST(value_in(Unit::volt, "\u22123300 mV") == -3.3);
    BOOST_TEST(value_in(Unit::percent, "85%") == 85);
    BOOST_TEST(value_in(Unit::ratio, "2 : 1") == 2);
    BOOST_TEST(value_in(Unit::millisecond, "0.08 s") == 80);
    BOOST_TEST(value_in(Unit::nanometre, "0.57 um") == 570);
    BOOST_TEST(value_in(Unit::degree, "40 deg") == 40);
    for (const char* typed : {"10 nit", "10cd/m2", "10 cd/m²"})
        BOOST_TEST(value_in(Unit::candela_per_square_metre, typed) == 10, typed);
    BOOST_TEST(read_millimetres("80 um") == 0.08);
    BOOST_TEST(read_millimetres("3 mil") == 0.0762);
    BOOST_TEST(read_celsius("77 °F") == 25);
    BOOST_TEST(read_celsius("23℃") == 23);
    BOOST_TEST(read_percent("55 % RH") == 55);
}

BOOST_AUTO_TEST_CASE(a_bound_is_kept_as_one) {
    for (const char* typed : {"<0.1", "≤ 100 µA", "<=0,1", "＜0.1"}) {
        const Quantity read = recipes::read_quantity(typed, Unit::milliampere);
        BOOST_TEST((read.value == 0.1 && read.bound == Quantity::Bound::below), typed);
    }
    BOOST_TEST((recipes::read_quantity("> 5 V", Unit::volt).bound == Quantity::Bound::above));
    BOOST_TEST(is_refused_with("only a bound", [] { read_millimetres("<0.1"); }));
}

BOOST_AUTO_TEST_CASE(what_is_no_reading_is_refused_with_its_cause) {
    const auto refused = [](const char* typed, std::string_view cause) {
        return is_refused_with(cause, [&] { value_in(Unit::milliampere, typed); });
    };
    for (const char* typed : {"OL", "O.L", "0L", "0.L mA", "-OL", "----", "Err", "NaN", "inf", "9.9E37", "-9.9E+37",
                              "+9.91000000E+37", "9.9E37 A", "OVLD", "1."})
        BOOST_TEST(refused(typed, "no reading"), typed);
    BOOST_TEST(refused("0.12 V", "is a voltage. Give a current"));
    BOOST_TEST(refused("#DIV/0!", "a spreadsheet"));
    BOOST_TEST(refused("1,250", "two ways"));
    for (const char* typed :
         {"", "abc", "1.2.3", "1 2", "0.1 0.2", "0.1-0.2", "10²", "0x10", "1e999", "0.1 mA AC", "1/2"})
        BOOST_TEST(refused(typed, "is not a number"), typed);
}

BOOST_AUTO_TEST_CASE(an_ecia_label_gives_its_fields) {
    const Label label =
        read_label(scanned("[)>$06|P4711|1PLCM-1|K45001|4K1|Q250|9D2407|1TL77|4LTW|S000123$\x04")).value();
    BOOST_TEST(label.serial == "000123");
    BOOST_TEST(label.lot == "L77");
    BOOST_TEST(label.part == "LCM-1");
    BOOST_TEST(label.date_code == "2407");
    BOOST_TEST(label.order == "45001");
    BOOST_TEST(label.quantity.value() == 250);
    BOOST_TEST(serial_on(scanned("[)>$06|1PLCM-1|3S998|Q250$")).empty());
}

BOOST_AUTO_TEST_CASE(every_usual_form_of_a_label_gives_the_same_serial) {
    for (const char* scan : {"[)>06|1TL77|S000123",
                             ">[)>06|1tl77|s000123",
                             "]d1[)>$06|1TL77$06|25S000123$\x04\r\n",
                             "[)>06S000123",
                             "[)><RS>06<GS>1TL77<GS>S000123<RS><EOT>",
                             "[)>{RS}06{GS}S000123{RS}{EOT}",
                             "[)>␞06␝1TL77␝S000123␞␄",
                             "[)>^^06^]1TL77^]S000123^^^D",
                             "[)>~d03006~d0291TL77~d029S000123~d030~d004",
                             "[)>*06#1TL77#S000123*",
                             "1PLCM|S000123",
                             "[)>$05|0109506000134352|21000123$\x04",
                             "[)>$12|MFR 0CVA5|SER 000123$\x04",
                             "]d2010950600013435210L77|21000123",
                             "]C121000123",
                             "010950600013435210L77<GS>21000123",
                             "01095060001343521124021521000123",
                             "(01)09506000134352(10)L77(21)000123",
                             "(1P)LCM (S)000123",
                             "https://id.example.com/01/09506000134352/10/L%2F77/21/000123?11=240215",
                             "PN:LCM;LOT:L77;SN:000123",
                             "]C0000123"})
        BOOST_TEST(serial_on(scanned(scan)) == "000123", scan);
    BOOST_TEST(serial_on("[)>|06|1TL77|S000123|") == "000123");
}

BOOST_AUTO_TEST_CASE(a_label_that_can_be_read_in_two_ways_is_refused) {
    for (const char* scan : {"[)>061PLCM1TL77S000123", "010950600013435210L7721000123",
                             "]d201095060001343522100012310L77", "[)>", "[)>06 1TL77 S000123"})
        BOOST_TEST(is_refused_with("send the separators", [&] { read_label(scan); }), scan);
    BOOST_TEST(is_refused_with("one unit", [] { read_label(scanned("[)>$06|S1$06|S2$")); }));
    BOOST_TEST(is_refused_with("keyboard layout", [] { read_label("ü=:061TL77S000123"); }));
}

BOOST_AUTO_TEST_CASE(an_ordinary_serial_is_no_label) {
    for (const char* serial : {"S123", "0123456789012345", "0109506000134352", "007", "=1+1", "1P23", "(A)12", "(10)7",
                               "SN:123", "A[29]", "A^D", "21000123", "8939000000000000435", "AA:BB:CC:00:11:22", ""})
        BOOST_TEST(!read_label(serial), serial);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lcmqa::text
