#include "core/files/stray_files.h"

#include "core/files/project.h"
#include "core/modules/catalog.h"
#include "core/platform/text_file.h"

#include <QDir>
#include <QRegularExpression>

#include <filesystem>

namespace r7 {
namespace {

/// Sync services put their mark before the last extension, and editors add one.
bool looksLikeStationFile(const QString& name) {
    static const QRegularExpression marked(R"(\.r7\b.+\.toml\z|\.r7\.toml\.txt\z|\.r7\z)",
                                           QRegularExpression::CaseInsensitiveOption);
    return name.contains(marked);
}

Text describeStray(const QFileInfo& file) {
    const ParsedFile parsed = inspectParameterFile(file.filePath());
    if (!parsed.isMendable()) {
        return looksLikeStationFile(file.fileName())
                   ? Text::tr("%1 is not read, because its name does not end in .r7.toml.").arg(file.fileName())
                   : Text();
    }

    const QString station = hex(parsed.file.station);
    const QString used = otherFileFor(parsed.file.station, file.filePath());
    if (used.isEmpty()) {
        return Text::tr("%1 holds station %2, but is not read. To use it, rename it so that it ends in .r7.toml.")
            .arg(file.fileName(), station);
    }
    return Text::tr("%1 is a second file for station %2, and is not read. It may hold a newer edit: compare it with "
                    "%3, and keep one.")
        .arg(file.fileName(), station, QFileInfo(used).fileName());
}

} // namespace

std::vector<Text> strayFilesIn(const QString& folder) {
    std::vector<Text> texts;
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files, QDir::Name)) {
        const QString name = file.fileName();
        const bool isCandidate = name.endsWith(".toml", Qt::CaseInsensitive) || looksLikeStationFile(name);
        if (!isCandidate || name.endsWith(parameterSuffix, Qt::CaseInsensitive)) {
            continue;
        }
        if (const Text text = describeStray(file); !text.isEmpty()) {
            texts.push_back(text);
        }
    }
    return texts;
}

std::vector<Text> unreadableNamesIn(const QString& folder) {
    std::vector<Text> texts;
    std::error_code failure; // a folder that cannot be listed is reported by whoever reads it
    for (std::filesystem::directory_iterator entry(folder.toStdU16String(), failure), end; !failure && entry != end;
         entry.increment(failure)) {
        const std::u8string raw = entry->path().filename().u8string();
        const QByteArray name(reinterpret_cast<const char*>(raw.data()), std::ssize(raw));
        if (name.toLower().endsWith(parameterSuffix.toLatin1()) && QString::fromUtf8(name).toUtf8() != name) {
            texts.push_back(Text::tr("The name of %1 is not in UTF-8, as happens with a zip from Japanese Windows, so "
                                     "the file cannot be opened. Rename it, or unpack the zip with unzip -O CP932.")
                                .arg(decodeCp932(name).value_or(QString::fromLatin1(name))));
        }
    }
    return texts;
}

} // namespace r7
