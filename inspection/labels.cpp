#include "inspection/rules/judgement.hpp"
#include "inspection/sampling/lot_progress.hpp"
#include "inspection/sampling/plan.hpp"
#include "inspection/statistics/gauge_rr.hpp"
#include "inspection/step_result.hpp"
#include "inspection/verdict.hpp"

namespace lcmqa::inspection {

Message label_of(Verdict verdict) {
    return text::word_among(verdict, std::array{say("verdict.pass", "pass"), say("verdict.review", "review"),
                                                say("verdict.fail", "fail"), say("verdict.error", "error")});
}

Message label_of(StepOutcome outcome) {
    return text::word_among(outcome, std::array{say("outcome.pass", "pass"), say("outcome.recorded", "recorded"),
                                                say("outcome.waived", "waived"), say("outcome.holds_lot", "holds-lot"),
                                                say("outcome.skipped", "skipped"), say("outcome.review", "review"),
                                                say("outcome.fail", "fail"), say("outcome.error", "error")});
}

Message label_of(Rule rule) {
    return text::word_among(rule, std::array{say("rule.size", "size"), say("rule.count", "count"),
                                             say("rule.total", "total"), say("rule.density", "density"),
                                             say("rule.spacing", "spacing"), say("rule.adjacency", "adjacency")});
}

Message label_of(PlanClass counts) {
    return text::word_among(counts, std::array{say("plan_class.major", "major"), say("plan_class.minor", "minor"),
                                               say("plan_class.total", "total")});
}

Message label_of(Decision decision) {
    return text::word_among(decision, std::array{say("decision.open", "open"), say("decision.accept", "accept"),
                                                 say("decision.reject", "reject")});
}

Message label_of(Severity severity) {
    return text::word_among(severity,
                            std::array{say("severity.normal", "normal"), say("severity.tightened", "tightened"),
                                       say("severity.reduced", "reduced")});
}

Message label_of(Variation variation) {
    return text::word_among(variation, std::array{say("variation.part", "part"), say("variation.operator", "operator"),
                                                  say("variation.interaction", "interaction"),
                                                  say("variation.repeatability", "repeatability"),
                                                  say("variation.reproducibility", "reproducibility"),
                                                  say("variation.gauge", "gauge"), say("variation.total", "total")});
}

Message label_of(GaugeRating rating) {
    return text::word_among(
        rating, std::array{say("rating.acceptable", "acceptable"), say("rating.marginal", "marginal"),
                           say("rating.unacceptable", "unacceptable"), say("rating.not_rated", "not rated")});
}

}  // namespace lcmqa::inspection
