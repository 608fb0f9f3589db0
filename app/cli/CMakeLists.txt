lcmqa_library(cli
    account_commands.cpp
    acting.cpp
    attachment_commands.cpp
    bench_commands.cpp
    camera_commands.cpp
    columns.cpp
    command.cpp
    command_line.cpp
    commands.cpp
    common.cpp
    defect_list.cpp
    demo_command.cpp
    gauge_readings.cpp
    inspect_command.cpp
    judge_command.cpp
    lot_commands.cpp
    photo_command.cpp
    plan_command.cpp
    quality_commands.cpp
    recipe_commands.cpp
    record_commands.cpp
    report_command.cpp
    revision_commands.cpp
    study_commands.cpp
    support_commands.cpp
    taught_commands.cpp
    teach_command.cpp
    terminal_operator.cpp
    typed_answers.cpp)
target_link_libraries(lcmqa_cli PUBLIC lcmqa::reports lcmqa::station PRIVATE CLI11::CLI11 lcmqa::images lcmqa::vision PkgConfig::re2 spdlog::spdlog)

add_executable(lcmqa main.cpp)
target_link_libraries(lcmqa PRIVATE lcmqa::cli spdlog::spdlog)
add_dependencies(programs lcmqa)
