#include "app/gui/editor/schema.hpp"
#include "recipes/module.hpp"
#include "recipes/vision_settings.hpp"

namespace lcmqa::gui {
namespace {

using Fields = std::vector<Field>;
using Names = std::vector<std::string>;

Fields operator+(Fields fields, const Fields& more) {
    fields.insert(fields.end(), more.begin(), more.end());
    return fields;
}

Fields citation_fields() {
    return {text_field("clause", Say::tr("Clause"), Say::tr("Where the vendor's specification says so")),
            text_field("assumed", Say::tr("Assumed"), Say::tr("If it does not: what you assumed, and why"))};
}

Fields maximum_fields(const std::string& path, const char* unit_key, const QString& unit) {
    return {number_field(path + "." + unit_key, Say::tr("Absolute maximum"), unit),
            text_field(path + ".clause", Say::tr("Its clause")),
            text_field(path + ".assumed", Say::tr("What is assumed of it"))};
}

Field size_field(std::string key, const QString& label) {
    return {std::move(key), label, Field::Kind::size, "mm"};
}

Field class_field() {
    return choice_field("class", Say::tr("Class"),
                        {{word_for(recipes::DefectClass::minor), Document::of_text("minor")},
                         {word_for(recipes::DefectClass::major), Document::of_text("major")}});
}

template <typename Enum>
std::vector<Choice> worded_choices(Enum beyond_last) {
    std::vector<Choice> choices;
    for (const Enum each : text::all_of<Enum>())
        if (each < beyond_last)
            choices.push_back({word_for(each), Document::of_text(std::string(text::name_of(each)))});
    return choices;
}

std::vector<Choice> kind_choices() {
    std::vector<Choice> choices =
        worded_choices(static_cast<recipes::DefectKind>(enum_names(recipes::DefectKind{}).size()));
    std::erase_if(choices,
                  [](const Choice& each) { return each.value.text == "dust" || each.value.text == "unexplained"; });
    return choices;
}

Field kinds_field() {
    return {"kinds", Say::tr("Defects"), Field::Kind::choices, {}, [](const Document&) { return kind_choices(); }};
}

/// Any of the names that the items of another list have.
Field names_field(std::string key, const QString& label, const QString& note, const std::string& list) {
    return {std::move(key), label, Field::Kind::choices, note, [list](const Document& whole) {
                std::vector<Choice> choices;
                for (const Document& item : whole.find(list) ? whole.find(list)->children : std::vector<Document>{})
                    if (const Document name = Document::of_text(item.text_at("name"));
                        std::ranges::count(choices, name, &Choice::value) == 0)
                        choices.push_back({message(name.text), name});
                return choices;
            }};
}

Field profiles_field() {
    return names_field("profiles", Say::tr("Only in profiles"), Say::tr("With none ticked, it holds in all"),
                       "standard.profile");
}

Fields heading_fields() {
    return Fields{text_field("name", Say::tr("Name")), text_field("id", "ID"), class_field()} + citation_fields();
}

Fields mounting_fields() {
    const Names mirrors{"ST7565R", "ST7567A", "ST7789H2"};
    return {flag_field("mounting.mirror_columns", Say::tr("Mirror the columns")).only_if("chip", mirrors),
            flag_field("mounting.mirror_rows", Say::tr("Mirror the rows")).only_if("chip", mirrors),
            flag_field("mounting.inverted", Say::tr("Invert the picture")).only_if("chip", mirrors),
            flag_field("mounting.swap_halves", Say::tr("Swap the halves")).only_if("chip", {"SBN0064G"}),
            number_field("mounting.first_column", Say::tr("First column in RAM")).only_if("chip", mirrors),
            number_field("mounting.first_row", Say::tr("First row in RAM")).only_if("chip", {"ST7789H2"})};
}

Fields all_only_if(Fields fields, const char* key, const Names& values) {
    for (Field& field : fields)
        field = field.only_if(key, values);
    return fields;
}

Fields controller_fields() {
    const Fields regulator = Fields{number_field("regulator.ratio", Say::tr("Regulator ratio"), "3.0 … 6.5"),
                                    number_field("regulator.volume", Say::tr("Electronic volume"), "0 … 63"),
                                    number_field("regulator.bias_select", Say::tr("Bias bit"), "0, 1")} +
                             maximum_fields("regulator.absolute_max", "v", "V");
    const Fields raster{number_field("raster.clock_mhz", Say::tr("Pixel clock"), "MHz"),
                        number_field("raster.horizontal.total", Say::tr("Clocks in a line")),
                        number_field("raster.horizontal.back_porch", Say::tr("Clocks before the first pixel")),
                        number_field("raster.vertical.total", Say::tr("Lines in a frame")),
                        number_field("raster.vertical.back_porch", Say::tr("Lines before the first row"))};
    const Field registers{
        .key = "registers",
        .label = Say::tr("Start-up listing"),
        .kind = Field::Kind::rows,
        .columns = {{{}, Say::tr("The register, then its values, in hexadecimal"), Field::Kind::bytes}}};
    return Fields{choice_field("chip", Say::tr("Chip"), choices_of<recipes::Chip>())} + citation_fields() +
           mounting_fields() + all_only_if(regulator, "chip", {"ST7565R", "ST7567A"}) +
           all_only_if(raster, "chip", {"HX8238-D"}) + Fields{registers.only_if("chip", {"ST7789H2", "HX8238-D"})};
}

Fields interface_fields() {
    const Names parallel{"8080", "6800"};
    const Names serial{"spi-4", "spi-3", "spi-frames"};
    const Fields times{number_field("pulse_ns", Say::tr("Pulse"), "ns"),
                       number_field("rest_ns", Say::tr("Rest between pulses"), "ns"),
                       number_field("setup_ns", Say::tr("Address set-up"), "ns"),
                       number_field("hold_ns", Say::tr("Address hold"), "ns"),
                       number_field("data_setup_ns", Say::tr("Data set-up"), "ns")};
    return Fields{choice_field("bus", Say::tr("Bus"), choices_of<recipes::BusKind>())} + citation_fields() +
           Fields{Field{"address", Say::tr("I²C address"), Field::Kind::byte}.only_if("bus", {"i2c"}),
                  number_field("cycle_ns", Say::tr("Shortest cycle"), "ns")} +
           all_only_if(times, "bus", {"8080", "6800", "spi-4", "spi-3", "spi-frames"}) +
           Fields{number_field("access_ns", Say::tr("Read access"), "ns").only_if("bus", parallel),
                  number_field("busy_ns", Say::tr("Busy after each byte"), "ns").only_if("bus", parallel),
                  flag_field("select_high", Say::tr("Chip select is active high")).only_if("bus", parallel),
                  number_field("read_cycle_ns", Say::tr("Shortest read cycle"), "ns").only_if("bus", serial)};
}

std::vector<Choice> event_choices() {
    return choices_of<recipes::PowerEvent>(
        {Say::tr("VDD on"), Say::tr("VDD off"), Say::tr("VDDIO on"), Say::tr("VDDIO off"), Say::tr("Signals on"),
         Say::tr("Signals off"), Say::tr("Reset low"), Say::tr("Reset high"), Say::tr("Backlight on"),
         Say::tr("Backlight off"), Say::tr("Start the controller"), Say::tr("Put the controller to sleep"),
         Say::tr("Wait"), Say::tr("VDD has risen"), Say::tr("VDD starts to fall"), Say::tr("VDD has fallen"),
         Say::tr("VDDIO has risen"), Say::tr("VDDIO starts to fall"), Say::tr("VDDIO has fallen")});
}

Fields sequence_fields() {
    std::vector<Choice> actions = event_choices();
    for (const recipes::PowerEvent event : text::all_of<recipes::PowerEvent>())
        if (is_measured(event))
            actions.pop_back();
    Field action = choice_field({}, Say::tr("Action"), actions);
    action.kind = Field::Kind::action;
    return citation_fields() +
           Fields{
               {.key = "actions", .label = Say::tr("In this order"), .kind = Field::Kind::rows, .columns = {action}}};
}

Fields step_fields() {
    const Fields limits{choice_field("unit", Say::tr("Unit"), choices_of<recipes::Unit>()),
                        number_field("min", Say::tr("Minimum")), number_field("typical", Say::tr("Typical")),
                        number_field("max", Say::tr("Maximum"))};
    const Fields voltage{choice_field("probe", Say::tr("Pin"), choices_of<recipes::Probe>()),
                         flag_field("below_vdd", Say::tr("The value is VDD less the pin's voltage")),
                         number_field("scale", Say::tr("Multiplied by")),
                         flag_field("set_by_bench", Say::tr("The adapter board sets it"))};
    return Fields{choice_field("check", Say::tr("Check"), check_choices())} + heading_fields() +
           all_only_if(limits, "check",
                       {"timing", "supply_current", "sleep_current", "voltage", "backlight_voltage",
                        "backlight_current", "luminance", "uniformity", "contrast", "response", "flicker",
                        "touch_centre", "touch_edge", "qualification"}) +
           all_only_if(voltage, "check", {"voltage"}) +
           Fields{
               number_field("wait_ms", Say::tr("Wait first"), "ms").only_if("check", {"shorts", "sleep_current"}),
               choice_field("from", Say::tr("Timed from"), event_choices()).only_if("check", {"timing"}),
               choice_field("to", Say::tr("Timed to"), event_choices()).only_if("check", {"timing"}),
               Field{"bytes", Say::tr("The ID, in hexadecimal"), Field::Kind::bytes}.only_if("check", {"identity"}),
               choice_field("pattern", Say::tr("Pattern"), worded_choices(recipes::Pattern::unlit))
                   .only_if("check", {"supply_current", "flicker"}),
               choice_field("corner", Say::tr("Supplies at"),
                            choices_of<recipes::Corner>({Say::tr("Minimum"), Say::tr("Typical"), Say::tr("Maximum")}))
                   .only_if("check", {"function"}),
               choice_field("formula", Say::tr("Formula"), choices_of<recipes::Evenness>())
                   .only_if("check", {"uniformity"}),
               choice_field(
                   "edge", Say::tr("Direction"),
                   choices_of<recipes::Edge>({Say::tr("Darkening"), Say::tr("Brightening"), Say::tr("Both together")}))
                   .only_if("check", {"response"}),
               text_field("method", Say::tr("Method")).only_if("check", {"qualification"})};
}

Fields profile_fields() {
    std::vector<Choice> aqls;
    for (const recipes::Aql aql : text::all_of<recipes::Aql>())
        aqls.push_back({to_qt(text::name_of(aql)), Document::of_number(percent_of(aql))});
    return Fields{text_field("name", Say::tr("Name")), text_field("description", Say::tr("Description"))} +
           citation_fields() +
           Fields{choice_field("sampling", Say::tr("Sampling standard"),
                               choices_of<recipes::SamplingStandard>({"ISO 2859-1", "MIL-STD-105E"})),
                  choice_field("level", Say::tr("Inspection level"), choices_of<recipes::InspectionLevel>()),
                  choice_field("aql.major", Say::tr("AQL, major"), aqls),
                  choice_field("aql.minor", Say::tr("AQL, minor"), aqls),
                  choice_field("aql.total", Say::tr("AQL, total"), aqls),
                  flag_field("common_code_letter", Say::tr("All classes use the largest sample's code letter"))};
}

Fields band_fields() {
    return {number_field("diameter_mm", "Φ ≤"),
            number_field("diameter_below_mm", "Φ <"),
            number_field("length_mm", "L ≤"),
            number_field("width_mm", "W ≤"),
            number_field("or.length_mm", Say::tr("or L ≤")),
            number_field("or.width_mm", Say::tr("and W ≤"))};
}

Fields set_rule_fields() {
    return {number_field("total", Say::tr("At most, in all")),
            number_field("dense.allowed", Say::tr("At most, in one circle")),
            number_field("dense.within_mm", Say::tr("That circle's diameter"), "mm"),
            text_field("dense.assumed", Say::tr("What is assumed of density")),
            number_field("spacing.more_than_mm", Say::tr("Apart by more than"), "mm"),
            number_field("spacing.at_least_mm", Say::tr("Or apart by at least"), "mm"),
            text_field("spacing.assumed", Say::tr("What is assumed of spacing")),
            flag_field("no_neighbours", Say::tr("No two dots side by side"))};
}

Fields table_fields() {
    return heading_fields() +
           Fields{
               kinds_field(),
               {.key = "free", .label = Say::tr("Not counted, mm"), .kind = Field::Kind::row, .columns = band_fields()},
               {.key = "rows",
                .label = Say::tr("Counted, mm"),
                .kind = Field::Kind::rows,
                .columns = band_fields() + Fields{choice_field("kind", Say::tr("Only"), kind_choices()),
                                                  number_field("allowed", Say::tr("Allowed"))}}} +
           set_rule_fields() + Fields{profiles_field()};
}

Fields checklist_fields() {
    const Names places{"face", "corner", "pads", "ledge", "protrusion"};
    const Field cases{
        .key = "cases",
        .label = Say::tr("A chip is allowed within"),
        .kind = Field::Kind::rows,
        .note = Say::tr(
            "As in a / 8, 2 t or 0.5 mm: a is the side, t the thickness, k the seal, L the ledge, m the margin"),
        .columns = {text_field("x", "x ≤"), text_field("y", "y ≤"), text_field("z", "z ≤"),
                    number_field("allowed", Say::tr("Allowed"))}};
    return heading_fields() +
           Fields{text_field("requirement", Say::tr("Requirement")),
                  flag_field("once_a_lot", Say::tr("Ask it once a lot")),
                  choice_field("place", Say::tr("Measure a chip"),
                               choices_of<recipes::ChipPlace>({Say::tr("On a face"), Say::tr("At a corner"),
                                                               Say::tr("On the pads"), Say::tr("On the ledge"),
                                                               Say::tr("Protruding glass")})),
                  cases.only_if("place", places),
                  flag_field("add_lengths", Say::tr("The lengths of chips add up")).only_if("place", places)};
}

Schema condition_sections() {
    using enum Section::Kind;
    const Fields test{text_field("name", Say::tr("Name")),
                      choice_field("stress", Say::tr("Stress"),
                                   choices_of<recipes::Stress>({Say::tr("Storage"), Say::tr("Operation"),
                                                                Say::tr("Humidity"), Say::tr("Temperature cycling"),
                                                                "ESD", Say::tr("Vibration"), Say::tr("Drop")})),
                      {"temperatures_c", Say::tr("Temperatures, °C"), Field::Kind::numbers,
                       Say::tr("One, or those of a cycle with spaces between them")},
                      number_field("humidity_percent", Say::tr("Humidity"), "% RH"),
                      number_field("cycles", Say::tr("Cycles")),
                      number_field("hours", Say::tr("The whole stress"), "h"),
                      number_field("recovery_h", Say::tr("Recovery"), "h"),
                      number_field("units", Say::tr("Fewest units")),
                      text_field("method", Say::tr("Method"))};
    Field step = names_field("step", Say::tr("Step"), {}, "module.step")
                     .only_if("rule", {"within_limits", "above", "above_share"});
    step.kind = Field::Kind::choice;
    const Fields criterion{
        text_field("name", Say::tr("Name")),
        choice_field("rule", Say::tr("After the stress"),
                     choices_of<recipes::AfterStress>(
                         {Say::tr("The whole test passes"), Say::tr("It still works"), Say::tr("It still looks right"),
                          Say::tr("A step is within its limits"), Say::tr("A step is above a value"),
                          Say::tr("A step is above a share of its first value")})),
        step, number_field("value", Say::tr("Value")).only_if("rule", {"above", "above_share"})};
    return {
        {Say::tr("The room"), "module.ambient", optional,
         Say::tr("The conditions in which the vendor agreed that its modules are inspected."),
         Fields{{"temperature_c", Say::tr("Temperature"), Field::Kind::range, "°C"},
                {"humidity_percent", Say::tr("Humidity"), Field::Kind::range, "% RH"}} +
             citation_fields()},
        {Say::tr("Packing"),
         "module.packing",
         optional,
         Say::tr("The pick list counts by these."),
         {number_field("units_per_tray", Say::tr("Units in a tray")),
          number_field("trays_per_box", Say::tr("Trays in a box"))}},
        {Say::tr("Reliability tests"), "module.reliability_test", list, {}, test + citation_fields()},
        {Say::tr("Reliability criteria"), "module.reliability_criterion", list,
         Say::tr("Every reliability test is judged by all of them."), criterion + citation_fields()},
        {Say::tr("Not covered"),
         "module.not_covered",
         list,
         Say::tr("What the vendor promises, and no test here checks."),
         {text_field("name", Say::tr("Name")), citation_fields().front(), text_field("reason", Say::tr("Reason"))}}};
}

Schema hardware_sections() {
    using enum Section::Kind;
    const Fields panel{choice_field("type", Say::tr("Type"),
                                    choices_of<recipes::PanelType>(
                                        {Say::tr("Monochrome, dark dots"), Say::tr("Monochrome, light dots"), "TFT"})),
                       number_field("columns", Say::tr("Columns")),
                       number_field("rows", Say::tr("Rows")),
                       size_field("pitch_mm", Say::tr("Dot pitch")),
                       size_field("dot_mm", Say::tr("Dot size")).only_if("type", {"positive", "negative"}),
                       size_field("active_mm", Say::tr("Active area, as a cross-check")),
                       size_field("viewing_mm", Say::tr("Viewing area"))};
    const Fields glass{size_field("size_mm", Say::tr("Size")),
                       number_field("thickness_mm", Say::tr("Thickness of one plate, t"), "mm"),
                       number_field("seal_mm", Say::tr("Seal, k"), "mm"),
                       number_field("ledge_mm", Say::tr("Ledge, L"), "mm"),
                       number_field("margin_mm", Say::tr("Edge to viewing area, m"), "mm")};
    const Fields supply{choice_field("rail", Say::tr("Rail"),
                                     {{"VDD", Document::of_text("VDD")}, {"VDDIO", Document::of_text("VDDIO")}}),
                        number_field("min_v", Say::tr("Minimum"), "V"),
                        number_field("typical_v", Say::tr("Typical"), "V"),
                        number_field("max_v", Say::tr("Maximum"), "V"),
                        number_field("limit_ma", Say::tr("The bench's current limit"), "mA")};
    const Fields backlight{number_field("current_ma", Say::tr("Driven by a current of"), "mA"),
                           number_field("limit_v", Say::tr("With a voltage limit of"), "V"),
                           number_field("voltage_v", Say::tr("Or by a voltage of"), "V"),
                           number_field("limit_ma", Say::tr("With a current limit of"), "mA")};
    const Fields touch{choice_field("chip", Say::tr("Chip"), choices_of<recipes::TouchChip>()),
                       {"address", Say::tr("I²C address"), Field::Kind::byte},
                       number_field("columns", Say::tr("Counts across")),
                       number_field("rows", Say::tr("Counts down")),
                       flag_field("mirror_columns", Say::tr("Mirror the columns")),
                       flag_field("mirror_rows", Say::tr("Mirror the rows"))};
    return {{Say::tr("Geometry"), "module.panel", single,
             Say::tr("The camera's scale comes from the pitch. Sizes are width × height."), panel + citation_fields()},
            {Say::tr("Glass"), "module.glass", optional, Say::tr("The sizes by which the vendor limits a chip."),
             glass + citation_fields()},
            {Say::tr("Settling"), "module.response", single,
             Say::tr("How long the liquid crystal takes to follow a pattern."),
             Fields{number_field("settle_ms", Say::tr("Wait after each pattern"), "ms")} + citation_fields()},
            {Say::tr("Supplies"), "module.supply", list,
             Say::tr("VDD, then VDDIO if the module has it. A module that reaches the current limit is shorted."),
             supply + citation_fields() + maximum_fields("absolute_max", "v", "V"), "rail = 'VDDIO'"},
            {Say::tr("Backlight"), "module.backlight", optional,
             Say::tr("Bare LEDs are driven by a current. A backlight with its own resistor is driven by a voltage."),
             backlight + citation_fields() + maximum_fields("absolute_max", "ma", "mA")},
            {Say::tr("Controller"), "module.controller", single,
             Say::tr("A wrong mounting gives a mirrored or shifted picture on every unit."), controller_fields()},
            {Say::tr("Interfaces"), "module.interface", list,
             Say::tr("The first is used, unless the bench file chooses another. Times are the vendor's least ones."),
             interface_fields()},
            {Say::tr("Touch"), "module.touch", optional, {}, touch + citation_fields(), "chip = 'ST1615'"},
            {Say::tr("Power-up"), "module.power_up", single, {}, sequence_fields()},
            {Say::tr("Power-down"), "module.power_down", single, Say::tr("It runs however a test ends."),
             sequence_fields()}};
}

Fields vision_fields() {
    Fields fields;
    for (const recipes::VisionSetting& setting : recipes::vision_settings())
        fields.push_back(number_field(std::string(setting.key), to_qt(setting.key),
                                      message(std::string(setting.meaning)) + " " +
                                          Say::tr("From %1 to %2; usually %3.")
                                              .arg(setting.least)
                                              .arg(setting.most)
                                              .arg(recipes::VisionSettings{}.*setting.member)));
    return fields;
}

}  // namespace

std::vector<Choice> check_choices() {
    std::vector<Choice> choices;
    for (const recipes::StepKind& kind : recipes::step_kinds())
        choices.push_back({message(kind.label), Document::of_text(std::string(kind.name))});
    return choices;
}

Schema recipe_schema() {
    using enum Section::Kind;
    const std::string minor = "class = 'minor'";
    Schema schema{{Say::tr("Module"),
                   "module",
                   single,
                   {},
                   {text_field("name", Say::tr("Part number")), text_field("vendor", Say::tr("Vendor")),
                    text_field("description", Say::tr("Description")),
                    text_field("specification", Say::tr("Specification"),
                               Say::tr("The document and edition that the clauses refer to")),
                    text_field("serial_pattern", Say::tr("Form of the serials"),
                               Say::tr("A regular expression, such as [0-9]{8}"))}}};
    std::ranges::move(hardware_sections(), std::back_inserter(schema));

    Fields simulation{number_field("supply_ma", Say::tr("Supply current"), "mA"),
                      number_field("lcd_v", Say::tr("LCD voltage"), "V"),
                      number_field("contrast", Say::tr("Contrast"), ":1"),
                      flag_field("normally_white", Say::tr("White when it is not driven"))};
    simulation = simulation + all_only_if(mounting_fields(), "", {});
    schema.insert(
        schema.end(),
        {{Say::tr("Steps"), "module.step", list,
          Say::tr("They run in this order. A value without a minimum or a maximum is only recorded. The class is major "
                  "unless you choose."),
          step_fields()},
         {Say::tr("Camera inspection"), "module.vision", optional,
          Say::tr("What is left empty keeps its usual value. Each test stores the values that it used."),
          vision_fields()},
         {Say::tr("The module's checklist"), "module.checklist", list, {}, checklist_fields(), minor},
         {Say::tr("Vendor's standard"),
          "standard",
          single,
          Say::tr("This recipe has its own copy of the standard. Changing it changes no other module."),
          {text_field("title", Say::tr("Title"))}},
         {Say::tr("Sampling and AQLs"), "standard.profile", list,
          Say::tr("Each is a profile that a lot can be opened with. The first is the default."), profile_fields()},
         {Say::tr("Defect tables"), "standard.table", list,
          Say::tr("A defect takes the first row that it fits, so list them from small to large. One that fits none "
                  "rejects the unit."),
          table_fields(), minor},
         {Say::tr("Rules over several tables"),
          "standard.group",
          list,
          {},
          heading_fields() + Fields{names_field("tables", Say::tr("Tables"), {}, "standard.table")} +
              set_rule_fields() + Fields{profiles_field()},
          minor},
         {Say::tr("Judged as another kind"),
          "standard.substitution",
          list,
          {},
          Fields{kinds_field(), number_field("wider_than_mm", Say::tr("If wider than"), "mm"),
                 choice_field("judged_as", Say::tr("Are judged as"), kind_choices())} +
              citation_fields() + Fields{profiles_field()}},
         {Say::tr("The vendor's checklist"),
          "standard.checklist",
          list,
          {},
          checklist_fields() + Fields{profiles_field()},
          minor},
         {Say::tr("Simulated unit"), "module.simulation", optional,
          Say::tr("The good unit that the simulated bench plays. What is left empty follows the recipe."),
          simulation}});
    std::ranges::move(condition_sections(), std::inserter(schema, schema.end() - 1));
    return schema;
}

}  // namespace lcmqa::gui
