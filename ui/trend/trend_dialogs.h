// The trend's small dialogs: the trigger, a unit of the user's own, and the export.
#pragma once

#include "core/trend/sample_csv.h"
#include "ui/trend/trend_view.h"

#include <QWidget>

namespace r7::ui {

/// With `isSearch`, only for the condition.
std::optional<Trigger> askTrigger(QWidget* parent, const Recording& recording, const TrendView& view,
                                  const TrendChannel& preselected, bool isSearch = false);
/// False if cancelled. An empty unit takes the channel back to its usual one.
bool askUnit(QWidget* parent, const TrendChannel& entry, TrendView& view);
/// Exports in the background from the file, with progress and cancel. `done` gets the sentence to show.
/// With `origin`, the file must still hold the recording that has it.
void exportWithProgress(QWidget* parent, const QString& recordingPath, const QString& path, ExportOptions options,
                        const std::function<void(bool good, const Text&)>& done,
                        std::optional<Nanoseconds> origin = {});

} // namespace r7::ui
