#include "app/cli/commands.hpp"

#include "app/cli/account_commands.hpp"
#include "app/cli/attachment_commands.hpp"
#include "app/cli/bench_commands.hpp"
#include "app/cli/camera_commands.hpp"
#include "app/cli/demo_command.hpp"
#include "app/cli/inspect_command.hpp"
#include "app/cli/judge_command.hpp"
#include "app/cli/lot_commands.hpp"
#include "app/cli/photo_command.hpp"
#include "app/cli/plan_command.hpp"
#include "app/cli/quality_commands.hpp"
#include "app/cli/recipe_commands.hpp"
#include "app/cli/record_commands.hpp"
#include "app/cli/report_command.hpp"
#include "app/cli/revision_commands.hpp"
#include "app/cli/study_commands.hpp"
#include "app/cli/support_commands.hpp"
#include "app/cli/taught_commands.hpp"
#include "app/cli/teach_command.hpp"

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
