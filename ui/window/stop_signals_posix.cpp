#include "ui/window/stop_signals.h"

#include <QSocketNotifier>

#include <array>
#include <csignal>
#include <unistd.h>

namespace r7::ui {
namespace {

std::array<int, 2> wakePipe{-1, -1};

extern "C" void wakeEventLoop(int /*number*/) {
    const ssize_t written = ::write(wakePipe[1], "x", 1);
    static_cast<void>(written);
}

} // namespace

void onStopSignal(QObject* context, const std::function<void()>& stop) {
    if (::pipe(wakePipe.data()) != 0) {
        return;
    }
    auto* notifier = new QSocketNotifier(wakePipe[0], QSocketNotifier::Read, context);
    QObject::connect(notifier, &QSocketNotifier::activated, context, [notifier, stop] {
        notifier->setEnabled(false);
        stop();
    });
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        std::signal(number, wakeEventLoop);
    }
    std::signal(SIGXFSZ, SIG_IGN); // a file size limit then reads as a full disk
}

} // namespace r7::ui
