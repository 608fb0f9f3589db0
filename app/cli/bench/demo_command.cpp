#include "app/cli/bench/demo_command.hpp"

#include "app/cli/lots/lot_commands.hpp"
#include "app/station/bench/simulated_unit.hpp"
#include "app/station/lots/lots.hpp"
#include "app/station/station.hpp"
#include "app/station/test_unit.hpp"
#include "db/lots.hpp"
#include "db/search.hpp"
#include "recipes/catalogue.hpp"
#include "reports/lot_report.hpp"

#include <fmt/core.h>
#include <spdlog/spdlog.h>

namespace lcmqa::cli {
namespace {

namespace fs = std::filesystem;
constexpr auto carton = station::demonstration_carton;

fs::path make_folder(const std::string& name) {
    std::error_code error;
    fs::create_directories(name, error);
    if (error)
        throw text::InputError(
            as_is(fmt::format("--out: the folder {} cannot be made: {}", text::quote(name), error.message())));
    return fs::absolute(name);
}

Answer demonstrate(const Arguments& arguments) {

    const fs::path folder = make_folder(arguments.text("--out"));
    const fs::path file = folder / "demonstration.db";
    station::Station station(file, db::Database::IfMissing::create);
    const db::Database& database = station.records();
    const station::Actor actor;
    const db::Lot lot = station
                            .open_lot(actor, {.name = fmt::format("DEMO-{}", db::all_lots(database).size() + 1),
                                              .recipe = recipes::demonstration_module_name(),
                                              .size = carton.size()})
                            .lot;

    station::Operator nobody;
    for (std::size_t i = 0; i < carton.size(); ++i) {
        const station::UnitRequest request{
            .lot = lot.name, .serial = fmt::format("{:04}", i + 1), .sim_fault = carton[i], .with_checklist = false};
        const db::Run run = station.test_unit(actor, request, nobody, {}).run;
        spdlog::info("Unit {} of {}: {}", i + 1, carton.size(), text::name_of(run.result.verdict()));
    }
    station.close_lot(actor, lot.name);

    Answer answer = answer_for(db::lot_record(database, lot.name));
    answer.json["database"] = file.string();
    answer.text += "\nThe reports:\n";
    for (const char* ending : {".pdf", ".xlsx", ".csv", ".json"}) {
        const fs::path report = folder / (lot.name + ending);
        reports::write_lot_report(file, lot.name, report);
        answer.json["reports"].push_back(report.string());
        answer.text += "  " + report.string() + "\n";
    }
    return answer;
}

}  // namespace

Command demo_command() {
    return {"demo",
            "Test a small lot on the simulated bench, and write its reports",
            {{"--out", "DIR", "The folder for the database and the reports"}},
            demonstrate};
}

}  // namespace lcmqa::cli
