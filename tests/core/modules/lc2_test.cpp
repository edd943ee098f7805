#include "core/modules/faults.h"
#include "core/modules/validation.h"
#include "core/operate/actions.h"
#include "core/trend/sample_csv.h"
#include "core/trend/trace.h"
#include "tests/core/modules/manual_tables.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

Payload loads(std::int64_t total, std::int64_t cell0, std::int64_t cell1) {
    Payload response{};
    putField(response, 4, 2, total);
    putField(response, 6, 2, cell0);
    putField(response, 8, 2, cell1);
    return response;
}

/// 2 g a count.
ParameterFile fineScale() {
    ParameterFile file = fileOf(lc2(), 4, "ch0.full_scale=25000 ch1.full_scale=25000");
    file.units = {{"ch0", {"kg", 0, 50}}, {"ch1", {"kg", 0, 50}}};
    return file;
}

TEST(Lc2, AChannelGoesAsFarBelowZeroAsAbove) {
    const FaultBasis basis{.channels = channelsOf(lc2(), {})};
    EXPECT_TRUE(faultsIn(loads(-1500, -1500, 0), basis).empty());
    EXPECT_EQ(titleOf(faultsIn(loads(-11500, -11500, 0), basis)).str(), "Channel 0 at its limit");
}

TEST(Lc2, ScalesThatLetTheTotalOverflowAreWarnedOf) {
    EXPECT_TRUE(validate(lc2(), valuesOf(lc2(), "ch0.full_scale=14000 ch1.full_scale=14000")).empty());
    const Problem problem = validate(lc2(), fineScale().values).at(0);
    EXPECT_TRUE(problem.warning);
    EXPECT_THAT(problem.text, Says("can add up to 57500"));
}

TEST(Lc2, AnOverflowedTotalIsNoWeightWhetherItStopsOrWraps) {
    const std::vector<Channel> channels = channelsOf(fineScale(), fineScale().values);
    EXPECT_EQ(readingText(channels[0], false, loads(30000, 15000, 15000)), "60.000 kg");

    for (const std::int64_t sent : {32767, 40000 - 65536}) {
        const Payload response = loads(sent, 20000, 20000);
        EXPECT_EQ(readingText(channels[0], false, response), "Overflow");
        EXPECT_THAT(sentences(readingFaults(channels, channels[0], {}, response)), Says("16 bits"));
        EXPECT_FALSE(faultsIn(response, {.channels = channels, .reliesOnSums = true}).at(0).isNotice);

        const Folder folder;
        const auto recording = Recording::create(folder.path("a.r7rec"), QDateTime::fromSecsSinceEpoch(0), 0);
        recording->declare({fineScale()});
        const Trace total{4, "total", Units::Engineering};
        recording->add(std::array{Reading{4, {oneSecond, loads(30000, 25000, 5000)}},
                                  Reading{4, {2 * oneSecond, loads(30000, 5000, 25000)}}});
        EXPECT_EQ(partsOf(*recording, total).at(0).scale.unit, "kg");

        recording->add(std::array{Reading{4, {3 * oneSecond, response}}});
        EXPECT_EQ(partsOf(*recording, total).at(0).scale.unit, "");
        exportCsv(*recording, folder.path("a.csv"), {.units = Units::Engineering});
        EXPECT_THAT(contentOf(folder.path("a.csv")),
                    testing::AllOf(Says("2.000000,60,10,50"), Says("3.000000,,40,40")));
    }
}

TEST(Models, Lc2FollowsItsManual) {
    for (const Model* model : {&lc2(), &lc2F1()}) {
        const bool f1 = model == &lc2F1();
        expectTable(*model, {{"ch0.bias ch1.bias", "-320.00 to 320.00 %", "0.00"},
                             {"ch0.gain ch1.gain", "-3.2000 to 3.2000", "1.0000"},
                             {"ch0.zero_scale ch1.zero_scale", "-32000 to 32000", "0"},
                             {"ch0.full_scale ch1.full_scale", "-32000 to 32000", "10000"},
                             {"ch0.load_ratio ch1.load_ratio", "10.00 to 100.00 %", "100.00"},
                             {"ch0.averaging ch1.averaging", "2, 4, 8, 16, 32, 64, 128, 256, 512, 1024", "16"},
                             {"common.excitation", "5V, 2.5V", "5V"},
                             {"common.lowpass", f1 ? "2Hz, 1Hz" : "2Hz, 2kHz", f1 ? "1Hz" : "2kHz"}});
    }
}

} // namespace
} // namespace r7::test
