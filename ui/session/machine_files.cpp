#include "ui/session/machine_files.h"

#include "core/machine/station_log.h"

#include <QFileInfo>

namespace r7::ui {

std::unique_ptr<Station> stationOf(const ProjectEntry& entry, Notices& notices) {
    const Model& model = *entry.parsed.file.model;
    auto station = std::make_unique<Station>(entry.parsed.file, /*isFile=*/true, entry.path, entry.parsed.source);
    for (const auto& [key, text] : entry.parsed.illegal) {
        station->type(model.parameter(key), text);
    }

    for (const Problem& problem : entry.parsed.problems) {
        if (problem.warning || entry.parsed.illegal.contains(problem.key)) {
            notices.post({"opened" + entry.path + problem.key, Tone::Warning,
                          withLabels(model, describe(problem, QFileInfo(entry.path).fileName()))});
        }
    }
    return station;
}

bool isStationFile(const Session& session, const QString& path) {
    const auto lock = session.store.laptop().lock();
    return !stationFileAt(session.store.laptop(), path).isEmpty();
}

std::vector<ProjectEntry> restOfMachine(Session& session, const QString& path, const std::map<int, QString>& taken) {
    if (!isStationFile(session, path)) {
        return {};
    }

    std::map<int, QString> owners = taken;
    std::vector<ProjectEntry> entries;
    for (const QString& other : filesBeside(path)) {
        const ParsedFile parsed = inspectParameterFile(other);
        const Text notOpen = Text::tr("%1 is not open.").arg(QFileInfo(other).fileName());
        if (!parsed.isMendable()) {
            const Text why = parsed.problems.empty() ? Text() : describe(parsed.problems.front());
            session.notices.post({"opened" + other, Tone::Warning, sentences({notOpen, why})});
        } else if (const auto [owner, isFree] = owners.emplace(parsed.file.station, other); isFree) {
            entries.push_back({other, parsed});
        } else if (owner->second != other) {
            const Text why = duplicateStation(parsed.file.station, QFileInfo(owner->second).fileName());
            session.notices.post({"opened" + other, Tone::Warning, sentences({notOpen, why})});
        }
    }
    return entries;
}

} // namespace r7::ui
