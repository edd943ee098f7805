// One station's entries in their order, and the gaps among them.
#pragma once

#include "core/logbook/ancestry.h"
#include "core/logbook/entry.h"

#include <QHash>

#include <set>

namespace r7 {

/// An entry in its place.
struct Logged {
    LogbookFilePtr file;
    Lineage lineage;

    const LogbookEntry* operator->() const { return &file->entry; }
    bool follows(const Logged& other) const { return lineage.follows(other.lineage); }
};

/// An entry that is known to exist, but cannot be read. It may say anything.
struct LogbookGap {
    enum class Kind { Missing, Damaged, Newer, Unreadable };

    Kind kind = Kind::Missing;
    QString id;
    std::vector<Lineage> followers; // the entries that name it

    bool precedes(const Lineage& lineage) const;
};

class Timeline {
public:
    Timeline() = default;
    /// The same for the same files, in whatever order they come.
    explicit Timeline(const std::vector<LogbookFilePtr>& files);

    /// Each after all that it knew. Among those that knew nothing of each other, the times decide, for display.
    const std::vector<Logged>& entries() const { return entries_; }
    const std::map<QString, LogbookGap>& gaps() const { return gaps_; }
    bool contains(const QString& id) const { return positions_.contains(id); }

    /// What a new entry names: all that nothing follows yet, and one more, so that a single loss breaks no order.
    QStringList latest() const;
    /// Its parents must be here already, or they become gaps.
    void append(const LogbookFilePtr& file);

private:
    std::vector<Logged> entries_;
    QHash<QString, int> positions_;
    std::map<QString, LogbookGap> gaps_;
    std::set<QString> heads_;
    Ancestry ancestry_;
};

} // namespace r7
