// Saves a report in the format that its file name asks for.
#pragma once

#include "core/files/report.h"

namespace r7 {

enum class ReportFormat { Pdf, Html, Csv };

/// Throws for any other ending.
ReportFormat reportFormat(const QString& path);
/// A PDF needs a QGuiApplication.
void saveReport(const std::vector<ReportEntry>& entries, const QString& path);

} // namespace r7
