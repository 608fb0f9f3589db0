#include "app/cli/commands.hpp"

#include "app/cli/bench/bench_commands.hpp"
#include "app/cli/bench/camera_commands.hpp"
#include "app/cli/bench/demo_command.hpp"
#include "app/cli/inspect/inspect_command.hpp"
#include "app/cli/inspect/judge_command.hpp"
#include "app/cli/inspect/photo_command.hpp"
#include "app/cli/inspect/taught_commands.hpp"
#include "app/cli/inspect/teach_command.hpp"
#include "app/cli/lots/attachment_commands.hpp"
#include "app/cli/lots/lot_commands.hpp"
#include "app/cli/lots/plan_command.hpp"
#include "app/cli/lots/report_command.hpp"
#include "app/cli/quality/quality_commands.hpp"
#include "app/cli/quality/study_commands.hpp"
#include "app/cli/recipes/recipe_commands.hpp"
#include "app/cli/recipes/revision_commands.hpp"
#include "app/cli/site/account_commands.hpp"
#include "app/cli/site/record_commands.hpp"
#include "app/cli/site/support_commands.hpp"

namespace lcmqa::cli {

std::vector<Command> all_commands() {
    std::vector<Command> commands;
    const auto add = [&](const std::vector<Command>& more) {
        commands.insert(commands.end(), more.begin(), more.end());
    };

    add({run_command()});
    add({inspect_command()});
    add({photo_command()});
    add({judge_command()});
    add(lot_commands());
    add(attachment_commands());
    add({report_command(), claim_command()});
    add(quality_commands());
    add(study_commands());
    add(record_commands());
    add({plan_command()});
    add(recipe_commands());
    add(revision_commands());
    add({teach_command()});
    add(taught_commands());
    add(account_commands());
    add(bench_commands());
    add(camera_commands());
    add({demo_command()});
    add(support_commands());
    return commands;
}

}  // namespace lcmqa::cli
