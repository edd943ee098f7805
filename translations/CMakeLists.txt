# Every string goes through r7::Text::tr(), so the catalogue has one context and each sentence once.
set(catalogue ${CMAKE_CURRENT_SOURCE_DIR}/r7studio_ja.ts)
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/r7studio_ja.qm)

add_custom_command(OUTPUT ${compiled} DEPENDS ${catalogue} COMMAND Qt6::lrelease -silent ${catalogue} -qm ${compiled})
qt_add_resources(r7core translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

set(extract -silent -no-obsolete -locations none -source-language en -target-language ja -extensions cpp,h
    -disable-heuristic similartext -disable-heuristic number -tr-function-alias Q_DECLARE_TR_FUNCTIONS+=R7_TRANSLATION_CONTEXT
    -I ${PROJECT_SOURCE_DIR} app cli core printing tools transport ui -ts)
add_custom_target(update_translations COMMAND Qt6::lupdate ${extract} ${catalogue} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

set(fresh ${CMAKE_CURRENT_BINARY_DIR}/fresh_ja.ts)
add_custom_target(check_translations
    COMMAND ${CMAKE_COMMAND} -E copy ${catalogue} ${fresh}
    COMMAND Qt6::lupdate ${extract} ${fresh}
    COMMAND ${CMAKE_COMMAND} -Dcatalogue=${catalogue} -Dfresh=${fresh} -P ${PROJECT_SOURCE_DIR}/cmake/CheckTranslations.cmake
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
