#include "core/trend/poller.h"
#include "core/trend/sample_csv.h"
#include "tests/core/trend/recorded.h"

namespace r7::test {
namespace {

TEST(Trend, AnExportKeepsVoltsAndMilliamperesApartAndNamesAnAssumedScale) {
    const Folder folder;
    const auto recording = Recording::create(folder.path("a.r7rec"), QDateTime::fromSecsSinceEpoch(0), 0);
    double time = 0;
    for (const char* range : {"output.range=0..10V", "output.range=4..20mA"}) {
        recording->declare(trackInfo({.identity = {3, &styvs1()}}, styvs1(), {}, valuesOf(styvs1(), range)));
        const Reading reading = readingAt(3, ++time, 6, 5000);
        recording->add({&reading, 1});
    }

    const ExportOptions options{.units = Units::Engineering};
    exportCsv(*recording, folder.path("a.csv"), options);
    EXPECT_THAT(
        QString(contentOf(folder.path("a.csv"))),
        testing::AllOf(Says("output (V),status,output (mA)"), Says("1.000000,0,5,0,,0"), Says("2.000000,0,,0,12,0")));
    EXPECT_THAT(exportCaveat(*recording, options), Says("could not read the scaling"));
}

TEST(Export, WritesWhatExcelOpens) {
    const Folder folder;
    exportCsv(*story(folder.path("a")), folder.path("a.csv"),
              {.from = oneSecond, .to = 5 * oneSecond, .units = Units::Engineering});
    EXPECT_EQ(contentOf(folder.path("a.csv")).toStdString(),
              "\xEF\xBB\xBFtime,input (°),output (V),status,missed,utc\r\n"
              "1.000000,81,-10,0,0,2026-01-02T03:04:06.000000Z\r\n"
              "1.000000,,,,,2026-01-02T03:04:06.000000Z\r\n"
              "5.000000,10,-10,0,0,2026-01-02T03:04:10.000000Z\r\n");
}

TEST(Export, CancelLeavesNoFile) {
    const Folder folder;
    const auto recording = record(folder.path("a"), fileOf(pa1j(), 5, ""), unevenNoise(20'000));
    EXPECT_EQ(failure([&] {
                  exportCsv(*recording, folder.path("a.csv"), {.progress = [](double) { return false; }});
              }).code(),
              ErrorCode::Cancelled);
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files), QStringList{"a"});
}

} // namespace
} // namespace r7::test
