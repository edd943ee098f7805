// The commands of r7ctl.
#pragma once

#include "cli/terminal/arguments.h"

namespace r7::cli {

struct Command {
    QString name;
    QString operands; // as in help
    int fewest = 0;
    int most = 0;
    Text summary;
    Text details;
    QStringList options; // besides the common ones
    QStringList examples;
    ExitStatus (*run)(const Arguments&) = nullptr;
    std::vector<int> keywords; // the operands, counted from 0, that are neither files nor the user's own names
    std::vector<std::pair<QString, QString>> needs; // each option that has no effect without another
};

const std::vector<Command>& commands();
const std::vector<Option>& options();
const Option& optionNamed(const QString& name);
/// The command's options, each with the help that fits this command.
std::vector<Option> optionsOf(const Command& command);
const QStringList& commonOptions();
/// Each action of `do` with the models that have it and what it does.
std::vector<QStringList> actionHelp();
Text exitStatusHelp();

/// Runs a whole command line, and reports any error.
int runCtl(const QStringList& words);

ExitStatus runNew(const Arguments& arguments);
ExitStatus runCheck(const Arguments& arguments);
ExitStatus runShow(const Arguments& arguments);
ExitStatus runSet(const Arguments& arguments);
ExitStatus runDiff(const Arguments& arguments);
ExitStatus runScan(const Arguments& arguments);
ExitStatus runInfo(const Arguments& arguments);
ExitStatus runAlarms(const Arguments& arguments);
ExitStatus runRead(const Arguments& arguments);
ExitStatus runWrite(const Arguments& arguments);
ExitStatus runBackups(const Arguments& arguments);
ExitStatus runRestore(const Arguments& arguments);
ExitStatus runDo(const Arguments& arguments);
ExitStatus runMonitor(const Arguments& arguments);
ExitStatus runEvents(const Arguments& arguments);
ExitStatus runExport(const Arguments& arguments);
ExitStatus runFrames(const Arguments& arguments);
ExitStatus runDecode(const Arguments& arguments);
ExitStatus runFit(const Arguments& arguments);
ExitStatus runReport(const Arguments& arguments);

ExitStatus runCheckController(const Arguments& arguments);
ExitStatus runFind(const Arguments& arguments);

ExitStatus runLearn(const Arguments& arguments);
ExitStatus runChecklist(const Arguments& arguments);
ExitStatus runCalc(const Arguments& arguments);
ExitStatus runAccuracy(const Arguments& arguments);
ExitStatus runMark(const Arguments& arguments);
ExitStatus runAnalyze(const Arguments& arguments);
ExitStatus runMachine(const Arguments& arguments);
ExitStatus runLogbook(const Arguments& arguments);

} // namespace r7::cli
