// A station's page of the report: what holds today. The CSV and the logbook have all that came before.
#pragma once

#include "core/report/report.h"

namespace r7::report {

QString stationPage(const ReportEntry& entry, const QString& machine);

} // namespace r7::report
