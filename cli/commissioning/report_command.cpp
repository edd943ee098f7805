// report: the commissioning record.
#include "cli/commands/commands.h"
#include "cli/commissioning/station_status.h"
#include "cli/link/command_link.h"
#include "cli/terminal/console.h"
#include "core/files/project.h"
#include "core/report/issuing.h"
#include "printing/report_file.h"

#include <QJsonArray>

namespace r7::cli {
namespace {

QJsonArray checksToJson(const StationStatus& status) {
    QJsonArray checks;
    for (const CheckStatus& each : status.checks) {
        if (each.counts) {
            checks << withOutlook({{"channel", each.check.channel},
                                   {"time", each.entry.time.toUTC().toString(Qt::ISODateWithMs)},
                                   {"as_left", each.check.asLeft},
                                   {"error", each.check.worstError()},
                                   {"tolerance", each.check.tolerance}},
                                  each);
        }
    }
    return checks;
}

ReportHeading headingFrom(const Arguments& arguments, const ReportHeading& kept) {
    const auto given = [&arguments](const QString& option, const QString& otherwise) {
        return arguments.has(option) ? arguments.values(option).join(", ") : otherwise;
    };
    return {.customer = given("customer", kept.customer),
            .machine = given("machine", kept.machine),
            .engineer = given("engineer", kept.engineer),
            .site = given("site", kept.site)};
}

} // namespace

ExitStatus runReport(const Arguments& arguments) {
    if (arguments.has("output")) {
        reportFormat(arguments.value("output"));
    }
    std::vector<ReportEntry> entries;
    for (const QString& operand : arguments.operands) {
        for (const ProjectEntry& entry : loadProject({operand})) {
            entries.push_back({entry.parsed.file, entry.path});
        }
    }
    std::ranges::stable_sort(entries, {}, [](const ReportEntry& entry) { return entry.file.station; });
    const QString folder = machineFolderOf(entries);
    if (folder.isEmpty() && !arguments.has("output")) {
        throw Error(ErrorCode::Usage, Text::tr("The files are not in one folder. Name the report with -o."));
    }

    BackupStore store;
    ExitStatus status = Done;
    if (arguments.has("link")) {
        CommandLink connection(arguments);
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
        connection.mentionUnfiled();
        store = connection.store();
    }
    for (ReportEntry& entry : entries) {
        addHistory(entry, store);
    }

    const QString path =
        arguments.has("output") ? arguments.value("output") : datedReportPath(folder, QDate::currentDate());
    const ReportHeading heading = headingFrom(arguments, keptHeading(store, folder));
    saveReport(entries, path, heading);
    tell(Text::tr("Saved %1.").arg(path));
    const Text unkept = keepHeading(store, folder, heading);
    const Text unnoted = noteIssued(store, folder, entries, path);
    tellIfAny(unkept.isEmpty() ? unnoted : unkept);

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
                                       {"replaced", entry.replaced ? entry.replaced->serial : QJsonValue()},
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
