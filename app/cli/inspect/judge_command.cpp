#include "app/cli/inspect/judge_command.hpp"

#include "app/cli/common.hpp"
#include "app/cli/inspect/defect_list.hpp"
#include "inspection/rules/judge.hpp"

namespace lcmqa::cli {
namespace {

Answer judge_list(const Arguments& arguments) {
    const recipes::Module module = chosen_module(arguments);
    text::Warnings warnings;
    const std::vector<inspection::Defect> defects = read_defects_to_judge(arguments.text("FILE"), module, warnings);
    Answer answer = answer_for(conclude({}, defects, inspection::judge(defects, module.panel, module.standard)));
    answer.warnings.insert(answer.warnings.end(), warnings.begin(), warnings.end());
    return answer;
}

}  // namespace

Command judge_command() {
    return {"judge",
            "Judge a list of defects by a vendor's rules",
            {{"FILE", "", "The defects, as JSON or CSV"}, recipe_option(), profile_option()},
            judge_list};
}

}  // namespace lcmqa::cli
