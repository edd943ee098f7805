#include "core/logbook/logbook.h"

#include "core/platform/text_file.h"

#include <QFileInfo>

namespace r7 {

Logbook::Logbook(Scope scope, std::shared_ptr<LogbookCopy> own, std::shared_ptr<LogbookCopy> shared)
    : scope_(scope), own_(std::move(own)), shared_(std::move(shared)) {}

Logbook Logbook::sketch() const {
    Logbook copy;
    copy.scope_ = scope_;
    copy.timelines_ = timelines_;
    copy.backups_ = backups_;
    return copy;
}

std::pair<int, int> Logbook::revisions() const {
    return {own_->revision(), shared_ ? shared_->revision() : 0};
}

void Logbook::refresh(Listing listing, const std::set<QString>& ignored) {
    if (shared_) {
        shared_->refresh(listing);
    }
    own_->refresh(listing, shared_.get());

    if (built_ != revisions() || ignored != ignored_) {
        ignored_ = ignored;
        rebuild();
    }
}

void Logbook::rebuild() {
    std::map<int, std::vector<LogbookFilePtr>> topics;
    std::vector<LogbookFilePtr> backups;
    const auto sort = [&](const LogbookFilePtr& file) {
        if (file->isBackupName) {
            backups.push_back(file);
        } else if (!ignored_.contains(file->entry.machine)) {
            topics[topicOf(stationOfId(file->id))].push_back(file);
        }
    };

    const QHash<QString, LogbookFilePtr> theirs = shared_ ? shared_->files() : QHash<QString, LogbookFilePtr>();
    for (const LogbookFilePtr& file : theirs) {
        sort(file->isIntact() ? file : own_->files().value(file->id, file));
    }
    for (const LogbookFilePtr& file : own_->files()) {
        if (!theirs.contains(file->id)) {
            sort(file);
        }
    }
    std::erase_if(held_, [this](const LogbookFilePtr& file) { return own_->files().contains(file->id); });
    std::ranges::for_each(held_, sort);

    std::map<int, std::shared_ptr<Timeline>> timelines;
    for (const auto& [topic, files] : topics) {
        timelines[topic] = std::make_shared<Timeline>(files);
    }
    timelines_ = std::move(timelines);
    backups_ = std::move(backups);
    built_ = revisions();
    isSynchronized_ = false;
}

void Logbook::synchronize() {
    if (!shared_ || isSynchronized_) {
        return;
    }
    const bool wasCurrent = built_ == revisions();

    // A damaged one is kept too, so that replacing the folder does not hide that it existed.
    makeFolder(QFileInfo(own_->path()).path());
    for (const LogbookFilePtr& file : shared_->files()) {
        const bool isNews = file->isIntact() ? !own_->hasIntact(file->id) : !own_->files().contains(file->id);
        if (isNews && !ignored_.contains(file->entry.machine)) {
            own_->put(file, LogbookCopy::Flush::Later); // the folder has it, should the power fail
        }
    }

    obstacle_ = {};
    for (const LogbookFilePtr& file : undelivered()) {
        if (obstacle_.isEmpty()) {
            deliver(file);
        }
    }
    isSynchronized_ = obstacle_.isEmpty();
    if (wasCurrent) {
        built_ = revisions();
    }
}

/// The newest first: if the stick is pulled halfway, they name the ones that are missing.
std::vector<LogbookFilePtr> Logbook::undelivered() const {
    std::vector<LogbookFilePtr> files;
    const auto take = [&](const LogbookFilePtr& file) {
        if (file && file->isIntact() && !shared_->hasIntact(file->id)) {
            files.push_back(file);
        }
    };

    std::ranges::for_each(backups_, take);
    for (const auto& [topic, timeline] : timelines_) {
        for (const Logged& logged : timeline->entries()) {
            take(logged.file);
        }
        for (const auto& [id, gap] : timeline->gaps()) {
            take(own_->files().value(id));
        }
    }
    std::ranges::reverse(files);
    return files;
}

void Logbook::deliver(const LogbookFilePtr& file) {
    try {
        shared_->put(file, LogbookCopy::Flush::Now);
    } catch (const Error& error) {
        obstacle_ = error.text();
        isSynchronized_ = false;
    }
}

const Timeline& Logbook::at(int station) const {
    static const Timeline none;
    const auto found = timelines_.find(topicOf(station));
    return found == timelines_.end() ? none : *found->second;
}

std::vector<int> Logbook::stations() const {
    std::vector<int> stations;
    stations.reserve(timelines_.size());
    for (const auto& [station, timeline] : timelines_) {
        stations.push_back(station);
    }
    return stations;
}

bool Logbook::contains(const LogbookFile& file) const {
    if (!file.isBackupName) {
        return at(stationOfId(file.id)).contains(file.id);
    }
    return std::ranges::any_of(backups_,
                               [&file](const LogbookFilePtr& each) { return each->id == file.id && each->isIntact(); });
}

void Logbook::take(const LogbookFilePtr& file) {
    if (file->isBackupName) {
        backups_.push_back(file);
        return;
    }

    std::shared_ptr<Timeline>& timeline = timelines_[topicOf(file->entry.station)];
    if (timeline.use_count() != 1) {
        timeline = timeline ? std::make_shared<Timeline>(*timeline) : std::make_shared<Timeline>();
    }
    timeline->append(file);
}

void Logbook::add(const LogbookFilePtr& file) {
    const bool wasSynchronized = isSynchronized_;
    keep(file);
    if (!shared_) {
        return;
    }

    const bool wasCurrent = built_ == revisions();
    isSynchronized_ = wasSynchronized;
    if (!shared_->hasIntact(file->id)) {
        deliver(file);
    }
    if (wasCurrent) {
        built_ = revisions();
    }
}

void Logbook::keep(const LogbookFilePtr& file) {
    if (contains(*file)) {
        return;
    }
    if (isSketch()) {
        take(file);
        return;
    }

    const bool wasCurrent = built_ == revisions();
    makeFolder(QFileInfo(own_->path()).path());
    for (const LogbookFilePtr& earlier : held_) {
        own_->put(earlier, LogbookCopy::Flush::Now);
    }
    held_.clear();

    own_->put(file, LogbookCopy::Flush::Now);
    take(file);
    isSynchronized_ = false;
    if (wasCurrent) {
        built_ = revisions();
    }
}

void Logbook::hold(const LogbookFilePtr& file) {
    if (!contains(*file)) {
        take(file);
        held_.push_back(file);
    }
}

QString Logbook::pathOf(const LogbookFile& file) const {
    return own_->path() + '/' + file.name();
}

Text Logbook::backlog() const {
    const std::size_t count = obstacle_.isEmpty() ? 0 : undelivered().size();
    if (count == 0) {
        return {};
    }
    return Text::tr("Logbook entries that are safe on this PC, but have not reached %1 yet: %2. They follow as soon as "
                    "you use the folder and it can be written. %3")
        .arg(QFileInfo(shared_->path()).path(), count, obstacle_);
}

} // namespace r7
