#include "images/image_file.hpp"
#include "inspection/rules/judge.hpp"
#include "inspection/vision/dots/check_picture.hpp"
#include "inspection/vision/find_defects.hpp"
#include "inspection/vision/frames/frame_checks.hpp"
#include "inspection/vision/locate/footprint.hpp"
#include "inspection/vision/locate/register_dots.hpp"
#include "inspection/vision/search/lit_defects.hpp"
#include "inspection/vision/search/mura.hpp"
#include "inspection/vision/search/surface_marks.hpp"
#include "recipes/catalogue.hpp"
#include "tests/benchmarks/measure.hpp"
#include "tests/inspection/vision/test_camera.hpp"

#include <benchmark/benchmark.h>
#include <opencv2/core.hpp>

#include <chrono>
#include <thread>

// Each stage of the inspection of a TFT capture. `of_decoding` is its time over the time that one thread takes to
// decode the same frames from PNG in the same run. It stays the same at both sizes if the stage is linear in pixels.
// `of_frames` is the peak of memory, the frames included, over the frames' own size. 1 GB is 7.5 at 12 megapixels.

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

    void run_stages() const;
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

    void add(const std::string& stage, const std::function<void()>& work) const {
        add_measured(stage, [=](benchmark::State&) { return seconds_for(work); });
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

/// Each stage's inputs are worked out beforehand.
void Benchmarks::run_stages() const {
    const Frames frames(capture_);
    const auto footprint = find_footprint(frames, panel_);
    const auto to_place = register_dots(frames, panel_, footprint);
    const Lattice lattice = locate(frames, panel_, footprint, to_place);
    const auto read_dots = [&] {
        return DotReadings(frames, panel_, lattice.to_pixel(), {0.5, 0.5}, {panel_.columns, panel_.rows});
    };
    const DotReadings dots = read_dots();
    const Optics optics = measure_optics(frames, lattice);
    const CellMap map = map_cells(lattice, optics.blur, frames.bounds());
    const auto fresh_scene = [&] {
        return Scene{frames, lattice, dots, optics, map, cv::Mat1b(frames.bounds().size(), 0)};
    };
    Scene marked = fresh_scene();
    const DeadDots dead = find_dead_dots(marked);
    const auto background = [&](Pattern pattern) { return Background(frames[pattern], map, dead.left_out); };
    const Background unlit = background(Pattern::unlit);
    const Background side = background(Pattern::side);
    const Background black = background(Pattern::black);
    const Background white = background(Pattern::white);
    find_surface_marks(marked, unlit, &side, white);

    add("footprint", [&] { find_footprint(frames, panel_); });
    add("register_dots", [&] { register_dots(frames, panel_, footprint); });
    add("locate", [&] { locate(frames, panel_, footprint, to_place); });
    add("optics", [&] { measure_optics(frames, lattice); });
    add("cell_map", [&] { map_cells(lattice, optics.blur, frames.bounds()); });
    add("sensor", [&] { measure_sensor(capture_); });
    add("frame_checks", [&] {
        check_complete(capture_, recipes::inspection_patterns(panel_));
        check_fresh(frames, panel_, true);
    });
    add("dot_readings", [&] { read_dots(); });
    add("check_picture", [&] { check_picture(frames, panel_, dots); });
    add("dead_dots", [&] { find_dead_dots(marked); });
    add("one_background", [&] { background(Pattern::white); });
    add("surface_marks", [&] {
        Scene scene = fresh_scene();
        find_surface_marks(scene, unlit, &side, white);
    });
    add("lit_defects", [&] {
        Scene scene = fresh_scene();
        marked.claimed.copyTo(scene.claimed);
        find_lit_defects(scene, black, white, unlit, dead);
    });
    add("mura", [&] { find_mura(marked, white); });
    run_added();
}

void Benchmarks::run_whole() const {
    const recipes::Standard standard = recipes::load_module("PV03501TYD54C").standard;
    const auto frame_bytes = static_cast<double>(capture_.size() * capture_.front().pixels.total());
    add_measured("found_and_judged", [&](benchmark::State& state) {
        double seconds = 0;
        const auto inspect = [&] { judge(find_defects(capture_, panel_).defects, panel_, standard); };
        state.counters["of_frames"] = 1 + peak_bytes_for([&] { seconds = seconds_for(inspect); }) / frame_bytes;
        return seconds;
    });
    // What is left to wait for on a bench that takes ten frames a second.
    add_measured("after_the_last_frame", [&](benchmark::State&) {
        DefectFinder finder(panel_);
        finder.add(capture_.back());
        for (const Frame& frame : std::span(capture_).first(capture_.size() - 1)) {
            std::this_thread::sleep_for(std::chrono::milliseconds(100));
            finder.add(frame);
        }
        return seconds_for([&] { judge(finder.finish().defects, panel_, standard); });
    });
    run_added();
}

}  // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    for (const auto& [name, columns] : {std::pair("3_megapixels", 160), {"12_megapixels", 320}}) {
        const Benchmarks benchmarks(name, setup_for(columns, 5));
        benchmarks.run_stages();
        benchmarks.run_whole();
    }
    Benchmarks("12_megapixels_5000_spots", setup_for(320, 5000)).run_whole();
}
