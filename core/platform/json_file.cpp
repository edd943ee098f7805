#include "core/platform/json_file.h"

#include "core/platform/text_file.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

namespace r7 {

QJsonObject loadJson(const QString& path) {
    try {
        return QFileInfo(path).isFile() ? QJsonDocument::fromJson(readBytes(path, 1 << 20)).object() : QJsonObject();
    } catch (const Error&) {
        return {};
    }
}

void saveJson(const QString& path, const QJsonObject& json) {
    makeFolder(QFileInfo(path).path());
    writeFile(path, QJsonDocument(json).toJson());
}

QString digestOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().left(24);
}

QStringList stringsIn(const QJsonValue& array) {
    QStringList strings;
    for (const QJsonValue each : array.toArray()) {
        strings << each.toString();
    }
    return strings;
}

} // namespace r7
