// Saves a report in the format that its file name asks for.
#pragma once

#include "core/report/report.h"

#include <QPagedPaintDevice>

namespace r7 {

enum class ReportFormat { Pdf, Html, Csv };

/// Throws for any other ending.
ReportFormat reportFormat(const QString& path);
/// A PDF needs a QGuiApplication.
void saveReport(const std::vector<ReportEntry>& entries, const QString& path, const ReportHeading& heading = {});
/// As PDF or HTML.
void saveChecklist(const std::vector<Checklist>& lists, const QString& path);
/// Lays out one of our documents on a PDF's or a printer's pages.
void printHtml(const QString& html, QPagedPaintDevice& pages);

} // namespace r7
