#include "cli/terminal/console.h"

#include <csignal>
#include <unistd.h>

namespace r7::cli {

bool inputIsTerminal() {
    return ::isatty(STDIN_FILENO) != 0;
}

bool showOnConsole(std::FILE* /*stream*/, const QByteArray& /*text*/) {
    return false;
}

std::vector<int> stopSignals() {
    return {SIGINT, SIGTERM, SIGHUP};
}

void prepareTerminal() {
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN); // a file size limit then reads as a full disk
}

} // namespace r7::cli
