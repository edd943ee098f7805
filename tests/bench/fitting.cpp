// The fit's error against Douglas-Peucker and even spacing, and its time, taken with Google Benchmark.
#include "core/curve/shapes.h"
#include "core/files/curve_csv.h"
#include "tests/bench/bench.h"
#include "tests/support/baselines.h"

#include <benchmark/benchmark.h>
#include <random>

namespace r7::bench {
namespace {

class Collector : public benchmark::BenchmarkReporter {
public:
    explicit Collector(QJsonObject& figures) : figures_(figures) {}

    bool ReportContext(const Context& /*context*/) override { return true; }
    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            figures_[QString::fromStdString(run.run_name.function_name)] = run.GetAdjustedRealTime();
        }
    }

private:
    QJsonObject& figures_;
};

std::vector<Datum> unsortedRows(int count, double noise) {
    std::mt19937 random(1);
    std::uniform_real_distribution<double> unit;
    std::vector<Datum> rows(count);
    for (Datum& row : rows) {
        const double x = unit(random);
        row = {10000 * x, 10000 * shapes()[0].curve(x, {}) + noise * (2 * unit(random) - 1)};
    }
    return rows;
}

void addTiming(const char* name, const std::function<Fit()>& operation) {
    benchmark::RegisterBenchmark(name, [operation](benchmark::State& state) {
        while (state.KeepRunning()) {
            benchmark::DoNotOptimize(operation());
        }
    })->Unit(benchmark::kMillisecond);
}

} // namespace

QJsonObject fitting() {
    QJsonObject figures;
    for (const Shape& shape : shapes()) {
        const std::vector<Datum> data = sampleShape(shape.id);
        for (const int points : {8, 16, 32}) {
            const QString name = QString("fit_%1_%2").arg(shape.id).arg(points, 2, 10, QChar('0'));
            figures[name + "_error_percent"] = fitTable(data, points, false).maxError / 100;
            figures[name + "_douglas_peucker"] = worstError(test::douglasPeucker(data, points), data) / 100;
            figures[name + "_even_spacing"] = worstError(test::evenSpacing(data, points), data) / 100;
        }
    }

    QString csv;
    for (const Datum& row : unsortedRows(1'000'000, 10)) {
        csv += QString::number(row.x / 100, 'f', 4) + ',' + QString::number(row.y / 100, 'f', 4) + '\n';
    }

    addTiming("time_100k_smooth_rows_ms", [rows = unsortedRows(100'000, 0)] { return fitTable(rows, 32, false); });
    addTiming("time_100k_noisy_rows_ms", [rows = unsortedRows(100'000, 10)] { return fitTable(rows, 32, false); });
    addTiming("time_1m_rows_from_csv_ms", [csv] { return fitTable(parseCurveCsv(csv), 32, false); });

    Collector collector(figures);
    benchmark::RunSpecifiedBenchmarks(&collector);
    return figures;
}

} // namespace r7::bench
