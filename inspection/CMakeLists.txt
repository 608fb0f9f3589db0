lcmqa_library(inspection
    defect.cpp
    labels.cpp
    rules/breaches.cpp
    rules/chips.cpp
    rules/crowding.cpp
    rules/judge.cpp
    rules/judge_looks.cpp
    rules/judge_measurement.cpp
    rules/judge_pair.cpp
    rules/placement.cpp
    rules/rejudge.cpp
    rules/stakes.cpp
    sampling/lot_progress.cpp
    sampling/pick_list.cpp
    sampling/plan.cpp
    sampling/switching.cpp
    statistics/capability.cpp
    statistics/control_chart.cpp
    statistics/distributions.cpp
    statistics/gauge_rr.cpp
    step_result.cpp
    unit_result.cpp)
target_link_libraries(lcmqa_inspection PUBLIC lcmqa::recipes PRIVATE Boost::headers)

# Targets of their own, so that only the code that looks at pixels needs OpenCV.
add_subdirectory(photometry)
add_subdirectory(vision)
