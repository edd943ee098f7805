# Compiler settings and the helper that declares a layer's library.
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(MSVC)
    add_compile_options(/W4 /utf-8 /permissive-)
    add_compile_definitions(NOMINMAX)
else()
    # Only the core's inner loops repay -O2; see core/CMakeLists.txt.
    set(CMAKE_CXX_FLAGS_RELEASE "-O1 -DNDEBUG")
    # Designated initialisers leave members at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers)
endif()

if(MINGW)
    add_compile_options(-Wa,-mbig-obj)
    add_compile_definitions(_WIN32_WINNT=0x0A00)
endif()

if(R7_SANITIZE)
    add_compile_options(-fsanitize=${R7_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g1 -O1)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${R7_SANITIZE})
    # With sanitizers, GCC 12 takes the unused alternative of a variant for uninitialised.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
    # libstdc++ 12 uses a function that it deprecates itself, which only Clang reports.
    add_compile_options($<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)
endif()

# The sources below the current folder. Files named *_posix.cpp and *_windows.cpp serve one platform.
function(r7_sources out)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
    if(WIN32)
        list(FILTER sources EXCLUDE REGEX "_posix(_test)?\\.cpp$")
    else()
        list(FILTER sources EXCLUDE REGEX "_windows(_test)?\\.cpp$")
    endif()
    set(${out} ${sources} PARENT_SCOPE)
endfunction()

# Compiles the sources of each folder as one unit, since headers and their templates cost far more than our own code.
# Private names must therefore differ within a folder. Platform files stay alone: system headers define macros.
# After UNITS come folders that are one unit with all below them, which suits many small ones.
function(r7_batch target)
    cmake_parse_arguments(PARSE_ARGV 1 given "" "" UNITS)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${R7_BATCHES} UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    list(FILTER sources EXCLUDE REGEX "_(posix|windows)(_test)?\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(ABSOLUTE_PATH source)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
        foreach(unit IN LISTS given_UNITS)
            string(REGEX REPLACE "^${unit}/.*" ${unit} folder ${folder})
        endforeach()
        string(MAKE_C_IDENTIFIER ${folder} batch)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${batch})
    endforeach()
endfunction()

set(R7_COMMON_HEADERS
    <QCoreApplication> <QDateTime> <QDir> <QJsonArray> <QJsonDocument> <QJsonObject> <QRegularExpression> <QTimer>
    <algorithm> <array> <chrono> <cmath> <deque> <functional> <map> <memory> <mutex> <optional> <set> <span> <thread>
    <variant> <vector>)

# Uses the precompiled header of `donor`. Visual Studio wants the very same flags for that, so it goes without.
function(r7_share_headers target donor)
    if(NOT MSVC)
        target_precompile_headers(${target} REUSE_FROM ${donor})
    endif()
endfunction()
