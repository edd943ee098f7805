// Finds the command, checks its arguments and gives help.
#include "cli/commands/commands.h"
#include "cli/link/logbook_upkeep.h"
#include "cli/terminal/console.h"
#include "cli/terminal/typed_words.h"
#include "core/diagnostics/suggestion.h"
#include "core/files/parameter_file.h"
#include "core/files/stray_files.h"
#include "core/parameters/decimal.h"
#include "core/platform/file_identity.h"
#include "core/trend/chunk_file.h"

#include <QFileInfo>

#include <cstdio>

namespace r7::cli {
namespace {

void printOptions(std::vector<Option> own, const QStringList& common) {
    std::ranges::transform(common, std::back_inserter(own), optionNamed);
    std::vector<QStringList> rows;
    rows.reserve(own.size());
    for (const Option& option : own) {
        rows.push_back({option.synopsis(), option.help});
    }
    print('\n' + Text::tr("Options:").str());
    printTable(rows, "  ");
}

void printExamples(const QStringList& examples) {
    print('\n' + Text::tr("Examples:").str());
    for (const QString& example : examples) {
        print("  r7ctl " + example);
    }
}

void printOverview() {
    print(Text::tr("Usage: %1").arg("r7ctl COMMAND [OPTION...]"));
    print(Text::tr("Configures R7G4HML3 MECHATROLINK-III I/O modules. For details, run r7ctl COMMAND --help.").str() +
          '\n');
    std::vector<QStringList> rows;
    for (const Command& command : commands()) {
        rows.push_back({command.name + ' ' + command.operands, command.summary});
    }
    printTable(rows, "  ");
    printOptions({}, commonOptions());
    printExamples({"scan", "read --station 03 -o dancer.r7.toml", "set dancer.r7.toml input.angle_span=180",
                   "write dancer.r7.toml --link sim:"});
    print('\n' + exitStatusHelp().str());
}

Text usageOf(const Command& command) {
    return Text::tr("Usage: %1")
        .arg(QString("r7ctl %1 %2 [OPTION...]").arg(command.name, command.operands).simplified());
}

void printHelp(const Command& command) {
    print(usageOf(command));
    print(command.summary);
    if (!command.details.isEmpty()) {
        print('\n' + command.details.str());
    }
    if (command.run == runDo) {
        print({});
        printTable(actionHelp(), "  ");
    }
    // Every command accepts --timeout and --trace, but they need a connection to have an effect.
    printOptions(optionsOf(command), commonOptions().first(command.options.contains("link") ? 4 : 2));
    printExamples(command.examples);
}

QStringList commandNames() {
    QStringList names;
    std::ranges::transform(commands(), std::back_inserter(names), &Command::name);
    return names;
}

const Command& commandNamed(const QString& name) {
    const auto command = std::ranges::find(commands(), normalizeTyped(name), &Command::name);
    if (command == commands().end()) {
        throw Error(ErrorCode::Usage,
                    Text::tr("There is no command \"%1\". %2").arg(name, suggest(name, commandNames())));
    }
    return *command;
}

/// Those of the first command that is named, if any is.
QStringList optionsFor(const QStringList& words) {
    for (const QString& word : words.mid(1)) {
        if (const auto command = std::ranges::find(commands(), word, &Command::name); command != commands().end()) {
            return command->options + commonOptions();
        }
    }
    return {};
}

QStringList inputsOf(const Arguments& arguments) {
    return arguments.operands + arguments.values("file");
}

/// An output may be neither a running recording nor something that the command reads.
void requireOutputsFree(const Arguments& arguments) {
    for (const QString& output : arguments.values("output") + arguments.values("record")) {
        requireNotBeingRecorded(output);
        const QFileInfo file(output);
        const auto isReadThrough = [&](const QString& input) {
            const bool isInFolder = QFileInfo(input).isDir() && output.endsWith(parameterSuffix, Qt::CaseInsensitive);
            return fileIdentity(input) == fileIdentity(isInFolder ? file.absolutePath() : output);
        };
        if (file.isFile() && std::ranges::any_of(inputsOf(arguments), isReadThrough)) {
            throw Error(
                ErrorCode::Usage,
                Text::tr("%1 is read by this command, so it cannot be its output. Choose another name.").arg(output));
        }
    }
}

void mentionStrayFiles(const Arguments& arguments) {
    for (const QString& input : inputsOf(arguments)) {
        if (QFileInfo(input).isDir()) {
            std::ranges::for_each(strayFilesIn(input),
                                  [](const Text& text) { tell(Text::tr("Warning: %1").arg(text)); });
        }
    }
}

/// Keywords read the same in full width.
void foldKeywords(const Command& command, QStringList& operands) {
    for (const int index : command.keywords) {
        if (index < operands.size()) {
            operands[index] = normalizeTyped(operands[index]);
        }
    }
}

/// An option that would do nothing must not seem to have done it.
void mentionIdleOptions(const Command& command, const Arguments& arguments) {
    for (const auto& [option, needed] : command.needs) {
        if (arguments.has(option) && !arguments.has(needed)) {
            tell(Text::tr("Warning: %1").arg(Text::tr("--%1 has no effect without --%2.").arg(option, needed)));
        }
    }
}

ExitStatus dispatch(const QStringList& typed) {
    const QStringList words = plainWords(typed, options(), commandNames() << "help");
    chooseLanguage(words);
    Arguments arguments(words, options(), optionsFor(words));
    if (arguments.has("version")) {
        print("r7ctl " R7_VERSION);
        return Done;
    }

    const bool help = arguments.has("help") || arguments.operands.value(0) == "help";
    if (arguments.operands.value(0) == "help") {
        arguments.operands.removeFirst();
    }
    if (arguments.operands.isEmpty()) {
        if (!help) {
            throw Error(ErrorCode::Usage, Text::tr("Name a command. r7ctl --help lists them."));
        }
        printOverview();
        return Done;
    }
    const Command& command = commandNamed(arguments.operands.takeFirst());
    if (help) {
        printHelp(command);
        return Done;
    }
    for (const QString& option : arguments.given()) {
        if (!command.options.contains(option) && !commonOptions().contains(option)) {
            throw Error(ErrorCode::Usage,
                        Text::tr("%1 does not take --%2. See r7ctl %1 --help.").arg(command.name, option));
        }
    }
    if (arguments.operands.size() < command.fewest || arguments.operands.size() > command.most) {
        throw Error(ErrorCode::Usage, usageOf(command));
    }

    foldKeywords(command, arguments.operands);
    requireOutputsFree(arguments);
    mentionIdleOptions(command, arguments);
    mentionStrayFiles(arguments);
    const LogbookUpkeep upkeep(arguments, command.run == runMachine ? LogbookUpkeep::Question::Answered
                                                                    : LogbookUpkeep::Question::Told);
    const ExitStatus status = command.run(arguments);

    // A script must not take half a file for a whole one.
    if (const QString reason = outputFailure(); !reason.isEmpty()) {
        tell(Text::tr("The output could not be written: %1. Check the free space on the disk.").arg(reason));
        return std::max(status, BadUsage);
    }
    return status;
}

} // namespace

int runCtl(const QStringList& words) {
    prepareTerminal();
    try {
        return dispatch(words);
    } catch (const Error& error) {
        tell(error.text());
        return exitStatusOf(error);
    }
}

} // namespace r7::cli
