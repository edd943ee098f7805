add_executable(r7ctl r7ctl.cpp)
target_link_libraries(r7ctl PRIVATE r7cli)

add_executable(r7sim r7sim.cpp)
target_link_libraries(r7sim PRIVATE r7cli)

add_executable(r7studio WIN32 r7studio.cpp)
target_link_libraries(r7studio PRIVATE r7ui)
