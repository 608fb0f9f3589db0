lcmqa_library(gui
    background_sync.cpp
    bench/bench_page.cpp
    bench/focus_view.cpp
    bench/teach_page.cpp
    editor/document_editor.cpp
    editor/field_editor.cpp
    editor/recipe_page.cpp
    editor/section_form.cpp
    editor/table_chart.cpp
    exit_guard.cpp
    job.cpp
    key_guard.cpp
    lots/document_view.cpp
    lots/lot_decisions.cpp
    lots/lots_page.cpp
    lots/quality_page.cpp
    page.cpp
    records/data_page.cpp
    records/people_page.cpp
    records/picture_files.cpp
    records/records_page.cpp
    station_window.cpp
    testing/checklist_question.cpp
    testing/chip_panel.cpp
    testing/lot_forms.cpp
    testing/lot_panel.cpp
    testing/questions.cpp
    testing/review_dialog.cpp
    testing/scan_keys.cpp
    testing/test_page.cpp
    testing/test_page_dialogs.cpp
    testing/test_page_scans.cpp
    unit/defect_fields.cpp
    unit/picture_view.cpp
    unit/scene.cpp
    unit/step_table.cpp
    unit/unit_view.cpp
    unit/verdict_banner.cpp
    widgets/form.cpp
    widgets/look.cpp
    widgets/plot.cpp
    widgets/words.cpp
    workplace.cpp)
target_link_libraries(lcmqa_gui
    PUBLIC lcmqa::reports lcmqa::station Qt6::Widgets
    PRIVATE lcmqa::images lcmqa::vision OpenCV::imgproc Qt6::Charts spdlog::spdlog)
# The window waits for people, so it gains nothing from the optimiser's slower passes.
target_compile_options(lcmqa_gui PRIVATE -O1)
# Qt would take the words `signals` and `slots` for itself.
target_compile_definitions(lcmqa_gui PUBLIC QT_NO_KEYWORDS)
add_dependencies(lcmqa_gui window_translation)

add_executable(lcmqa-station main.cpp)
target_link_libraries(lcmqa-station PRIVATE lcmqa::gui spdlog::spdlog)
add_dependencies(programs lcmqa-station)
