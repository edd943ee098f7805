// Finds the logbook and the module that a file and a connection are about.
#pragma once

#include "core/machine/arrival.h"
#include "core/machine/last_seen.h"

namespace r7 {

enum class Intent {
    Ask,  // writes nothing, and sees what an act would find
    Look, // brings the logbook up to date and may add a reading, but changes no station's module or folder's machine
    Act,
};

/// The laptop is locked for as long as one exists.
class StationLog {
public:
    /// `neighbours` are the modules on the same link. Throws if the logbook cannot be read, or written where it must
    /// be.
    StationLog(Laptop& laptop, const Subject& subject, const std::vector<Identity>& neighbours, Intent intent);

    /// Without a serial number if none is known.
    const Identity& unit() const { return encounter_.unit; }
    const Post& post() const { return post_; }
    const std::optional<OpenQuestion>& question() const { return question_; }
    const LastSeen& lastSeen() const { return seen_; }
    /// The module that the logbook has there, if an act would replace it.
    const QString& displaced() const { return displaced_; }
    /// How the other connected modules compare with the logbook's.
    const Likeness& likeness() const { return likeness_; }
    /// For a simulator: the file's station, where ticks may have been made without a connection.
    const std::optional<Post>& filePost() const { return filePost_; }

    LogbookFilePtr compose(const QString& event, QJsonObject facts, const QDateTime& time = {}) const;
    void add(const LogbookFilePtr& file) const;
    void add(const QString& event, const QJsonObject& facts, const QDateTime& time = {}) const {
        add(compose(event, facts, time));
    }

private:
    void openFile(const QString& place);
    void decide(Machine& machine);
    void migrate();
    void identify();
    void look();
    std::optional<Post> homeOfModule() const;
    void openModule();
    void settleIfFirst() const;

    std::unique_lock<std::recursive_mutex> lock_;
    Laptop& laptop_;
    Intent intent_;
    Listing listing_;
    Encounter encounter_;
    Post post_;
    std::optional<Post> filePost_;
    std::optional<OpenQuestion> question_;
    LastSeen seen_;
    QString displaced_;
    Likeness likeness_;
};

/// Adds a line of a journal, with any further `facts`.
void addLine(const StationLog& log, JournalEntry line, const QJsonObject& facts = {});

enum class Asked { No, Yes };
/// Makes the folder a new machine, whose files' offsets and trims are then known to be another's.
void startAnew(Laptop& laptop, Machine& machine, Asked asked);
/// The path with links resolved; empty if it is no station's file, such as a backup or a pipe.
QString stationFileAt(Laptop& laptop, const QString& path);

} // namespace r7
