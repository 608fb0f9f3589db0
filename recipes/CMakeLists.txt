lcmqa_library(recipes
    catalogue.cpp
    draft.cpp
    glass.cpp
    heading.cpp
    keys/checklist_keys.cpp
    keys/condition_keys.cpp
    keys/controller_keys.cpp
    keys/defect_table_keys.cpp
    keys/module_keys.cpp
    keys/panel_keys.cpp
    keys/power_keys.cpp
    keys/sequence_keys.cpp
    keys/simulation_keys.cpp
    keys/standard_keys.cpp
    keys/step_keys.cpp
    limits.cpp
    on_glass.cpp
    panel.cpp
    pattern.cpp
    schema/differences.cpp
    schema/document.cpp
    schema/fields.cpp
    schema/key.cpp
    schema/parse_toml.cpp
    schema/reference_page.cpp
    schema/toml_node.cpp
    step_kinds.cpp
    vision_settings.cpp
    words/condition_words.cpp
    words/labels.cpp
    words/requirements.cpp
    words/rule_words.cpp)
target_link_libraries(lcmqa_recipes PUBLIC lcmqa::text PRIVATE PkgConfig::tomlplusplus)

# The programs find the recipes at ../share/lcmqa/recipes, in a build as in an installation.
set(shipped ${PROJECT_BINARY_DIR}/share/lcmqa/recipes)
file(MAKE_DIRECTORY ${shipped})
foreach(entry modules standards demonstration.txt)
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${entry} ${shipped}/${entry} SYMBOLIC)
endforeach()
