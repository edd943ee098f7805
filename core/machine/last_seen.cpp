#include "core/machine/last_seen.h"

#include "core/platform/file_identity.h"
#include "core/platform/json_file.h"
#include "core/status/facts.h"

#include <QFileInfo>

namespace r7 {
namespace {

constexpr int seenFormat = 1;

/// A folder has no machine's id until something is done there.
QStringList notesOf(const Post& post) {
    QStringList paths;
    for (const QString& owner : {post.machine.id, fileIdentity(post.machine.folder)}) {
        if (!owner.isEmpty()) {
            const QString name = digestOf((owner + loggedName(*post.model) + hex(post.station)).toUtf8());
            paths << post.laptop->root() + "/seen/" + name + ".json";
        }
    }
    return paths;
}

} // namespace

LastSeen lastSeenAt(const Post& post) {
    for (const QString& path : notesOf(post)) {
        const QJsonObject files = loadJson(path)["files"].toObject();
        QStringList names = files.keys();
        names.removeIf([&post](const QString& name) { return QFileInfo::exists(post.machine.folder + '/' + name); });

        const QJsonValue json = files[files.contains(post.file) ? post.file : names.value(0)]; // or its former name
        if (json.isObject()) {
            return {json["serial"].toString(),    json["rehearsed_with"].toString(),
                    json["simulator"].toString(), json["simulator_serial"].toString(),
                    json["successor"].toString(), json["predecessor"].toString(),
                    json["first"].toString(),     json["first_link"].toString()};
        }
    }
    return {};
}

void keepLastSeen(const Post& post, const LastSeen& seen) {
    const QJsonObject json{{"serial", seen.serial},
                           {"rehearsed_with", seen.rehearsedWith},
                           {"simulator", seen.simulatorLink},
                           {"simulator_serial", seen.simulatorSerial},
                           {"successor", seen.successor},
                           {"predecessor", seen.predecessor},
                           {"first", seen.first},
                           {"first_link", seen.firstLink}};
    for (const QString& path : notesOf(post)) {
        QJsonObject files = loadJson(path)["files"].toObject();
        if (files.value(post.file) != json && (!files.isEmpty() || seen != LastSeen())) {
            files[post.file] = json;
            saveJson(path, {{"format", seenFormat}, {"files", files}});
        }
    }
}

LastSeen afterMeeting(LastSeen seen, const Identity& unit) {
    if (!unit.simulated) {
        seen.serial = unit.serial;
        seen.simulatorLink.clear(); // the address may be this unit's now
        seen.simulatorSerial.clear();
        return seen;
    }

    if (seen.rehearsedWith.isEmpty()) {
        seen.rehearsedWith = unit.serial;
    }
    if (unit.simulator.contains("://")) {
        seen.simulatorLink = unit.simulator;
        seen.simulatorSerial = unit.serial;
    }
    return seen;
}

} // namespace r7
