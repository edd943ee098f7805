#include "tests/support/support.h"

#include "core/platform/text_file.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QDir>
#include <QDirIterator>
#include <QRegularExpression>
#include <QSettings>
#include <QThread>

namespace r7::test {

QTemporaryDir isolate(int& argc, char** argv) {
    ::testing::InitGoogleMock(&argc, argv);

    // Thousands of backups are flushed to disk, which is free in memory.
    QTemporaryDir home(QFileInfo("/dev/shm").isWritable() ? "/dev/shm/r7test-XXXXXX"
                                                          : QDir::tempPath() + "/r7test-XXXXXX");
    for (const char* name : {"XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR", "TMPDIR"}) {
        qputenv(name, home.path().toLocal8Bit());
    }

    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path()); // Windows does not go by the above
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    if (!qEnvironmentVariableIsSet("RC_PARAMS")) {
        qputenv("RC_PARAMS", "seed=7 max_success=200");
    }
    QCoreApplication::setApplicationName("r7studio");
    return home;
}

Error failure(const std::function<void()>& operation) {
    try {
        operation();
    } catch (const Error& error) {
        return error;
    }
    ADD_FAILURE() << "no error was thrown";
    return {ErrorCode::Cancelled, {}};
}

ParameterSet valuesOf(const Model& model, const QString& assignments) {
    ParameterSet values;
    for (const QString& assignment : assignments.split(' ', Qt::SkipEmptyParts)) {
        const Descriptor& descriptor = model.parameter(assignment.section('=', 0, 0));
        values[descriptor.key] = parseValue(descriptor, assignment.section('=', 1));
    }
    return values;
}

ParameterFile fileOf(const Model& model, int station, const QString& assignments) {
    return {.model = &model, .station = station, .values = valuesOf(model, assignments)};
}

ParameterSet allChanged(const Model& model) {
    ParameterSet values;
    for (const Descriptor& descriptor : model.parameters) {
        if (descriptor.kind == Kind::Curve) {
            Table table;
            for (std::int64_t i = 0; i < 20; ++i) {
                table.push_back({600 * i - 700, 25 * i * i - 300});
            }
            values[descriptor.key] = table;
        } else if (const std::int64_t factory = std::get<std::int64_t>(descriptor.factory);
                   descriptor.kind == Kind::Number) {
            values[descriptor.key] = factory - 7 >= descriptor.min ? factory - 7 : factory + 7;
        } else {
            values[descriptor.key] = std::ranges::find_if(descriptor.choices, [&](const Choice& choice) {
                                         return choice.value != factory;
                                     })->value;
        }
    }

    // These keep the counter's rules in force, so that the order of writes matters.
    return &model == &pa1j()
               ? merged(values,
                        valuesOf(
                            model,
                            "input.data_type=position position.counter=linear position.min=1000 position.max=90000 "
                            "position.reset_value=2000 "
                            "alarm.type=position_high alarm.position_setpoint_a=50000 alarm.position_setpoint_b=60000"))
               : values;
}

int usualStation(const Model& model) {
    if (&model == &styvs1()) {
        return 3;
    }
    return &model == &pa1j() ? 5 : 4;
}

QString sourcePath(const QString& relative) {
    return QFileInfo(R7_SOURCE_DIR).absoluteFilePath() + '/' + relative; // with a drive letter under Wine
}

QString programPath(const QString& name) {
    return QCoreApplication::applicationDirPath() + '/' + name;
}

QByteArray contentOf(const QString& path) {
    return readBytes(path, 1 << 28);
}

std::map<QString, QByteArray> filesBelow(const QString& folder) {
    std::map<QString, QByteArray> files;
    for (QDirIterator each(folder, QDir::Files, QDirIterator::Subdirectories); each.hasNext();) {
        const QString path = each.next();
        files[QDir(folder).relativeFilePath(path)] = contentOf(path);
    }
    return files;
}

void copyOver(const QString& from, const QString& to) {
    for (const auto& [name, bytes] : filesBelow(from)) {
        makeFolder(QFileInfo(to + '/' + name).path());
        writeFile(to + '/' + name, bytes);
    }
}

QString Folder::put(const QString& name, const QByteArray& bytes) const {
    QDir().mkpath(QFileInfo(path(name)).path());
    writeFile(path(name), bytes);
    return path(name);
}

bool eventually(const std::function<bool()>& condition) {
    for (const QDeadlineTimer deadline(30'000); !condition(); QThread::msleep(1)) {
        if (deadline.hasExpired()) {
            return false;
        }
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return true;
}

bool Simulator::says(const QByteArray& line) {
    said_ += line;
    const auto hasSaid = [this] { return contentOf(folder_.path("out")) == said_; };
    for (const QDeadlineTimer deadline(30'000); !hasSaid() && !deadline.hasExpired();) {
        QThread::msleep(1);
    }
    return hasSaid();
}

Simulator::Simulator(const QStringList& arguments) {
    process_.setStandardOutputFile(folder_.path("out"));
    process_.setStandardErrorFile(folder_.path("err"));
    process_.start(programPath("r7sim"), (arguments.contains("--m3") ? QStringList() : QStringList{"--m3", "0"}) +
                                             QStringList{"--console"} + arguments);
    EXPECT_TRUE(process_.waitForStarted() && says("ready\n"));
    links_ = QString(contentOf(folder_.path("err"))).simplified().split(' ');
    port_ = links_.first().section(':', -1).toInt();
}

Simulator::~Simulator() {

    process_.closeWriteChannel();
    process_.terminate();
    EXPECT_TRUE(process_.waitForFinished());
    EXPECT_EQ(process_.exitCode(), 0) << contentOf(folder_.path("err")).toStdString();
}

void Simulator::command(const QString& line) {
    process_.write(line.toUtf8() + '\n');
    process_.waitForBytesWritten();
    EXPECT_TRUE(says("ok\n")) << contentOf(folder_.path("err")).toStdString();
}

} // namespace r7::test
