// logbook: what was done to a machine, and the user's notes.
#include "cli/commands/commands.h"
#include "cli/terminal/console.h"
#include "core/files/project.h"
#include "core/machine/chronicle.h"
#include "core/machine/folder.h"
#include "core/status/merged_by.h"

#include <QFileInfo>
#include <QJsonArray>

namespace r7::cli {
namespace {

std::vector<Subject> subjectsIn(const QString& operand, const Arguments& arguments) {
    std::vector<Subject> subjects;
    for (const QString& path : expandFolders({operand})) {
        const ParameterFile file = loadParameterFile(path).file;
        if (!arguments.has("station") || file.station == parseStation(arguments.value("station"))) {
            subjects.push_back({file, path});
        }
    }
    if (subjects.empty()) {
        throw Error(ErrorCode::Usage, Text::tr("%1 has no file for %2. Check the folder and the station address.")
                                          .arg(operand, arguments.value("station")));
    }
    return subjects;
}

bool isWholeMachine(const QString& operand, const Arguments& arguments) {
    return QFileInfo(operand).isDir() && !arguments.has("station");
}

void takeNote(const Arguments& arguments, const BackupStore& store) {
    const QString& operand = arguments.operands[0];
    const std::vector<Subject> subjects = subjectsIn(operand, arguments);
    const bool isWhole = isWholeMachine(operand, arguments);
    if (arguments.operands.size() > 1 || (!isWhole && subjects.size() > 1)) {
        throw Error(ErrorCode::Usage, Text::tr("A note goes with one folder or one file."));
    }

    addNote(store, QFileInfo(subjects[0].path).absolutePath(), isWhole ? 0 : subjects[0].file.station,
            arguments.value("note"));
}

QJsonObject lineToJson(const ChronicleLine& line) {
    const auto orNull = [](const QString& text) { return text.isEmpty() ? QJsonValue() : QJsonValue(text); };
    QJsonArray changes;
    for (const auto& [setting, from, to] : line.changes) {
        changes << QJsonObject{{"key", setting->key},
                               {"from", from ? valueToJson(*setting, *from) : QJsonValue()},
                               {"to", valueToJson(*setting, to)}};
    }

    return {{"station", line.station},
            {"serial", orNull(line.serial)},
            {"event", line.event},
            {"time", line.time.toUTC().toString(Qt::ISODateWithMs)},
            {"by", line.by},
            {"text", line.what.english()},
            {"changes", changes},
            {"before", orNull(line.entry.before)},
            {"after", orNull(line.entry.after)},
            {"done_on", orNull(line.entry.doneOn.toString(Qt::ISODate))}};
}

void printLines(const std::vector<ChronicleLine>& lines) {
    std::vector<QStringList> rows{
        {Text::tr("Time"), Text::tr("Station"), Text::tr("Serial number"), Text::tr("By"), Text::tr("What was done")}};
    for (const ChronicleLine& line : lines) {
        rows.push_back({timeText(line.time), line.station != 0 ? hex(line.station) : QString(),
                        line.serial.simplified(), line.by.simplified(), line.what.str().simplified()});
        for (const Text& detail : line.details()) {
            rows.push_back({{}, {}, {}, {}, "  " + detail.str().simplified()});
        }
    }
    printTable(rows);
}

} // namespace

ExitStatus runLogbook(const Arguments& arguments) {
    const BackupStore store;
    if (arguments.has("note")) {
        takeNote(arguments, store);
    }

    std::vector<ChronicleLine> lines;
    std::vector<Subject> all;
    for (const QString& operand : arguments.operands) {
        const std::vector<Subject> subjects = subjectsIn(operand, arguments);
        const std::vector<ChronicleLine> more = isWholeMachine(operand, arguments)
                                                    ? chronicleOfMachine(store, operand, subjects)
                                                    : chronicleOf(store, subjects);
        lines = mergedBy(lines, more, &ChronicleLine::time);
        all.insert(all.end(), subjects.begin(), subjects.end());
    }

    if (arguments.json()) {
        QJsonArray entries;
        std::ranges::transform(lines, std::back_inserter(entries), lineToJson);
        printJson(QJsonObject{{"entries", entries}});
    } else if (arguments.has("note")) {
        print(Text::tr("The note is in the logbook."));
    } else if (lines.empty()) {
        tell(Text::tr("The logbook has no entries that count here. Work on a simulator is never in it."));
    } else {
        printLines(lines);
    }

    for (const Subject& subject : all) {
        for (const LogbookGap& gap : Record(store).historyOf(subject).gaps) {
            tell(Text("%1: %2").arg(hex(subject.file.station), describe(gap)));
        }
    }
    return Done;
}

} // namespace r7::cli
