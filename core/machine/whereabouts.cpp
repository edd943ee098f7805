#include "core/machine/whereabouts.h"

#include "core/platform/json_file.h"
#include "core/status/facts.h"

#include <QJsonArray>

namespace r7 {
namespace {

using Claim = Whereabouts::Claim;

constexpr int whereaboutsFormat = 1;

Claim claimIn(const QJsonValue& json) {
    return {json["machine"].toString(), json["station"].toInt(), json["file"].toString()};
}

QJsonObject claimToJson(const Claim& claim) {
    return {{"machine", claim.machine}, {"station", claim.station}, {"file", claim.file}};
}

QString whereaboutsNote(const Laptop& laptop, const Identity& unit) {
    return laptop.folderOf(unit) + "/whereabouts.json";
}

} // namespace

Whereabouts whereaboutsOf(const Laptop& laptop, const Identity& unit) {
    const QJsonObject json = loadJson(whereaboutsNote(laptop, unit));
    Whereabouts whereabouts;
    for (const QJsonValue claim : json["claims"].toArray()) {
        whereabouts.claims.push_back(claimIn(claim));
    }
    if (json.contains("last")) {
        whereabouts.last = claimIn(json["last"]);
    }
    return whereabouts;
}

void keepWhereabouts(const Laptop& laptop, const Identity& unit, const Whereabouts& whereabouts) {
    QJsonArray claims;
    for (const Claim& claim : whereabouts.claims) {
        if (!claims.contains(claimToJson(claim))) {
            claims << claimToJson(claim);
        }
    }

    QJsonObject json{{"format", whereaboutsFormat}, {"claims", claims}};
    if (whereabouts.last) {
        json["last"] = claimToJson(*whereabouts.last);
    }
    if (loadJson(whereaboutsNote(laptop, unit)) != json) {
        saveJson(whereaboutsNote(laptop, unit), json);
    }
}

Claim claimOf(const Post& post) {
    return {post.machine.id, post.station, post.file};
}

bool isSamePost(const Post& one, const Post& other) {
    if (one.machine.id != other.machine.id || one.isOfMachine() != other.isOfMachine()) {
        return false;
    }
    if (!one.isOfMachine() || claimOf(one) == claimOf(other)) {
        return true;
    }
    return one.station == other.station && !one.entries().otherFiles.contains(other.file);
}

std::optional<Post> postOf(Laptop& laptop, const Claim& claim, const Model& model, Listing listing) {
    const Machine machine = machineWithId(laptop, claim.machine, listing);
    if (machine.state == Machine::State::None || claim.file.isEmpty()) {
        return std::nullopt;
    }
    return Post{&laptop, logbookOf(laptop, machine, listing), machine, &model, claim.station, claim.file};
}

std::vector<Post> seatsOf(Laptop& laptop, const Identity& unit, Listing listing) {
    Whereabouts whereabouts = whereaboutsOf(laptop, unit);
    std::ranges::stable_partition(whereabouts.claims,
                                  [&whereabouts](const Claim& claim) { return claim == whereabouts.last; });

    std::vector<Post> posts;
    for (const Claim& claim : whereabouts.claims) {
        const std::optional<Post> post = postOf(laptop, claim, *unit.model, listing);
        if (post && occupantOf(post->entries()).serial == unit.serial) {
            posts.push_back(*post);
        }
    }
    return posts;
}

void claimModules(Laptop& laptop, const Machine& machine) {
    const std::shared_ptr<Logbook> logbook = logbookOf(laptop, machine, Listing::IfChanged);
    for (const int station : logbook->stations()) {
        for (const Logged& seat : logbook->at(station).entries()) {
            if (seat->event != logged::module || seat->serial.isEmpty() || laptop.done.contains(seat.file->id)) {
                continue;
            }

            const auto model = std::ranges::find(allModels(), seat->model, &Model::shortName);
            constexpr int longestSerial = 64; // it becomes part of a folder's name
            if (model != allModels().end() && seat->serial.size() <= longestSerial) {
                const Identity unit = unitOf({.model = *model, .serial = seat->serial});
                Whereabouts whereabouts = whereaboutsOf(laptop, unit);
                whereabouts.claims.push_back({machine.id, station, seat->file});
                keepWhereabouts(laptop, unit, whereabouts);
            }
            laptop.done.insert(seat.file->id);
        }
    }
}

} // namespace r7
