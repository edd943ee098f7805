// A folder of entries and backups. Each file is read and hashed once.
#pragma once

#include "core/logbook/entry.h"

#include <QDateTime>
#include <QHash>

#include <chrono>
#include <set>

namespace r7 {

constexpr int logbookFileLimit = 100'000;

enum class Listing {
    IfChanged, // as the folder's time tells
    Always,    // FAT does not keep that time
};

class LogbookCopy {
public:
    explicit LogbookCopy(QString path) : path_(std::move(path)) {}

    const QString& path() const { return path_; }

    /// A file that is intact in `twin` is not read again. Throws if the folder cannot be listed, or is past the limit.
    void refresh(Listing listing, const LogbookCopy* twin = nullptr);
    /// Changes whenever files() does.
    int revision() const { return revision_; }

    /// By id.
    const QHash<QString, LogbookFilePtr>& files() const { return files_; }
    bool hasIntact(const QString& id) const;
    /// The names of the files that are neither entries nor backups.
    const QStringList& strangers() const { return strangers_; }
    const std::set<QString>& machines() const { return machines_; }
    /// The entries that are about a whole machine.
    const std::vector<LogbookFilePtr>& general() const { return general_; }

    enum class Flush { Now, Later };
    /// Throws if it cannot be kept. The folder above this one must exist.
    void put(const LogbookFilePtr& file, Flush flush);

private:
    QStringList list() const;
    void index(const LogbookFilePtr& file);

    QString path_;
    QDateTime changed_;
    std::chrono::steady_clock::time_point noticed_; // when that time was first seen
    std::chrono::steady_clock::time_point listed_;
    bool isListingSure_ = false;
    int revision_ = 0;
    QHash<QString, LogbookFilePtr> byName_; // null for a stranger
    QHash<QString, LogbookFilePtr> files_;
    QStringList strangers_;
    std::set<QString> machines_;
    std::vector<LogbookFilePtr> general_;
};

} // namespace r7
