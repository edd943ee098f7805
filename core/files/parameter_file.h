// A *.r7.toml file: one module's parameters.
#pragma once

#include "core/modules/catalog.h"

#include <QJsonObject>

namespace r7 {

constexpr int parameterFormat = 1;
inline const QString parameterSuffix = ".r7.toml";

struct ParameterFile {
    const Model* model = nullptr;
    int station = firstStation;
    QString name;
    QString notes;
    QString serial;
    ParameterSet values;
    bool operator==(const ParameterFile&) const = default;
};

struct ParsedFile {
    ParameterFile file; // whatever could be read; without a model if that could not
    QString source;
    Problems problems;
    /// False if something in the source is not in `file`. If true, only rules between values can be broken.
    bool complete = false;
};

/// Collects every problem at once.
ParsedFile parseParameterFile(const QString& source);
/// Likewise; an unreadable file is one more problem.
ParsedFile inspectParameterFile(const QString& path);
/// Throws unless the file is free of errors.
ParsedFile loadParameterFile(const QString& path);

/// A new file's text, with ranges as comments.
QString renderParameterFile(const ParameterFile& file);
/// `source` with only the differing values rewritten, so that comments and layout stay.
QString updateParameterFile(const QString& source, const ParameterFile& file);

QJsonValue valueToJson(const Descriptor& descriptor, const Value& value);
QJsonObject toJson(const ParameterFile& file);

} // namespace r7
