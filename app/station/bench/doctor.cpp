#include "app/station/bench/doctor.hpp"

#include "app/station/bench/bench_choice.hpp"
#include "app/station/bench/calibrate.hpp"
#include "db/plant/sync.hpp"
#include "db/sqlite/local_disk.hpp"
#include "db/trail/audit.hpp"
#include "fixtures/instrument.hpp"
#include "fixtures/usb/usb_devices.hpp"
#include "recipes/catalogue.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <functional>

namespace lcmqa::station {
namespace {

/// Only the command line shows the findings.
[[noreturn]] void find_fault(const std::string& words) {
    throw text::InputError(as_is(words));
}

/// Where the database is, or would be made.
std::filesystem::path nearest_folder(const std::filesystem::path& file) {
    std::filesystem::path folder = std::filesystem::absolute(file).parent_path();
    for (std::error_code unknown; !std::filesystem::exists(folder, unknown) && folder.has_relative_path();)
        folder = folder.parent_path();
    return folder;
}

std::string look_at_recipes() {
    const std::vector<std::string> names = recipes::shipped_module_names();
    for (const std::string& name : names)
        recipes::load_module(name);
    return fmt::format("{} in {}", text::counted(std::ssize(names), "module"),
                       recipes::shipped_recipes_folder().string());
}

std::string look_at_permissions(const std::filesystem::path& database) {
    for (const std::filesystem::path& each : {nearest_folder(database), database})
        if (access(each.c_str(), R_OK | W_OK) != 0 && errno != ENOENT)
            find_fault(each.string() + ": this user may not write to it. Change its owner, or give another --db.");
    return "This user may write the records.";
}

std::string look_at_disk(const std::filesystem::path& database) {
    db::require_local_disk(database);
    db::require_free_space(nearest_folder(database));
    return fmt::format("{:.1f} GB are free.",
                       static_cast<double>(std::filesystem::space(nearest_folder(database)).available) / 1e9);
}

std::string look_at_records(const std::filesystem::path& file) {
    const db::Database database(file);
    const db::Audit audit = db::verify(database, {.with_captures = false});
    if (!audit.is_sound())
        find_fault("The records are not as they were stored. `lcmqa db verify` says where.");
    const db::PlantLink link = db::plant_link(database);
    return fmt::format("The audit trail holds. Entries: {}.", audit.seal.entries) +
           (link.address.empty() ? "" : fmt::format(" Not yet sent to the plant: {}.", link.unsent));
}

std::string look_for_device(fixtures::usb::Role role, const std::string& serial) {
    std::string problem = fmt::format(
        "None with the serial number {} is plugged in. `lcmqa bench list` shows those that are.", text::quote(serial));
    for (const fixtures::usb::Found& device : fixtures::usb::list_devices()) {
        if (device.role == role && device.serial == serial)
            return "It is plugged in, and this user may open it.";
        if (device.role == role && !device.problem.empty())
            problem = device.problem.english();
    }
    find_fault(problem);
}

std::string look_at_calibration(const fixtures::BenchFile& bench) {
    const std::optional<inspection::Calibration> calibration = stored_calibration(bench);
    if (!calibration)
        return "There is none, so the operator is asked for the light's figures.";
    if (calibration->expires <= text::utc_now())
        find_fault(fmt::format("It expired at {}. Calibrate again.", text::to_readable(calibration->expires)));
    return fmt::format("It holds until {}.", text::to_readable(calibration->expires));
}

}  // namespace

std::vector<inspection::StepResult> diagnose(const std::filesystem::path& database, const std::string& bench) {
    using inspection::StepOutcome;
    std::vector<inspection::StepResult> steps;
    const auto look = [&](const std::string& name, const std::function<std::string()>& at) {
        try {
            steps.push_back({.name = as_is(name), .outcome = StepOutcome::pass, .message = as_is(at())});
        } catch (const std::exception& error) {
            steps.push_back({.name = as_is(name), .outcome = StepOutcome::error, .message = text::message_of(error)});
        }
    };
    const auto pass_over = [&](const std::string& name, const std::string& why) {
        steps.push_back({.name = as_is(name), .outcome = StepOutcome::waived, .message = as_is(why)});
    };

    look("Recipes", look_at_recipes);
    look("Permissions", [&] { return look_at_permissions(database); });
    look("Disk", [&] { return look_at_disk(database); });
    if (std::error_code unknown; std::filesystem::exists(database, unknown) || unknown)
        look("Database", [&] { return look_at_records(database); });
    else
        pass_over("Database", database.string() + " is not there yet.");

    std::optional<fixtures::BenchFile> file;
    if (bench.empty())
        pass_over("Bench", "Give --bench to have one looked at.");
    else
        look("Bench", [&] { return text::quote((file = load_bench(bench))->name) + " is valid."; });
    if (!file || bench == simulated_bench)
        return steps;
    if (file->adapter)
        look("Adapter", [&] { return look_for_device(fixtures::usb::Role::adapter, file->adapter->serial); });
    for (const fixtures::Part& part : parts_of(*file))
        if (const auto& serial = part.connection.usbtmc_serial)
            look(part.name.english(), [&] { return look_for_device(fixtures::usb::Role::instrument, *serial); });
    if (file->table<fixtures::CameraSettings>())
        look("Calibration", [&] { return look_at_calibration(*file); });
    return steps;
}

}  // namespace lcmqa::station
