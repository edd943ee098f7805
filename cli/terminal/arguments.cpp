#include "cli/terminal/arguments.h"

#include "core/diagnostics/language.h"
#include "core/diagnostics/suggestion.h"
#include "core/parameters/decimal.h"
#include "transport/link/link_address.h"

#include <QCommandLineParser>
#include <QFileInfo>

namespace r7::cli {

QString Option::synopsis() const {
    return (letter.isEmpty() ? "--" : '-' + letter + ", --") + name + (value.isEmpty() ? value : ' ' + value);
}

Arguments::Arguments(const QStringList& words, const std::vector<Option>& known, const QStringList& offered) {
    QCommandLineParser parser;
    QStringList names;
    for (const Option& option : known) {
        parser.addOption({option.letter.isEmpty() ? QStringList{option.name} : QStringList{option.letter, option.name},
                          {},
                          option.value});
        if (offered.isEmpty() || offered.contains(option.name)) {
            names << "--" + option.name;
        }
    }
    if (!parser.parse(words)) {
        if (parser.unknownOptionNames().isEmpty()) {
            throw Error(ErrorCode::Usage, parser.errorText());
        }
        const QString unknown = "--" + parser.unknownOptionNames().first();
        throw Error(ErrorCode::Usage, Text::tr("There is no option %1. %2").arg(unknown, suggest(unknown, names)));
    }
    operands = parser.positionalArguments();
    for (const Option& option : known) {
        if (parser.isSet(option.name)) {
            values_[option.name] = option.value.isEmpty() ? QStringList() : parser.values(option.name);
        }
    }

    // These take keywords, never a name or a text of the user's.
    for (const char* name :
         {"units", "shape", "arm", "columns", "tick", "untick", "assume", "model", "line", "firmware", "abilities"}) {
        if (has(name)) {
            std::ranges::transform(values_[name], values_[name].begin(), normalizeTyped);
        }
    }
}

QStringList Arguments::values(const QString& option) const {
    return has(option) ? values_.at(option) : QStringList();
}

QString Arguments::value(const QString& option) const {
    const QStringList all = values(option);
    if (all.isEmpty()) {
        throw Error(ErrorCode::Usage, Text::tr("This needs --%1. See --help for examples.").arg(option));
    }
    if (all.size() > 1) {
        throw Error(ErrorCode::Usage, Text::tr("The option \"%1\" is given twice. Keep one.").arg("--" + option));
    }
    return all.first();
}

int Arguments::integer(const QString& option, int fallback, int min, int max) const {
    return has(option) ? parseInteger("--" + option, value(option), min, max) : fallback;
}

std::optional<double> Arguments::seconds(const QString& option) const {
    if (!has(option)) {
        return std::nullopt;
    }
    const double number = parseReal(value(option));
    if (number < 0 || number > 1e8) {
        throw Error(ErrorCode::Usage, Text::tr("--%1 takes a number of seconds, 0 or more.").arg(option));
    }
    return number;
}

QStringList Arguments::given() const {
    QStringList names;
    for (const auto& entry : values_) {
        names << entry.first;
    }
    return names;
}

void chooseLanguage(const QStringList& words) {
    QString language = systemLanguage();
    for (qsizetype i = 1; i < words.size(); ++i) {
        if (words[i] == "--lang") {
            language = words.value(i + 1);
        } else if (words[i].startsWith("--lang=")) {
            language = words[i].section('=', 1);
        }
    }
    setLanguage(normalizeTyped(language).toLower());
}

void requireNew(const Arguments& arguments, const QString& path) {
    if (QFileInfo(path).isFile() && QFileInfo(path).size() > 0 && !arguments.has("force")) {
        throw Error(ErrorCode::File,
                    Text::tr("%1 already exists. Choose another name, or add --force to replace it.").arg(path));
    }
}

ExitStatus exitStatusOf(const Error& error) {
    switch (error.code()) {
    case ErrorCode::Usage:
    case ErrorCode::File:
    case ErrorCode::Invalid:
    case ErrorCode::WrongModel:
    case ErrorCode::Unsupported:
    case ErrorCode::Unconfirmed:
        return BadUsage;
    case ErrorCode::OutcomeUnknown:
    case ErrorCode::PartlyWritten:
        return PartlyWritten;
    default:
        return LinkFailure;
    }
}

} // namespace r7::cli
