#include "inspection/sampling/switching.hpp"

namespace lcmqa::inspection {
namespace {

using recipes::SamplingStandard;

constexpr int lots_in_view = 5;
constexpr int accepted_to_leave_tightened = 5;
constexpr int rejected_to_discontinue = 5;
constexpr int iso_score_to_reduce = 30;
constexpr int mil_lots_to_reduce = 10;

bool passes_next_tighter_aql(const ClassOutcome& lot) {
    constexpr auto iso = SamplingStandard::iso_2859_1;
    const ClassPlan& terms = lot.terms;
    const CodeLetter row = letter_after_arrows(iso, terms.plan.code_letter, terms.aql, Severity::normal);
    const auto tighter = static_cast<recipes::Aql>(static_cast<int>(terms.aql) - 1);
    return lot.nonconforming <= plan_for(iso, largest_lot, row, tighter, Severity::normal).accept;
}

/// A lot that was opened before a change may be closed after it. Its rejection then still counts against the supplier,
/// but its acceptance earns nothing under a severity that it was not inspected at.
class SwitchingRules {
public:
    SwitchingRules(SamplingStandard standard, PlanClass counts)
        : is_iso_(standard == SamplingStandard::iso_2859_1),
          now_{.counts = counts,
               .why = say("switching.inspection_starts_normal",
                          "Inspection starts on normal, and nothing has changed that.")} {}

    void operator()(const ClassOutcome& lot) {
        if (now_.discontinued)
            return;
        if (now_.severity == Severity::normal)
            under_normal(lot);
        else if (now_.severity == Severity::tightened)
            under_tightened(lot);
        else if (!lot.accepted)
            enter(Severity::normal, say("switching.rejected_on_reduced",
                                        "Normal again, since lot {} was rejected on reduced inspection.", lot.lot));
        else if (lot.nonconforming > lot.terms.plan.accept)
            enter(Severity::normal,
                  say("switching.over_accept_number",
                      "Normal again, since lot {} was accepted with more than its accept number.", lot.lot));
    }

    void operator()(const SignedAct& act) {
        if (!now_.allows(act.act))
            return;
        if (act.act == SwitchingAct::reduce)
            enter(Severity::reduced,
                  say("switching.reduced_approved", "Reduced, as approved by {}: {}", act.by, act.reason));
        else if (act.act == SwitchingAct::restore)
            enter(Severity::normal,
                  say("switching.normal_again_decided", "Normal again, as decided by {}: {}", act.by, act.reason));
        else
            enter(Severity::tightened, say("switching.tightened_since_resumed",
                                           "Tightened, since {} resumed inspection: {}", act.by, act.reason));
    }

    Switching result() const {
        Switching switching = now_;
        switching.outlook = outlook();
        return switching;
    }

private:
    void enter(Severity severity, Message why) {
        now_ = {.counts = now_.counts, .severity = severity, .why = std::move(why)};
        rejected_ = 0;
        accepted_in_a_row_ = 0;
    }

    bool remembers_a_rejection() const { return rejected_ > 0 && accepted_in_a_row_ <= lots_in_view - 2; }

    void under_normal(const ClassOutcome& lot) {
        if (!lot.accepted && remembers_a_rejection())
            return enter(Severity::tightened,
                         say("switching.tightened_since_lots",
                             "Tightened, since lots {} and {} were rejected within {} consecutive lots.",
                             last_rejected_, lot.lot, accepted_in_a_row_ + 2));
        if (!lot.accepted) {
            ++rejected_;
            last_rejected_ = lot.lot;
        }
        accepted_in_a_row_ = lot.accepted ? accepted_in_a_row_ + 1 : 0;
        if (!lot.accepted)
            now_.score = 0;
        else if (lot.terms.severity == Severity::normal)
            now_.score = score_after(lot);
        now_.may_reduce = now_.score >= (is_iso_ ? iso_score_to_reduce : mil_lots_to_reduce);
    }

    int score_after(const ClassOutcome& accepted) const {
        if (!is_iso_)
            return now_.score + 1;
        if (accepted.terms.plan.accept <= 1)
            return now_.score + 2;
        return passes_next_tighter_aql(accepted) ? now_.score + 3 : 0;
    }

    void under_tightened(const ClassOutcome& lot) {
        const int counts = lot.terms.severity == Severity::tightened ? 1 : 0;
        accepted_in_a_row_ = lot.accepted ? accepted_in_a_row_ + counts : 0;
        rejected_ += lot.accepted ? 0 : counts;
        if (accepted_in_a_row_ == accepted_to_leave_tightened)
            enter(Severity::normal,
                  say("switching.left_tightened",
                      "Normal again, since 5 lots in a row were accepted on tightened inspection, up to lot {}.",
                      lot.lot));
        if (rejected_ == rejected_to_discontinue) {
            now_.discontinued = true;
            now_.why = say("switching.discontinued_since_5",
                           "Discontinued, since 5 lots were rejected on tightened inspection, up to lot {}.", lot.lot);
        }
    }

    Message outlook() const {
        if (now_.discontinued)
            return say("switching.may_resume",
                       "A QA engineer may resume, on tightened inspection, once the supplier has acted.");
        if (now_.severity == Severity::reduced)
            return say("switching.one_rejected_lot", "One rejected lot brings normal inspection back.");
        if (now_.severity == Severity::tightened)
            return say("switching.tightened_outlook",
                       "Accepted in a row: {} of the 5 that bring normal inspection back. Rejected: {} of the 5 "
                       "that discontinue it.",
                       accepted_in_a_row_, rejected_);
        if (remembers_a_rejection())
            return say("switching.lot_rejected_another",
                       "Lot {} was rejected. Another rejection within {} tightens inspection.", last_rejected_,
                       say_count("count.lot", "{} lot", "{} lots", lots_in_view - 1 - accepted_in_a_row_));
        if (!now_.may_reduce)
            return is_iso_ ? say("switching.score_so_far",
                                 "The switching score is {}, and reduced inspection needs 30.", now_.score)
                           : say("switching.run_so_far",
                                 "Accepted in a row: {} of the 10 that reduced inspection needs.", now_.score);
        if (is_iso_)
            return say("switching.score_reached",
                       "The switching score is {}. A QA engineer may approve reduced inspection, if production "
                       "is steady.",
                       now_.score);
        return say(
            "switching.last_10_lots",
            "The last 10 lots were accepted. A QA engineer may approve reduced inspection, if production is steady. "
            "MIL-STD-105E also sets limit numbers in its Table VIII, which this program does not hold: check them "
            "first.");
    }

    bool is_iso_;
    Switching now_;
    // Since the last change.
    int rejected_ = 0;
    int accepted_in_a_row_ = 0;
    std::string last_rejected_;
};

}  // namespace

bool Switching::allows(SwitchingAct act) const {
    if (act == SwitchingAct::restore)
        return severity == Severity::reduced;
    return act == SwitchingAct::reduce ? may_reduce : discontinued;
}

Switching switching_after(SamplingStandard standard, PlanClass counts, std::span<const SwitchingEvent> history) {
    SwitchingRules rules(standard, counts);
    for (const SwitchingEvent& event : history)
        std::visit(rules, event);
    return rules.result();
}

}  // namespace lcmqa::inspection
