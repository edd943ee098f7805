# The precompiled header that the layers above share. It has a target of its own, so that it has no library's macros.
file(CONFIGURE OUTPUT headers.cpp CONTENT "")
add_library(r7headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/headers.cpp)
target_link_libraries(r7headers PRIVATE Qt6::Core)
target_precompile_headers(r7headers PRIVATE ${R7_COMMON_HEADERS})

r7_sources(sources *.cpp *.h)
add_library(r7core STATIC ${sources})
r7_batch(r7core)
target_include_directories(r7core PUBLIC ${PROJECT_SOURCE_DIR} INTERFACE ${R7_FORWARDING_DIR})
target_include_directories(r7core SYSTEM PRIVATE ${KISSFFT_HEADERS} ${LIBDEFLATE_HEADERS})
target_compile_definitions(r7core PUBLIC R7_VERSION="${PROJECT_VERSION}")
target_link_libraries(r7core PUBLIC Qt6::Core PRIVATE tomlplusplus::tomlplusplus ${LIBDEFLATE_LIBRARY})
if(WIN32)
    target_link_libraries(r7core PRIVATE winmm)
endif()
target_precompile_headers(r7core PRIVATE ${R7_COMMON_HEADERS}) # GCC 12 crashes on one made at another -O level
if(NOT MSVC)
    target_compile_options(r7core PRIVATE $<$<CONFIG:Release>:-O2>)
endif()

file(GLOB profiles CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/profiles/*.toml)
qt_add_resources(r7core profiles PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${profiles})
