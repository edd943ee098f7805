r7_sources(sources *.cpp *.h)
add_library(r7transport STATIC ${sources})
target_link_libraries(r7transport PUBLIC r7core Qt6::Network Qt6::SerialPort Threads::Threads)
target_precompile_headers(r7transport PRIVATE ${R7_COMMON_HEADERS})
