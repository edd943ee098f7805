#include "core/logbook/entry.h"

#include "core/files/parameter_file.h"
#include "core/platform/json_file.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>

namespace r7 {
namespace {

using FileKind = LogbookFile::Kind;

constexpr int hashDigits = 32;
constexpr int idLength = 3 + hashDigits;

bool isHex(QStringView text, char16_t letterA) {
    return std::ranges::all_of(text, [letterA](QChar each) {
        const char16_t code = each.unicode();
        return (code >= u'0' && code <= u'9') || (code >= letterA && code < letterA + 6);
    });
}

/// Without what git or an editor may add.
QByteArray canonical(QByteArray bytes) {
    if (bytes.startsWith("\xEF\xBB\xBF")) {
        bytes.remove(0, 3);
    }
    if (bytes.contains('\r')) {
        bytes.replace("\r", "");
    }
    return std::move(bytes).trimmed();
}

QString idOf(int station, const QByteArray& content) {
    const QByteArray hash = QCryptographicHash::hash(content, QCryptographicHash::Sha256).left(hashDigits / 2);
    return QString::fromLatin1(QByteArray(1, static_cast<char>(station)).toHex().toUpper() + '-' + hash.toHex());
}

/// Empty if it does not begin with one. Some drives change the case of names.
QString idInName(const QString& name) {
    QString id = name.left(idLength);
    if (!isLogbookId(id)) {
        id = id.left(2).toUpper() + id.mid(2).toLower();
    }
    return isLogbookId(id) ? id : QString();
}

LogbookEntry entryInJson(const QJsonObject& json) {
    using Key = QLatin1String;
    return {.machine = json[Key("machine")].toString(),
            .station = json[Key("station")].toInt(-1),
            .model = json[Key("model")].toString(),
            .serial = json[Key("serial")].toString(),
            .isSerialAssumed = json[Key("assumed")].toBool(),
            .file = json[Key("file")].toString(),
            .event = json[Key("event")].toString(),
            .facts = json[Key("facts")].toObject(),
            .by = json[Key("by")].toString(),
            .time = json[Key("time")].toString(),
            .after = stringsIn(json[Key("after")]),
            .origin = json[Key("origin")].toString()};
}

/// Ids and file names become parts of paths, so nothing else may pass for one.
bool isWellFormed(const LogbookEntry& entry) {
    const bool isPlainName = !entry.file.contains('/');
    return (entry.machine.isEmpty() || isMachineId(entry.machine)) && entry.station >= 0 && entry.station <= 0xFF &&
           isPlainName && !entry.event.isEmpty() && entry.after.size() <= parentLimit &&
           std::ranges::all_of(entry.after, isLogbookId) && (entry.origin.isEmpty() || isLogbookId(entry.origin));
}

/// `file.id` is what its name says, if anything.
void readEntry(LogbookFile& file) {
    const QByteArray content = canonical(file.bytes);
    const QJsonDocument document = QJsonDocument::fromJson(content);
    const QJsonObject json = document.object();
    const int format = json[QLatin1String("format")].toInt();
    LogbookEntry entry = entryInJson(json);

    if (format > logbookFormat && !file.id.isEmpty()) {
        file.kind = idOf(stationOfId(file.id), content) == file.id ? FileKind::Newer : FileKind::Damaged;
        return;
    }
    if (format != logbookFormat || !isWellFormed(entry)) {
        return;
    }

    const QString id = idOf(entry.station, content);
    if (file.id.isEmpty()) {
        file.id = id;
    } else if (id != file.id && idOf(entry.station, document.toJson(QJsonDocument::Compact)) != file.id) {
        return;
    }
    file.kind = FileKind::Entry;
    file.entry = std::move(entry);
}

} // namespace

QString LogbookFile::name() const {
    // A damaged one must leave its name free for the intact one.
    return id + (isIntact() ? "" : ".damaged") + (isBackupName ? parameterSuffix : QStringLiteral(".json"));
}

bool isLogbookId(QStringView text) {
    return text.size() == idLength && text[2] == '-' && isHex(text.left(2), u'A') && isHex(text.mid(3), u'a');
}

int stationOfId(const QString& id) {
    return QStringView(id).left(2).toInt(nullptr, 16);
}

bool isMachineId(QStringView text) {
    return text.size() == hashDigits && isHex(text, u'a');
}

LogbookFilePtr entryFile(LogbookEntry entry) {
    QJsonObject json{{"format", logbookFormat},
                     {"station", entry.station},
                     {"event", entry.event},
                     {"facts", entry.facts},
                     {"after", QJsonArray::fromStringList(entry.after)}};
    for (const auto& [name, text] : {std::pair{"machine", entry.machine},
                                     {"model", entry.model},
                                     {"serial", entry.serial},
                                     {"file", entry.file},
                                     {"by", entry.by},
                                     {"time", entry.time},
                                     {"origin", entry.origin}}) {
        if (!text.isEmpty()) {
            json[name] = text;
        }
    }
    if (entry.isSerialAssumed) {
        json["assumed"] = true;
    }

    const QByteArray content = QJsonDocument(json).toJson(QJsonDocument::Compact);
    if (content.size() + 8 > entrySizeLimit) { // with room for what canonical() takes away
        throw Error(
            ErrorCode::File,
            Text::tr("A logbook entry holds at most %1 KiB. Use fewer points or less text.").arg(entrySizeLimit >> 10));
    }
    const QString id = idOf(entry.station, content);
    return std::make_shared<LogbookFile>(LogbookFile{FileKind::Entry, id, content + '\n', std::move(entry)});
}

LogbookFilePtr backupFile(int station, QByteArray bytes) {
    const QString id = idOf(station, canonical(bytes));
    return std::make_shared<LogbookFile>(
        LogbookFile{.kind = FileKind::Backup, .id = id, .bytes = std::move(bytes), .isBackupName = true});
}

LogbookFilePtr parseLogbookFile(const QString& name, QByteArray bytes) {
    auto file = std::make_shared<LogbookFile>();
    file->id = idInName(name);
    file->bytes = std::move(bytes);
    file->isBackupName = name.endsWith(QLatin1String(".toml"), Qt::CaseInsensitive);

    const bool isEntryName = name.endsWith(QLatin1String(".json"), Qt::CaseInsensitive);
    const bool isReadable = file->bytes.size() <= entrySizeLimit;
    if (isReadable && isEntryName) {
        readEntry(*file);
    } else if (isReadable && file->isBackupName && idOf(stationOfId(file->id), canonical(file->bytes)) == file->id) {
        file->kind = FileKind::Backup;
    }
    return file->id.isEmpty() || !(isEntryName || file->isBackupName) ? nullptr : file;
}

} // namespace r7
