#!/usr/bin/env bash
# Compiles the Windows-only files with MinGW against this system's Qt headers, so that they cannot rot.
set -euo pipefail
qt=$(qmake6 -query QT_INSTALL_HEADERS)
find app cli core printing tests tools transport ui -name '*_windows.cpp' -o -name '*_windows_test.cpp' |
    xargs -n 1 -P "$(nproc)" x86_64-w64-mingw32-g++-posix -std=c++20 -fsyntax-only -Wall -Wextra -Wpedantic -Werror \
        -Wno-missing-field-initializers -DUNICODE -D_WIN32_WINNT=0x0A00 -I. -isystem "$qt" -isystem "$qt/QtCore" -isystem "$qt/QtGui" \
        -isystem "$qt/QtNetwork" -idirafter /usr/include
echo "MinGW: clean"
