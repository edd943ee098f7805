#include "cli/terminal/console.h"

#include "core/parameters/decimal.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <atomic>
#include <csignal>
#include <cstdio>
#include <iostream>
#include <thread>

namespace r7::cli {
namespace {

std::atomic<bool> stopRequested = false;
std::atomic<int> outputError = 0;

extern "C" void requestStop(int number) {
    stopRequested = true;
    std::signal(number, requestStop); // some platforms reset the handler
}

/// Text from files and modules must not steer the terminal.
QByteArray printable(QString text) {
    for (QChar& c : text) {
        if (c.category() == QChar::Other_Control && c != u'\n' && c != u'\t' && c != u'\r') {
            c = u'?';
        }
    }
    return text.toUtf8() + '\n';
}

void tellBytes(const QByteArray& bytes) {
    if (!showOnConsole(stderr, bytes)) {
        std::fputs(bytes.constData(), stderr);
    }
}

qsizetype widthOf(const QString& text) {
    return text.size() + std::count_if(text.begin(), text.end(), [](QChar c) {
               return (c >= u'\u2E80' && c <= u'\u9FFF') || (c >= u'\uFF01' && c <= u'\uFF60');
           });
}

} // namespace

bool printBytes(const QByteArray& bytes) {
    if (showOnConsole(stdout, bytes)) {
        return true;
    }
    errno = 0;
    const bool written =
        std::fwrite(bytes.constData(), 1, bytes.size(), stdout) == static_cast<std::size_t>(bytes.size()) &&
        std::fflush(stdout) == 0;
    if (!written && outputError == 0) {
        outputError = errno != 0 ? errno : EIO;
    }
    return written;
}

QString outputFailure() {
    // Windows reports a closed pipe as an invalid argument.
    const int error = outputError;
    return error == 0 || error == EPIPE || error == EINVAL
               ? QString()
               : QString::fromStdString(std::generic_category().message(error));
}

std::optional<QString> prompt(const QString& question) {
    if (!inputIsTerminal()) {
        return std::nullopt;
    }

    tellBytes((question + ' ').toUtf8());
    std::string answer;
    if (!std::getline(std::cin, answer)) {
        return std::nullopt;
    }
    return normalizeTyped(QString::fromLocal8Bit(answer));
}

void print(const QString& line) {
    printBytes(printable(line));
}

void printJson(const QJsonValue& json) {
    printBytes((json.isArray() ? QJsonDocument(json.toArray()) : QJsonDocument(json.toObject())).toJson());
}

void printTable(const std::vector<QStringList>& rows, const QString& indent) {
    std::vector<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max<std::size_t>(widths.size(), row.size()));
        for (qsizetype i = 0; i + 1 < row.size(); ++i) {
            widths[i] = std::max(widths[i], widthOf(row[i]));
        }
    }

    for (const QStringList& row : rows) {
        QString line = indent;
        for (qsizetype i = 0; i < row.size(); ++i) {
            line += row[i] + QString(std::max<qsizetype>(0, widths[i] - widthOf(row[i])) + 2, ' ');
        }
        while (line.endsWith(' ')) {
            line.chop(1);
        }
        print(line);
    }
}

void tell(const QString& line) {
    tellBytes(printable(line));
}

void tellIfAny(const Text& warning) {
    if (!warning.isEmpty()) {
        tell(warning);
    }
}

void confirm(const Text& question, bool yes) {
    if (yes) {
        return;
    }
    if (!inputIsTerminal()) {
        throw Error(
            ErrorCode::Usage,
            Text::tr("Nothing was sent, because there is no terminal to ask for confirmation. Add --yes to continue."));
    }
    if (!QStringList{"y", "yes"}.contains(prompt(question.str() + " [y/N]").value_or(QString()).toLower())) {
        throw Error(ErrorCode::Usage, Text::tr("Nothing was sent."));
    }
}

void catchInterrupts() {
    for (const int number : stopSignals()) {
        std::signal(number, requestStop);
    }
}

bool interrupted() {
    return stopRequested;
}

void waitUntil(std::chrono::steady_clock::time_point deadline) {
    using namespace std::chrono;
    while (!interrupted() && steady_clock::now() < deadline) {
        std::this_thread::sleep_until(std::min(deadline, steady_clock::now() + milliseconds(20)));
    }
}

} // namespace r7::cli
