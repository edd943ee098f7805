# Fails if the catalogue differs from a freshly extracted one, or has a string without a translation.
file(READ ${catalogue} kept)
file(READ ${fresh} extracted)
if(NOT kept STREQUAL extracted)
    message(FATAL_ERROR "${catalogue} has stale or missing strings. Run ./run format, then translate the new ones.")
endif()
if(kept MATCHES "<source>([^<]*)</source>[ \r\n]*<translation( type=|></translation>)")
    message(FATAL_ERROR "${catalogue} has no translation for: ${CMAKE_MATCH_1}")
endif()
