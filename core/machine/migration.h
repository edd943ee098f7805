// Takes what earlier releases kept about a file into its machine's logbook. Their files are only read.
#pragma once

#include "core/machine/last_seen.h"

namespace r7 {

class Migration {
public:
    /// Finds what is left to take over for the file of `post`.
    explicit Migration(const Post& post);

    bool hasEntries() const { return !serial_.isEmpty() || !unidentified_.empty() || !ticks_.empty(); }
    const LastSeen& lastSeen() const { return seen_; }

    /// Adds the entries that `post` does not have yet.
    void repeatAll(const Post& post) const;
    /// That, the backups, and the note that it is done. It may be cut off at any point and run again.
    void run(const Post& post) const;

private:
    bool hasChangedStation(const Post& post) const;

    QString marker_; // empty if nothing is left
    QString key_;
    QString serial_;
    QString replaced_;
    LastSeen seen_;
    Proofs ticks_;
    std::vector<LogbookFilePtr> unidentified_;
};

} // namespace r7
