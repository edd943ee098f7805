#include "core/files/project.h"

#include "core/files/stray_files.h"

#include <QDir>

namespace r7 {

QStringList projectFiles(const QString& folder) {
    if (const std::vector<Text> unreadable = unreadableNamesIn(folder); !unreadable.empty()) {
        throw Error(ErrorCode::File, Text::join(unreadable, "\n"));
    }

    QStringList paths;
    const QDir dir(folder);
    for (const QString& name : dir.entryList({'*' + parameterSuffix}, QDir::Files, QDir::Name)) {
        paths << dir.filePath(name);
    }
    if (paths.isEmpty()) {
        throw Error(
            ErrorCode::File,
            Text::tr("%1 holds no *.r7.toml files. Choose the folder that the parameter files are in.").arg(folder));
    }
    return paths;
}

QStringList expandFolders(const QStringList& paths) {
    QStringList files;
    for (const QString& path : paths) {
        const QFileInfo given(path);
        if (given.isFile() && given.suffix().toLower() == "zip") {
            throw Error(ErrorCode::File, Text::tr("%1 is a zip file. Unpack it, and open the folder.").arg(path));
        }

        // Windows shells leave wildcards to the program.
        const bool isPattern = !given.exists() && (given.fileName().contains('*') || given.fileName().contains('?'));
        QStringList matches =
            isPattern ? given.dir().entryList({given.fileName()}, QDir::Files, QDir::Name) : QStringList();
        for (QString& name : matches) {
            name.prepend(path.chopped(given.fileName().size()));
        }
        if (given.isDir()) {
            files += projectFiles(path);
        } else {
            files += matches.isEmpty() ? QStringList{path} : matches;
        }
    }
    return files;
}

QStringList filesBeside(const QString& path) {
    const QFileInfo own(path);
    QStringList paths;
    for (const QFileInfo& file : own.absoluteDir().entryInfoList({'*' + parameterSuffix}, QDir::Files, QDir::Name)) {
        if (file.canonicalFilePath() != own.canonicalFilePath()) {
            paths << file.filePath();
        }
    }
    return paths;
}

QString otherFileFor(int station, const QString& path) {
    for (const QString& other : filesBeside(path)) {
        if (const ParsedFile parsed = inspectParameterFile(other);
            parsed.file.model != nullptr && parsed.file.station == station) {
            return other;
        }
    }
    return {};
}

Text duplicateStation(int station, const QString& otherPath) {
    return Text::tr("Station %1 is also in %2. Give each module an address of its own.").arg(hex(station), otherPath);
}

std::vector<ProjectEntry> inspectProject(const QStringList& paths) {
    std::vector<ProjectEntry> entries;
    std::map<int, QString> owners;
    for (const QString& path : expandFolders(paths)) {
        ParsedFile parsed = inspectParameterFile(path);
        if (parsed.isMendable()) {
            if (const auto [owner, isNew] = owners.emplace(parsed.file.station, path); !isNew) {
                parsed.problems.push_back({"station", duplicateStation(parsed.file.station, owner->second)});
            }
        }
        entries.push_back({path, std::move(parsed)});
    }
    return entries;
}

std::vector<ProjectEntry> loadProject(const QStringList& paths) {
    std::vector<ProjectEntry> entries = inspectProject(paths);
    Problems all;
    for (const ProjectEntry& entry : entries) {
        for (const Problem& problem : entry.parsed.problems) {
            all.push_back({{}, describe(problem, entry.path), problem.warning});
        }
    }
    throwIfErrors(all, ErrorCode::File);
    return entries;
}

} // namespace r7
