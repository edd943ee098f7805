// What a report says, apart from how it is laid out.
#pragma once

#include "core/files/report.h"

namespace r7::report {

struct ParameterRow {
    const Descriptor* descriptor = nullptr;
    std::optional<Value> value;
    bool changed = false; // from the factory default
    Text verdict;
};

bool isSimulated(const ReportEntry& entry);
Text simulatedNotice();
/// Label and value.
std::vector<QStringList> facts(const ReportEntry& entry);
/// Every parameter, in the manual's order.
std::vector<ParameterRow> parameters(const ReportEntry& entry);
/// Time, step and value.
std::vector<QStringList> calibrations(const ReportEntry& entry);
QStringList signatures();

} // namespace r7::report
