#include "app/station/sequence/sequence.hpp"

#include "app/station/sequence/pictures/photographer.hpp"
#include "app/station/sequence/steps.hpp"
#include "inspection/rules/stakes.hpp"

#include <algorithm>
#include <functional>

namespace lcmqa::station {
namespace {

namespace own_step = inspection::own_step;
using recipes::StepNeed;

/// Whether one of the bench's own instruments is about to look at the module.
bool needs_darkness(Session& session, const recipes::StepKind& kind) {
    const bool has_photodiode = session.bench.find<fixtures::LightMeter>() != nullptr;
    return (kind.has(StepNeed::photodiode) && has_photodiode) || (kind.has(StepNeed::camera) && session.photographer);
}

Message interruption_words() {
    return say("sequence.interrupted", "The program ended during this test, as after a kill or a power cut.");
}

bool shows_no_true_picture(const MarkSheet& marks) {
    return std::ranges::any_of(marks.defects(), [](const inspection::Defect& defect) {
        return defect.kind == recipes::DefectKind::no_display || defect.kind == recipes::DefectKind::wrong_image;
    });
}

SequenceOutcome outcome_of(std::vector<StepResult> steps, const MarkSheet& marks, bool aborted) {
    return {.result = inspection::conclude(std::move(steps), marks.defects(), marks.judgement()),
            .evidence = marks.evidence(),
            .aborted = aborted,
            .further_pictures = marks.further_pictures(),
            .vision = marks.vision()};
}

class Sequence {
public:
    Sequence(Session& session, const SequenceOptions& options, std::stop_token stop)
        : session_(session), options_(options), stop_(std::move(stop)) {
        session.note_progress = [this] { note_progress(); };
    }

    bool is_due(const Step& step) const { return !step.is_of_qualification() || options_.with_qualification; }

    void run_step(const Step& step) {
        const auto& waivers = session_.bench.file().waivers;
        const auto waiver = std::ranges::find_if(
            waivers, [&](const fixtures::Waiver& each) { return each.covers(step, session_.module); });
        run(step.heading, [&] {
            if (waiver != waivers.end())
                return result_of(step.heading, StepOutcome::waived,
                                 say("sequence.waived", "Waived on this bench by {}: {}", waiver->by, waiver->reason));
            if (halted_by_ || (session_.backlight_is_dead && step.kind->has(StepNeed::light)))
                return skipped(step.heading);
            if (step.kind->has(StepNeed::true_picture) && shows_no_true_picture(session_.marks))
                return result_of(step.heading, StepOutcome::skipped,
                                 say("sequence.no_true_picture", "The module does not show the picture that is sent."));
            if (needs_darkness(session_, *step.kind))
                session_.unit.have_lid_shut();
            session_.unit.watch();
            StepResult result = runner_of(*step.kind)(session_, step);
            if (result.outcome == StepOutcome::fail && step.kind->has(StepNeed::contact))
                require_seated(session_);
            return result;
        });
    }

    /// It runs whatever went before.
    void power_down() {
        const recipes::RuleHeading heading = own_step::power_down(session_.module.plan.power_down.citation);
        if (!session_.unit.driver())
            return;
        run(heading, [&] {
            session_.unit.off();
            if (session_.unit.was_cut())
                return result_of(heading, StepOutcome::skipped, say("power.was_cut", "The power was cut at once."));
            const Message objection = session_.bench.devices().objection();
            return blame_bench(session_,
                               result_of(heading, objection.empty() ? StepOutcome::pass : StepOutcome::fail, objection),
                               say("sequence.check_timing", "Check the recipe's timing and its power sequences."));
        });
    }

    void ask_checklist() {
        const recipes::RuleHeading heading = own_step::checklist();
        std::vector<recipes::ChecklistItem> items = session_.module.standard.checklist;
        const auto of_unit = static_cast<std::size_t>(
            std::stable_partition(items.begin(), items.end(), [](const auto& item) { return !item.once_a_lot; }) -
            items.begin());
        const std::size_t asked = options_.with_lot_checklist ? items.size() : of_unit;
        if (asked == 0)
            return;

        ChecklistAnswer answer;
        const auto summary = [&](const recipes::RuleHeading& part, std::size_t first, std::size_t last) {
            const auto seen = static_cast<std::size_t>(
                std::distance(answer.faults.lower_bound(first), answer.faults.lower_bound(last)));
            return result_of(
                part, seen == 0 ? StepOutcome::pass : StepOutcome::recorded,
                say("checklist.clean_items", "{} of {} items are clean.", last - first - seen, last - first));
        };
        session_.person.step_started(heading);
        std::vector<StepResult> results{attempt(heading, [&] {
            if (!options_.with_checklist)
                return result_of(heading, StepOutcome::waived,
                                 say("checklist.left_out", "The workmanship questions were left out."));
            if (halted_by_)
                return skipped(heading);
            answer = session_.person.ask_checklist(items, asked, session_.module.glass);
            if (!answer.is_whole)
                throw Unanswered(
                    answer.faults.empty()
                        ? say("checklist.unanswered", "Nobody answered the workmanship questions.")
                        : say("checklist.unfinished", "Not all of the workmanship questions were answered."));
            return summary(heading, 0, of_unit);
        })};
        if (answer.is_whole && asked > of_unit)
            results.push_back(summary(own_step::lot_checklist(), of_unit, asked));
        for (const auto& fault : answer.faults) {
            const recipes::ChecklistItem& item = items.at(fault.first);
            StepResult& result = results.emplace_back(attempt(item.heading, [&] {
                if (item.chip && !fault.second.empty())
                    return inspection::judge_chips(item, fault.second, session_.module.glass);
                return result_of(item.heading, StepOutcome::fail,
                                 say("checklist.not_met", "Not met: {}", item.requirement));
            }));
            if (item.once_a_lot && result.outcome == StepOutcome::fail)
                result.outcome = StepOutcome::holds_lot;
        }
        record(std::move(results));
    }

    void wait_for_lid() {
        const recipes::RuleHeading heading = own_step::lid();
        run(heading, [&] {
            session_.unit.wait_for_lid();
            return result_of(heading, StepOutcome::pass);
        });
    }

    SequenceOutcome outcome() const { return outcome_of(results_, session_.marks, aborted_); }

private:
    StepResult skipped(const recipes::RuleHeading& heading) const {
        return result_of(heading, StepOutcome::skipped,
                         halted_by_ ? say("sequence.ended_at", "The test ended at '{}'.", *halted_by_)
                                    : say("sequence.no_light", "The backlight gives no light."));
    }

    /// The one place where what a step throws becomes its result.
    StepResult attempt(const recipes::RuleHeading& heading, const std::function<StepResult()>& work) {
        try {
            try {
                StepResult result = work();
                if (const auto left = session_.person.answer_left_over();
                    left && (result.outcome == StepOutcome::pass || result.outcome == StepOutcome::recorded))
                    throw Unanswered(say("sequence.answer_left_over",
                                         "The answers also say {}, which no question took. Someone must look again.",
                                         text::quote(*left)));
                return result;
            } catch (const Unanswered& silence) {
                if (stop_.stop_requested())
                    throw Stopped();
                return result_of(heading, StepOutcome::review, silence.message());
            }
        } catch (const Stopped& stop) {
            aborted_ = true;
            return result_of(heading, StepOutcome::error, stop.message());
        } catch (const Shorted& found) {
            // Whichever step was running, it is the clause on shorts that the unit breaks.
            halted_by_ = heading.name;
            recipes::RuleHeading shorts = session_.module.plan.steps.front().heading;
            shorts.name = heading.name;
            shorts.id = heading.id;
            return result_of(shorts, StepOutcome::fail, found.message());
        } catch (const std::exception& error) {
            return result_of(heading, StepOutcome::error, text::message_of(error));
        }
    }

    void run(const recipes::RuleHeading& heading, const std::function<StepResult()>& work) {
        session_.person.step_started(heading);
        record({attempt(heading, work)});
    }

    /// With what it leaves open, and whether the marks' rules speak for it.
    StepResult completed(StepResult result) const {
        const bool by_rules = result.by_rules;
        result = with_stakes(std::move(result), session_.module);
        const Step* planned = find_by_id(session_.module.plan.steps, result.id);
        result.by_rules =
            by_rules || (planned && planned->is_picture() && result.open != inspection::OpenClasses::none &&
                         !session_.marks.judgement().breaches.empty());
        return result;
    }

    /// They are on disk, all or none, before anyone is told.
    void record(std::vector<StepResult> results) {
        const std::size_t first = results_.size();
        for (StepResult& result : results) {
            if (result.outcome == StepOutcome::error && !halted_by_)
                halted_by_ = result.name;
            session_.has_major_defect |=
                result.outcome == StepOutcome::fail && result.defect_class == recipes::DefectClass::major;
            results_.push_back(completed(std::move(result)));
        }
        inspection::withdraw_spoiled_readings(results_, session_.module);
        note_progress();
        for (const StepResult& result : std::span(results_).subspan(first))
            session_.person.step_finished(result);
    }

    void note_progress() const {
        if (!options_.note_progress)
            return;
        std::vector<StepResult> steps = results_;
        steps.push_back(result_of(own_step::interruption(), StepOutcome::error, interruption_words()));
        const auto leave_open = [&](const recipes::RuleHeading& heading) {
            if (std::ranges::count(results_, heading.id, &StepResult::id) == 0)
                steps.push_back(completed(result_of(heading, StepOutcome::skipped,
                                                    say("pair.not_reached", "The test did not get this far."))));
        };
        for (const Step& step : session_.module.plan.steps)
            if (is_due(step))
                leave_open(step.heading);
        if (options_.with_checklist)
            leave_open(own_step::checklist());
        options_.note_progress(outcome_of(std::move(steps), session_.marks, true));
    }

    Session& session_;
    const SequenceOptions& options_;
    std::stop_token stop_;
    std::vector<StepResult> results_;
    std::optional<Message> halted_by_;
    bool aborted_ = false;
};

}  // namespace

SequenceOutcome run_sequence(const recipes::Module& module, fixtures::Bench& bench, const SequenceOptions& options,
                             Operator& person, const std::stop_token& stop) {
    PoweredModule unit(module, bench, person, stop);
    const inspection::Calibration* calibration = options.calibration;
    const text::UtcTime now = text::utc_now();
    const bool has_camera = can_photograph(bench);
    const bool holds = has_camera && calibration && calibration->made <= now && now < calibration->expires;
    std::optional<Photographer> photographer;
    // The camera sees the patterns by the module's own light.
    if (has_camera && module.backlight)
        photographer.emplace(module.panel, bench, unit, holds && calibration->flat ? &*calibration->flat : nullptr);
    Session session{module, bench, person, unit, photographer ? &*photographer : nullptr, calibration, holds};
    session.taught = options.taught;
    session.marks = options.given.marks;
    session.picture_is_given = options.given.are_whole_step;
    session.picture_fault = options.given.fault;
    Sequence sequence(session, options, stop);
    if (bench.file().lid_starts && unit.driver())
        sequence.wait_for_lid();
    for (const Step& step : module.plan.steps)
        if (sequence.is_due(step))
            sequence.run_step(step);
    sequence.power_down();
    sequence.ask_checklist();

    SequenceOutcome outcome = sequence.outcome();
    if (photographer)
        outcome.capture = std::make_shared<inspection::Capture>(photographer->frames());
    if (holds)
        outcome.calibration = {calibration->name, calibration->made, calibration->expires};
    if (unit.power_up())
        outcome.evidence.traces = traces_of(*unit.power_up(), say("trace.power_up", "power-up"));
    if (unit.power_down())
        std::ranges::copy(traces_of(*unit.power_down(), say("trace.power_down", "power-down")),
                          std::back_inserter(outcome.evidence.traces));
    return outcome;
}

SequenceOutcome without_steps(const SequenceOptions& options, const recipes::RuleHeading& heading,
                              const Message& cause) {
    StepResult step = result_of(heading, StepOutcome::error, cause);
    step.open = inspection::OpenClasses::either;
    return outcome_of({step}, options.given.marks, false);
}

SequenceOutcome interrupted_at_start(const SequenceOptions& options) {
    SequenceOutcome outcome = without_steps(options, own_step::interruption(), interruption_words());
    outcome.aborted = true;
    return outcome;
}

}  // namespace lcmqa::station
