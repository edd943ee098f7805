r7_sources(sources *.cpp *.h)
add_library(r7printing STATIC ${sources})
target_link_libraries(r7printing PUBLIC r7core Qt6::Gui Qt6::Svg)
