// logbook: what was done to a machine.
#include "cli/commands/commands.h"
#include "cli/terminal/console.h"
#include "core/files/project.h"
#include "core/machine/chronicle.h"
#include "core/machine/record.h"

#include <QJsonArray>

namespace r7::cli {

ExitStatus runLogbook(const Arguments& arguments) {
    const BackupStore store;
    std::vector<Subject> subjects;
    for (const QString& path : expandFolders(arguments.operands)) {
        subjects.push_back({loadParameterFile(path).file, path});
    }

    QJsonArray entries;
    std::vector<QStringList> rows{
        {Text::tr("Time"), Text::tr("Station"), Text::tr("Serial number"), Text::tr("By"), Text::tr("What was done")}};
    for (const ChronicleLine& line : chronicleOf(store, subjects)) {
        rows.push_back({timeText(line.time), hex(line.station), line.serial.simplified(), line.by.simplified(),
                        line.what.str().simplified()});
        entries << QJsonObject{
            {"station", line.station}, {"serial", line.serial.isEmpty() ? QJsonValue() : line.serial},
            {"event", line.event},     {"time", line.time.toUTC().toString(Qt::ISODateWithMs)},
            {"by", line.by},           {"text", line.what.english()}};
    }

    if (arguments.json()) {
        printJson(QJsonObject{{"entries", entries}});
    } else if (entries.isEmpty()) {
        tell(Text::tr("The logbook has no entries that count here. Work on a simulator is never in it."));
    } else {
        printTable(rows);
    }

    for (const Subject& subject : subjects) {
        for (const LogbookGap& gap : Record(store).historyOf(subject).gaps) {
            tell(Text("%1: %2").arg(hex(subject.file.station), describe(gap)));
        }
    }
    return Done;
}

} // namespace r7::cli
