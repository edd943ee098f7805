# One folder holds everything. The target `installer` makes the setup program and the portable zip from it.
install(TARGETS r7studio r7ctl r7sim DESTINATION .)
install(FILES $<TARGET_RUNTIME_DLLS:r7studio> qt.conf DESTINATION .)
if(MINGW)
    get_filename_component(compilers ${CMAKE_CXX_COMPILER} DIRECTORY)
    foreach(dll libstdc++-6.dll libgcc_s_seh-1.dll libwinpthread-1.dll)
        execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${dll} OUTPUT_VARIABLE path OUTPUT_STRIP_TRAILING_WHITESPACE)
        if(NOT EXISTS ${path})
            set(path ${compilers}/${dll})
        endif()
        install(FILES ${path} DESTINATION .)
    endforeach()
else()
    set(CMAKE_INSTALL_SYSTEM_RUNTIME_DESTINATION .)
    include(InstallRequiredSystemLibraries)
endif()

set(plugins ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS})
foreach(plugin platforms/qwindows iconengines/qsvgicon imageformats/qsvg)
    get_filename_component(kind ${plugin} DIRECTORY)
    install(FILES ${plugins}/${plugin}.dll DESTINATION plugins/${kind})
endforeach()
find_file(R7_QT_JAPANESE qtbase_ja.qm REQUIRED NO_CMAKE_FIND_ROOT_PATH
    PATHS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS} ${QT_HOST_PATH}/share/qt6/translations)
install(FILES ${R7_QT_JAPANESE} DESTINATION translations)

set(root ${PROJECT_SOURCE_DIR})
install(DIRECTORY ${root}/docs ${root}/examples ${root}/resources/profiles ${root}/resources/controller DESTINATION .)
install(FILES ${root}/README.md ${root}/README.ja.md ${root}/CONTRIBUTING.md DESTINATION .)
install(FILES ${root}/LICENSE RENAME GPL-3.txt DESTINATION licences)
install(FILES libraries.txt DESTINATION licences)
foreach(package libqt6core6 libqt6serialport6 libqt6svg6 libqcustomplot-dev libtomlplusplus-dev libkissfft-dev libdeflate-dev
    mingw-w64-common gcc-mingw-w64-base)
    install(FILES /usr/share/doc/${package}/copyright RENAME ${package}.txt DESTINATION licences OPTIONAL)
endforeach()

add_custom_target(installer
    COMMAND ${CMAKE_COMMAND} -Dbuild=${PROJECT_BINARY_DIR} -Dversion=${PROJECT_VERSION} -Dconfig=$<CONFIG> -Dstrip=${CMAKE_STRIP}
        -P ${CMAKE_CURRENT_SOURCE_DIR}/Package.cmake
    DEPENDS r7studio r7ctl r7sim)
