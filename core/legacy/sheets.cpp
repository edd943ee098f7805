#include "core/legacy/sheets.h"

#include "core/files/parameter_file.h"
#include "core/files/toml_document.h"
#include "core/platform/file_identity.h"
#include "core/platform/text_file.h"

#include <QDir>
#include <QUuid>

namespace r7 {
namespace {

constexpr int sheetFormat = 1;
constexpr int pointerFormat = 2;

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

/// Many editors save by putting a new file in the old one's place, so that only its folder and name tell it from a
/// stranger.
bool isEditedVersion(const QJsonObject& sheet, const QString& path) {
    const QDir folder = QFileInfo(path).dir();
    if (sheet["folder"] != fileIdentity(folder.path()) ||
        sheet["name"].toString() != inspectParameterFile(path).file.name) {
        return false;
    }

    const QFileInfoList others = folder.entryInfoList({"*.toml", "*.removed*"}, QDir::Files);
    return std::ranges::none_of(
        others, [&sheet](const QFileInfo& other) { return sheet["identity"] == fileIdentity(other.filePath()); });
}

} // namespace

Proofs proofsIn(const QJsonObject& sheet, const Model& model) {
    if (sheet["format"] != sheetFormat) {
        return {};
    }

    try {
        Proofs proofs;
        const QJsonObject values = sheet["values"].toObject();
        for (const QString& key : values.keys()) {
            proofs[model.parameter(key).key] = proofFromJson(model, key, values[key].toObject());
        }
        return proofs;
    } catch (const Error&) {
        return {};
    }
}

QJsonObject withProofs(QJsonObject sheet, const Model& model, const Proofs& proofs) {
    sheet["format"] = sheetFormat;
    sheet["values"] = proofsToJson(model, proofs);
    return sheet;
}

/// A sheet is named after its file's identity. Under the name of the path lies a pointer to the last one seen there.
QString FileSheets::named(const QString& name) const {
    return folder_ + digestOf(name.toUtf8()) + ".json";
}

QJsonObject FileSheets::find(const QString& path) const {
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

    return !identity.isEmpty() && isForAnotherStation(sheet, inspectParameterFile(path).file) ? freshSheet() : sheet;
}

QJsonObject FileSheets::load(const QString& path) const {
    QJsonObject sheet = find(path);
    const QString identity = fileIdentity(path);
    const bool isCurrent = sheet.value("identity") == identity &&
                           sheet.value("path") == QFileInfo(path).absoluteFilePath() &&
                           sheet.value("digest") == digestOfFile(path);
    if (isCurrent || identity.isEmpty() || sheet.size() <= 1) {
        return sheet;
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
