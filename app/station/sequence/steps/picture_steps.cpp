#include "app/station/sequence/pictures/photographer.hpp"
#include "app/station/sequence/steps.hpp"
#include "fixtures/bench_error.hpp"
#include "inspection/vision/find_defects.hpp"

#include <spdlog/spdlog.h>

#include <algorithm>

namespace lcmqa::station {
namespace {

inspection::Findings inspect_while_capturing(Session& session) {
    inspection::DefectFinder finder(session.module.panel, {session.module.vision, session.taught.reference});
    session.photographer->capture([&](const inspection::Frame& frame) { finder.add(frame); });
    return finder.finish();
}

inspection::Findings inspect(Session& session) {
    try {
        return inspect_while_capturing(session);
    } catch (const inspection::CaptureError& error) {
        // A lens does not focus itself, but a frame that went astray may come right.
        if (error.fault() != inspection::CaptureFault::stale && error.fault() != inspection::CaptureFault::incomplete)
            throw;
        spdlog::warn("Taking the pictures again: {}", error.what());
        return inspect_while_capturing(session);
    }
}

StepResult check_picture(Session& session, const Step& step) {
    if (!session.picture_fault.empty())
        return result_of(step.heading, StepOutcome::error, session.picture_fault);
    if (!session.photographer)
        return session.picture_is_given ? conclude_picture(session, step) : check_picture_by_eye(session, step);

    // A bench's own camera looks in any case, since the later steps measure from its frames.
    const inspection::Findings findings = inspect(session);
    if (std::ranges::count(findings.defects, recipes::DefectKind::no_display, &inspection::Defect::kind) > 0)
        require_seated(session);
    if (!findings.view.viewing_corners.empty())
        session.view = std::make_shared<inspection::PanelView>(findings.view);
    session.marks.add_capture(session.photographer->frames(), findings, session.module, session.taught);
    return conclude_picture(session, step);
}

StepResult check_function(Session& session, const Step& step) {
    session.unit.on(step.corner);
    if (const auto fault = read_back_fault(session))
        return result_of(step.heading, StepOutcome::fail, *fault);
    if (!session.photographer || session.photographer->frames().empty())
        return check_function_by_eye(session, step);
    if (session.photographer->repeats_capture())
        return result_of(step.heading, StepOutcome::pass,
                         say("picture.as_typical", "The picture is as at the typical supply."));

    // The difference is the supply's doing only if it goes with the supply.
    session.unit.on();
    if (session.photographer->repeats_capture())
        return result_of(step.heading, StepOutcome::fail,
                         say("picture.not_as_typical", "The picture is not as at the typical supply."));
    return blame_bench(session,
                       result_of(step.heading, StepOutcome::fail,
                                 say("picture.changed", "The picture has changed since it was inspected.")),
                       say("picture.may_have_moved", "The module may have moved. Seat it firmly, then test again."));
}

const Runners picture_runners{{"picture", {check_picture}}, {"function", {check_function}}};

}  // namespace

StepResult conclude_picture(const Session& session, const Step& step) {
    const inspection::Judgement& judgement = session.marks.judgement();
    StepResult result = result_of(step.heading, StepOutcome::pass);
    if (judgement.verdict != inspection::Verdict::pass) {
        result.outcome = judgement.verdict == inspection::Verdict::fail ? StepOutcome::fail : StepOutcome::review;
        result.defect_class = judgement.defect_class;
        result.by_rules = true;
    }
    const std::size_t count = session.marks.defects().size();
    result.message = text::sentences(
        {count == 0 ? say("picture.no_defect", "No defect was seen.")
                    : say_count("picture.defects_seen", "{} defect was seen.", "{} defects were seen.", count),
         drift_in_words(session.marks.vision())});
    return result;
}

}  // namespace lcmqa::station
