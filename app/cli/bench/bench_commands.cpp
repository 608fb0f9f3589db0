#include "app/cli/bench/bench_commands.hpp"

#include "app/cli/acting.hpp"
#include "app/cli/bench/simulation_options.hpp"
#include "app/cli/bench/terminal_operator.hpp"
#include "app/cli/columns.hpp"
#include "app/cli/common.hpp"
#include "app/cli/inspect/photo_command.hpp"
#include "app/station/bench/bench_choice.hpp"
#include "app/station/bench/check_bench.hpp"
#include "app/station/bench/hold_pattern.hpp"
#include "app/station/bench/simulated_unit.hpp"
#include "app/station/quality/references.hpp"
#include "app/station/site/revisions.hpp"
#include "app/station/stop_on_signals.hpp"
#include "app/station/test_unit.hpp"
#include "db/lots.hpp"
#include "fixtures/usb/usb_devices.hpp"
#include "recipes/catalogue.hpp"
#include "recipes/read_module.hpp"
#include "reports/lot_json.hpp"
#include "reports/result_json.hpp"
#include "reports/teaching_json.hpp"
#include "text/files.hpp"
#include "text/quantity.hpp"

#include <fmt/core.h>

namespace lcmqa::cli {
namespace {

using Kind = Option::Kind;

const std::string simulated_notice = "Simulated bench: no real module or instrument took part.\n";

Option bench_option() {
    return {"--bench", "sim|FILE", "The simulated bench, or a bench file"};
}

Option bus_option() {
    return {"--bus", "NAME", "How the adapter board is strapped: " + text::choices_of<recipes::BusKind>().english(),
            Kind::optional};
}

Option trace_option() {
    return {"--trace", "FILE.vcd", "Write the bus and the switches, for PulseView", Kind::optional};
}

bool is_simulated(const Arguments& arguments) {
    return arguments.text("--bench") == station::simulated_bench;
}

std::optional<recipes::BusKind> chosen_bus(const Arguments& arguments) {
    return arguments.has("--bus") ? std::optional(arguments.choice<recipes::BusKind>("--bus")) : std::nullopt;
}

std::string chosen_trace(const Arguments& arguments) {
    // The ending keeps a slip of the hand from overwriting the records or a recipe.
    if (arguments.has("--trace") && !arguments.text("--trace").ends_with(".vcd"))
        throw text::InputError(as_is("--trace: the file's name must end in .vcd"));
    return arguments.text_or("--trace", "");
}

fixtures::SimLook look_of_bench(const Arguments& arguments) {
    if (arguments.has("--sim-look") && arguments.text("--bench") != station::simulated_bench)
        throw text::InputError(as_is("--sim-look works only on the simulated bench."));
    return chosen_look(arguments);
}

Option sim_references_option() {
    return {"--sim-references", "FILE", "A bench file whose reference samples the simulated bench asks for",
            Kind::optional};
}

Option answers_option() {
    return {"--answers", "FILE", "A CSV file with the columns step and answer", Kind::optional};
}

std::optional<station::PhotoRequest> chosen_photo(const Arguments& arguments) {
    const int regions = arguments.has("--roi") + arguments.has("--corners");
    const int others = arguments.has("--photo") + arguments.has("--width-mm");
    if (regions + others == 0)
        return std::nullopt;
    if (regions != 1 || others != 2)
        throw text::InputError(as_is("Give --photo, --width-mm and either --roi or --corners together."));
    return chosen_region(arguments, arguments.text("--photo"));
}

/// Runs a test with the operator's answers, and lists those that were passed over.
station::Tested with_operator(const Arguments& arguments, const recipes::Module& module,
                              const std::function<station::Tested(station::Operator&, const std::stop_token&)>& test) {
    const station::StopOnSignals signals;
    TerminalOperator person = operator_for(arguments, signals.token());
    if (arguments.has("--answers"))
        person.read_answers(arguments.text("--answers"), module);
    station::Tested tested = test(person, signals.token());
    std::ranges::copy(person.warnings(), std::back_inserter(tested.warnings));
    return tested;
}

station::UnitRequest unit_request(const Arguments& arguments) {
    return {.serial = arguments.text_or("--serial", ""),

            .bench = arguments.text("--bench"),
            .sim_fault = chosen_fault(arguments),
            .sim_look = look_of_bench(arguments),
            .with_checklist = !arguments.has("--no-checklist"),
            .with_qualification = arguments.has("--qualification"),
            .bus = chosen_bus(arguments),
            .trace = chosen_trace(arguments),
            .sim_references = arguments.text_or("--sim-references", ""),
            .photo = chosen_photo(arguments),
            .capture = arguments.text_or("--capture", "")};
}

Answer trust_answer(const station::GaugeTrust& trust) {
    const auto time_or_null = [](std::optional<text::UtcTime> time) {
        return time ? reports::Json(text::to_iso(*time)) : reports::Json();
    };
    Answer answer{{{"blocked", !trust.block.empty()},
                   {"why", trust.block},
                   {"holds_until", time_or_null(trust.holds_until)},
                   {"doubtful_since", time_or_null(trust.doubtful_since)},
                   {"samples", reports::Json::array()}}};
    Rows rows{{"Sample", "Is", "State", "Checked", "Finding"}};
    for (const auto& [sample, state, latest] : trust.samples) {
        const std::string expected = sample.expected == recipes::DefectClass::none ? "pass" : spelled(sample.expected);
        answer.json["samples"].push_back({{"serial", sample.serial},
                                          {"expect", expected},
                                          {"state", text::name_of(state)},
                                          {"latest", latest ? reports::to_json(*latest) : reports::Json()}});
        rows.push_back({sample.serial, expected, spelled(state), latest ? text::to_readable(latest->by.time) : "",
                        latest ? latest->finding.words.english() : ""});
    }
    if (trust.samples.empty())
        answer.text = "This bench asks for no reference samples of this module.\n";
    else
        answer.text =
            in_columns(rows) +
            (trust.holds_until ? fmt::format("Units may be tested until {}.", text::to_readable(*trust.holds_until))
                               : trust.block.english()) +
            "\n";
    if (trust.doubtful_since)
        answer.text +=
            fmt::format("Units tested here since {} are in doubt.\n", text::to_readable(*trust.doubtful_since));
    return answer;
}

Answer show_references(const Arguments& arguments) {
    const db::Database database(arguments.text("--db"));
    return trust_answer(
        station::gauge_trust(database, station::bench_of(unit_request(arguments)),
                             station::recipe_in_force(&database, arguments.text("--recipe")).module.name));
}

/// A miss is the bench's fault, whatever the sample is.
Answer check_reference_as(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    station::UnitRequest request = unit_request(arguments);
    request.with_checklist = arguments.has("--checklist");
    const db::Database& database = station.records();
    const recipes::Module module =
        station::recipe_in_force(&database, arguments.text("--recipe"), arguments.text_or("--profile", "")).module;
    const station::Tested tested =
        with_operator(arguments, module, [&](station::Operator& person, const std::stop_token& stop) {
            return station.check_reference(actor, module, request, person, stop);
        });
    const db::Run& stored = tested.run;
    const bool hit = stored.reference && stored.reference->hit;
    Answer answer = trust_answer(station::gauge_trust(database, station::bench_of(request), module.name));
    answer.verdict = hit ? inspection::Verdict::pass : inspection::Verdict::error;
    answer.json.update({{"verdict", text::name_of(*answer.verdict)},
                        {"class", "none"},
                        {"hit", hit},
                        {"run", stored.id},
                        {"simulated", stored.bench.simulated},
                        {"found", reports::to_json(stored.result)}});
    answer.text = answer_for(stored.result).text +
                  (hit                ? "\nHIT\n"
                   : stored.reference ? "\nMISS\n"
                                      : "\n") +
                  answer.text + (stored.bench.simulated ? simulated_notice : "");
    answer.warnings = tested.warnings;
    return answer;
}

Answer run_as(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    station::UnitRequest request = unit_request(arguments);
    request.lot = arguments.text("--lot");
    if (arguments.has("--stage"))
        request.stage = arguments.choice<db::Stage>("--stage");
    const station::Tested tested =
        with_operator(arguments, recipes::read_module(db::lot_named(station.records(), request.lot).recipe),
                      [&](station::Operator& person, const std::stop_token& stop) {
                          return station.test_unit(actor, request, person, stop);
                      });
    const db::Run& stored = tested.run;

    Answer answer = answer_for(stored.result);
    answer.json.update({{"run", stored.id},
                        {"serial", stored.serial},
                        {"bench", stored.bench.name},
                        {"simulated", stored.bench.simulated},
                        {"calibration", stored.calibration ? reports::Json(stored.calibration->name) : reports::Json()},
                        {"vision", reports::to_json(stored.vision)},
                        {"aborted", stored.aborted},
                        {"checklist_left_out", stored.checklist_left_out},
                        {"signed_in", stored.signed_in ? reports::Json(*stored.signed_in) : reports::Json()}});
    const db::Unit* unit =
        tested.record.lot.purpose == db::Purpose::inspection ? tested.record.unit_with(stored.id) : nullptr;
    answer.json.update(reports::final_verdict_json(unit ? std::optional(unit->facts) : std::nullopt));
    answer.warnings = tested.warnings;
    if (stored.vision && stored.vision->used_taught())
        answer.text += fmt::format("Version {} of the taught reference was used.\n", stored.vision->taught->version);
    if (stored.checklist_left_out)
        answer.text += "The workmanship checklist was left out.\n";
    if (stored.bench.simulated)
        answer.text += simulated_notice;
    return answer;
}

Answer approve(const Arguments& arguments, station::Station& station, const station::Actor& actor) {
    station.approve_bench(actor, arguments.text("--bench"));
    return {{{"bench", arguments.text("--bench")}}, "The bench file is approved, as it is now.\n"};
}

Answer list(const Arguments&) {
    Answer answer{{{"devices", nlohmann::ordered_json::array()}}};
    Rows rows;
    for (const fixtures::usb::Found& device : fixtures::usb::list_devices()) {
        const std::string id = fmt::format("{:04x}:{:04x}", device.vendor_id, device.product_id);
        const std::string role(text::name_of(device.role));
        answer.json["devices"].push_back({{"role", role},
                                          {"usb_id", id},
                                          {"product", device.product},
                                          {"serial", device.serial},
                                          {"problem", device.problem.english()}});
        rows.push_back({role, id, text::quote(device.product),
                        device.problem.empty() ? "serial " + text::quote(device.serial) : device.problem.english()});
    }
    answer.text = rows.empty() ? "No FT2232H and no USBTMC instrument is plugged in.\n" : in_columns(rows);
    return answer;
}

Answer check(const Arguments& arguments) {
    const bool simulated = is_simulated(arguments);
    const station::StopOnSignals signals;
    const inspection::UnitResult result =
        inspection::conclude(station::check_bench(arguments.text("--bench"), signals.token()), {}, {});

    Rows rows;
    for (const inspection::StepResult& step : result.steps)
        rows.push_back({step.name.english(), std::string(text::name_of(step.outcome)), step.message.english()});
    Answer answer{reports::to_json(result), in_columns(rows), result.verdict()};
    answer.json["simulated"] = simulated;
    answer.text += result.verdict() == inspection::Verdict::pass ? "Every part that was tried works.\n"
                                                                 : "The bench is not ready.\n";
    answer.text += simulated ? simulated_notice : "";
    return answer;
}

Answer show(const Arguments& arguments) {
    const auto pattern = arguments.choice<recipes::Pattern>("PATTERN");
    const recipes::Module module = recipes::load_module(arguments.text("--recipe"));
    const bool simulated = is_simulated(arguments);
    constexpr int day_s = 86'400;
    std::optional<fixtures::Duration> time;
    if (arguments.has("--seconds") || simulated)
        time = std::chrono::seconds(arguments.has("--seconds") ? arguments.integer("--seconds", 0, day_s) : 0);
    const fixtures::BenchFile file = station::load_bench(arguments.text("--bench"));
    const bool has_camera = file.table<fixtures::CameraSettings>().has_value();
    if (arguments.has("--out") && (!has_camera || !arguments.text("--out").ends_with(".png")))
        throw text::InputError(
            as_is(has_camera ? "--out: the file's name must end in .png" : "--out: this bench has no camera"));
    station::require_can_hold(module, file, pattern);

    station::BenchChoice choice({arguments.text("--bench"),
                                 chosen_bus(arguments),
                                 chosen_trace(arguments),
                                 {.effects = fixtures::sim::effects_of(look_of_bench(arguments))}},
                                module);
    const station::StopOnSignals signals;
    TerminalOperator person = operator_for(arguments, signals.token());
    const station::HeldPattern held =
        station::hold_pattern(module, *choice.open(), pattern, time, person, signals.token());
    if (arguments.has("--out") && !held.picture.empty())
        text::write_bytes(arguments.text("--out"), held.picture);
    std::vector<std::string> readings;
    std::ranges::transform(held.readings, std::back_inserter(readings), &Message::english);
    return {{{"pattern", text::name_of(pattern)}, {"readings", readings}, {"simulated", simulated}},
            "The module is off.\n" + (simulated ? simulated_notice : "")};
}

}  // namespace

Command run_command() {
    return {"run",
            "Test one unit of a lot, and store the result",
            {database_option(),
             {"--lot", "LOT", "An open lot or study"},
             {"--serial", "S", "The unit's serial"},
             bench_option(),
             operator_option(),
             {"--no-checklist", "", "Leave out the workmanship questions; the record says so", Kind::flag},
             {"--qualification", "", "Also ask for the values that only a qualification measures", Kind::flag},
             {"--stage", "before|after", "In a reliability study: which side of the stress this test is on",
              Kind::optional},
             {"--photo", "IMG", "A photograph of the unit, whose marks are judged and stored", Kind::optional},
             {"--roi", "X,Y,W,H", "Its region, in pixels, that stands for the viewing area", Kind::optional},
             {"--corners", "X,Y,X,Y,X,Y,X,Y", "Or that region's corners, clockwise from its top left", Kind::optional},
             {"--width-mm", "MM", "How wide that region is on the module", Kind::optional},
             {"--capture", "DIR", "A stored capture of the unit, which gives the whole picture step", Kind::optional},
             answers_option(),
             stdin_answers_option(),
             bus_option(),
             trace_option(),
             fault_option(),
             look_option(),
             sim_references_option()},
            acted<run_as>};
}

std::vector<Command> bench_commands() {
    return {{"bench list", "List the USB adapters and instruments, with their serial numbers", {}, list},
            {"bench check", "Try each part of a bench, with its socket empty", {bench_option()}, check},
            {"bench approve",
             "Allow a bench file that waives steps, where there are accounts",
             {database_option(), bench_option(), operator_option()},
             acted<approve>},
            {"bench show",
             "Hold a pattern on a module, for probing and focusing",
             {{"PATTERN", "", "One that the panel can show, or 'unlit' or 'side' for a lamp"},
              bench_option(),
              recipe_option(),
              {"--seconds", "N", "For how long; the default is until Ctrl-C", Kind::optional},
              {"--out", "FILE.png", "Write what the camera sees", Kind::optional},
              bus_option(),
              trace_option(),
              look_option()},
             show},
            {"reference status",
             "Say which of a bench's reference samples are due, and whether it may test",
             {database_option(), bench_option(), recipe_option(), sim_references_option()},
             show_references},
            {"reference check",
             "Test a golden or a known-bad sample; a miss gives exit 4, and blocks the bench",
             {database_option(),
              bench_option(),
              recipe_option(),
              {"--serial", "S", "One of the bench's samples"},
              profile_option(),
              operator_option(),
              {"--checklist", "", "Also ask the workmanship questions", Kind::flag},
              answers_option(),
              stdin_answers_option(),
              bus_option(),
              fault_option(),
              look_option(),
              sim_references_option()},
             acted<check_reference_as>}};
}

}  // namespace lcmqa::cli
