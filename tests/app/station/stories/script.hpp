#pragma once

#include "app/station/station.hpp"
#include "tests/app/station/stories/model.hpp"

namespace lcmqa::testing::stories {

/// `wrong_vop`: the bench is set wrongly, so any unit reads dim until the step that shows the cause.
enum class Ending { complete, stop, fault, wrong_vop, kill };
constexpr auto enum_names(Ending) {
    return text::names("test to its end", "test with Stop", "test with a fault of the bench", "test at a wrong Vop",
                       "test with a kill");
}

constexpr std::array<std::string_view, step_count> step_names{"Shorts", "Supply current", "Picture", "Luminance",
                                                              "Vop",    "Checklist"};

/// How one test on the by-hand bench goes.
struct ScriptedTest {
    /// What is there to be seen this time.
    Flaws shown;
    /// Spots and checklist items are still named before their step is left.
    Steps unanswered;
    bool sees_mixed_types = false;
    Ending ending = Ending::complete;
    /// The step at whose start it ends. A kill may also come after the last.
    int at = step_count;

    /// What it proves and leaves open.
    Event event(int unit) const;
    std::string words() const;
    /// A kill ends this process.
    void play(station::Station& station, const std::string& lot, const std::string& serial) const;
};

inspection::Defect spot_of(Flaw flaw);

}  // namespace lcmqa::testing::stories
