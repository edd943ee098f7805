#include "core/machine/open_notes.h"

#include "core/machine/station_log.h"
#include "core/platform/json_file.h"
#include "core/platform/text_file.h"
#include "core/status/facts.h"
#include "core/status/past.h"

#include <QFile>
#include <QFileInfo>
#include <QJsonArray>

namespace r7 {
namespace {

bool isLogged(const Identity& unit) {
    return !unit.simulated && !unit.serial.isEmpty();
}

QJsonArray idsOfOpen(const OpenNotes& notes, const QString& event, const QString& detail) {
    QJsonArray ids;
    for (const LogbookFilePtr& file : notes.open) {
        if (file->entry.event == event && file->entry.facts["detail"].toString() == detail) {
            ids << file->firstId();
        }
    }
    return ids;
}

} // namespace

OpenNotes notesIn(const StationLog& log) {
    if (!isLogged(log.unit())) {
        return {};
    }

    const StationEntries station = log.post().entries();
    OpenNotes notes{.ended = endedNotesIn(station)};
    for (const Logged& logged : openNotesIn(station, log.unit().serial)) {
        notes.open.push_back(logged.file);
    }
    return notes;
}

OpenNotes notesAbout(const BackupStore& store, const Identity& unit) {
    try {
        return isLogged(unit) ? notesIn(store.logOf(unit, Intent::Ask)) : OpenNotes();
    } catch (const Error&) {
        return {};
    }
}

void openNote(const BackupStore& store, const Identity& unit, const QString& path, QJsonObject note,
              const QString& event, QJsonObject facts) {
    note["entry"] = QString();
    if (!isLogged(unit)) {
        saveJson(path, note);
        return;
    }

    const StationLog log = store.logOf(unit, Intent::Act);
    if (const QJsonArray earlier = idsOfOpen(notesIn(log), event, facts.value("detail").toString());
        !earlier.isEmpty()) {
        facts["ends"] = earlier;
    }
    const LogbookFilePtr entry = log.compose(event, facts);
    const QJsonObject before = loadJson(path);
    note["entry"] = entry->id;
    saveJson(path, note);

    try {
        log.add(entry);
    } catch (const Error&) {
        if (before.isEmpty()) {
            QFile::remove(path); // if it stays, it only warns of more than has happened
        } else {
            saveJson(path, before);
        }
        throw;
    }
}

QString closeNote(const BackupStore& store, const Identity& unit, const QString& path, const QString& event,
                  const QString& detail) {
    if (const QJsonArray open = idsOfOpen(notesAbout(store, unit), event, detail); !open.isEmpty()) {
        try {
            store.logOf(unit, Intent::Act).add(logged::settled, {{"ends", open}});
        } catch (const Error& error) {
            return error.text().str();
        }
    }

    QFile note(path);
    if (!note.exists()) {
        return {};
    }
    return note.remove() ? syncFolder(QFileInfo(path).path()) : note.errorString();
}

} // namespace r7
