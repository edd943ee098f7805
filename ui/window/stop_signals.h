// Ctrl-C and its kin, delivered through the event loop so that outputs are released on the way out.
#pragma once

#include <QObject>

#include <functional>

namespace r7::ui {

void onStopSignal(QObject* context, const std::function<void()>& stop);

} // namespace r7::ui
