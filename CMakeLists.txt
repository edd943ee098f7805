cmake_minimum_required(VERSION 3.25)
project(r7studio VERSION 1.0.0 LANGUAGES CXX
    DESCRIPTION "Configurator for R7G4HML3 MECHATROLINK-III I/O modules")

option(R7_TESTS "Build the tests and benchmarks" OFF)
option(R7_FUZZ "Build the libFuzzer targets" OFF)
option(R7_BATCHES "Compile each folder as one unit" ON)
set(R7_SANITIZE "" CACHE STRING "Value for -fsanitize=")

include(cmake/Compiler.cmake)
include(cmake/MovedHeaders.cmake)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Network SerialPort Svg PrintSupport)
if(CMAKE_CROSSCOMPILING)
    set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE BOTH) # the translation tools are the host's
    find_package(Qt6LinguistTools REQUIRED PATHS ${QT_HOST_PATH_CMAKE_DIR})
    set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
else()
    find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
endif()
find_package(QCustomPlotQt6 REQUIRED)
find_package(tomlplusplus REQUIRED)
find_path(KISSFFT_HEADERS kissfft/kissfft.hh REQUIRED) # the C++ form, which needs no linking
find_path(LIBDEFLATE_HEADERS libdeflate.h REQUIRED) # before 1.15 it has no CMake package
find_library(LIBDEFLATE_LIBRARY deflate REQUIRED)
find_package(Threads REQUIRED)

add_subdirectory(core)
add_subdirectory(translations)
add_subdirectory(transport)
add_subdirectory(printing)
add_subdirectory(cli)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(installer)

if(R7_TESTS)
    enable_testing()
    add_subdirectory(tests)
    add_subdirectory(tools)
endif()
if(R7_FUZZ)
    add_subdirectory(tests/fuzz)
endif()
