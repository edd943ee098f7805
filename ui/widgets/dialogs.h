// Questions, error boxes and file pickers.
#pragma once

#include "core/diagnostics/error.h"

#include <QWidget>

#include <functional>

namespace r7::ui {

/// The index of the chosen answer, or -1 for Cancel, which is also what Enter gives.
int ask(QWidget* parent, const QString& question, const QString& detail, const QStringList& answers);
/// Runs `operation`, and shows an Error in a box. True if there was none.
bool attempt(QWidget* parent, const QString& title, const std::function<void()>& operation);

/// These start in the folder last used, and return nothing if cancelled.
QStringList pickFiles(QWidget* parent, const QString& title, const QString& filter);
QString pickFile(QWidget* parent, const QString& title, const QString& filter);
QString pickFolder(QWidget* parent, const QString& title);
/// The result always has the ending of one of `filters`.
QString pickSaveName(QWidget* parent, const QString& title, const QString& proposal, const QStringList& filters);

} // namespace r7::ui
