// The union of this PC's copy of a logbook and the one in the machine's folder. It knows no verdict.
#pragma once

#include "core/diagnostics/text.h"
#include "core/logbook/logbook_copy.h"
#include "core/logbook/timeline.h"

namespace r7 {

class Logbook {
public:
    enum class Scope {
        Machine, // each station has its own order
        Module,  // one order, wherever the module was
    };

    /// An empty sketch.
    Logbook() = default;
    /// `shared` may be null.
    Logbook(Scope scope, std::shared_ptr<LogbookCopy> own, std::shared_ptr<LogbookCopy> shared);

    /// The same entries. What is added to it is never saved.
    Logbook sketch() const;
    bool isSketch() const { return !own_; }

    /// Takes in what other programs have added, except the entries of `ignored` machines. Writes nothing.
    void refresh(Listing listing, const std::set<QString>& ignored = {});
    /// Gives each copy what only the other has. Throws only if this PC's cannot be written.
    void synchronize();

    const Timeline& at(int station) const;
    std::vector<int> stations() const;
    const std::vector<LogbookFilePtr>& backups() const { return backups_; }

    /// This PC's copy first, which throws; then the folder's, where a failure leaves a backlog.
    void add(const LogbookFilePtr& file);
    /// Only this PC's copy. The folder gets it from synchronize().
    void keep(const LogbookFilePtr& file);
    /// It counts at once, but is saved only with the next one that is added.
    void hold(const LogbookFilePtr& file);

    /// In this PC's copy.
    QString pathOf(const LogbookFile& file) const;
    /// What has not reached the folder, and why; empty if all has.
    Text backlog() const;

private:
    bool contains(const LogbookFile& file) const;
    std::pair<int, int> revisions() const;
    void rebuild();
    void take(const LogbookFilePtr& file);
    void deliver(const LogbookFilePtr& file);
    std::vector<LogbookFilePtr> undelivered() const;
    int topicOf(int station) const { return scope_ == Scope::Machine ? station : 0; }

    Scope scope_ = Scope::Machine;
    std::shared_ptr<LogbookCopy> own_;
    std::shared_ptr<LogbookCopy> shared_;
    std::set<QString> ignored_;
    std::pair<int, int> built_{-1, -1};
    bool isSynchronized_ = false;
    Text obstacle_;
    std::vector<LogbookFilePtr> held_;
    std::map<int, std::shared_ptr<Timeline>> timelines_; // shared with sketches until one of them adds
    std::vector<LogbookFilePtr> backups_;
};

} // namespace r7
