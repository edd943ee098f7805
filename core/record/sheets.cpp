#include "core/record/sheets.h"

#include "core/files/toml_document.h"
#include "core/platform/file_identity.h"
#include "core/platform/text_file.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonDocument>
#include <QUuid>

namespace r7 {
namespace {

constexpr int sheetFormat = 1;
constexpr int pointerFormat = 2;

QString digestOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().left(24);
}

QString digestOfFile(const QString& path) {
    try {
        return digestOf(readBytes(path, tomlSizeLimit));
    } catch (const Error&) {
        return {};
    }
}

QJsonObject freshSheet() {
    return {{"key", QUuid::createUuid().toString(QUuid::Id128)}};
}

bool isForAnotherStation(const QJsonObject& sheet, const ParameterFile& file) {
    return file.model != nullptr && sheet["station"].toInt(file.station) != file.station;
}

/// Many editors save by putting a new file in the old one's place, so that only its content tells it from a stranger.
bool isEditedVersion(const QJsonObject& sheet, const QString& path) {
    const QDir folder = QFileInfo(path).dir();
    if (sheet["folder"] != fileIdentity(folder.path()) || sheet["digest"] == digestOfFile(path) ||
        sheet["name"].toString() != inspectParameterFile(path).file.name) {
        return false;
    }

    const QFileInfoList others = folder.entryInfoList({"*.toml", "*.removed*"}, QDir::Files);
    return std::ranges::none_of(
        others, [&sheet](const QFileInfo& other) { return sheet["identity"] == fileIdentity(other.filePath()); });
}

} // namespace

QJsonObject loadJson(const QString& path) {
    try {
        return QFileInfo::exists(path) ? QJsonDocument::fromJson(readBytes(path, 1 << 20)).object() : QJsonObject();
    } catch (const Error&) {
        return {};
    }
}

void saveJson(const QString& path, const QJsonObject& json) {
    makeFolder(QFileInfo(path).path());
    writeFile(path, QJsonDocument(json).toJson());
}

Proofs proofsIn(const QJsonObject& sheet, const Model& model) {
    if (sheet["format"] != sheetFormat) {
        return {};
    }

    try {
        Proofs proofs;
        const QJsonObject values = sheet["values"].toObject();
        for (const QString& key : values.keys()) {
            const QJsonObject json = values[key].toObject();
            Proof proof{.value = parseNoted(model, key, json["value"].toString()),
                        .time = QDateTime::fromString(json["time"].toString(), Qt::ISODateWithMs),
                        .byHand = json["by_hand"].toBool(),
                        .link = json["link"].toString(),
                        .resolution = std::max(1, json["resolution"].toInt()),
                        .simulated = json["simulated"].toBool()};
            proof.simulator = json["simulator"].toString(proof.link);
            proofs[model.parameter(key).key] = proof;
        }
        return proofs;
    } catch (const Error&) {
        return {};
    }
}

QJsonObject withProofs(QJsonObject sheet, const Model& model, const Proofs& proofs) {
    QJsonObject values;
    for (const auto& [key, proof] : proofs) {
        const Descriptor& descriptor = model.parameter(key);
        if (checkValue(descriptor, proof.value)) {
            continue;
        }

        QJsonObject json{{"value", formatValue(descriptor, proof.value)},
                         {"time", proof.time.toUTC().toString(Qt::ISODateWithMs)},
                         {"by_hand", proof.byHand},
                         {"link", proof.link},
                         {"resolution", qint64{proof.resolution}},
                         {"simulated", proof.simulated}};
        if (proof.simulated) {
            json["simulator"] = proof.simulator;
        }
        values[key] = json;
    }

    sheet["format"] = sheetFormat;
    sheet["values"] = values;
    return sheet;
}

/// A sheet is named after its file's identity. Under the name of the path lies a pointer to the last one seen there.
QString FileSheets::named(const QString& name) const {
    return folder_ + digestOf(name.toUtf8()) + ".json";
}

QJsonObject FileSheets::load(const QString& path) const {
    if (path.isEmpty()) {
        return {};
    }
    const QString place = QFileInfo(path).absoluteFilePath();
    const QString identity = fileIdentity(path);

    QJsonObject sheet = identity.isEmpty() ? QJsonObject() : loadJson(named(identity));
    if (sheet.isEmpty()) {
        const QJsonObject atPath = loadJson(named(place));
        if (atPath["format"] != pointerFormat) {
            // Format 1 kept the sheet itself here, and journals named the path. The first file seen there inherits
            // both.
            sheet = atPath;
            sheet["key"] = QFileInfo(path).canonicalFilePath();
            if (atPath.isEmpty()) {
                return sheet;
            }
        } else {
            sheet = loadJson(named(atPath["identity"].toString()));
            if (sheet["path"] != place || (!identity.isEmpty() && !isEditedVersion(sheet, path))) {
                return freshSheet();
            }
        }
    }

    const bool isCurrent =
        sheet["identity"] == identity && sheet["path"] == place && sheet["digest"] == digestOfFile(path);
    if (isCurrent || identity.isEmpty()) {
        return sheet;
    }
    if (isForAnotherStation(sheet, inspectParameterFile(path).file)) {
        return freshSheet();
    }
    try {
        save(path, sheet);
    } catch (const Error& error) {
        qWarning("%s", qUtf8Printable(error.text().str())); // it is found the same way the next time
    }
    return sheet;
}

void FileSheets::save(const QString& path, QJsonObject sheet) const {
    const QString identity = fileIdentity(path);
    if (identity.isEmpty()) {
        throw Error(ErrorCode::File, Text::tr("%1 was deleted or moved. Save it to keep its values.").arg(path));
    }
    const QString place = QFileInfo(path).absoluteFilePath();
    const QString former = sheet["identity"].toString();
    const bool hasMoved = former != identity || sheet["path"] != place;

    const ParameterFile file = inspectParameterFile(path).file;
    if (file.model != nullptr) {
        sheet["station"] = file.station;
        sheet["name"] = file.name;
    }
    sheet["format"] = sheetFormat;
    sheet["identity"] = identity;
    sheet["path"] = place;
    sheet["folder"] = fileIdentity(QFileInfo(place).path());
    sheet["digest"] = digestOfFile(path);
    saveJson(named(identity), sheet);

    if (hasMoved) {
        saveJson(named(place), {{"format", pointerFormat}, {"identity", identity}});
    }
    if (!former.isEmpty() && former != identity) {
        QFile::remove(named(former)); // if it stays, no file has that identity
    }
}

void FileSheets::reset(const QString& path) const {
    if (QFileInfo::exists(named(QFileInfo(path).absoluteFilePath()))) {
        save(path, freshSheet());
    }
}

} // namespace r7
