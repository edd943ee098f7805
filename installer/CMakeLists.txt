if(WIN32)
    add_subdirectory(windows)
    return()
endif()

include(GNUInstallDirs)

install(TARGETS r7studio r7ctl r7sim)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/examples ${PROJECT_SOURCE_DIR}/resources/profiles ${PROJECT_SOURCE_DIR}/resources/controller
    DESTINATION ${CMAKE_INSTALL_DATADIR}/r7studio)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/README.ja.md ${PROJECT_SOURCE_DIR}/CONTRIBUTING.md ${PROJECT_SOURCE_DIR}/LICENSE copyright DESTINATION ${CMAKE_INSTALL_DOCDIR})

if(UNIX AND NOT APPLE)
    install(FILES r7studio.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES org.r7studio.R7Studio.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
    install(FILES mime.xml RENAME r7studio.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
    install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/r7studio.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
    install(FILES r7ctl.bash RENAME r7ctl DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
    foreach(program r7studio r7ctl r7sim)
        set(page ${CMAKE_CURRENT_SOURCE_DIR}/man/${program}.1)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
        file(ARCHIVE_CREATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/${program}.1.gz PATHS ${page} FORMAT raw COMPRESSION GZip)
        install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${program}.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    endforeach()
    set(CPACK_GENERATOR DEB)
else()
    set(CPACK_GENERATOR ZIP)
endif()

set(CPACK_PACKAGE_NAME r7studio)
set(CPACK_PACKAGE_CONTACT "R7 Studio maintainers <maintainers@r7studio.invalid>")
set(CPACK_PACKAGE_DESCRIPTION "Edits parameter files, writes them with backup and read-back, calibrates, and
records trends for the STYVS1, LC2 and PA1J modules. Includes a command line
and a simulator. It has not been tried on a physical module.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, where dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-noto-cjk | fonts-ipaexfont-gothic")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "bash-completion, shared-mime-info, hicolor-icon-theme")
include(CPack)
