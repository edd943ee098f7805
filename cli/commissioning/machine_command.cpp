// machine: the user's word on a folder's logbook.
#include "cli/commands/commands.h"
#include "cli/terminal/console.h"
#include "core/diagnostics/suggestion.h"
#include "core/files/project.h"
#include "core/machine/folder.h"

#include <QFileInfo>
#include <QJsonArray>

namespace r7::cli {
namespace {

QJsonObject answerSame(const BackupStore& store, const QString& folder) {
    const bool wasOpen = declareSame(store, folder);
    tell(wasOpen ? Text::tr("%1 is the same machine. Its results count again.").arg(folder)
                 : Text::tr("It was not in question which machine %1 is. Nothing was changed.").arg(folder));
    return {{"changed", wasOpen}};
}

QJsonObject answerNew(const Arguments& arguments, const BackupStore& store, const QString& folder) {
    const std::vector<ModuleValues> changes = moduleValuesIn(folder);
    QJsonArray removed;
    for (const auto& [path, keys] : changes) {
        tell(Text::tr("To be taken out of %1: %2.").arg(path, keys.join(", ")));
        removed << QJsonObject{{"file", path}, {"keys", QJsonArray::fromStringList(keys)}};
    }
    confirm(
        Text::tr("A new machine starts with no ticks, calibrations or checks. The earlier logbook is set aside, not "
                 "deleted. Go ahead?"),
        arguments.has("yes"));

    declareNew(store, folder);
    for (const ModuleValues& change : changes) {
        removeModuleValues(store, change.path);
    }
    return {{"changed", true}, {"removed", removed}};
}

QJsonObject answerAccept(const Arguments& arguments, const BackupStore& store, const QString& folder) {
    std::vector<Subject> subjects;
    for (const auto& [path, parsed] : loadProject({folder})) {
        if (arguments.has("station") && parseStation(arguments.value("station")) != parsed.file.station) {
            continue;
        }

        const std::vector<LogbookGap> gaps = Record(store).historyOf({parsed.file, path}).gaps;
        for (const LogbookGap& gap : gaps) {
            tell(Text("%1: %2").arg(hex(parsed.file.station), describe(gap)));
        }
        if (!gaps.empty()) {
            subjects.push_back({parsed.file, path});
        }
    }
    if (subjects.empty()) {
        tell(Text::tr("There is no gap to accept. Nothing was changed."));
        return {{"changed", false}};
    }

    confirm(gapWarning(), arguments.has("yes"));
    QJsonArray accepted;
    for (const Subject& subject : subjects) {
        for (const LogbookGap& gap : acceptGaps(store, subject)) {
            accepted << gap.id;
        }
    }
    tell(Text::tr("Gaps in the logbook accepted: %1.").arg(accepted.size()));
    return {{"changed", true}, {"accepted", accepted}};
}

} // namespace

ExitStatus runMachine(const Arguments& arguments) {
    const QString& folder = arguments.operands[0];
    const QString answer = arguments.operands[1].toLower();
    const QStringList answers{"same", "new", "accept"};
    if (!answers.contains(answer)) {
        throw Error(ErrorCode::Usage, Text::tr("There is no answer \"%1\". %2").arg(answer, suggest(answer, answers)));
    }
    if (!QFileInfo(folder).isDir()) {
        throw Error(ErrorCode::Usage,
                    Text::tr("%1 is not a folder. Name the folder that the parameter files are in.").arg(folder));
    }
    if (arguments.has("station") && answer != "accept") {
        throw Error(ErrorCode::Usage, Text::tr("--station goes with accept only."));
    }
    projectFiles(folder);

    const BackupStore store;
    QJsonObject json;
    if (answer == "same") {
        json = answerSame(store, folder);
    } else if (answer == "new") {
        json = answerNew(arguments, store, folder);
    } else {
        json = answerAccept(arguments, store, folder);
    }

    if (arguments.json()) {
        json["folder"] = folder;
        json["answer"] = answer;
        printJson(json);
    }
    return Done;
}

} // namespace r7::cli
