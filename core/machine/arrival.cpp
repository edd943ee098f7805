#include "core/machine/arrival.h"

#include "core/machine/module_past.h"
#include "core/machine/whereabouts.h"
#include "core/platform/json_file.h"
#include "core/status/facts.h"
#include "core/status/origin.h"
#include "core/status/past.h"

#include <QJsonArray>

namespace r7 {
namespace {

QStringList idsOf(const std::vector<Logged>& entries) {
    QStringList ids;
    for (const Logged& logged : entries) {
        ids << logged.file->id;
    }
    return ids;
}

/// Whether one of `seats` lists one of `others` under `key`.
bool lists(const std::vector<Logged>& seats, const char* key, const std::vector<Logged>& others) {
    return std::ranges::any_of(seats, [&](const Logged& seat) {
        const QStringList listed = stringsIn(seat->facts[key]);
        return std::ranges::any_of(others, [&listed](const Logged& other) { return listed.contains(other.file->id); });
    });
}

bool isFirstSeat(const Logged& seat) {
    return !seat->origin.isEmpty() || !(seat->facts.contains("replaces") || seat->facts["elsewhere"].toBool());
}

/// The modules that a machine has, as if they were connected.
std::vector<Identity> modulesOf(const Logbook& logbook) {
    std::vector<Identity> units;
    for (const int station : logbook.stations()) {
        for (const Logged& seat : logbook.at(station).entries()) {
            const auto model = std::ranges::find(allModels(), seat->model, &Model::shortName);
            if (seat->event == logged::module && model != allModels().end()) {
                units.push_back(unitOf({.model = *model, .station = station, .serial = seat->serial}));
            }
        }
    }
    return units;
}

class Arrival {
public:
    Arrival(const Post& post, const Encounter& encounter)
        : post_(post), laptop_(*post.laptop), encounter_(encounter), unit_(encounter.unit),
          occupant_(occupantOf(post.entries())), whereabouts_(whereaboutsOf(laptop_, unit_)) {
        isThere_ = post.isOfMachine() ? occupant_.serial == unit_.serial : !whereabouts_.last;
        for (const Post& other : seatsOf(laptop_, unit_, Listing::IfChanged)) {
            if (!isSamePost(post, other)) {
                sort(other);
            }
        }

        last_ = whereabouts_.last ? postOf(laptop_, *whereabouts_.last, *post.model, Listing::IfChanged) : std::nullopt;
        hasMoved_ = hasMoved_ || (!isThere_ && twins_.empty() && last_ && !isSamePost(post, *last_));
    }

    bool hasMoved() const { return hasMoved_; }

    void run() {
        const bool isSeated = hasMoved_ || (!isThere_ && post_.isOfMachine());
        const Post source = last_ ? *last_ : modulePost(laptop_, unit_, Listing::IfChanged);
        if (isSeated && !occupant_.serials.isEmpty() && occupant_.serials.back() != unit_.serial) {
            noteInherited(post_, madeForOthers());
        }

        if (hasMoved_) {
            seat();
            carryPast(last_ || ended_.empty() ? source : ended_.front(), post_, unit_.serial);
        } else {
            share(source);
            if (isSeated) {
                seat();
            }
        }
        if (!post_.logbook->isSketch()) {
            conclude(source, isSeated);
        }
    }

private:
    /// A module that two logbooks both have either has two files, or has gone from one machine to the other.
    void sort(const Post& other) {
        const std::vector<Logged> theirs = occupantOf(other.entries()).seats;
        const std::vector<Logged>& ours = occupant_.seats;
        if (isThere_ && lists(ours, "ended", theirs)) {
            ended_.push_back(other);
        } else if ((isThere_ && (lists(ours, "twins", theirs) || lists(theirs, "twins", ours))) ||
                   (!lists(theirs, "ended", ours) && isSameSpot(other, theirs))) {
            twins_.push_back(other);
        } else if (!isThere_ || !encounter_.isAssumed) {
            ended_.push_back(other);
            hasMoved_ = true;
        } else if (whereabouts_.last == claimOf(other)) {
            hasMoved_ = true; // but without a connection, nothing says that it has left there
        }
    }

    bool isSameSpot(const Post& other, const std::vector<Logged>& theirs) const {
        const QString theirLink = theirs.front()->facts["link"].toString();
        const QString ourLink =
            isThere_ && post_.isOfMachine() ? occupant_.seats.front()->facts["link"].toString() : encounter_.link;
        if (!post_.isOfMachine() || other.station != post_.station || post_.machine.parted.contains(other.machine.id)) {
            return false;
        }

        const Likeness neighbours = likenessOf(*other.logbook, encounter_.neighbours);
        if (neighbours.same != neighbours.other) {
            return neighbours.same > neighbours.other;
        }
        if (areOtherControllers(theirLink, ourLink) || !post_.machine.parted.empty()) {
            return false;
        }
        if (isThere_) {
            return std::ranges::all_of(occupant_.seats, isFirstSeat) && std::ranges::all_of(theirs, isFirstSeat);
        }

        const std::vector<Identity> own = modulesOf(*post_.logbook);
        const bool hasNoOthers = likenessOf(*other.logbook, own).same == std::ssize(own);
        return occupant_.serials.isEmpty() && (hasNoOthers || (ourLink.contains("://") && ourLink == theirLink));
    }

    void share(const Post& source) const {
        // Mere readings would only hide that the module differs from what the machine's logbook has.
        if (!last_ && post_.isOfMachine() && (!isThere_ || hasActs(source) || isJustMigrated())) {
            sharePast(source, post_, unit_.serial, {});
        }

        const StationEntries station = post_.entries();
        const QStringList roots = isThere_ ? idsOf(Stay(station, unit_.serial).barriers()) : QStringList();
        for (const Post& twin : twins_) {
            sharePast(twin, post_, unit_.serial, roots);
        }
    }

    bool isJustMigrated() const { return !occupant_.seats.empty() && !occupant_.seats.front()->origin.isEmpty(); }

    /// The file's values that a calibration at this station has set.
    ParameterSet madeForOthers() const {
        const StationEntries station = post_.entries();
        ParameterSet values;
        for (const Calibration& calibration : post_.model->calibrations) {
            const auto isThatStep = [&](const Logged& logged) {
                return logged->event == calibration.step && logged->serial != unit_.serial && station.isOwn(logged);
            };
            if (encounter_.file.model != nullptr && std::ranges::any_of(station.entries, isThatStep)) {
                values = merged(values, valuesSetBy(calibration, encounter_.file));
            }
        }
        return values;
    }

    QString replaced() const { return occupant_.serial == unit_.serial ? QString() : occupant_.serial; }

    void seat() const {
        QJsonObject facts;
        if (!replaced().isEmpty()) {
            facts["replaces"] = replaced();
        }
        if (hasMoved_) {
            facts["elsewhere"] = true;
        }
        if (!encounter_.link.isEmpty() && !encounter_.isAssumed) {
            facts["link"] = encounter_.link;
        }

        for (const auto& [key, posts] : {std::pair{"twins", &twins_}, {"ended", &ended_}}) {
            QStringList ids;
            for (const Post& other : *posts) {
                ids += idsOf(occupantOf(other.entries()).seats);
            }
            if (!ids.isEmpty()) {
                facts[key] = QJsonArray::fromStringList(ids);
            }
        }
        post_.add(
            {.serial = unit_.serial, .isSerialAssumed = encounter_.isAssumed, .event = logged::module, .facts = facts});
    }

    void conclude(const Post& source, bool isSeated) {
        const bool isPresent = !encounter_.isAssumed || !whereabouts_.last;
        const bool isNewHere = post_.isOfMachine() ? isPresent && whereabouts_.last != claimOf(post_) : hasMoved_;
        if (isSeated || isNewHere) {
            copyBackups(source, post_, unit_);
            for (const Post& twin : twins_) {
                copyBackups(twin, post_, unit_);
            }
        }
        post_.logbook->synchronize();

        for (const Post& other : ended_) {
            other.add(
                {.serial = unit_.serial, .event = logged::left, .facts = {{"withdrawn", everyKeyOf(*post_.model)}}});
        }
        if (isSeated || isNewHere) {
            whereabouts_.last = post_.isOfMachine() ? std::optional(claimOf(post_)) : std::nullopt;
            if (whereabouts_.last) {
                whereabouts_.claims.push_back(*whereabouts_.last);
            }
            keepWhereabouts(laptop_, unit_, whereabouts_);
        }

        if (isSeated && !replaced().isEmpty()) {
            laptop_.announce(
                Text::tr("Station %1: the logbook now has serial %2 in place of %3, whose calibrations and "
                         "checks no longer count.")
                    .arg(hex(post_.station), unit_.serial, replaced()));
        }
        if (hasMoved_) {
            laptop_.announce(Text::tr("Station %1: serial %2 was last at another station or machine. Its calibrations "
                                      "and checks from there no longer count.")
                                 .arg(hex(unit_.station), unit_.serial));
        }
    }

    const Post& post_;
    Laptop& laptop_;
    const Encounter& encounter_;
    const Identity& unit_;
    Occupant occupant_;
    Whereabouts whereabouts_;
    std::optional<Post> last_;
    std::vector<Post> twins_; // other files of the same module at the same place
    std::vector<Post> ended_; // stations that it has left
    bool isThere_ = false;
    bool hasMoved_ = false;
};

} // namespace

bool arrive(const Post& post, const Encounter& encounter, Moves moves) {
    Arrival arrival(post, encounter);
    if (arrival.hasMoved() && moves == Moves::Refused) {
        return false;
    }
    arrival.run();
    return true;
}

void noteInherited(const Post& post, const ParameterSet& values) {
    const ParameterSet known = inheritedIn(post.entries());
    if (merged(known, values) != known) {
        post.add({.event = logged::inherited, .facts = {{"values", valuesToJson(*post.model, values)}}});
    }
}

ParameterSet calibratedValues(const ParameterFile& file) {
    ParameterSet values;
    for (const Calibration& calibration : file.model->calibrations) {
        values = merged(values, valuesSetBy(calibration, file));
    }
    return values;
}

} // namespace r7
