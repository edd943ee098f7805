#include "core/logbook/timeline.h"

#include <queue>

namespace r7 {

bool LogbookGap::precedes(const Lineage& lineage) const {
    return std::ranges::any_of(followers, [&lineage](const Lineage& each) { return lineage.isOrFollows(each); });
}

Timeline::Timeline(const std::vector<LogbookFilePtr>& files) {
    QHash<QString, std::size_t> indexes;
    indexes.reserve(std::ssize(files));
    for (std::size_t at = 0; at < files.size(); ++at) {
        const LogbookFile& file = *files[at];
        if (file.kind == LogbookFile::Kind::Entry) {
            indexes.insert(file.id, at);
        } else {
            using enum LogbookGap::Kind;
            gaps_[file.id] = {file.isIntact() ? Newer : Damaged, file.id};
            heads_.insert(file.id);
        }
    }

    const auto isLater = [&files](std::size_t one, std::size_t other) {
        return std::tie(files[one]->entry.time, files[one]->id) > std::tie(files[other]->entry.time, files[other]->id);
    };
    std::priority_queue<std::size_t, std::vector<std::size_t>, decltype(isLater)> ready(isLater);
    std::vector<int> awaited(files.size());
    std::vector<std::vector<std::size_t>> children(files.size());
    for (const std::size_t at : std::as_const(indexes)) {
        for (const QString& parent : files[at]->entry.after) {
            if (const auto found = indexes.constFind(parent); found != indexes.cend()) {
                children[*found].push_back(at);
                ++awaited[at];
            }
        }
        if (awaited[at] == 0) {
            ready.push(at);
        }
    }

    entries_.reserve(files.size());
    positions_.reserve(std::ssize(files));
    while (!ready.empty()) {
        const std::size_t at = ready.top();
        ready.pop();
        append(files[at]);
        for (const std::size_t child : children[at]) {
            if (--awaited[child] == 0) {
                ready.push(child);
            }
        }
    }
}

QStringList Timeline::latest() const {
    QStringList ids(heads_.begin(), heads_.end());
    if (ids.size() == 1 && contains(ids.front())) {
        const QString before = entries_[positions_[ids.front()]]->after.value(0);
        if (contains(before)) {
            ids << before;
        }
    }
    return ids.mid(0, parentLimit); // any others are left to the next entry
}

void Timeline::append(const LogbookFilePtr& file) {
    std::vector<Lineage> parents;
    QStringList unread;
    for (const QString& id : file->entry.after) {
        if (const auto found = positions_.constFind(id); found != positions_.cend()) {
            parents.push_back(entries_[*found].lineage);
        } else {
            unread << id;
        }
    }
    const Lineage lineage = ancestry_.add(parents);

    for (const QString& id : unread) {
        gaps_[id].id = id;
        gaps_[id].followers.push_back(lineage);
    }
    for (const QString& id : file->entry.after) {
        heads_.erase(id);
    }
    heads_.insert(file->id);
    positions_.insert(file->id, static_cast<int>(entries_.size()));
    entries_.push_back({file, lineage});
}

} // namespace r7
