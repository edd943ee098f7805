#include "core/machine/backup.h"

#include "core/files/toml_document.h"
#include "core/legacy/old_records.h"
#include "core/platform/text_file.h"
#include "core/status/facts.h"
#include "core/status/origin.h"

#include <QDir>
#include <QRegularExpression>

namespace r7 {
namespace {

QString headerValue(const QString& source, const QString& name) {
    const QRegularExpression line("^# " + name + ": (.*)$", QRegularExpression::MultilineOption);
    return line.match(source).captured(1).trimmed();
}

QString timeLine() {
    return "# Time: " + loggedTime(QDateTime::currentDateTimeUtc()) + '\n';
}

bool isIntactBackup(const QString& name, const QByteArray& bytes) {
    const LogbookFilePtr file = parseLogbookFile(name, bytes);
    return file && file->isIntact() && file->name().compare(name, Qt::CaseInsensitive) == 0;
}

/// The same backup lies in every copy of a logbook.
auto keyOf(const Backup& backup) {
    return std::tuple(backup.file.serial, backup.file.station, backup.time.toMSecsSinceEpoch(), backup.number,
                      backup.simulated, backup.automatic);
}

std::vector<Backup> backupsInFolder(const QString& folder, const std::optional<QString>& serial) {
    std::vector<Backup> backups;
    for (const QFileInfo& entry : QDir(folder).entryInfoList({'*' + parameterSuffix}, QDir::Files)) {
        try {
            if (!serial || readText(entry.filePath(), tomlSizeLimit).contains(*serial)) {
                backups.push_back(loadBackup(entry.filePath()));
            }
        } catch (const Error& error) {
            qWarning("%s", qUtf8Printable(error.text().str())); // one damaged file must not hide the others
        }
    }
    std::erase_if(backups, [&serial](const Backup& backup) { return serial && backup.file.serial != *serial; });
    return backups;
}

} // namespace

QByteArray renderBackup(const DeviceInfo& device, const ParameterFile& values, qint64 number) {
    QString header = device.identity.simulated ? "# Backup of a simulated module.\n" : "# Backup of a module.\n";
    header += timeLine();
    if (!device.link.isEmpty()) {
        header += "# Link: " + device.link.simplified() + '\n';
    }
    header += "# Number: " + QString::number(number) + '\n';

    ParameterFile file = values;
    for (const Descriptor& descriptor : file.model->parameters) {
        const auto value = valueOf(file.values, descriptor.key);
        if (!value) {
            header += "# Not reached by the link: " + descriptor.key + '\n';
        } else if (const bool illegal = checkValue(descriptor, *value).has_value();
                   illegal || reachOf(device.reach, descriptor.key).resolution > 1) {
            header += (illegal ? "# Illegal in the module: " : "# Read only roughly: ") + descriptor.key + " = " +
                      formatValue(descriptor, *value) + '\n';
            file.values.erase(descriptor.key);
        }
    }
    return (header + '\n' + renderParameterFile(file)).toUtf8();
}

QByteArray renderKeptFile(const QString& source) {
    return (timeLine() + "# Kept: a station's file, before it was changed\n\n" + source).toUtf8();
}

Backup loadBackup(const QString& path) {
    const ParsedFile parsed = parseParameterFile(readText(path, tomlSizeLimit));
    if (!parsed.complete) {
        throwIfErrors(parsed.problems, ErrorCode::File, path);
    }

    const QFileInfo info(path);
    const QDateTime named = timeInBackupName(info.fileName());
    const QDateTime noted = QDateTime::fromString(headerValue(parsed.source, "Time"), Qt::ISODateWithMs);
    const QDateTime time = named.isValid() ? named : noted;
    const bool isAsSaved = named.isValid() || isIntactBackup(info.fileName(), parsed.source.toUtf8());
    return {.path = path,
            .time = time.isValid() ? time : info.lastModified(),
            .file = parsed.file,
            .link = headerValue(parsed.source, "Link"),
            .simulated = parsed.source.startsWith("# Backup of a simulated module."),
            .number = headerValue(parsed.source, "Number").toInt(),
            .automatic = isAsSaved && headerValue(parsed.source, "Kept").isEmpty()};
}

std::vector<Backup> backupsIn(const QStringList& folders, const std::optional<QString>& serial) {
    std::map<QString, std::vector<Backup>> byUnit;
    std::map<decltype(keyOf({})), QString> foundIn;
    for (const QString& folder : folders) {
        for (const Backup& backup : backupsInFolder(folder, serial)) {
            if (foundIn.try_emplace(keyOf(backup), folder).first->second == folder) {
                byUnit[loggedName(*backup.file.model) + backup.file.serial].push_back(backup);
            }
        }
    }

    std::vector<Backup> all;
    for (auto& [unit, backups] : byUnit) {
        std::ranges::sort(backups, std::greater(),
                          [](const Backup& backup) { return std::tie(backup.automatic, backup.number, backup.time); });

        // Merged by hand, because a unit's own order need not be that of its times.
        auto at = all.begin();
        for (const Backup& backup : backups) {
            at = std::find_if(at, all.end(), [&backup](const Backup& other) { return other.time < backup.time; });
            at = all.insert(at, backup) + 1;
        }
    }
    return all;
}

Text originOf(const Backup& backup) {
    const Text unit = backup.link.isEmpty() ? Text::tr("serial %1, connection unknown").arg(backup.file.serial)
                                            : Text::tr("serial %1 on %2").arg(backup.file.serial, backup.link);
    return backup.simulated ? Text::tr("%1 (simulated)").arg(unit) : unit;
}

Text cautionAbout(const Backup& backup, const DeviceInfo& device) {
    if (backup.simulated && !device.identity.simulated) {
        return Text::tr("This backup comes from a simulator, not from a real module.");
    }
    if (backup.file.serial != device.identity.serial && areOtherControllers(backup.link, device.link)) {
        return Text::tr("This backup was made on %1, which may be another machine than %2.")
            .arg(backup.link, device.link);
    }
    return {};
}

} // namespace r7
