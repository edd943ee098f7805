// The commissioning record: whose it is, a preview, and saving or printing it.
#pragma once

#include "ui/session/session.h"

class QWidget;

namespace r7::ui {

/// Throws if a station has text that is no legal value.
void showReport(Session& session, QWidget* parent);

} // namespace r7::ui
