// mark: where a station's calibrations stand, and the user's word on one of them.
#include "cli/commands/commands.h"
#include "cli/commissioning/station_status.h"
#include "cli/link/command_link.h"
#include "cli/terminal/console.h"
#include "core/diagnostics/suggestion.h"
#include "core/machine/mark_date.h"
#include "core/status/status.h"

#include <QJsonArray>

namespace r7::cli {
namespace {

JournalEntry::Result markNamed(const QString& word) {
    using enum JournalEntry::Result;
    const QStringList words{"done-elsewhere", "not-needed", "unmarked"};
    const qsizetype index = words.indexOf(word.toLower());
    if (word.isEmpty()) {
        throw Error(ErrorCode::Usage, Text::tr("Give a mark after the step: %1.").arg(words.join(", ")));
    }
    if (index < 0) {
        throw Error(ErrorCode::Usage, Text::tr("There is no mark \"%1\". %2").arg(word, suggest(word, words)));
    }
    return std::array{DoneElsewhere, NotNeeded, Reopened}.at(index);
}

Situation situationOf(const Arguments& arguments, BackupStore& store) {
    const Subject subject{loadParameterFile(arguments.operands[0]).file, arguments.operands[0]};
    if (!arguments.has("link")) {
        return {
            .subject = subject, .settings = {.file = subject.file.values}, .history = Record(store).historyOf(subject)};
    }

    CommandLink connection(arguments);
    Text warning;
    const std::unique_ptr<Device> device = connection.open(subject.file.station);
    store = connection.store();
    Situation situation = survey(*device, subject, {}, store, warning);
    tellIfAny(warning);
    return situation;
}

/// A second mark would outdate what was done since the first, so one that holds only gets its date.
void markWithDate(const Situation& situation, const QString& step, QDate date, const BackupStore& store) {
    const auto markOf = [&]() -> std::optional<JournalEntry> {
        for (const CalibrationStatus& each : statusNow(situation, store).calibrations) {
            if (each.step == step.toLower() && each.state == CalibrationStatus::State::DoneElsewhere) {
                return each.entry;
            }
        }
        return std::nullopt;
    };

    if (!markOf()) {
        markCalibration(situation, step, JournalEntry::Result::DoneElsewhere, store);
    }
    if (const std::optional<JournalEntry> mark = markOf()) {
        dateMark(store, situation.subject, *mark, date);
    } else {
        tell(Text::tr("The mark does not count, so its date was not kept."));
    }
}

} // namespace

ExitStatus runMark(const Arguments& arguments) {
    const bool marks = arguments.operands.size() > 1;
    if (arguments.has("date") &&
        (!marks || markNamed(arguments.operands.value(2)) != JournalEntry::Result::DoneElsewhere)) {
        throw Error(ErrorCode::Usage, Text::tr("--date goes with the mark done-elsewhere."));
    }

    BackupStore store;
    const Situation situation = situationOf(arguments, store);
    if (arguments.has("date")) {
        markWithDate(situation, arguments.operands[1], parsePastDate(arguments.value("date"), QDate::currentDate()),
                     store);
    } else if (marks) {
        markCalibration(situation, arguments.operands[1], markNamed(arguments.operands.value(2)), store);
    }

    if (marks && markNamed(arguments.operands.value(2)) == JournalEntry::Result::DoneElsewhere) {
        for (const QString& key : keysOvertakenBy(situation, arguments.operands[1])) {
            tell(Text::tr("The file still has the factory's %1. Set it to what R7CFG shows now, or take it out.")
                     .arg(key));
        }
    }

    const StationStatus status = statusNow(situation, store);
    QJsonArray json;
    std::vector<QStringList> rows;
    for (const CalibrationStatus& calibration : status.calibrations) {
        json.push_back(QJsonObject{{"step", calibration.step}, {"state", calibration.name()}});
        rows.push_back({calibration.step, calibration.text()});
    }

    if (arguments.json()) {
        printJson(json);
    } else if (rows.empty()) {
        print(Text::tr("The %1 needs no calibration.").arg(situation.model().shortName));
    } else {
        printTable(rows);
    }
    return Done;
}

} // namespace r7::cli
