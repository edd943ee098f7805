r7_sources(sources *.cpp *.h)
add_library(r7cli STATIC ${sources})
target_link_libraries(r7cli PUBLIC r7transport r7printing)
target_precompile_headers(r7cli PRIVATE ${R7_COMMON_HEADERS})
