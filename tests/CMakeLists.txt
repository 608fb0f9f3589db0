find_package(Boost REQUIRED COMPONENTS unit_test_framework)

lcmqa_library(test_folder support/scratch_folder.cpp)
target_link_libraries(lcmqa_test_folder PUBLIC lcmqa::text)
lcmqa_library(test_support support/main.cpp)
target_link_libraries(lcmqa_test_support PUBLIC Boost::unit_test_framework fmt::fmt lcmqa::test_folder)
target_compile_definitions(lcmqa_test_support PUBLIC BOOST_TEST_DYN_LINK)

# One test program. It lies one folder below the build, as the product does, and so finds the shipped recipes.
function(lcmqa_test name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINK")
    add_executable(${name}_tests ${arg_SOURCES})
    target_link_libraries(${name}_tests PRIVATE lcmqa::test_support ${arg_LINK})
    set_target_properties(${name}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    add_test(NAME ${name} COMMAND ${name}_tests)
endfunction()

lcmqa_test(core
    SOURCES
        app/station/sequence/runners_test.cpp
        db/database_test.cpp
        db/tally_test.cpp
        inspection/rules/chips_test.cpp
        inspection/rules/crowding_test.cpp
        inspection/rules/judge_test.cpp
        inspection/sampling/sampling_test.cpp
        inspection/sampling/switching_test.cpp
        inspection/statistics/statistics_test.cpp
        inspection/unit_result_test.cpp
        recipes/chinese_test.cpp
        recipes/draft_test.cpp
        recipes/fields_test.cpp
        recipes/heading_test.cpp
        recipes/module_test.cpp
        recipes/standard_test.cpp
        text/message_test.cpp
        text/readers_test.cpp
        text/text_test.cpp
    LINK lcmqa::station)
target_compile_definitions(core_tests PRIVATE LCMQA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

lcmqa_library(test_parsers fuzz/parsers.cpp fuzz/replies.cpp)
target_link_libraries(lcmqa_test_parsers PUBLIC lcmqa::cli lcmqa::images lcmqa::test_folder)
# Only Clang can link it, but every build compiles it.
add_library(fuzzer_entry OBJECT fuzz/fuzzer.cpp)
target_link_libraries(fuzzer_entry PUBLIC lcmqa::test_parsers)
if(CMAKE_CXX_FLAGS MATCHES fuzzer-no-link)
    add_executable(fuzzer)
    target_link_libraries(fuzzer PRIVATE fuzzer_entry -fsanitize=fuzzer)
endif()

lcmqa_test(command_line
    SOURCES
        app/cli/commands_test.cpp
        app/cli/entries_test.cpp
        app/cli/keys_test.cpp
        app/cli/support_test.cpp
        fuzz/parsers_test.cpp
    LINK lcmqa::cli lcmqa::test_parsers)
target_compile_definitions(command_line_tests PRIVATE LCMQA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

lcmqa_library(test_bench app/station/simulated_test.cpp)
target_link_libraries(lcmqa_test_bench PUBLIC lcmqa::station)
target_compile_definitions(lcmqa_test_bench INTERFACE LCMQA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

lcmqa_test(bench
    SOURCES
        app/station/accounts_test.cpp
        app/station/bench/any_bench_test.cpp
        app/station/bench/calibration_test.cpp
        app/station/bench/check_bench_test.cpp
        app/station/commands_test.cpp
        app/station/sequence/electrical_test.cpp
        app/station/sequence/light_test.cpp
        app/station/sequence/operator_input_test.cpp
        app/station/pictures/picture_test.cpp
        app/station/sequence/power_test.cpp
        app/station/sequence/touch_test.cpp
        drivers/drivers_test.cpp
        fixtures/cameras/cameras_test.cpp
        fixtures/bench_file_test.cpp
        fixtures/instruments/ina228_test.cpp
        fixtures/instruments/multimeter_test.cpp
        fixtures/mpsse/channel_test.cpp
        fixtures/usbtmc_test.cpp
        inspection/photometry/photometry_test.cpp
    LINK lcmqa::test_bench lcmqa::cli lcmqa::images OpenCV::imgproc PkgConfig::aravis)

lcmqa_test(pictures
    SOURCES app/station/pictures/photographer_test.cpp app/station/pictures/real_glass_test.cpp fixtures/sim/effects_test.cpp
    LINK lcmqa::test_bench lcmqa::cli lcmqa::images OpenCV::imgproc)

pkg_check_modules(umockdev REQUIRED IMPORTED_TARGET umockdev-1.0)
lcmqa_test(usb
    SOURCES fixtures/usb/emulated_usb.cpp fixtures/usb/usb_test.cpp
    LINK lcmqa::test_bench PkgConfig::umockdev)
target_compile_definitions(usb_tests PRIVATE LCMQA_PROGRAM="$<TARGET_FILE:lcmqa>")
add_dependencies(usb_tests lcmqa)
# What umockdev-wrapper does. The testbed's sockets lie under TMPDIR, and a socket's path must be short.
set_tests_properties(usb PROPERTIES ENVIRONMENT "LD_PRELOAD=libumockdev-preload.so.0;TMPDIR=/tmp")

lcmqa_library(test_lots reports/stored_lot.cpp)
target_link_libraries(lcmqa_test_lots PUBLIC lcmqa::station lcmqa::test_folder)

lcmqa_test(reports
    SOURCES reports/long_text_test.cpp reports/lot_report_test.cpp
    LINK lcmqa::test_lots lcmqa::reports Qt6::Gui)
target_compile_definitions(reports_tests PRIVATE LCMQA_PROGRAM="$<TARGET_FILE:lcmqa>")
add_dependencies(reports_tests lcmqa)

lcmqa_test(translations
    SOURCES translations/chinese_test.cpp translations/translator_test.cpp translations/upkeep_test.cpp
    LINK lcmqa::test_bench lcmqa::test_lots lcmqa::reports)
target_compile_definitions(translations_tests PRIVATE LCMQA_CATALOGUE_TOOL="$<TARGET_FILE:catalogue_tool>")
add_dependencies(translations_tests catalogue_tool)

lcmqa_test(window
    SOURCES app/gui/editor_test.cpp
        app/gui/engineer_test.cpp app/gui/lots_test.cpp app/gui/operator_test.cpp app/gui/teach_test.cpp
        app/gui/verdicts_test.cpp
    LINK lcmqa::test_lots lcmqa::test_records lcmqa::gui lcmqa::images Qt6::Charts Qt6::Test)
target_compile_definitions(window_tests PRIVATE LCMQA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_compile_options(window_tests PRIVATE -O0)

lcmqa_library(test_records db/made_up_records.cpp db/private_plant.cpp)
target_link_libraries(lcmqa_test_records PUBLIC lcmqa::station lcmqa::test_folder fmt::fmt)

lcmqa_test(records
    SOURCES
        db/faults_test.cpp
        db/audit_test.cpp
        db/backup_test.cpp
        db/plant_test.cpp
        db/stored_messages_test.cpp
        app/station/pictures/evidence_test.cpp
        app/station/gauge_test.cpp
        app/station/pictures/given_pictures_test.cpp
        app/station/lots_test.cpp
        app/station/quality_test.cpp
        app/station/renamed_steps_test.cpp
        app/station/studies_test.cpp
        app/station/typed_input_test.cpp
        app/station/pictures/teaching_test.cpp
        app/station/verdicts_test.cpp
    LINK lcmqa::test_records lcmqa::test_lots lcmqa::cli lcmqa::images OpenCV::imgproc)
target_compile_definitions(records_tests PRIVATE LCMQA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_compile_options(records_tests PRIVATE -O0)

lcmqa_library(test_stories
    app/station/stories/checks.cpp
    app/station/stories/model.cpp
    app/station/stories/script.cpp
    app/station/stories/site.cpp
    app/station/stories/story.cpp)
target_link_libraries(lcmqa_test_stories PUBLIC lcmqa::test_records)
target_compile_definitions(lcmqa_test_stories PRIVATE LCMQA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

lcmqa_test(history
    SOURCES app/station/stories/stories_test.cpp db/released_test.cpp
    LINK lcmqa::test_stories lcmqa::cli)
target_compile_definitions(history_tests PRIVATE LCMQA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_compile_options(history_tests PRIVATE -O0)

lcmqa_library(test_camera inspection/vision/test_camera.cpp)
target_link_libraries(lcmqa_test_camera PUBLIC lcmqa::vision lcmqa::images OpenCV::imgproc)
lcmqa_test(vision
    SOURCES
        images/images_test.cpp
        inspection/vision/bad_captures_test.cpp
        inspection/vision/defect_finder_test.cpp
        inspection/vision/find_defects_test.cpp
        inspection/vision/ordinary_bench_test.cpp
        inspection/vision/reference_test.cpp
        inspection/vision/lit_photo_test.cpp
        inspection/vision/photo_test.cpp
    LINK lcmqa::test_camera lcmqa::cli PNG::PNG TIFF::TIFF)

find_package(benchmark REQUIRED)
function(lcmqa_benchmark name source)
    add_executable(${name}_benchmark benchmarks/${source})
    target_link_libraries(${name}_benchmark PRIVATE ${ARGN})
    set_target_properties(${name}_benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
endfunction()

lcmqa_benchmark(bench_time bench_time.cpp lcmqa::test_bench benchmark::benchmark)
lcmqa_benchmark(growth growth_benchmark.cpp lcmqa::test_camera lcmqa::test_lots lcmqa::cli)
lcmqa_benchmark(records records_benchmark.cpp lcmqa::test_records benchmark::benchmark)
lcmqa_benchmark(vision vision_benchmark.cpp lcmqa::test_camera benchmark::benchmark)
lcmqa_benchmark(window window_benchmark.cpp lcmqa::gui Qt6::Test fmt::fmt)

add_subdirectory(tsan)
