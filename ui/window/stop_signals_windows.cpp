// A Windows program without a console gets no Ctrl-C; logging off closes its window instead.
#include "ui/window/stop_signals.h"

namespace r7::ui {

void onStopSignal(QObject* /*context*/, const std::function<void()>& /*stop*/) {}

} // namespace r7::ui
