// r7bench: all figures; with --json only the three headline ratios; with --hours N a longer endurance run;
// with --controller only those behind a slow controller; with --analysis only the spectrum's.
#include "tests/bench/bench.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>

namespace r7::bench {
namespace {

QByteArray runSelf(const QStringList& arguments, const QString& scale = "1") {
    QProcess child;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("QT_SCALE_FACTOR", scale);
    child.setProcessEnvironment(environment);
    child.start(QCoreApplication::applicationFilePath(), arguments);
    child.waitForFinished(-1);
    return child.readAllStandardOutput();
}

QJsonObject startUp() {
    const std::vector<double> times =
        medians(11, {[] { runSelf({"--paint", "ours"}); }, [] { runSelf({"--paint", "baseline"}); }});
    return {{"start_ms", times[0]}, {"start_baseline_ms", times[1]}, {"start_ratio", times[0] / times[1]}};
}

void print(const QJsonObject& figures, const QString& suffix = {}) {
    for (auto figure = figures.begin(); figure != figures.end(); ++figure) {
        std::printf("%-44s %12.3f\n", qPrintable(figure.key() + suffix), figure.value().toDouble());
    }
    std::fflush(stdout);
}

} // namespace

std::vector<double> medians(int rounds, const std::vector<std::function<void()>>& operations) {
    std::vector<std::vector<double>> times(operations.size());
    for (int round = 0; round <= rounds; ++round) {
        for (std::size_t i = 0; i < operations.size(); ++i) {
            QElapsedTimer timer;
            timer.start();
            operations[i]();
            if (round > 0) {
                times[i].push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6); // the first round warms up
            }
        }
    }

    std::vector<double> result;
    for (std::vector<double>& list : times) {
        std::ranges::sort(list);
        result.push_back(list[list.size() / 2]);
    }
    return result;
}

} // namespace r7::bench

int main(int argc, char** argv) try {
    using namespace r7::bench;
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }

    const QApplication application(argc, argv);
    QApplication::setApplicationName("r7studio");
    const QStringList words = QApplication::arguments();
    if (words.contains("--paint")) {
        paintOnce(words.contains("baseline"));
    }

    const QTemporaryDir folder(QApplication::applicationDirPath() + "/bench-XXXXXX"); // on a disk, as a spool is
    for (const char* name : {"XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME"}) {
        qputenv(name, folder.path().toLocal8Bit());
    }

    const auto printJson = [](const QJsonObject& json) {
        std::fputs(QJsonDocument(json).toJson().constData(), stdout);
    };

    if (words.contains("--frames")) {
        printJson(frameTimes(folder.path()));
    } else if (words.contains("--hours")) {
        print(endurance(folder.path(), std::max(1, words.last().toInt())));
    } else if (words.contains("--analysis")) {
        print(analysisSpeed());
    } else if (words.contains("--log")) {
        printJson(logReading(folder.path()));
    } else if (words.contains("--events")) {
        print(eventSpeed(folder.path()));
    } else if (words.contains("--sizes")) {
        print(recordingSizes(folder.path()));
    } else if (words.contains("--soak")) {
        print(soak(folder.path(), std::max(1, words.last().toInt())));
    } else if (words.contains("--stations")) {
        print(largeProject(folder.path()));
    } else if (words.contains("--logbook")) {
        print(logbookSpeed(folder.path()));
    } else if (words.contains("--controller")) {
        print(controllerSpeed(folder.path()));
    } else if (words.contains("--json")) {
        QVariantMap all = trendSpeed(folder.path()).toVariantMap();
        all.insert(pollEfficiency().toVariantMap());
        printJson(QJsonObject::fromVariantMap(all));
    } else {
        // First, since a child process starts with its parent's peak memory.
        print(QJsonDocument::fromJson(runSelf({"--log"})).object());
        print(startUp());
        print(endurance(folder.path(), 1));
        print(trendSpeed(folder.path()));
        print(pollEfficiency());
        for (const QString scale : {"1", "1.25", "2"}) {
            print(QJsonDocument::fromJson(runSelf({"--frames"}, scale)).object(), " at scale " + scale);
        }

        print(idleCost());
        print(largeProject(folder.path()));
        print(fitting());
        print(logbookSpeed(folder.path()));
        print(analysisSpeed());
        print(eventSpeed(folder.path()));
        print(recordingSizes(folder.path()));
        print(controllerSpeed(folder.path()));
    }
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "r7bench: %s\n", error.what());
    return 1;
}
