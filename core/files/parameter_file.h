// A *.r7.toml file: one module's parameters.
#pragma once

#include "core/files/check_plan.h"
#include "core/modules/catalog.h"
#include "core/modules/units.h"
#include "core/watch/register_address.h"

#include <QJsonObject>

namespace r7 {

/// The newest. A file is saved in the oldest format that can hold it.
constexpr int parameterFormat = 5;
inline const QString parameterSuffix = ".r7.toml";

struct ParameterFile {
    const Model* model = nullptr;
    int station = firstStation;
    QString name;
    QString notes;
    QString serial;
    ParameterSet values;
    ChannelUnits units;
    std::optional<RegisterAddress> registers; // where a watch:// link finds the station
    QString use;                              // see Use; empty until the user has said
    CheckPlans checks;
    bool operator==(const ParameterFile&) const = default;
};

struct ParsedFile {
    ParameterFile file; // whatever could be read; without a model if that could not
    QString source;
    Problems problems;
    /// False if something in the source is not in `file`. If true, only rules between values can be broken.
    bool complete = false;
    /// If illegal values are all that keeps it from being complete: their text by key, for an editor to mark.
    std::map<QString, QString> illegal;

    bool isMendable() const { return complete || !illegal.empty(); }
};

/// The live channels under `known` settings, in the file's units unless those are stale.
std::vector<Channel> channelsOf(const ParameterFile& file, const ParameterSet& known);
/// Sets or, with empty text, unsets use, watch.register or a key below units or check. False for any other key.
bool assignDisplayKey(ParameterFile& file, const QString& key, const QString& text);
/// What is wrong with the file's units.
Problems unitProblems(const ParameterFile& file);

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
