// Runs the real r7ctl.
#pragma once

#include "tests/support/support.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace r7::test {

struct Result {
    int status = -1;
    QString out;
    QString err;

    QJsonDocument json() const { return QJsonDocument::fromJson(out.toUtf8()); }
};

class Ctl : public testing::Test {
protected:
    void start(QProcess& process, const QString& line, bool withInput = false) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("XDG_DATA_HOME", folder_.path("data"));
        environment.insert(extra_);
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(folder_.path());
        process.start(programPath(program_), QProcess::splitCommand(line));
        if (!withInput) {
            process.closeWriteChannel();
        }
    }

    static Result finish(QProcess& process) {
        EXPECT_TRUE(process.state() == QProcess::NotRunning || process.waitForFinished(60'000));
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
                process.readAllStandardError()};
    }

    Result ctl(const QString& line, int expected = 0) const {
        QProcess process;
        start(process, line);
        Result result = finish(process);
        EXPECT_EQ(result.status, expected) << line.toStdString() << '\n' << result.err.toStdString();
        return result;
    }

    static void awaitMessage(QProcess& process, const QString& words) {
        QString seen;
        ASSERT_TRUE(eventually([&] { return (seen += process.readAllStandardError()).contains(words); }))
            << seen.toStdString();
    }

    static QStringList rowsOf(const Result& result) { return result.out.split('\n', Qt::SkipEmptyParts); }

    void putFile(const QString& name, const ParameterFile& file) const {
        folder_.put(name, renderParameterFile(file).toUtf8());
    }

    /// Drives an output, and has `end` stop r7ctl.
    Result expectReleaseBy(const std::function<void(QProcess&)>& end) const {
        const Simulator simulator({"--still"});
        const QString where = " --station 04 --link " + simulator.link();
        const auto channel0 = [&] { return rowsOf(ctl("monitor --count 1" + where)).value(1).section(',', 2, 2); };
        QProcess driver;
        start(driver, "do monitor-output --channel 0 --value 50 --yes --duration 1000" + where);
        awaitMessage(driver, "OUTPUT ACTIVE");
        EXPECT_EQ(channel0(), "5000");

        end(driver);

        Result result = finish(driver);
        EXPECT_THAT(result.err, Says("Released."));
        EXPECT_EQ(channel0(), "4040");
        return result;
    }

    /// Of a.r7.toml, as CSV.
    QString report(const QString& options) const {
        ctl("report a.r7.toml -o a.csv " + options);
        return contentOf(folder_.path("a.csv"));
    }

    Folder folder_;
    QProcessEnvironment extra_;
    QString program_ = "r7ctl";
};

} // namespace r7::test
