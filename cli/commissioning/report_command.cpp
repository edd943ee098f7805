// report: the commissioning record.
#include "cli/commands/commands.h"
#include "cli/link/connection.h"
#include "cli/terminal/console.h"
#include "core/files/project.h"
#include "printing/report_file.h"

#include <QJsonArray>

namespace r7::cli {
namespace {

QJsonArray checksToJson(const StationStatus& status) {
    QJsonArray checks;
    for (const CheckStatus& each : status.checks) {
        if (each.counts) {
            checks << QJsonObject{
                {"channel", each.check.channel},
                {"time", each.entry.time.toUTC().toString(Qt::ISODateWithMs)},
                {"as_left", each.check.asLeft},
                {"error", each.check.worstError()},
                {"tolerance", each.check.tolerance},
                {"drift", each.drift ? QJsonValue(*each.drift) : QJsonValue()},
                {"due", each.due.isValid() ? QJsonValue(each.due.toString(Qt::ISODate)) : QJsonValue()}};
        }
    }
    return checks;
}

} // namespace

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
    BackupStore store;
    ExitStatus status = Done;
    if (arguments.has("link")) {
        Connection connection(arguments);
        for (ReportEntry& entry : entries) {
            entry.link = connection.address().place();
            entry.notOnLink = connection.lacks(entry.file.station);
            if (entry.notOnLink) {
                continue;
            }
            try {
                const std::unique_ptr<Device> device = connection.open(entry.file.station);
                tellIfAny(addReading(entry, *device, connection.address().text, connection.store()));
            } catch (const Error& error) {
                if (!isOfOneStation(error)) {
                    throw;
                }
                entry.unreadable = notAnswering(error);
                status = std::max(status, exitStatusOf(error));
            }
        }
        store = connection.store();
    }
    for (ReportEntry& entry : entries) {
        addHistory(entry, store);
    }
    const auto given = [&arguments](const QString& option) { return arguments.values(option).join(", "); };
    saveReport(entries, path, {given("customer"), given("machine"), given("engineer")});
    tell(Text::tr("Saved %1.").arg(path));

    QJsonArray stations;
    for (const ReportEntry& entry : entries) {
        QJsonArray todo;
        for (const Text& job : entry.status->todo) {
            todo.push_back(job.english());
            tell(Text("%1: %2").arg(hex(entry.file.station), job));
        }
        QJsonArray faults;
        for (const Text& fault : entry.status->faults) {
            faults.push_back(fault.english());
        }

        const QString serial = entry.unit ? entry.unit->serial : entry.file.serial;
        stations.push_back(QJsonObject{{"station", entry.file.station},
                                       {"serial", serial.isEmpty() ? QJsonValue() : serial},
                                       {"faults", faults},
                                       {"finished", entry.status->isFinished},
                                       {"check", verdictName(entry.status->check)},
                                       {"checks", checksToJson(*entry.status)},
                                       {"todo", todo}});
    }
    if (arguments.json()) {
        printJson(QJsonObject{{"file", path}, {"modules", qint64{std::ssize(entries)}}, {"stations", stations}});
    }
    return status;
}

} // namespace r7::cli
