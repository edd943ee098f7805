#include "cli/console.h"

#include <csignal>
#include <cstdio>
#include <io.h>
#include <windows.h>

namespace r7::cli {

bool inputIsTerminal() {
    return ::_isatty(::_fileno(stdin)) != 0;
}

std::vector<int> stopSignals() {
    return {SIGINT, SIGTERM, SIGBREAK};
}

void prepareTerminal() {
    ::SetConsoleOutputCP(CP_UTF8);
}

} // namespace r7::cli
