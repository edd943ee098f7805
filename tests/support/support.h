// What many tests share.
#pragma once

#include "core/files/parameter_file.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <functional>
#include <gmock/gmock.h>
#include <ostream>

inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}
inline void PrintTo(const QByteArray& bytes, std::ostream* out) {
    *out << bytes.toHex(' ').toStdString();
}

namespace r7 {
inline void PrintTo(const Point& point, std::ostream* out) {
    *out << '[' << point.x << ", " << point.y << ']';
}
} // namespace r7

namespace r7::test {

/// Starts GoogleTest with a fixed seed, in English, with a home of its own that lasts as long as the result.
QTemporaryDir isolate(int& argc, char** argv);

MATCHER_P(Says, part, "says \"" + QString(part).toStdString() + '"') {
    return QString(arg).contains(QString(part));
}

/// The error that `operation` throws. Fails the test if there is none.
Error failure(const std::function<void()>& operation);
/// "key=value" pairs, separated by spaces.
ParameterSet valuesOf(const Model& model, const QString& assignments);
ParameterFile fileOf(const Model& model, int station, const QString& assignments);
/// A legal value other than the default for every parameter, with a table of 20 points.
ParameterSet allChanged(const Model& model);
int usualStation(const Model& model);
QString sourcePath(const QString& relative);
QString programPath(const QString& name);
QByteArray contentOf(const QString& path);

/// Every file below a folder, by its relative path.
std::map<QString, QByteArray> filesBelow(const QString& folder);
/// As a file manager does: it adds and replaces, and deletes nothing.
void copyOver(const QString& from, const QString& to);

class Folder {
public:
    QString path(const QString& name = {}) const { return dir_.filePath(name); }
    QString put(const QString& name, const QByteArray& bytes) const;

private:
    QTemporaryDir dir_;
};

/// Runs the event loop until `condition` holds; false if it has not after a generous time.
bool eventually(const std::function<bool()>& condition);

/// A running r7sim with the mailbox on a free port.
class Simulator {
public:
    explicit Simulator(const QStringList& arguments = {});
    Simulator(const Simulator&) = delete;
    Simulator& operator=(const Simulator&) = delete;
    ~Simulator();

    int port() const { return port_; }
    QString link() const { return "m3://127.0.0.1:" + QString::number(port_); }
    /// Of a protocol that was asked for, or else of Modbus/TCP; ready for more options.
    QString watchLink(const QString& protocol) const {
        return links_.filter(QRegularExpression("protocol=" + protocol + '$'))
            .value(0, "watch://127.0.0.1:" + QString::number(port_) + "?protocol=modbus");
    }
    /// Sends a console line and waits until it is done.
    void command(const QString& line);

private:
    /// Waits until the output has grown by this line.
    bool says(const QByteArray& line);

    Folder folder_; // for its output, so that no pipe fills while a test is busy
    QByteArray said_;
    QProcess process_;
    int port_ = 0;
    QStringList links_;
};

} // namespace r7::test
