#include "app/station/sequence/steps.hpp"
#include "inspection/own_steps.hpp"
#include "tests/support/testing.hpp"

using namespace lcmqa;

BOOST_AUTO_TEST_SUITE(runners)

BOOST_AUTO_TEST_CASE(every_kind_of_step_has_a_runner) {
    for (const recipes::StepKind& kind : recipes::step_kinds())
        BOOST_CHECK_NO_THROW(station::runner_of(kind));
    BOOST_CHECK_THROW(station::runner_of({.name = "no such kind"}), std::logic_error);
}

BOOST_AUTO_TEST_CASE(the_stations_own_steps_keep_the_ids_that_their_released_names_give) {
    using namespace inspection::own_step;
    for (const auto& [heading, name] : {std::pair(bench(), "Bench"),
                                        {lid(), "Lid"},
                                        {picture(), "Picture"},
                                        {power_down({}), "Power-down"},
                                        {checklist(), "Checklist"},
                                        {lot_checklist(), "Lot checklist"},
                                        {interruption(), "Interruption"}})
        BOOST_TEST(heading.id == recipes::id_from_name(name));
}

BOOST_AUTO_TEST_SUITE_END()
