r7_sources(sources *.cpp *.h)
add_library(r7ui STATIC ${sources})
r7_batch(r7ui)
set_target_properties(r7ui PROPERTIES AUTOMOC ON)
target_link_libraries(r7ui PUBLIC r7transport r7printing Qt6::Widgets Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(r7ui PRIVATE ${R7_COMMON_HEADERS}
    <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QDialog> <QFormLayout> <QLabel> <QLineEdit> <QListWidget> <QPainter>
    <QPushButton> <QToolButton> <QTreeWidget> <QUndoStack>)

if(NOT MSVC)
    set_source_files_properties(trend/envelope.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O3> SKIP_PRECOMPILE_HEADERS ON)
endif()

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(r7ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})

file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/*.md ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(r7ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/examples/winder*/*.r7.toml)
qt_add_resources(r7ui examples PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${examples})
