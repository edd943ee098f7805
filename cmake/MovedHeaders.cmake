# Keeps released include paths compiling: a forwarding header in the build folder for each row of moved_headers.txt.
set(R7_FORWARDING_DIR ${PROJECT_BINARY_DIR}/forwarding)
set(table ${CMAKE_CURRENT_LIST_DIR}/moved_headers.txt)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${table})

file(STRINGS ${table} rows REGEX "^[a-z]")
set(every_path "")
foreach(row IN LISTS rows)
    separate_arguments(paths UNIX_COMMAND "${row}")
    list(POP_FRONT paths released)
    list(TRANSFORM paths REPLACE "(.+)" "#include \"\\1\"\n")
    string(JOIN "" includes ${paths})
    file(CONFIGURE OUTPUT ${R7_FORWARDING_DIR}/${released} CONTENT "#pragma once\n${includes}")
    string(APPEND every_path "#include \"${released}\"\n")
endforeach()

# For the test that compiles them all.
file(CONFIGURE OUTPUT ${R7_FORWARDING_DIR}/released_paths.h CONTENT "${every_path}")
