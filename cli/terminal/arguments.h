// A parsed command line, and the tables from which help, the reference and completion are made.
#pragma once

#include "core/diagnostics/error.h"

#include <QStringList>

#include <map>

namespace r7::cli {

enum ExitStatus { Done = 0, Differences = 1, BadUsage = 2, LinkFailure = 3, PartlyWritten = 4 };

struct Option {
    QString name;
    QString value; // the placeholder in help; empty for a switch
    Text help;
    QString letter;

    /// "-o, --output FILE".
    QString synopsis() const;
};

class Arguments {
public:
    /// Throws for an unknown option, or one without its value.
    /// If `offered` names any options, the error suggests only those.
    Arguments(const QStringList& words, const std::vector<Option>& known, const QStringList& offered = {});

    QStringList operands;

    bool has(const QString& option) const { return values_.contains(option); }
    /// Throws if the option is missing, or given twice.
    QString value(const QString& option) const;
    QStringList values(const QString& option) const;
    int integer(const QString& option, int fallback, int min, int max) const;
    std::optional<double> seconds(const QString& option) const;
    QStringList given() const;
    bool json() const { return has("json"); }

private:
    std::map<QString, QStringList> values_;
};

/// Sets the language from --lang, or from the system, before anything can need it.
void chooseLanguage(const QStringList& words);
ExitStatus exitStatusOf(const Error& error);

/// Throws if `path` exists, unless --force is given.
void requireNew(const Arguments& arguments, const QString& path);

} // namespace r7::cli
