#pragma once

#include "app/station/sequence/sequence.hpp"
#include "fixtures/reference_bench.hpp"
#include "fixtures/sim/simulator.hpp"

#include <functional>

namespace lcmqa::testing {

/// Gives no answer, unless a test scripts one.
class ScriptedOperator : public station::Operator {
public:
    void step_started(const recipes::RuleHeading& heading) override;
    station::ChecklistAnswer ask_checklist(std::span<const recipes::ChecklistItem>, std::size_t,
                                           const recipes::Glass&) override {
        return faults ? station::ChecklistAnswer{*faults, true} : station::ChecklistAnswer{};
    }
    std::optional<text::Quantity> ask_value(const Message& question, const station::PlausibleReading&) override;
    std::optional<bool> ask_yes_or_no(const Message& question) override;
    std::optional<int> ask_count(const Message&) override { return count ? std::optional(count()) : std::nullopt; }
    station::MarksAnswer ask_defects(const recipes::Module&) override {
        return defects ? station::MarksAnswer{*defects, true} : station::MarksAnswer{};
    }

    std::function<void(const std::string& step)> on_step;
    std::function<void()> on_yes_or_no;
    std::optional<decltype(station::ChecklistAnswer::faults)> faults;
    /// By the step's name.
    std::map<std::string, double> values;
    std::optional<bool> agrees;
    /// A question with these words in it gets a no.
    std::string denies;
    std::function<int()> count;
    std::optional<std::vector<inspection::Defect>> defects;
    std::vector<Message> asked;
    /// Their English.
    std::vector<std::string> questions;

private:
    std::string step_;
};

/// One unit on the simulated reference bench. A test changes what it needs, and then runs it.
struct SimulatedTest {
    explicit SimulatedTest(const std::string& module_name);

    /// Reads the recipe again, with the first `from` in its file replaced.
    SimulatedTest& edit(const std::string& from, const std::string& to);
    /// Keeps the short check and the steps of these kinds.
    SimulatedTest& only(std::initializer_list<std::string_view> checks);
    const inspection::UnitResult& run();

    const inspection::StepResult& step(const std::string& name) const;
    double value(const std::string& name) const { return step(name).measurement.value().value; }
    /// "pass", "fail major", "review" or "error".
    std::string verdict() const;
    /// Every reason and objection, for a test's message.
    std::string story() const;
    /// No switch is closed, no channel is on, and the module had nothing to object to.
    bool ended_safely() const;

    recipes::Module module;
    fixtures::BenchFile file = fixtures::reference_bench();
    /// What the simulated bench really is, if not what the station is told.
    std::optional<fixtures::BenchFile> built_as;
    fixtures::sim::Flaws flaws;
    std::size_t interface = 0;
    std::uint32_t seed = 1;
    /// Changes the simulated camera's calibration before it is used.
    std::function<void(inspection::Calibration&)> recalibrate;
    /// Stands between the simulator and the station, if it is set.
    std::function<fixtures::Devices&(fixtures::sim::Simulator&)> through;
    station::SequenceOptions options{.with_checklist = false};
    ScriptedOperator person;
    std::stop_source stop;

    std::unique_ptr<fixtures::sim::Simulator> simulator;
    station::SequenceOutcome outcome;
};

}  // namespace lcmqa::testing
