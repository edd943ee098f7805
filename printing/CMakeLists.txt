r7_sources(sources *.cpp *.h)
add_library(r7printing STATIC ${sources})
r7_batch(r7printing)
target_link_libraries(r7printing PUBLIC r7core Qt6::Gui Qt6::Svg)
