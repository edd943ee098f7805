add_executable(r7docs reference.cpp plcopen.cpp)
target_link_libraries(r7docs PRIVATE r7cli r7st)
r7_share_headers(r7docs r7headers)
add_test(NAME Docs.GeneratedPagesAreCurrent COMMAND r7docs ${PROJECT_SOURCE_DIR} --check)

add_executable(r7shots EXCLUDE_FROM_ALL screenshots.cpp)
target_link_libraries(r7shots PRIVATE r7uidriver)
