#include "core/status/stay.h"

#include "core/status/facts.h"

namespace r7 {
namespace {

bool isSeat(const Logged& logged) {
    return logged->event == logged::module || logged->event == logged::left;
}

bool precedesAny(const Logged& logged, const std::vector<Logged>& others) {
    return std::ranges::any_of(others, [&logged](const Logged& other) { return other.follows(logged); });
}

} // namespace

void keepLatest(std::vector<Logged>& latest, const Logged& logged) {
    std::erase_if(latest, [&logged](const Logged& each) { return logged.follows(each); });
    latest.push_back(logged);
}

StationEntries entriesIn(const Timeline& timeline, const Model& model) {
    StationEntries station{&model};
    const QString name = loggedName(model);
    for (const Logged& logged : timeline.entries()) {
        if (logged->model == name || logged->model.isEmpty()) {
            station.entries.push_back(logged);
        }
    }
    for (const auto& [id, gap] : timeline.gaps()) {
        station.gaps.push_back(gap);
    }
    return station;
}

QString Occupant::before(const QString& other) const {
    const auto found =
        std::find_if(serials.rbegin(), serials.rend(), [&other](const QString& each) { return each != other; });
    return found == serials.rend() ? QString() : *found;
}

Occupant occupantOf(const StationEntries& station) {
    Occupant occupant;
    for (const Logged& logged : station.entries) {
        if (isSeat(logged) && station.isOwn(logged)) {
            keepLatest(occupant.seats, logged);
            if (logged->event == logged::module) {
                occupant.serials << logged->serial;
            }
        }
    }

    const auto agrees = [&occupant](const Logged& seat) {
        return seat->event == logged::module && seat->serial == occupant.seats.front()->serial;
    };
    if (!occupant.seats.empty() && std::ranges::all_of(occupant.seats, agrees)) {
        occupant.serial = occupant.seats.front()->serial;
    }
    return occupant;
}

Stay::Stay(const StationEntries& station, QString serial) : station_(station), serial_(std::move(serial)) {
    for (const Logged& logged : station.entries) {
        if (!isSeat(logged) || !station.isOwn(logged)) {
            continue;
        }

        const bool isItsSeat = logged->event == logged::module && logged->serial == serial_;
        if (isItsSeat) {
            keepLatest(seats_, logged);
        }
        if (!isItsSeat || logged->facts["elsewhere"].toBool()) {
            keepLatest(barriers_, logged);
        }
    }
}

Stay::Bearing Stay::bearingOf(const Logged& logged) const {
    const bool isPresent =
        std::ranges::all_of(barriers_, [&logged](const Logged& barrier) { return logged.follows(barrier); });
    const bool mayBeIt = station_.isOwn(logged) && logged->facts[QLatin1String("or_serial")].toString() == serial_;
    if (!serial_.isEmpty() && (logged->serial == serial_ || mayBeIt)) {
        return isPresent ? Bearing::Present : Bearing::Earlier;
    }
    if (!station_.isOwn(logged) || isSeat(logged)) {
        return Bearing::None;
    }

    // What names no module is about the first one that is identified after it.
    if (logged->serial.isEmpty()) {
        if (isPresent) {
            return Bearing::Present;
        }
        return precedesAny(logged, barriers_) ? Bearing::None : Bearing::Unsure;
    }

    const bool isUnaware = logged->isSerialAssumed && !seats_.empty() && !precedesAny(logged, seats_);
    return isUnaware ? Bearing::Unsure : Bearing::None;
}

} // namespace r7
