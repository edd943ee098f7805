# Installs into an empty folder, and packs that as a zip and as a setup program.
set(name r7studio-${version})
set(stage ${build}/${name})
file(REMOVE_RECURSE ${stage})
execute_process(COMMAND ${CMAKE_COMMAND} --install ${build} --config ${config} --prefix ${stage} OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
if(strip)
    file(GLOB_RECURSE binaries ${stage}/*.exe ${stage}/*.dll)
    execute_process(COMMAND ${strip} ${binaries} COMMAND_ERROR_IS_FATAL ANY)
endif()
execute_process(COMMAND ${CMAKE_COMMAND} -E tar cf ${name}-portable.zip --format=zip ${name}
    WORKING_DIRECTORY ${build} COMMAND_ERROR_IS_FATAL ANY)

# The uninstaller names each file, so that whatever the user has put beside them stays.
file(GLOB_RECURSE paths LIST_DIRECTORIES true RELATIVE ${stage} ${stage}/*)
list(FILTER paths EXCLUDE REGEX "^examples")
list(REVERSE paths)
set(removals "")
foreach(path ${paths})
    string(REPLACE "/" "\\" native ${path})
    if(IS_DIRECTORY ${stage}/${path})
        string(APPEND removals "RMDir \"$INSTDIR\\${native}\"\n")
    else()
        string(APPEND removals "Delete \"$INSTDIR\\${native}\"\n")
    endif()
endforeach()
file(WRITE ${build}/removals.nsh "${removals}")

find_program(makensis makensis REQUIRED)
execute_process(COMMAND ${makensis} -V2 -INPUTCHARSET UTF8 -DVERSION=${version} -DSTAGE=${stage} -DBUILD=${build}
    ${CMAKE_CURRENT_LIST_DIR}/r7studio.nsi COMMAND_ERROR_IS_FATAL ANY)
