#include "app/gui/editor/schema.hpp"
#include "fixtures/bench_file.hpp"
#include "fixtures/reference_bench.hpp"

namespace lcmqa::gui {
namespace {

Field address_field() {
    return {"address", Say::tr("I²C address"), Field::Kind::byte};
}

Section adapter_section() {
    Section section{
        Say::tr("USB adapter"),
        "adapter",
        Section::Kind::optional,
        Say::tr("The FT2232H. Without it, the operator drives the module and is asked for every value. A pin that is "
                "left empty is wired as on the reference bench, and a / marks one that is active low."),
        {text_field("serial", Say::tr("Serial number")),
         {"vendor_id", Say::tr("USB vendor"), Field::Kind::byte},
         {"product_id", Say::tr("USB product"), Field::Kind::byte},
         number_field("pin_write_ns", Say::tr("One write of the pins"), "ns"),
         number_field("fastest_spi_mhz", Say::tr("Fastest SPI clock"), "MHz"),
         flag_field("clock_stretching", Say::tr("I²C devices may hold the clock"))}};
    for (const std::string_view line : enum_names(fixtures::Line{}))
        section.fields.push_back(text_field("pins." + std::string(line), Say::tr("Pin for %1").arg(to_qt(line))));
    return section;
}

Section meter_section(const QString& rail, const char* key, const char* blank) {
    return {Say::tr("Meter on %1").arg(rail),
            std::string("meters.") + key,
            Section::Kind::optional,
            "INA228",
            {address_field(), number_field("shunt_ohm", Say::tr("Shunt"), "Ω"),
             number_field("fine_shunt_ohm", Say::tr("Fine shunt"), "Ω"),
             number_field("shunt_percent", Say::tr("Tolerance"), "%"),
             number_field("socket_ua_per_v", Say::tr("The empty socket draws"), "µA/V")},
            blank};
}

Section sample_section() {
    const std::vector<Choice> verdicts{
        {word_for(inspection::Verdict::pass), Document::of_text("pass")},
        {word_for(inspection::Verdict::fail, recipes::DefectClass::minor), Document::of_text("minor")},
        {word_for(inspection::Verdict::fail, recipes::DefectClass::major), Document::of_text("major")}};
    return {Say::tr("Reference samples"),
            "references.sample",
            Section::Kind::list,
            Say::tr("Golden and known-bad units. Until each has been checked in this shift, no unit of their module is "
                    "tested."),
            {text_field("module", Say::tr("Module")),
             text_field("serial", Say::tr("Serial")),
             choice_field("expect", Say::tr("Its verdict"), verdicts),
             text_field("fails", Say::tr("It must fail"), Say::tr("The name of a step or a defect table"))
                 .only_if("expect", {"minor", "major"}),
             {.key = "values",
              .label = Say::tr("Its known values"),
              .kind = Field::Kind::rows,
              .columns = {text_field("step", Say::tr("Step")), number_field("min", Say::tr("Minimum")),
                          number_field("max", Say::tr("Maximum"))}}}};
}

Section voltmeter_section() {
    Section section{Say::tr("Voltmeter"),
                    "voltmeter",
                    Section::Kind::optional,
                    "ADS1115",
                    {address_field(), number_field("percent", Say::tr("Tolerance"), "%"),
                     number_field("offset_mv", Say::tr("Offset"), "mV"),
                     number_field("photodiode.input", Say::tr("The photodiode's input"), "0 … 3")},
                    "address = 0x48"};
    for (const char* probe : {"v0", "vee"})
        section.fields.push_back(
            {.key = probe,
             .label = QString(probe).toUpper(),
             .kind = Field::Kind::row,
             .columns = {number_field("input", Say::tr("Input")), number_field("gain", Say::tr("Gain")),
                         number_field("bias_v", Say::tr("Bias, V"))}});
    return section;
}

}  // namespace

Schema bench_schema() {
    using enum Section::Kind;
    return {{Say::tr("Bench"),
             "",
             single,
             Say::tr("Remove whatever your bench lacks: the operator is then asked instead."),
             {text_field("name", Say::tr("Name")),
              flag_field("lid_starts", Say::tr("After a scan, shutting the lid starts the test")),
              flag_field("count_marks", Say::tr("A check by eye has the operator count random squares")),
              number_field("plug_wait_s", Say::tr("Wait for a USB device"), "s"),
              text_field("scanner.prefix", Say::tr("The scanner's prefix")),
              text_field("scanner.suffix", Say::tr("The scanner's suffix")),
              choice_field("captures.keep", Say::tr("Keep whole captures of"),
                           choices_of<fixtures::Keep>(
                               {Say::tr("No unit"), Say::tr("Units that did not pass"), Say::tr("Every unit")})),
              number_field("captures.budget_gb", Say::tr("Disk for captures"), "GB")}},
            adapter_section(),
            {Say::tr("Power supply"),
             "supply",
             optional,
             Say::tr("A SCPI supply on USB. The dialect is how its commands name a channel."),
             {text_field("serial", Say::tr("Serial number")),
              choice_field("dialect", Say::tr("Dialect"), choices_of<fixtures::Dialect>()),
              {.key = "channels",
               .label = Say::tr("Channels"),
               .kind = Field::Kind::row,
               .columns = {number_field("vdd", "VDD"), number_field("vddio", "VDDIO"),
                           number_field("backlight", Say::tr("Backlight"))}}},
             "dialect = 'selected'"},
            meter_section("VDD", "vdd", "address = 0x40"),
            meter_section("VDDIO", "vddio", "address = 0x41"),
            meter_section(Say::tr("the backlight"), "backlight", "address = 0x44"),
            voltmeter_section(),
            {Say::tr("Lamps"),
             "lamps",
             optional,
             "TCA9555",
             {address_field(),
              {.key = "pins",
               .label = Say::tr("Pins"),
               .kind = Field::Kind::row,
               .columns = {number_field("front", Say::tr("Front light")), number_field("side", Say::tr("Side light")),
                           number_field("pass", Say::tr("Pass")), number_field("fail", Say::tr("Fail"))}}},
             "address = 0x20"},
            {Say::tr("Camera"),
             "camera",
             optional,
             {},
             {choice_field("link", Say::tr("Link"),
                           choices_of<fixtures::CameraLink>({"USB3 Vision", "GigE Vision", "UVC"})),
              text_field("id", Say::tr("Which camera"),
                         Say::tr("Its name if there are several, or its device file for UVC")),
              number_field("gamma", Say::tr("Gamma"), Say::tr("Only if the camera cannot be made linear")),
              text_field("calibration", Say::tr("Calibration"), Say::tr("The last step fills this in"))},
             "link = 'usb3-vision'"},
            {Say::tr("Shifts"),
             "references",
             single,
             Say::tr("A check of the reference samples holds this long, and never past the start of a shift."),
             {number_field("valid_h", Say::tr("A check holds for"), "h"),
              {.key = "shift_starts",
               .label = Say::tr("Shifts start at"),
               .kind = Field::Kind::rows,
               .columns = {text_field({}, {}, "06:00")}}}},
            sample_section(),
            {Say::tr("Adapter boards"),
             "strap",
             list,
             Say::tr("For a board that is strapped for another bus than its recipe's first."),
             {text_field("module", Say::tr("Module")),
              choice_field("bus", Say::tr("Bus"), choices_of<recipes::BusKind>())}},
            {Say::tr("Waived checks"),
             "waiver",
             list,
             Say::tr("Reports say what was waived, by whom, and why."),
             {choice_field("check", Say::tr("Check"), check_choices()), text_field("step", Say::tr("Step")),
              text_field("module", Say::tr("Module"), Say::tr("Empty for every module")),
              text_field("by", Say::tr("Waived by")), text_field("reason", Say::tr("Reason"))}}};
}

}  // namespace lcmqa::gui
