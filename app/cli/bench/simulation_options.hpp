#pragma once

#include "app/cli/command.hpp"
#include "fixtures/sim/fault.hpp"
#include "fixtures/sim/look.hpp"

// The options that change the simulated module and bench.

namespace lcmqa::cli {

inline Option fault_option() {
    return {"--sim-fault", "NAME", "What to simulate: " + text::choices_of<fixtures::SimFault>().english(),
            Option::Kind::optional};
}

inline fixtures::SimFault chosen_fault(const Arguments& arguments) {
    return arguments.has("--sim-fault") ? arguments.choice<fixtures::SimFault>("--sim-fault")
                                        : fixtures::SimFault::none;
}

inline Option look_option() {
    return {"--sim-look", "NAME",
            "How much of a real bench the simulated pictures show: " + text::choices_of<fixtures::SimLook>().english() +
                "; the default is " + std::string(text::name_of(fixtures::default_sim_look)),
            Option::Kind::optional};
}

inline fixtures::SimLook chosen_look(const Arguments& arguments) {
    return arguments.has("--sim-look") ? arguments.choice<fixtures::SimLook>("--sim-look") : fixtures::default_sim_look;
}

}  // namespace lcmqa::cli
