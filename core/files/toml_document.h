// A TOML text as a flat list of entries that know where they stand. The only user of toml++.
#pragma once

#include "core/diagnostics/error.h"

#include <QStringList>

#include <map>
#include <optional>
#include <vector>

namespace r7 {

constexpr qint64 tomlSizeLimit = 256 * 1024;
constexpr int tomlNestingLimit = 8;

struct TomlEntry {
    enum class Type { Integer, Real, String, Boolean, Array, Other };

    QString key; // the dotted path, in lower case
    Type type = Type::Other;
    QString text; // strings without quotes, numbers in plain decimal, arrays as "[a, b]"
    int line = 0;
    qsizetype begin = 0; // the value's place in the source
    qsizetype end = 0;
};

struct TomlDocument {
    std::vector<TomlEntry> entries;    // in the order of the source
    std::map<QString, int> tableLines; // of tables that have a [header]
    Problems problems;                 // syntax, limits, and keys that differ only in letter case

    const TomlEntry* find(const QString& key) const;
};

TomlDocument parseToml(const QString& typed);
QString tomlString(const QString& text);
/// What is wrong with the document's `format` key, if anything.
std::optional<Problem> checkFormat(const TomlDocument& document, int newest);

} // namespace r7
