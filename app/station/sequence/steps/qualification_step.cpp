#include "app/station/sequence/steps.hpp"

namespace lcmqa::station {
namespace {

StepResult check_qualification(Session& session, const Step& step) {
    session.unit.off();
    return ask_to_measure(session, step, step.method);
}

const Runners qualification_runners{{"qualification", {check_qualification}}};

}  // namespace
}  // namespace lcmqa::station
