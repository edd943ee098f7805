// Runs the test of a controller's mailbox program, and shows which rules it keeps.
#pragma once

#include "ui/session/connection.h"

#include <QWidget>

namespace r7::ui {

/// Opens a dialog that deletes itself when it closes.
void showControllerCheck(QWidget* parent, const ConnectOptions& options);

} // namespace r7::ui
