add_executable(r7fuzz libfuzzer.cpp targets.cpp)
target_compile_definitions(r7fuzz PRIVATE R7_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(r7fuzz PRIVATE r7transport)
target_link_options(r7fuzz PRIVATE -fsanitize=fuzzer)
