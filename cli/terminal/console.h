// The terminal: results to stdout, messages to stderr, questions and Ctrl-C.
#pragma once

#include "core/diagnostics/error.h"

#include <QJsonValue>
#include <QStringList>

#include <cstdio>
#include <optional>

namespace r7::cli {

void print(const QString& line);
/// False if the reader has gone.
bool printBytes(const QByteArray& bytes);
/// Why the results did not all reach stdout. Empty if they did, or if the reader just left early, as head does.
QString outputFailure();
void printJson(const QJsonValue& json);
/// Columns lined up, counting Japanese characters as two wide.
void printTable(const std::vector<QStringList>& rows, const QString& indent = {});
void tell(const QString& line);
/// For a warning that may be empty.
void tellIfAny(const Text& warning);

/// Returns if `yes` is set or the user agrees. Throws otherwise, and if there is no terminal to ask at.
void confirm(const Text& question, bool yes);

/// From here on, Ctrl-C and its kin only set a flag, so that work can be undone or released.
void catchInterrupts();
bool interrupted();
/// Asks for a line at the terminal. None if there is no terminal, or it has closed.
std::optional<QString> prompt(const QString& question);
/// Sleeps until `deadline` or an interrupt.
void waitUntil(std::chrono::steady_clock::time_point deadline);

bool inputIsTerminal();
/// Shows UTF-8 text on a console that does not take it as bytes. False if `stream` is not one.
bool showOnConsole(std::FILE* stream, const QByteArray& text);
/// The signals that ask a program to stop on this platform.
std::vector<int> stopSignals();
/// Output goes out as it is, and a closed pipe becomes a failed write, not the end of the program.
void prepareTerminal();

} // namespace r7::cli
