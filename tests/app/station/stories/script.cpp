#include "tests/app/station/stories/script.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <csignal>

namespace lcmqa::testing::stories {
namespace {

constexpr std::array<Step, flaw_count> step_of_flaw{current, checklist, luminance, picture, picture, checklist};
constexpr std::array<std::string_view, flaw_count> flaw_names{"high current", "wrong part", "dim",
                                                              "left spot",    "right spot", "creased"};

class ScriptedOperator : public station::Operator {
public:
    explicit ScriptedOperator(const ScriptedTest& script) : script_(script) {}

    std::stop_token stop_token() const { return stop_.get_token(); }

    void step_started(const recipes::RuleHeading& heading) override {
        step_ = static_cast<int>(std::ranges::find(step_names, heading.name.english()) - step_names.begin());
        if (step_ == script_.at && script_.ending == Ending::stop)
            stop_.request_stop();
        if (step_ == script_.at && script_.ending == Ending::kill)
            raise(SIGKILL);
    }
    void step_finished(const inspection::StepResult&) override {
        if (step_ == checklist && script_.ending == Ending::kill)
            raise(SIGKILL);
    }

    std::optional<text::Quantity> ask_value(const Message&, const station::PlausibleReading& plausible) override {
        const bool is_set_wrongly = script_.ending == Ending::wrong_vop;
        if (!is_present() || script_.unanswered[step_])
            return std::nullopt;
        if (step_ == current)
            return plausible.read(script_.shown[hungry] ? "0.3" : "0.08");
        if (step_ == luminance)
            return plausible.read(script_.shown[dim] || is_set_wrongly ? "2" : "10");
        return plausible.read(is_set_wrongly ? "4.5" : "5.2");
    }

    std::optional<bool> ask_yes_or_no(const Message& question) override {
        const bool has_spots = step_ == picture && (script_.shown[left_spot] || script_.shown[right_spot]);
        if (!is_present() || (script_.unanswered[step_] && !has_spots))
            return std::nullopt;
        return !(has_spots && question.english().starts_with("With the module off"));
    }

    station::MarksAnswer ask_defects(const recipes::Module&) override {
        station::MarksAnswer answer{.is_whole = !script_.unanswered[picture]};
        for (const Flaw flaw : {left_spot, right_spot})
            if (script_.shown[flaw])
                answer.marks.push_back(spot_of(flaw));
        return answer;
    }

    station::ChecklistAnswer ask_checklist(std::span<const recipes::ChecklistItem> items, std::size_t,
                                           const recipes::Glass&) override {
        if (!is_present())
            return {};
        const std::map<std::string, bool> seen{{"Right part", script_.shown[wrong_part]},
                                               {"Polarizer", script_.shown[creased]},
                                               {"Mixed types", script_.sees_mixed_types}};
        station::ChecklistAnswer answer{.is_whole = !script_.unanswered[checklist]};
        for (std::size_t i = 0; i < items.size(); ++i)
            if (seen.at(items[i].heading.name.english()))
                answer.faults[i] = {};
        return answer;
    }

private:
    bool is_present() const {
        if (step_ == script_.at && script_.ending == Ending::fault)
            throw std::runtime_error("The tester has lost its power.");
        return !stop_.stop_requested();
    }

    const ScriptedTest& script_;
    std::stop_source stop_;
    int step_ = 0;
};

}  // namespace

inspection::Defect spot_of(Flaw flaw) {
    return {recipes::DefectKind::spot, recipes::PointMm{flaw == left_spot ? 5.0 : 25.0, 3},
            inspection::DefectSize{1, 1}};
}

Event ScriptedTest::event(int unit) const {
    Event event{.unit = unit,
                .unanswered = unanswered | Steps().set() << at,
                .broke_off = ending != Ending::complete,
                .holds_lot = sees_mixed_types && at > checklist};
    for (int flaw = 0; flaw < flaw_count; ++flaw) {
        const Step step = step_of_flaw[flaw];
        const bool is_reading = step == current || step == luminance;
        const bool is_unknown = is_reading && (unanswered[step] || ending == Ending::wrong_vop);
        event.found[flaw] = shown[flaw] && step < at && !is_unknown;
    }
    event.unanswered[luminance] = event.unanswered[luminance] || ending == Ending::wrong_vop;
    return event;
}

std::string ScriptedTest::words() const {
    std::string words = at < step_count ? fmt::format(", ends at {}", step_names[at]) : "";
    for (int flaw = 0; flaw < flaw_count; ++flaw)
        words += shown[flaw] ? fmt::format(", {}", flaw_names[flaw]) : "";
    for (int step = 0; step < step_count; ++step)
        words += unanswered[step] ? fmt::format(", {} unanswered", step_names[step]) : "";
    return words + (sees_mixed_types ? ", mixed types" : "");
}

void ScriptedTest::play(station::Station& station, const std::string& lot, const std::string& serial) const {
    ScriptedOperator person(*this);
    station.test_unit(station::Actor("Operator 1"),
                      {.lot = lot, .serial = serial, .bench = LCMQA_SOURCE_DIR "/fixtures/benches/by-hand.toml"},
                      person, person.stop_token());
}

}  // namespace lcmqa::testing::stories
