// A Windows program without a console gets no Ctrl-C, but it is told of a log-off or a shutdown.
#include "ui/window/stop_signals.h"

#include <QGuiApplication>

namespace r7::ui {

void onStopSignal(QObject* context, const std::function<void()>& stop) {
    QObject::connect(qApp, &QGuiApplication::commitDataRequest, context, stop);
}

} // namespace r7::ui
