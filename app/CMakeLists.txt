add_executable(r7ctl r7ctl.cpp)
target_link_libraries(r7ctl PRIVATE r7cli)

add_executable(r7sim r7sim.cpp)
target_link_libraries(r7sim PRIVATE r7cli)

add_executable(r7studio WIN32 r7studio.cpp)
target_link_libraries(r7studio PRIVATE r7ui)

r7_share_headers(r7ctl r7headers)
r7_share_headers(r7sim r7headers)
r7_share_headers(r7studio r7ui)

if(WIN32)
    enable_language(RC)
    foreach(program r7studio r7ctl r7sim)
        configure_file(${PROJECT_SOURCE_DIR}/installer/windows/resources.rc.in ${program}.rc)
        target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${program}.rc)
    endforeach()
endif()
