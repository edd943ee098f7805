#include "core/machine/post.h"

#include "core/platform/author.h"
#include "core/platform/file_identity.h"
#include "core/platform/json_file.h"
#include "core/status/facts.h"

#include <QDir>
#include <QJsonArray>

namespace r7 {
namespace {

bool sharesStation(const Post& post, const QString& name) {
    const QString path = post.machine.folder + '/' + name;
    return !post.machine.folder.isEmpty() && name != post.file &&
           post.laptop->stationOf(path) == std::pair(loggedName(*post.model), post.station) &&
           fileIdentity(path) != fileIdentity(post.machine.folder + '/' + post.file);
}

bool isUnreadable(const Post& post, const QString& name) {
    const QString path = post.machine.folder + '/' + name;
    return QFileInfo(path).isFile() && post.laptop->stationOf(path).first.isEmpty();
}

/// Any other name is one that the file has had before.
std::set<QString> otherFilesIn(const Post& post, const std::vector<Logged>& entries) {
    std::set<QString> names;
    std::set<QString> others;
    for (const Logged& logged : entries) {
        const QStringList beside = stringsIn(logged->facts[QLatin1String("beside")]);
        if (logged->file == post.file) {
            others.insert(beside.begin(), beside.end());
        } else if (beside.contains(post.file)) {
            others.insert(logged->file);
        } else if (!logged->file.isEmpty()) {
            names.insert(logged->file);
        }
    }

    std::ranges::copy_if(names, std::inserter(others, others.end()), [&post](const QString& name) {
        return sharesStation(post, name) || isUnreadable(post, name);
    });
    return others;
}

} // namespace

QStringList parameterFilesIn(const QString& folder) {
    constexpr int most = 1000; // far more than a bus has stations
    return folder.isEmpty() ? QStringList() : QDir(folder).entryList({"*.toml"}, QDir::Files, QDir::Name).mid(0, most);
}

Post modulePost(Laptop& laptop, const Identity& unit, Listing listing) {
    return {.laptop = &laptop,
            .logbook = laptop.moduleLogbook(unit, listing),
            .model = unit.model,
            .station = unit.isStationAssumed ? 0 : unit.station};
}

Post Post::sketch() const {
    Post copy = *this;
    copy.logbook = std::make_shared<Logbook>(logbook->sketch());
    return copy;
}

StationEntries Post::entries() const {
    StationEntries found = entriesIn(logbook->at(station), *model);
    if (isOfMachine()) {
        found.otherFiles = otherFilesIn(*this, found.entries);
    }
    return found;
}

LogbookFilePtr Post::compose(LogbookEntry entry) const {
    entry.machine = machine.id;
    entry.station = station;
    entry.model = loggedName(*model);
    entry.file = file;
    entry.after = logbook->at(station).latest();
    if (entry.time.isEmpty()) {
        entry.time = loggedTime(QDateTime::currentDateTimeUtc());
    }
    if (logbook->isSketch()) {
        return entryFile(std::move(entry));
    }

    entry.by = authorName();
    QStringList beside = parameterFilesIn(machine.folder);
    beside.removeIf([this](const QString& name) { return !sharesStation(*this, name); });
    if (!beside.isEmpty()) {
        entry.facts["beside"] = QJsonArray::fromStringList(beside);
    }
    return entryFile(std::move(entry));
}

QString Post::repeat(const LogbookFile& original, const QString& serial, const QStringList& parents) const {
    LogbookEntry entry = original.entry;
    entry.machine = machine.id;
    entry.station = station;
    entry.model = loggedName(*model);
    entry.file = file;
    entry.isSerialAssumed = entry.isSerialAssumed || entry.serial != serial;
    entry.serial = serial;
    entry.after = parents.mid(0, parentLimit);
    entry.origin = original.firstId();
    for (const char* key : {"beside", "key", "or_serial"}) {
        entry.facts.remove(key);
    }

    const LogbookFilePtr repeated = entryFile(std::move(entry));
    logbook->keep(repeated);
    return repeated->id;
}

} // namespace r7
