#include "app/cli/lots/plan_command.hpp"

#include "reports/lot_json.hpp"

#include <fmt/core.h>

namespace lcmqa::cli {
namespace {

using inspection::Severity;
using recipes::InspectionLevel;
using recipes::SamplingStandard;

Answer look_up_plan(const Arguments& arguments) {
    const auto standard = arguments.choice<SamplingStandard>("--standard");
    const long long lot_size = arguments.integer("--lot-size", 1, inspection::largest_lot);
    const auto level =
        arguments.has("--level") ? arguments.choice<InspectionLevel>("--level") : InspectionLevel::general_2;
    const auto severity = arguments.has("--severity") ? arguments.choice<Severity>("--severity") : Severity::normal;
    const auto aql = recipes::aql_of(arguments.number("--aql"));
    if (!aql)
        throw text::InputError(plain("--aql: {} is not one of {}", text::quote(arguments.text("--aql")),
                                     text::choices_of<recipes::Aql>()));

    const inspection::Plan plan =
        plan_for(standard, lot_size, inspection::code_letter_for(lot_size, level), *aql, severity);
    return {reports::to_json(plan),
            fmt::format("{}, level {}, AQL {}, {} inspection: code letter {}.\n"
                        "Test {} of {}. The accept number is {}, and the reject number {}.\n",
                        title_of(standard), text::name_of(level), text::name_of(*aql), text::name_of(severity),
                        text::name_of(plan.code_letter), plan.sample_size, text::counted(lot_size, "unit"), plan.accept,
                        plan.reject)};
}

}  // namespace

Command plan_command() {
    return {"plan",
            "Look up a single sampling plan",
            {{"--standard", "NAME", text::choices_of<SamplingStandard>().english()},
             {"--lot-size", "N", "The units in the lot"},
             {"--aql", "A", "A preferred AQL, from 0.010 to 10"},
             {"--level", "L", text::choices_of<InspectionLevel>().english() + "; the default is II",
              Option::Kind::optional},
             {"--severity", "S", text::choices_of<Severity>().english() + "; the default is normal",
              Option::Kind::optional}},
            look_up_plan};
}

}  // namespace lcmqa::cli
