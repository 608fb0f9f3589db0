#pragma once

#include "app/station/sequence/steps/plausible.hpp"
#include "inspection/defect.hpp"
#include "inspection/rules/chips.hpp"
#include "recipes/module.hpp"
#include "recipes/standard.hpp"

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace lcmqa::inspection {
struct Frame;
}

namespace lcmqa::station {

struct ChecklistAnswer {
    /// The items in which a fault was seen, by their position. A chip that was measured is judged by its sizes;
    /// anything else fails its item.
    std::map<std::size_t, std::vector<inspection::GlassChip>> faults;
    /// Otherwise the rest is left open. What was found counts all the same.
    bool is_whole = false;
};

struct MarksAnswer {
    std::vector<inspection::Defect> marks;
    /// As a checklist's.
    bool is_whole = false;
};

/// The person at the bench, as a test sees them. Every call is made on the thread that runs the test.
/// A question that gets no answer leaves its step in `review`. This class itself is a bench with nobody at it.
class Operator {
public:
    virtual ~Operator() = default;

    virtual void step_started(const recipes::RuleHeading&) {}
    virtual void step_finished(const inspection::StepResult&) {}
    /// Each frame that is kept for the inspection, as it is taken.
    virtual void saw(const inspection::Frame&) {}

    /// The first `asked` items are put to them. The others are about the lot, and were answered with an earlier unit,
    /// but a fault in one may still be named.
    virtual ChecklistAnswer ask_checklist(std::span<const recipes::ChecklistItem>, std::size_t /*asked*/,
                                          const recipes::Glass&) {
        return {};
    }
    /// A value that this bench has no instrument for, as `plausible` reads it.
    virtual std::optional<text::Quantity> ask_value(const Message& /*question*/,
                                                    const PlausibleReading& /*plausible*/) {
        return std::nullopt;
    }
    virtual std::optional<bool> ask_yes_or_no(const Message& /*question*/) { return std::nullopt; }

    /// Something to do, which the station sees for itself when it is done.
    virtual void instruct(const Message& /*words*/) {}

    virtual std::optional<int> ask_count(const Message& /*question*/) { return std::nullopt; }

    /// The marks that they see, measured with a loupe, on a bench without a camera.
    virtual MarksAnswer ask_defects(const recipes::Module&) { return {}; }
    /// An answer that was prepared for this step, that no question took, and that may speak against those that were
    /// taken.
    virtual std::optional<std::string> answer_left_over() { return std::nullopt; }
};

}  // namespace lcmqa::station
