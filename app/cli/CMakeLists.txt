lcmqa_library(cli
    acting.cpp
    bench/bench_commands.cpp
    bench/camera_commands.cpp
    bench/demo_command.cpp
    bench/terminal_operator.cpp
    bench/typed_answers.cpp
    columns.cpp
    command.cpp
    command_line.cpp
    commands.cpp
    common.cpp
    inspect/defect_list.cpp
    inspect/inspect_command.cpp
    inspect/judge_command.cpp
    inspect/photo_command.cpp
    inspect/taught_commands.cpp
    inspect/teach_command.cpp
    lots/attachment_commands.cpp
    lots/lot_commands.cpp
    lots/plan_command.cpp
    lots/report_command.cpp
    quality/gauge_readings.cpp
    quality/quality_commands.cpp
    quality/study_commands.cpp
    recipes/recipe_commands.cpp
    recipes/revision_commands.cpp
    site/account_commands.cpp
    site/record_commands.cpp
    site/support_commands.cpp)
target_link_libraries(lcmqa_cli PUBLIC lcmqa::reports lcmqa::station PRIVATE CLI11::CLI11 lcmqa::images lcmqa::vision PkgConfig::re2 spdlog::spdlog)

add_executable(lcmqa main.cpp)
target_link_libraries(lcmqa PRIVATE lcmqa::cli spdlog::spdlog)
add_dependencies(programs lcmqa)
