// Small notes that the program keeps for itself.
#pragma once

#include <QJsonObject>

namespace r7 {

/// Empty if it cannot be read.
QJsonObject loadJson(const QString& path);
/// Makes its folder too. Throws if it cannot be kept.
void saveJson(const QString& path, const QJsonObject& json);

/// A file name for any text.
QString digestOf(const QByteArray& bytes);
QStringList stringsIn(const QJsonValue& array);

} // namespace r7
