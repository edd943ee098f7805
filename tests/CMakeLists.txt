find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

add_library(r7st STATIC st/source.cpp st/program.cpp)
r7_batch(r7st)
target_link_libraries(r7st PUBLIC r7core)
r7_share_headers(r7st r7headers)

r7_sources(support support/*.cpp)
add_library(r7testsupport STATIC ${support})
r7_batch(r7testsupport)
target_link_libraries(r7testsupport PUBLIC r7transport r7st GTest::gtest GTest::gmock rapidcheck)
target_compile_definitions(r7testsupport PUBLIC R7_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
r7_share_headers(r7testsupport r7headers)

function(r7_add_tests name)
    add_executable(${name} ${ARGN})
    r7_batch(${name} UNITS tests/cli tests/transport tests/ui)
    target_link_libraries(${name} PRIVATE r7testsupport)
    if(NOT MSVC)
        target_compile_options(${name} PRIVATE -O0) # tests take longer to compile than to run
    endif()
    if(R7_SANITIZE STREQUAL "thread")
        target_sources(${name} PRIVATE tsan_posix.cpp)
    endif()
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 600)
endfunction()

r7_sources(sources core/*.cpp transport/*.cpp cli/*.cpp resources/*.cpp scenarios/*.cpp fuzz/targets*.cpp)
list(FILTER sources EXCLUDE REGEX /scenarios/window/)
r7_add_tests(r7tests main.cpp ${sources})
target_link_libraries(r7tests PRIVATE r7cli)
target_precompile_headers(r7tests PRIVATE ${R7_COMMON_HEADERS} <gmock/gmock.h>)
add_dependencies(r7tests r7ctl r7sim)

add_library(r7uidriver STATIC ui/driver.cpp)
target_link_libraries(r7uidriver PUBLIC r7testsupport r7ui Qt6::Test)
r7_share_headers(r7uidriver r7ui)

r7_sources(sources ui/*_test.cpp printing/*.cpp scenarios/window/*.cpp)
r7_add_tests(r7uitests ui/main.cpp ${sources})
target_link_libraries(r7uitests PRIVATE r7uidriver)
add_dependencies(r7uitests r7sim)
qt_add_resources(r7uitests fourth_model PREFIX / BASE ui FILES ui/profiles/test.toml)

# Compiling this is the test that every released include path still works.
add_library(r7releasedpaths OBJECT released_paths.cpp)
target_link_libraries(r7releasedpaths PRIVATE r7cli r7ui)
r7_share_headers(r7releasedpaths r7ui)

if(UNIX)
    find_package(PkgConfig REQUIRED)
    pkg_check_modules(modbus REQUIRED IMPORTED_TARGET libmodbus)
    target_link_libraries(r7tests PRIVATE PkgConfig::modbus)
    target_link_libraries(r7uitests PRIVATE PkgConfig::modbus)
    target_sources(r7uitests PRIVATE core/learn/invented_module_posix.cpp scenarios/shifted_clock_posix.cpp)

    # r7ctl, with a clock that is R7_TEST_DAYS ahead.
    add_executable(r7ctl-later $<TARGET_OBJECTS:r7ctl> scenarios/shifted_clock_posix.cpp)
    target_link_libraries(r7ctl-later PRIVATE r7cli)
    r7_share_headers(r7ctl-later r7headers)
    add_dependencies(r7tests r7ctl-later)

    find_package(benchmark REQUIRED)
    find_package(Qt6 REQUIRED COMPONENTS SerialBus) # the baseline of the polling benchmark
    r7_sources(sources bench/*.cpp)
    add_executable(r7bench EXCLUDE_FROM_ALL ${sources} support/baselines.cpp support/recording_format1.cpp
        support/relay.cpp)
    add_dependencies(r7bench r7ctl r7sim)
    target_link_libraries(r7bench PRIVATE r7ui Qt6::SerialBus Qt6::Test benchmark::benchmark)
    r7_share_headers(r7bench r7ui)
endif()
