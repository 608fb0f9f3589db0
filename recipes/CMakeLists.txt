lcmqa_library(recipes
    catalogue.cpp
    condition_words.cpp
    document.cpp
    draft.cpp
    glass.cpp
    heading.cpp
    limits.cpp
    on_glass.cpp
    panel.cpp
    parse_toml.cpp
    pattern.cpp
    read_checklist.cpp
    read_conditions.cpp
    read_hardware.cpp
    read_module.cpp
    read_standard.cpp
    read_test_plan.cpp
    read_vision.cpp
    requirements.cpp
    rule_words.cpp
    schema/fields.cpp
    step_kinds.cpp
    toml_node.cpp
    vision_settings.cpp
    words/labels.cpp)
target_link_libraries(lcmqa_recipes PUBLIC lcmqa::text PRIVATE PkgConfig::tomlplusplus)

# The programs find the recipes at ../share/lcmqa/recipes, in a build as in an installation.
set(shipped ${PROJECT_BINARY_DIR}/share/lcmqa/recipes)
file(MAKE_DIRECTORY ${shipped})
foreach(entry modules standards demonstration.txt)
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${entry} ${shipped}/${entry} SYMBOLIC)
endforeach()
