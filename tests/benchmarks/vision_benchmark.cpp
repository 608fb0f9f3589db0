#include "images/image_file.hpp"
#include "inspection/rules/judge.hpp"
#include "inspection/vision/find_defects.hpp"
#include "inspection/vision/reference/teach.hpp"
#include "recipes/catalogue.hpp"
#include "tests/benchmarks/measure.hpp"
#include "tests/inspection/vision/test_camera.hpp"

#include <benchmark/benchmark.h>
#include <opencv2/core.hpp>

#include <chrono>
#include <thread>

// The inspection of a TFT capture. `of_decoding` is its time over the time that one thread takes to
// decode the same frames from PNG in the same run. It stays the same at both sizes if the work is linear in pixels.
// `of_frames` is the peak of memory, the frames included, over the frames' own size. 600 MB is 4.5 at 12 megapixels.

using namespace lcmqa;
using namespace lcmqa::inspection;
using recipes::Pattern;
using testing::peak_bytes_for;
using testing::seconds_for;

namespace {

testing::Setup setup_for(int columns, int spots) {
    const int rows = columns * 3 / 4;
    constexpr double pitch = 0.2;
    testing::Setup setup{
        .panel =
            {recipes::PanelType::tft, columns, rows, {pitch, pitch}, {pitch, pitch}, {columns * pitch, rows * pitch}},
        .sensor = cv::Size(columns, rows) * 25 / 2,
        .pixels_per_mm = 55,
        .fineness = 1};
    using enum recipes::DefectKind;
    setup.flaws = {{line, {9, 5}, 2.5, 0.04}, {bubble, {20, 8}, 0.8, 0.7}, {lit_spot, {14, 15}, 0.3, 0.25}};
    setup.stuck = {{{100, 50, 1, 1}}, {{200, 70, 1, 1}, 1}};
    cv::RNG random;
    for (int i = 0; i < spots; ++i)
        setup.flaws.push_back(
            {spot, {random.uniform(1.0, columns * pitch - 1), random.uniform(1.0, rows * pitch - 1)}, 0.2, 0.15});
    return setup;
}

double decoding_seconds(const Capture& capture) {
    double seconds = 0;
    for (const Frame& frame : capture) {
        const std::string bytes = images::encode(frame.pixels, images::Format::png);
        seconds += seconds_for([&] { benchmark::DoNotOptimize(images::decode(bytes, "frame")); });
    }
    return seconds;
}

/// The benchmarks of one capture.
class Benchmarks {
public:
    Benchmarks(std::string name, const testing::Setup& setup)
        : name_(std::move(name)), panel_(setup.panel), capture_(photograph(setup)),
          decoding_(decoding_seconds(capture_)) {}

    void run_whole() const;

private:
    /// `measure` returns the seconds that count.
    void add_measured(const std::string& stage, const std::function<double(benchmark::State&)>& measure) const {
        const auto run = [=, this](benchmark::State& state) {
            double seconds = 0;
            while (state.KeepRunning()) {
                const double taken = measure(state);
                state.SetIterationTime(taken);
                seconds += taken;
            }
            state.counters["of_decoding"] = seconds / static_cast<double>(state.iterations()) / decoding_;
        };
        benchmark::RegisterBenchmark((name_ + "/" + stage).c_str(), run)
            ->Unit(benchmark::kMillisecond)
            ->UseManualTime()
            ->MeasureProcessCPUTime();
    }

    static void run_added() {
        benchmark::ConsoleReporter reporter(benchmark::ConsoleReporter::OO_Tabular);
        benchmark::RunSpecifiedBenchmarks(&reporter);
        benchmark::ClearRegisteredBenchmarks();
    }

    std::string name_;
    recipes::Panel panel_;
    Capture capture_;
    double decoding_;
};

void Benchmarks::run_whole() const {
    const recipes::Standard standard = recipes::load_module("PV03501TYD54C").standard;
    const auto frame_bytes = static_cast<double>(capture_.size() * capture_.front().pixels.total());
    const std::vector samples(3, take_sample(capture_, panel_, {}).sample);
    const Guidance taught{.reference = teach(samples, {}).reference};
    add_measured("with_a_reference",
                 [&](benchmark::State&) { return seconds_for([&] { find_defects(capture_, panel_, taught); }); });
    add_measured("found_and_judged", [&](benchmark::State& state) {
        double seconds = 0;
        const auto inspect = [&] { judge(find_defects(capture_, panel_).defects, panel_, standard); };
        state.counters["of_frames"] = 1 + peak_bytes_for([&] { seconds = seconds_for(inspect); }) / frame_bytes;
        return seconds;
    });
    // What is left to wait for, if each frame takes so long to show, settle and grab.
    for (const int frame_ms : {100, 400})
        add_measured("after_the_last_frame/" + std::to_string(frame_ms) + "_ms",
                     [&, frame_ms](benchmark::State& state) {
                         const double all_at_once =
                             seconds_for([&] { judge(find_defects(capture_, panel_).defects, panel_, standard); });
                         DefectFinder finder(panel_);
                         for (const Frame& of_sensor : std::span(capture_).last(2))
                             finder.add(of_sensor);
                         for (const Frame& frame : std::span(capture_).first(capture_.size() - 2)) {
                             std::this_thread::sleep_for(std::chrono::milliseconds(frame_ms));
                             finder.add(frame);
                         }
                         const double seconds = seconds_for([&] { judge(finder.finish().defects, panel_, standard); });
                         state.counters["of_the_work"] = seconds / all_at_once;
                         return seconds;
                     });
    run_added();
}

}  // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    for (const auto& [name, columns] : {std::pair("3_megapixels", 160), {"12_megapixels", 320}}) {
        const Benchmarks benchmarks(name, setup_for(columns, 5));

        benchmarks.run_whole();
    }
    Benchmarks("12_megapixels_5000_spots", setup_for(320, 5000)).run_whole();
}
