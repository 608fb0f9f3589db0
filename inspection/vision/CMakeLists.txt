lcmqa_library(vision
    annotate.cpp
    dots/check_picture.cpp
    dots/dead_dots.cpp
    dots/dot_readings.cpp
    dots/misshapen_dots.cpp
    dots/sub_pixels.cpp
    find_defects.cpp
    frames/frame_checks.cpp
    frames/frame_feed.cpp
    frames/light.cpp
    locate/cell_map.cpp
    locate/footprint.cpp
    locate/lattice.cpp
    locate/locate.cpp
    locate/optics.cpp
    locate/register_dots.cpp
    locate/survey.cpp
    maths/huge_pages.cpp
    maths/least_squares.cpp
    maths/robust.cpp
    maths/warp.cpp
    maths/wave.cpp
    measure/centre_line.cpp
    measure/fit_blob.cpp
    measure/fit_line.cpp
    measure/join_pieces.cpp
    measure/mark.cpp
    measure/tangles.cpp
    photo/photo_dots.cpp
    photo/photo_marks.cpp
    reference/teach.cpp
    search/background.cpp
    search/blotches.cpp
    search/lit_defects.cpp
    search/mura.cpp
    search/region.cpp
    search/scene.cpp
    search/surface_marks.cpp)
target_link_libraries(lcmqa_vision PUBLIC lcmqa::inspection OpenCV::core PRIVATE OpenCV::imgproc)
# GCC vectorises the loops over pixels only at this level.
target_compile_options(lcmqa_vision PRIVATE $<$<CONFIG:Release>:-O3 -fno-trapping-math -fno-math-errno>)
set_target_properties(lcmqa_vision PROPERTIES UNITY_BUILD OFF)
