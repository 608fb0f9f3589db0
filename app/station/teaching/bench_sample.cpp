#include "app/station/teaching/bench_sample.hpp"

#include "app/station/bench/bench_choice.hpp"
#include "app/station/sequence/pictures/photographer.hpp"
#include "app/station/sequence/sequence.hpp"
#include "fixtures/bench_error.hpp"
#include "inspection/vision/capture.hpp"

namespace lcmqa::station {
namespace {

recipes::Module with_picture_step_only(recipes::Module module) {
    std::erase_if(module.plan.steps, [](const recipes::Step& step) {
        return step.kind->place != recipes::StepPlace::first && !step.is_picture();
    });
    return module;
}

}  // namespace

void require_can_photograph(const SampleRequest& request, const recipes::Module& module) {
    if (request.bench != simulated_bench && request.sim_fault != fixtures::SimFault::none)
        throw text::InputError(
            say("teach.fault_needs_simulator", "A fault can be simulated only on the simulated bench."));
    if (const fixtures::BenchFile file = load_bench(request.bench); !file.table<fixtures::CameraSettings>())
        throw text::InputError(say("teach.no_camera", "The bench {} has no camera.", text::quote(file.name)));
    if (!module.backlight)
        throw text::InputError(
            say("teach.no_backlight", "{} has no backlight, so the camera cannot see its patterns.", module.name));
}

Candidate photograph_sample(const SampleRequest& request, const recipes::Module& module, Operator& person,
                            const std::stop_token& stop) {
    require_can_photograph(request, module);
    const std::string name = std::to_string(request.number);
    BenchChoice choice({.bench = request.bench,
                        .bus = request.bus,
                        .flaws = fixtures::sim::flaws_of(request.sim_fault, module),
                        .seed = static_cast<std::uint32_t>(request.number)},
                       module);
    SequenceOutcome outcome;
    try {
        const std::unique_ptr<fixtures::Bench> bench = choice.open();
        if (!can_photograph(*bench))
            throw text::InputError(camera_is_idle());
        outcome = run_sequence(with_picture_step_only(module), *bench,
                               {.with_checklist = false, .calibration = choice.calibration()}, person, stop);
    } catch (const fixtures::BenchError& error) {
        return {.name = name, .fault = text::message_of(error)};
    }
    if (outcome.aborted)
        throw text::InputError(say("teach.stopped", "Teaching was stopped. The module is off."));
    if (!outcome.vision || outcome.result.facts.station_failed) {
        const std::vector<Message> why = reasons(outcome.result);
        return {.name = name,
                .fault = why.empty() ? say("pdf.no_picture_taken", "No picture was taken.") : why.front()};
    }
    Candidate candidate = candidate_from(name, *outcome.capture, module);
    candidate.evidence = std::move(outcome.evidence);
    return candidate;
}

}  // namespace lcmqa::station
