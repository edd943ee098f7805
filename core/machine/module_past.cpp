#include "core/machine/module_past.h"

#include "core/legacy/old_records.h"
#include "core/status/facts.h"
#include "core/status/past.h"

#include <QJsonArray>

namespace r7 {
namespace {

using Wanted = std::function<bool(const Logged&)>;

bool isNoteOf(const Logged& logged, const QString& serial) {
    return logged->serial == serial &&
           (logged->event == logged::writing || logged->event == logged::forced || logged->event == logged::settled);
}

bool isAboutValues(const QString& event) {
    return event == logged::verified || event == journal::write || event == journal::read || event == journal::entered;
}

void repeatEntries(const StationEntries& from, const Post& to, const QString& serial, const QStringList& roots,
                   const Wanted& isWanted) {
    const QHash<QString, QString> known = repeatedIn(to);
    QHash<QString, QStringList> here; // what stands for each entry of `from`: its repeat, or those of its ancestors

    for (const LogbookGap& gap : gapsIn(from)) {
        const LogbookFile marker{.id = standInId(gap.id), .entry = {.serial = serial, .event = logged::unreadable}};
        const Logged stub{std::make_shared<LogbookFile>(marker)};
        if (gap.kind != LogbookGap::Kind::Unreadable && isWanted(stub)) {
            here[gap.id] = {known.contains(marker.id) ? known[marker.id] : to.repeat(marker, serial, roots)};
        }
    }

    for (const Logged& logged : from.entries) {
        QStringList parents;
        for (const QString& id : logged->after) {
            parents += here.value(id);
        }
        parents.removeDuplicates();

        if (known.contains(logged.file->firstId())) {
            parents = {known[logged.file->firstId()]};
        } else if (isWanted(logged)) {
            parents = {to.repeat(*logged.file, serial, parents.isEmpty() ? roots : parents)};
        }
        here[logged.file->id] = parents;
    }
}

} // namespace

QHash<QString, QString> repeatedIn(const Post& post) {
    QHash<QString, QString> ids;
    for (const Logged& logged : post.logbook->at(post.station).entries()) {
        ids.insert(logged.file->firstId(), logged.file->id);
    }
    return ids;
}

QString standInId(const QString& what) {
    return backupFile(0, what.toUtf8())->id;
}

QJsonArray everyKeyOf(const Model& model) {
    QJsonArray keys;
    for (const Descriptor& setting : model.parameters) {
        keys << setting.key;
    }
    return keys;
}

bool hasActs(const Post& post) {
    const StationEntries station = post.entries();
    return std::ranges::any_of(station.entries, [&](const Logged& logged) {
        const bool isWork = isJournalEvent(*post.model, logged->event) && logged->event != journal::read;
        return station.isOwn(logged) && (isWork || isNoteOf(logged, logged->serial));
    });
}

void sharePast(const Post& from, const Post& to, const QString& serial, const QStringList& roots) {
    const StationEntries station = from.entries();
    const Stay stay(station, serial);
    const std::vector<LogbookGap> gaps = gapsIn(station);

    repeatEntries(station, to, serial, roots, [&](const Logged& logged) {
        if (logged->event == logged::unreadable) {
            return !logged.lineage.isKnown() || std::ranges::count(gaps, logged.file->firstId(), &LogbookGap::id) > 0;
        }
        if (isNoteOf(logged, serial)) {
            return true;
        }

        const Stay::Bearing bearing = stay.bearingOf(logged);
        if (followsModule(*to.model, logged.file->entry)) {
            return bearing != Stay::Bearing::None;
        }
        const bool wasMadeThere = logged->station == 0 || logged->station == to.station;
        return bearing == Stay::Bearing::Present &&
               (isAboutValues(logged->event) || (wasMadeThere && isJournalEvent(*to.model, logged->event)));
    });
}

void carryPast(const Post& from, const Post& to, const QString& serial) {
    const StationEntries station = from.entries();
    const Stay stay(station, serial);
    repeatEntries(station, to, serial, to.logbook->at(to.station).latest(), [&](const Logged& logged) {
        return isNoteOf(logged, serial) ||
               (followsModule(*to.model, logged.file->entry) && stay.bearingOf(logged) != Stay::Bearing::None);
    });

    const Proofs proofs = gapsIn(station).empty() ? provenIn(station, serial) : Proofs();
    to.add({.serial = serial,
            .event = logged::verified,
            .facts = {{"withdrawn", everyKeyOf(*to.model)}, {"proofs", proofsToJson(*to.model, proofs)}}});
}

void copyBackups(const Post& from, const Post& to, const Identity& unit) {
    std::vector<LogbookFilePtr> backups = from.logbook->backups();
    if (!from.isOfMachine()) {
        std::ranges::move(oldBackupsOf(*from.laptop, unit), std::back_inserter(backups));
    }

    for (const LogbookFilePtr& backup : backups) {
        if (backup->isIntact() && backup->bytes.contains(unit.serial.toUtf8()) &&
            parseParameterFile(QString::fromUtf8(backup->bytes)).file.serial == unit.serial) {
            to.logbook->keep(backup);
        }
    }
}

} // namespace r7
