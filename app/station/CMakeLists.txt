lcmqa_library(station
    bench/bench_choice.cpp
    bench/calibrate.cpp
    bench/check_bench.cpp
    bench/doctor.cpp
    bench/hold_pattern.cpp
    bench/simulate_capture.cpp
    bench/simulated_unit.cpp
    lots/lot_decisions.cpp
    lots/lots.cpp
    lots/rulings.cpp
    lots/scans.cpp
    lots/switching.cpp
    quality/quality.cpp
    quality/references.cpp
    quality/studies.cpp
    sequence/measure.cpp
    sequence/pictures/evidence.cpp
    sequence/pictures/exposure.cpp
    sequence/pictures/frame_changes.cpp
    sequence/pictures/judge_matrix.cpp
    sequence/pictures/mark_sheet.cpp
    sequence/pictures/photo_input.cpp
    sequence/pictures/photographer.cpp
    sequence/pictures/stored_pictures.cpp
    sequence/power_record.cpp
    sequence/powered_module.cpp
    sequence/runners.cpp
    sequence/sequence.cpp
    sequence/steps.cpp
    site/accounts.cpp
    site/plant.cpp
    site/revisions.cpp
    site/user_folders.cpp
    stop_on_signals.cpp
    teaching/bench_sample.cpp
    teaching/lesson.cpp
    teaching/taught.cpp
    teaching/versions.cpp
    test_unit.cpp)
target_link_libraries(lcmqa_station
    PUBLIC lcmqa::db lcmqa::drivers lcmqa::photometry Threads::Threads
    PRIVATE lcmqa::images lcmqa::vision OpenCV::imgproc PkgConfig::sodium spdlog::spdlog)

# Nothing calls these files by name: they register their runners. So every program links them whole.
file(GLOB step_sources CONFIGURE_DEPENDS sequence/steps/*.cpp)
add_library(lcmqa_steps OBJECT ${step_sources})
target_link_libraries(lcmqa_steps
    PRIVATE lcmqa::db lcmqa::drivers lcmqa::photometry lcmqa::vision fmt::fmt spdlog::spdlog)
target_link_libraries(lcmqa_station INTERFACE $<TARGET_OBJECTS:lcmqa_steps>)
add_dependencies(lcmqa_station lcmqa_steps)
