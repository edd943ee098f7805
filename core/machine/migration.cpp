#include "core/machine/migration.h"

#include "core/legacy/old_records.h"
#include "core/legacy/sheets.h"
#include "core/machine/module_past.h"
#include "core/status/facts.h"
#include "core/status/merged_by.h"

#include <QFileInfo>

namespace r7 {
namespace {

Identity moduleAt(const Post& post, const QString& serial) {
    return unitOf({.model = post.model, .station = post.station, .serial = serial});
}

QString choreOf(const Post& post) {
    return "migrate " + post.machine.folder + '/' + post.file;
}

LogbookFilePtr standIn(const QString& what, LogbookEntry entry) {
    return std::make_shared<LogbookFile>(LogbookFile{.id = standInId(what), .entry = std::move(entry)});
}

} // namespace

Migration::Migration(const Post& post) {
    Laptop& laptop = *post.laptop;
    const Identity nameless = moduleAt(post, {});
    const bool mayHaveAny =
        QFileInfo::exists(laptop.root() + "/files") || QFileInfo::exists(laptop.folderOf(nameless) + "/journal.jsonl");
    if (!mayHaveAny || laptop.done.contains(choreOf(post))) {
        return;
    }

    const QJsonObject sheet = FileSheets(laptop).find(post.machine.folder + '/' + post.file);
    key_ = digestOf(sheet["key"].toString().toUtf8());
    const QString marker = laptop.root() + "/migrated/" + key_ + ".json";
    if (!QFileInfo::exists(marker)) {
        serial_ = sheet["serial"].toString();
        replaced_ = serial_.isEmpty() ? QString() : sheet["replaces"].toString();
        seen_ = {serial_, sheet["rehearsed_with"].toString(), sheet["simulator"]["link"].toString(),
                 sheet["simulator"]["serial"].toString()};
        ticks_ = proofsIn(sheet, *post.model);

        // A line that cannot be read may be any file's.
        unidentified_ = oldEntriesOf(laptop, nameless);
        const auto isOurs = [this](const LogbookFilePtr& file) { return file->entry.facts["key"] == key_; };
        unidentified_.erase(unidentified_.begin(), std::ranges::find_if(unidentified_, isOurs));
        std::erase_if(unidentified_, [&isOurs](const LogbookFilePtr& file) {
            return !isOurs(file) && file->entry.event != logged::unreadable;
        });
    }

    if (hasEntries() || seen_ != LastSeen()) {
        marker_ = marker;
    } else {
        laptop.done.insert(choreOf(post));
    }
}

/// Earlier releases let a module take its calibrations to any station.
bool Migration::hasChangedStation(const Post& post) const {
    return !replaced_.isEmpty() && std::ranges::any_of(oldBackupsOf(*post.laptop, moduleAt(post, serial_)),
                                                       [&post](const LogbookFilePtr& backup) {
                                                           return stationOfId(backup->id) != post.station;
                                                       });
}

void Migration::repeatAll(const Post& post) const {
    if (!hasEntries()) {
        return;
    }

    const QHash<QString, QString> known = repeatedIn(post);
    QStringList previous;
    const auto repeat = [&](const std::vector<LogbookFilePtr>& files) {
        for (const LogbookFilePtr& file : files) {
            const QString id = known.value(file->id);
            previous = QStringList{id.isEmpty() ? post.repeat(*file, file->entry.serial, previous) : id};
        }
    };
    const auto entriesOf = [&post](const QString& serial) {
        return serial.isEmpty() ? std::vector<LogbookFilePtr>() : oldEntriesOf(*post.laptop, moduleAt(post, serial));
    };

    // A logbook that has come from another PC knows better which module is there.
    const bool maySeat = occupantOf(post.entries()).seats.empty() || known.contains(standInId(key_ + replaced_));
    const auto seat = [&](const QString& serial, const QString& name, const std::vector<LogbookFilePtr>& entries,
                          const QJsonObject& facts) {
        if (maySeat && !serial.isEmpty()) {
            const QString time = entries.empty() ? QString() : entries.front()->entry.time;
            repeat({standIn(key_ + name, {.serial = serial, .event = logged::module, .facts = facts, .time = time})});
        }
    };

    const std::vector<LogbookFilePtr> earlier = entriesOf(replaced_);
    seat(replaced_, replaced_, earlier, {});
    repeat(earlier);

    const std::vector<LogbookFilePtr> own =
        mergedBy(unidentified_, entriesOf(serial_), [](const LogbookFilePtr& file) { return file->entry.time; });
    const QString name = replaced_.isEmpty() ? QString() : replaced_ + serial_;
    QJsonObject facts = replaced_.isEmpty() ? QJsonObject() : QJsonObject{{"replaces", replaced_}};
    if (hasChangedStation(post)) {
        facts["elsewhere"] = true;
        repeat(own);
        seat(serial_, name, own, facts);
    } else {
        seat(serial_, name, own, facts);
        repeat(own);
    }

    if (!ticks_.empty()) {
        const QJsonObject proofs{{"proofs", proofsToJson(*post.model, ticks_)}};
        const QString time = loggedTime(ticks_.begin()->second.time);
        repeat({standIn(key_ + "/ticks", {.event = logged::verified, .facts = proofs, .time = time})});
    }
}

void Migration::run(const Post& post) const {
    if (marker_.isEmpty()) {
        return;
    }
    repeatAll(post);

    for (const QString& serial : {replaced_, serial_}) {
        if (!serial.isEmpty()) {
            const Identity unit = moduleAt(post, serial);
            copyBackups(modulePost(*post.laptop, unit, Listing::IfChanged), post, unit);
        }
    }
    post.logbook->synchronize();
    if (lastSeenAt(post) == LastSeen()) {
        keepLastSeen(post, seen_);
    }
    saveJson(marker_, {{"format", 1}, {"machine", post.machine.id}});
}

} // namespace r7
