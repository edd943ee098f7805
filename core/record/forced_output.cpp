#include "core/record/forced_output.h"

#include "core/platform/lock_file.h"
#include "core/platform/text_file.h"
#include "core/record/origin.h"
#include "core/record/sheets.h"

#include <QFileInfo>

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

} // namespace

std::shared_ptr<void> noteForced(const BackupStore& store, const Identity& unit, const ForcedOutput& output) {
    const QString path = noteOf(store, unit, *output.action, output.channel);
    try {
        makeFolder(store.folderOf(unit));
        std::shared_ptr<QLockFile> lock = lockOf(path);
        saveJson(path, {{"format", forcedFormat},
                        {"time", QDateTime::currentDateTimeUtc().toString(Qt::ISODate)},
                        {"keep", output.isKept},
                        {"simulator", unit.simulator}});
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

        QFile note(noteOf(store, unit, *output.action, channel));
        const QString reason = note.remove() ? syncFolder(store.folderOf(unit)) : note.errorString();
        if (!reason.isEmpty()) {
            throw Error(ErrorCode::File,
                        Text::tr("The output was cancelled, but its file %1 could not be removed (%2).")
                            .arg(note.fileName(), reason));
        }
    }
}

std::vector<ForcedOutput> forcedOutputs(const BackupStore& store, const Identity& unit) {
    std::vector<ForcedOutput> outputs;
    for (const Action& action : unit.model->actions) {
        for (int channel = 0; channel < action.channels && !action.releasedBy.isEmpty(); ++channel) {
            const QString path = noteOf(store, unit, action, channel);
            if (!QFileInfo::exists(path)) {
                continue;
            }

            const QJsonObject json = loadJson(path);
            if (!unit.simulated || isOnSimulator(unit, json["simulator"].toString())) {
                outputs.push_back({.action = &action,
                                   .channel = channel,
                                   .isKept = json["keep"].toBool(),
                                   .isAttended = lockOf(path)->error() == QLockFile::LockFailedError});
            }
        }
    }
    return outputs;
}

Text describe(const ForcedOutput& output, int station) {
    return Text::tr("Station %1: \"%2\" was not cancelled, so the controller may see a false value.")
        .arg(hex(station), labelOf(*output.action, output.channel));
}

void requireNoneForced(const std::vector<ForcedOutput>& outputs, int station) {
    if (!outputs.empty()) {
        throw Error(ErrorCode::Refused,
                    sentences({describe(outputs.front(), station),
                               Text::tr("Once it is cancelled, look at the reading and start again.")}));
    }
}

} // namespace r7
