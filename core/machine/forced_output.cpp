#include "core/machine/forced_output.h"

#include "core/platform/json_file.h"
#include "core/platform/lock_file.h"
#include "core/platform/text_file.h"
#include "core/status/facts.h"
#include "core/status/origin.h"

#include <QDir>
#include <QFileInfo>
#include <QUrl>

namespace r7 {
namespace {

constexpr int forcedFormat = 1;

/// The name says it all, so that even a damaged note still warns.
QString noteOf(const BackupStore& store, const Identity& unit, const Action& action, int channel) {
    return store.pathOf(unit, "forced-" + actionKey(action, channel));
}

std::shared_ptr<QLockFile> lockOf(const QString& note) {
    auto lock = std::make_shared<QLockFile>(note + ".lock");
    takeLock(*lock);
    return lock;
}

bool isAttended(const QString& note) {
    return QFileInfo::exists(note + ".lock") && lockOf(note)->error() == QLockFile::LockFailedError;
}

} // namespace

std::shared_ptr<void> noteForced(const BackupStore& store, const Identity& unit, const ForcedOutput& output) {
    const QString path = noteOf(store, unit, *output.action, output.channel);
    try {
        makeFolder(store.folderOf(unit));
        std::shared_ptr<QLockFile> lock = lockOf(path);
        openNote(store, unit, path,
                 {{"format", forcedFormat},
                  {"time", QDateTime::currentDateTimeUtc().toString(Qt::ISODate)},
                  {"keep", output.isKept},
                  {"simulator", unit.simulator}},
                 logged::forced, {{"detail", actionKey(*output.action, output.channel)}});
        return lock;
    } catch (const Error& error) {
        throw Error(error.code(), Text::tr("%1 Nothing was sent.").arg(error.text()));
    }
}

void clearForced(const BackupStore& store, const Identity& unit, const Action& cancel, int channel) {
    for (const ForcedOutput& output : forcedOutputs(store, unit)) {
        if (output.action->releasedBy != cancel.id || output.channel != channel) {
            continue;
        }

        const QString path = noteOf(store, unit, *output.action, channel);
        const QString reason = closeNote(store, unit, path, logged::forced, actionKey(*output.action, channel));
        if (!reason.isEmpty()) {
            throw Error(
                ErrorCode::File,
                Text::tr("The output was cancelled, but its file %1 could not be removed (%2).").arg(path, reason));
        }
    }
}

std::vector<ForcedOutput> forcedOutputs(const BackupStore& store, const Identity& unit) {
    const auto canBeForced = [](const Action& action) { return !action.releasedBy.isEmpty(); };
    return forcedOutputs(store, unit,
                         std::ranges::any_of(unit.model->actions, canBeForced) ? notesAbout(store, unit) : OpenNotes());
}

std::vector<ForcedOutput> forcedOutputs(const BackupStore& store, const Identity& unit, const OpenNotes& notes) {
    std::vector<ForcedOutput> outputs;
    for (const Action& action : unit.model->actions) {
        for (int channel = 0; channel < action.channels && !action.releasedBy.isEmpty(); ++channel) {
            const QString path = noteOf(store, unit, action, channel);
            const QJsonObject json = loadJson(path);
            const bool isOurs = QFileInfo::exists(path) && !notes.hasEnded(json) &&
                                (!unit.simulated || isOnSimulator(unit, json["simulator"].toString()));
            const auto isThisOutput = [&](const LogbookFilePtr& file) {
                return file->entry.event == logged::forced && file->entry.facts["detail"] == actionKey(action, channel);
            };

            if (isOurs) {
                outputs.push_back({.action = &action,
                                   .channel = channel,
                                   .isKept = json["keep"].toBool(),
                                   .isAttended = isAttended(path)});
            } else if (std::ranges::any_of(notes.open, isThisOutput)) {
                outputs.push_back({.action = &action, .channel = channel, .isKept = true});
            }
        }
    }
    return outputs;
}

std::vector<Identity> unitsLeftForced(const BackupStore& store) {
    std::vector<Identity> units;
    for (const QFileInfo& folder : QDir(store.root()).entryInfoList({"*-*"}, QDir::Dirs)) {
        const auto model = std::ranges::find(allModels(), folder.fileName().section('-', 0, 0), &Model::shortName);
        QStringList notes = QDir(folder.filePath()).entryList({"forced-*.json"});
        notes.removeIf(
            [](const QString& name) { return name.endsWith("-simulated.json") || name.endsWith("-built-in.json"); });
        if (model == allModels().end() || notes.isEmpty()) {
            continue;
        }

        // The note names its entry, whose id begins with the station.
        const QString entry = loadJson(folder.filePath() + '/' + notes.first())["entry"].toString();
        const QString serial = QUrl::fromPercentEncoding(folder.fileName().section('-', 1).toLatin1());
        units.push_back(
            unitOf({.model = *model, .station = isLogbookId(entry) ? stationOfId(entry) : 0, .serial = serial}));
    }
    return units;
}

Text describe(const ForcedOutput& output, int station) {
    return Text::tr("Station %1: \"%2\" was not cancelled, so the controller may see a false value.")
        .arg(station != 0 ? hex(station) : "?", labelOf(*output.action, output.channel));
}

void requireNoneForced(const std::vector<ForcedOutput>& outputs, int station) {
    if (!outputs.empty()) {
        throw Error(ErrorCode::Refused,
                    sentences({describe(outputs.front(), station),
                               Text::tr("Once it is cancelled, look at the reading and start again.")}));
    }
}

} // namespace r7
