// report: the commissioning record.
#include "cli/commands/commands.h"
#include "cli/link/connection.h"
#include "cli/terminal/console.h"
#include "core/device/access.h"
#include "core/files/project.h"
#include "printing/report_file.h"

namespace r7::cli {

ExitStatus runReport(const Arguments& arguments) {
    const QString path = arguments.value("output");
    reportFormat(path);
    std::vector<ReportEntry> entries;
    for (const QString& operand : arguments.operands) {
        for (const ProjectEntry& entry : loadProject({operand})) {
            entries.push_back({entry.parsed.file, entry.path});
        }
    }
    std::ranges::stable_sort(entries, {}, [](const ReportEntry& entry) { return entry.file.station; });
    if (arguments.has("link")) {
        Connection connection(arguments);
        for (ReportEntry& entry : entries) {
            entry.notOnLink = connection.lacks(entry.file.station);
            if (entry.notOnLink) {
                continue;
            }
            const auto device = connection.open(entry.file.station);
            entry.unit = device->info().identity;
            requireModel(*entry.unit, *entry.file.model);
            entry.verification = {QDateTime::currentDateTime(), readModule(*device), device->info().reach,
                                  entry.unit->simulated, connection.address().text};
            connection.noteRead(device->info(), entry.verification->values, entry.path);
        }
    }
    for (ReportEntry& entry : entries) {
        addHistory(entry, BackupStore());
    }
    const auto given = [&arguments](const QString& option) { return arguments.values(option).join(", "); };
    saveReport(entries, path, {given("customer"), given("machine"), given("engineer")});
    tell(Text::tr("Saved %1.").arg(path));
    if (arguments.json()) {
        printJson(QJsonObject{{"file", path}, {"modules", qint64{std::ssize(entries)}}});
    }
    return Done;
}

} // namespace r7::cli
