# The manual page and the completion are written from the program's own table of commands.
set(manual ${CMAKE_CURRENT_BINARY_DIR}/lcmqa.1.gz)
set(completion ${CMAKE_CURRENT_BINARY_DIR}/lcmqa)
add_custom_command(
    OUTPUT ${manual} ${completion}
    COMMAND $<TARGET_FILE:lcmqa> manual > lcmqa.1
    COMMAND gzip -9 --no-name --force lcmqa.1
    COMMAND $<TARGET_FILE:lcmqa> completion > ${completion}
    DEPENDS lcmqa)
add_custom_target(shell_help ALL DEPENDS ${manual} ${completion})
add_dependencies(programs shell_help)
file(CREATE_LINK lcmqa.1.gz ${CMAKE_CURRENT_BINARY_DIR}/lcmqa-station.1.gz SYMBOLIC)

# The programs look for these at ../share/lcmqa, so the installation may be moved whole.
set(top ${PROJECT_SOURCE_DIR})
install(TARGETS lcmqa lcmqa-station DESTINATION bin)
install(DIRECTORY ${top}/recipes/modules ${top}/recipes/standards DESTINATION share/lcmqa/recipes)
install(FILES ${top}/recipes/demonstration.txt DESTINATION share/lcmqa/recipes)
install(DIRECTORY ${top}/fixtures/benches DESTINATION share/lcmqa)
install(DIRECTORY ${top}/translations/zh_CN DESTINATION share/lcmqa/translations)
install(FILES ${PROJECT_BINARY_DIR}/share/lcmqa/translations/window_zh_CN.qm DESTINATION share/lcmqa/translations)
install(FILES lcmqa.desktop DESTINATION share/applications)
install(FILES lcmqa.svg DESTINATION share/icons/hicolor/scalable/apps)
install(FILES 60-lcmqa.rules DESTINATION lib/udev/rules.d)
install(FILES ${manual} ${CMAKE_CURRENT_BINARY_DIR}/lcmqa-station.1.gz DESTINATION share/man/man1)
install(FILES ${completion} DESTINATION share/bash-completion/completions)
install(FILES ${top}/README.md DESTINATION share/doc/lcmqa)
install(DIRECTORY ${top}/docs DESTINATION share/doc/lcmqa)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_MAINTAINER "The lcmqa project")
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_PACKAGE_DESCRIPTION "It drives a module through a USB fixture, measures and photographs it,
judges it by its vendor's specification, and decides the lot.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What the programs load while they run, which no linker sees.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core, fonts-wqy-microhei")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS udev)
include(CPack)
