#include "tests/app/station/simulated_test.hpp"

#include "app/station/bench/calibrate.hpp"
#include "fixtures/sim/board.hpp"
#include "recipes/catalogue.hpp"
#include "recipes/read_module.hpp"

#include <algorithm>

namespace lcmqa::testing {

void ScriptedOperator::step_started(const recipes::RuleHeading& heading) {
    const std::string& name = heading.name.english();
    step_ = name;
    if (on_step)
        on_step(name);
}

std::optional<text::Quantity> ScriptedOperator::ask_value(const Message& question, const station::PlausibleReading&) {
    questions.push_back(question.english());
    asked.push_back(question);
    return values.contains(step_) ? std::optional(text::Quantity{values.at(step_)}) : std::nullopt;
}

std::optional<bool> ScriptedOperator::ask_yes_or_no(const Message& question) {
    if (on_yes_or_no)
        on_yes_or_no();
    questions.push_back(question.english());
    asked.push_back(question);
    return !denies.empty() && question.english().find(denies) != std::string::npos ? false : agrees;
}

SimulatedTest::SimulatedTest(const std::string& module_name) : module(recipes::load_module(module_name)) {}

SimulatedTest& SimulatedTest::edit(const std::string& from, const std::string& to) {
    recipes::RecipeText source = module.source;
    source.module.content.replace(source.module.content.find(from), from.size(), to);
    module = recipes::read_module(source);
    return *this;
}

SimulatedTest& SimulatedTest::only(std::initializer_list<std::string_view> checks) {
    std::erase_if(module.plan.steps, [&](const recipes::Step& each) {
        return !each.is("shorts") && std::ranges::none_of(checks, [&](auto kind) { return each.is(kind); });
    });
    return *this;
}

const inspection::UnitResult& SimulatedTest::run() {
    const recipes::Interface& bus = module.interfaces.at(interface);
    simulator = std::make_unique<fixtures::sim::Simulator>(built_as.value_or(file), module, bus, flaws, seed);
    inspection::Calibration calibration;
    if (file.table<fixtures::CameraSettings>() && std::ranges::any_of(module.plan.steps, &recipes::Step::is_picture))
        calibration = station::calibration_of(*simulator);
    if (recalibrate)
        recalibrate(calibration);
    fixtures::Bench bench(file, through ? through(*simulator) : *simulator, bus);
    outcome = station::run_sequence(module, bench, {options.with_checklist, options.with_qualification, &calibration},
                                    person, stop.get_token());
    return outcome.result;
}

const inspection::StepResult& SimulatedTest::step(const std::string& name) const {
    for (const inspection::StepResult& each : outcome.result.steps)
        if (each.name.english() == name)
            return each;
    throw std::out_of_range("no step is named " + name);
}

std::string SimulatedTest::verdict() const {
    const inspection::UnitResult& result = outcome.result;
    const std::string words(text::name_of(result.verdict()));
    return result.verdict() == inspection::Verdict::fail
               ? words + " " + std::string(text::name_of(result.defect_class()))
               : words;
}

std::string SimulatedTest::story() const {
    return module.name + ": " + text::joined(reasons(outcome.result), as_is(" | ")).english() + " " +
           simulator->objection().english();
}

bool SimulatedTest::ended_safely() const {
    fixtures::sim::Board& board = simulator->board();
    const bool channel_is_on =
        board.supply().channel(1).on || board.supply().channel(2).on || board.supply().channel(3).on;
    return !board.is_live() && !channel_is_on && simulator->objection().empty();
}

}  // namespace lcmqa::testing
