// Bytes for each sample of real recordings of r7sim, beside what xz makes of the same in format 1.
#include "tests/bench/bench.h"
#include "tests/bench/programs.h"
#include "tests/support/recording_format1.h"

namespace r7::bench {
namespace {

/// 0 if xz is not installed.
double xzSize(const QByteArray& bytes) {
    QProcess xz;
    xz.start("xz", {"--stdout"});
    xz.write(bytes);
    xz.closeWriteChannel();
    xz.waitForFinished(120'000);
    return static_cast<double>(xz.readAllStandardOutput().size());
}

void addSizes(QJsonObject& figures, const QString& name, const QString& path) {
    const auto recording = Recording::open(path);
    double samples = 0;
    for (const auto& track : recording->tracks()) {
        samples += static_cast<double>(track->size());
    }

    figures["bytes_" + name] = static_cast<double>(recording->bytes()) / samples;
    figures["bytes_" + name + "_xz"] = xzSize(test::asFormat1(*recording)) / samples;
}

} // namespace

QJsonObject recordingSizes(const QString& folder) {
    const QString path = folder + "/sizes.r7rec";
    const QString record = "monitor --force --record \"" + path + "\" --duration ";
    QJsonObject figures;

    Controller fast({"--cycle", "125us"}, {});
    for (const QString station : {"03", "04", "05"}) {
        fast.ctl(record + "10 --interval 0 --station " + station);
        addSizes(figures, "8khz_" + station, path);
    }

    Controller polled({"--abilities", "none"}, {});
    polled.ctl(record + "30 --interval 10");
    addSizes(figures, "10ms_three", path);
    polled.ctl(record + "30 --interval 10 --station 04");
    addSizes(figures, "10ms_04", path);
    return figures;
}

} // namespace r7::bench
