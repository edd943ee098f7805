#include "core/machine/supposition.h"

#include "core/legacy/old_records.h"
#include "core/machine/module_past.h"
#include "core/machine/whereabouts.h"
#include "core/status/origin.h"

namespace r7 {

namespace {

bool wasReset(Laptop& laptop, const Identity& unit) {
    return std::ranges::any_of(modulePost(laptop, unit, Listing::IfChanged).entries().entries,
                               [](const Logged& logged) { return logged->facts["unexplained"].toBool(); });
}

} // namespace

bool isHomeless(const Laptop& laptop, const Identity& unit) {
    return whereaboutsOf(laptop, unit).claims.empty();
}

LastSeen afterLooking(LastSeen seen, const Post& post, const Encounter& encounter) {
    const Occupant occupant = occupantOf(post.entries());
    const QString& serial = encounter.unit.serial;
    const Likeness others = likenessOf(*post.logbook, encounter.neighbours);
    if (occupant.serial == serial) {
        seen.successor.clear();
        seen.predecessor.clear();
    } else if (!occupant.seats.empty() && others.same > others.other) {
        seen.successor = serial;
        seen.predecessor = occupant.serial;
    } else if (occupant.seats.empty() && seen.first.isEmpty() && others.other == 0 && hasActs(post)) {
        seen.first = serial;
        seen.firstLink = encounter.link;
    }
    return seen;
}

QString supposedSerial(const Post& post, const LastSeen& seen, const ParameterFile& file) {
    const Occupant occupant = occupantOf(post.entries());
    if (!occupant.seats.empty()) {
        const bool wasExchanged = !occupant.serial.isEmpty() && occupant.serial == seen.predecessor;
        return wasExchanged ? seen.successor : occupant.serial;
    }
    if (hasActs(post)) {
        // They must not go to a module that was only looked at, unless that one has since been found reset.
        const Identity first = unitOf({.model = post.model, .station = post.station, .serial = seen.first});
        return !seen.first.isEmpty() && seen.first == seen.serial && wasReset(*post.laptop, first) ? seen.first
                                                                                                   : QString();
    }

    Identity unit = unitOf(file);
    if (!seen.serial.isEmpty()) {
        unit.serial = seen.serial;
    }
    const bool isCopy = seen.serial.isEmpty() && hadFile(*post.laptop, unit);
    return unit.serial.isEmpty() || isCopy || !isHomeless(*post.laptop, unit) ? QString() : unit.serial;
}

QString unidentifiedBefore(const Post& post, const LastSeen& seen, const Encounter& encounter) {
    const bool isOther = seen.first != encounter.unit.serial && !areOtherControllers(seen.firstLink, encounter.link);
    return isOther && !seen.first.isEmpty() && occupantOf(post.entries()).seats.empty() ? seen.first : QString();
}

bool mayAdopt(const Post& post, const Encounter& encounter) {
    const StationEntries station = post.entries();
    const QString& named = encounter.file.serial;
    const Likeness others = likenessOf(*post.logbook, encounter.neighbours);
    const bool fits = named == encounter.unit.serial || (named.isEmpty() && !encounter.isAssumed);
    if (!fits || others.other > 0 || !occupantOf(station).seats.empty()) {
        return false;
    }
    if (!hasActs(post)) {
        return isHomeless(*post.laptop, encounter.unit) &&
               hasActs(modulePost(*post.laptop, encounter.unit, Listing::IfChanged));
    }

    const auto wasMadeThere = [&encounter](const Logged& logged) {
        return isSameAddress(logged->facts["link"].toString(), encounter.link);
    };
    return !named.isEmpty() || others.same > 0 || std::ranges::any_of(station.entries, wasMadeThere);
}

} // namespace r7
