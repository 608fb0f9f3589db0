#include "app/station/bench/bench_choice.hpp"

#include "app/station/bench/calibrate.hpp"
#include "fixtures/instrument.hpp"
#include "fixtures/reference_bench.hpp"
#include "fixtures/sim/simulator.hpp"
#include "fixtures/usb/usb_devices.hpp"
#include "text/files.hpp"

#include <algorithm>

namespace lcmqa::station {
namespace {

recipes::Interface choose_interface(const recipes::Module& module, const fixtures::BenchFile& file,
                                    std::optional<recipes::BusKind> bus) {
    for (const auto& [name, strapped] : file.straps)
        if (!bus && text::same_name(name, module.name))
            bus = strapped;
    std::vector<std::string_view> offered;
    for (const recipes::Interface& interface : module.interfaces) {
        if (interface.bus == bus.value_or(interface.bus))
            return interface;
        offered.push_back(text::name_of(interface.bus));
    }
    throw text::InputError(say("bench.no_such_bus", "{} has no {} bus; it offers {}.", module.name, text::name_of(*bus),
                               text::either_of(offered)));
}

void require_free_address(std::uint8_t address, const recipes::Module& module, const fixtures::BenchFile& file) {
    if (std::ranges::any_of(parts_of(file),
                            [&](const fixtures::Part& part) { return part.connection.i2c_address == address; }))
        throw text::InputError(say("bench.address_taken",
                                   "{} answers at I²C address {:#04x}, and so does a chip of the bench {}. Give "
                                   "that chip another address.",
                                   module.name, address, text::quote(file.name)));
}

}  // namespace

fixtures::BenchFile load_bench(const std::string& sim_or_file) {
    if (sim_or_file != simulated_bench)
        return fixtures::read_bench_file({sim_or_file, text::read_text(sim_or_file, text::mebibyte)});
    fixtures::BenchFile file = fixtures::reference_bench();
    file.name = "Simulated bench";
    return file;
}

BenchChoice::BenchChoice(const BenchRequest& request, const recipes::Module& module)
    : file_(load_bench(request.bench)), interface_(choose_interface(module, file_, request.bus)) {
    if (module.touch)
        require_free_address(module.touch->i2c_address, module, file_);
    if (interface_.bus == recipes::BusKind::i2c)
        require_free_address(interface_.i2c_address, module, file_);
    if (!request.trace.empty() && !file_.adapter)
        throw text::InputError(say("bench.nothing_to_trace",
                                   "{}: this bench has no adapter, so there is no bus to trace.", request.bench));
    if (!request.trace.empty())
        trace_ =
            std::make_unique<fixtures::mpsse::Trace>(request.trace, file_.adapter->wiring, file_.adapter->pin_write);
    if (request.bench == simulated_bench) {
        auto simulator =
            std::make_unique<fixtures::sim::Simulator>(file_, module, interface_, request.flaws, request.seed);
        calibration_ = std::make_shared<inspection::Calibration>(calibration_of(*simulator));
        devices_ = std::move(simulator);
    } else {
        if (const auto stored = stored_calibration(file_))
            calibration_ = std::make_shared<inspection::Calibration>(*stored);
        devices_ = fixtures::usb::make_devices(file_.plug_wait);
    }
}

std::unique_ptr<fixtures::Bench> BenchChoice::open() {
    return std::make_unique<fixtures::Bench>(file_, *devices_, interface_, trace_.get());
}

}  // namespace lcmqa::station
