// One thing that was done, as a file that is named after its content and never changes.
#pragma once

#include <QJsonObject>
#include <QStringList>

#include <memory>

namespace r7 {

constexpr int logbookFormat = 1;
constexpr qint64 entrySizeLimit = 256 << 10;
constexpr int parentLimit = 4096;

struct LogbookEntry {
    QString machine; // its id; empty in a module's own logbook
    int station = 0; // 0 for the whole machine, or if it is not known
    QString model;
    QString serial;
    bool isSerialAssumed = false; // no connection told it; it is that of the module last known there
    QString file;                 // the parameter file's name, for loose files that share a station
    QString event;
    QJsonObject facts;
    QString by;
    QString time;      // ISO 8601, and only for display
    QStringList after; // the ids of the latest entries that its writer knew
    QString origin;    // if it repeats an entry of another logbook, that one's first id
};

/// An entry or a backup, as it lies in a logbook.
struct LogbookFile {
    enum class Kind { Entry, Backup, Newer, Damaged };

    Kind kind = Kind::Damaged;
    QString id; // the station, a hyphen, and the hash of the content
    QByteArray bytes;
    LogbookEntry entry;
    bool isBackupName = false;

    QString name() const;
    bool isIntact() const { return kind != Kind::Damaged; }
    /// The same in every logbook that repeats the entry.
    const QString& firstId() const { return entry.origin.isEmpty() ? id : entry.origin; }
};
using LogbookFilePtr = std::shared_ptr<const LogbookFile>;

/// Throws if it is too large to be read again.
LogbookFilePtr entryFile(LogbookEntry entry);
LogbookFilePtr backupFile(int station, QByteArray bytes);
/// Null if neither name nor content is a logbook's. Line ends, a byte-order mark and a changed name do no harm.
LogbookFilePtr parseLogbookFile(const QString& name, QByteArray bytes);

bool isLogbookId(QStringView text);
int stationOfId(const QString& id);
bool isMachineId(QStringView text);

} // namespace r7
