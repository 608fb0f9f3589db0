find_library(GETTEXTPO_LIBRARY gettextpo REQUIRED)
lcmqa_library(catalogue catalogue.cpp)
target_link_libraries(lcmqa_catalogue PUBLIC lcmqa::text PRIVATE ${GETTEXTPO_LIBRARY})
lcmqa_library(translations translator.cpp)
target_link_libraries(lcmqa_translations PUBLIC lcmqa::catalogue lcmqa::recipes)

# The catalogues ship as they are. The window's own words are compiled.
set(shipped ${PROJECT_BINARY_DIR}/share/lcmqa/translations)
file(MAKE_DIRECTORY ${shipped})
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/zh_CN ${shipped}/zh_CN SYMBOLIC)

find_program(LRELEASE lrelease PATHS /usr/lib/qt6/bin NO_DEFAULT_PATH REQUIRED)
set(window_words ${CMAKE_CURRENT_SOURCE_DIR}/window_zh_CN.ts)
add_custom_command(
    OUTPUT ${shipped}/window_zh_CN.qm
    COMMAND ${LRELEASE} -silent ${window_words} -qm ${shipped}/window_zh_CN.qm
    DEPENDS ${window_words})
add_custom_target(window_translation DEPENDS ${shipped}/window_zh_CN.qm)

add_executable(catalogue_tool catalogue_tool.cpp)
target_link_libraries(catalogue_tool PRIVATE lcmqa::catalogue)
set_target_properties(catalogue_tool PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
set(upkeep ${CMAKE_CURRENT_SOURCE_DIR}/upkeep)
add_custom_target(update_translations COMMAND ${upkeep} update $<TARGET_FILE:catalogue_tool> ${PROJECT_SOURCE_DIR} VERBATIM)
add_test(NAME translated COMMAND ${upkeep} check $<TARGET_FILE:catalogue_tool> ${PROJECT_SOURCE_DIR})
