#pragma once

#include "fixtures/bench.hpp"
#include "fixtures/mpsse/trace.hpp"
#include "fixtures/sim/flaws.hpp"

namespace lcmqa::inspection {
struct Calibration;
}

namespace lcmqa::station {

/// What a user calls the simulated bench, in place of a file.
constexpr std::string_view simulated_bench = "sim";

/// Throws InputError.
fixtures::BenchFile load_bench(const std::string& sim_or_file);

struct BenchRequest {
    std::string bench{simulated_bench};
    std::optional<recipes::BusKind> bus;
    /// A VCD file, or empty.
    std::string trace;
    // For the simulated bench.
    fixtures::sim::Flaws flaws;
    std::uint32_t seed = 1;
};

/// A bench that has been found to suit a module. No device has been touched yet.
class BenchChoice {
public:
    /// Throws InputError.
    BenchChoice(const BenchRequest& request, const recipes::Module& module);

    const fixtures::BenchFile& file() const { return file_; }
    fixtures::Devices& devices() { return *devices_; }
    /// The camera's, or null.
    const inspection::Calibration* calibration() const { return calibration_.get(); }
    /// Throws BenchError.
    std::unique_ptr<fixtures::Bench> open();

private:
    fixtures::BenchFile file_;
    recipes::Interface interface_;
    std::unique_ptr<fixtures::Devices> devices_;
    std::unique_ptr<fixtures::mpsse::Trace> trace_;
    std::shared_ptr<const inspection::Calibration> calibration_;
};

}  // namespace lcmqa::station
