// The real r7sim and r7ctl, for a benchmark.
#pragma once

#include "core/platform/clock.h"
#include "core/platform/text_file.h"
#include "tests/support/relay.h"

#include <QCoreApplication>
#include <QProcess>

namespace r7::bench {

inline QString programPath(const QString& name) {
    return QCoreApplication::applicationDirPath() + '/' + name;
}

/// r7sim behind a relay.
class Controller {
public:
    explicit Controller(const QStringList& options, std::chrono::milliseconds delay = std::chrono::milliseconds(10),
                        const QString& service = "m3") {
        process_.start(programPath("r7sim"), options + QStringList{"--" + service, "0"});
        process_.waitForReadyRead();
        process_.setReadChannel(QProcess::StandardError);
        if (!process_.canReadLine()) {
            process_.waitForReadyRead();
        }
        relay_.emplace(process_.readLine().trimmed().split('?').first().split(':').last().toInt(), delay);
    }
    Controller(const Controller&) = delete;
    Controller& operator=(const Controller&) = delete;
    ~Controller() {
        process_.terminate();
        process_.waitForFinished();
    }

    struct Run {
        QByteArray output;
        int requests = 0;
        double seconds = 0;
    };

    Run ctl(const QString& line, const QString& otherLink = {}) {
        const int before = relay_->requests();
        const Nanoseconds started = monotonicNow();
        QProcess ctl;
        ctl.start(programPath("r7ctl"),
                  QProcess::splitCommand(line + " --link " + (otherLink.isEmpty() ? link() : otherLink)));
        if (!ctl.waitForFinished(120'000) || ctl.exitCode() != 0) {
            throw std::runtime_error("r7ctl " + line.toStdString() + ": " + ctl.readAllStandardError().toStdString());
        }
        return {ctl.readAllStandardOutput(), relay_->requests() - before, toSeconds(monotonicNow() - started)};
    }

    Run changeOneValue(const QString& folder) {
        const QString path = folder + "/one.r7.toml";
        writeFile(path, "format = 1\nmodel = 'STYVS1'\nstation = 3\ninput.angle_span = 180\n");
        return ctl("write --yes \"" + path + '"');
    }

    int requests() const { return relay_->requests(); }
    QString link() const { return relay_->link(); }

private:
    QProcess process_;
    std::optional<test::Relay> relay_;
};

} // namespace r7::bench
