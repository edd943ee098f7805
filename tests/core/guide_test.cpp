// Calculators and the accuracy check, against figures worked by hand.
#include "core/files/project.h"
#include "core/machine/record.h"
#include "core/modules/styvs1_arithmetic.h"
#include "core/status/accuracy.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

Worked calculate(const Model& model, const QString& id, const QStringList& typed, const QString& settings = {},
                 const ChannelUnits& units = {}) {
    return work(model, *model.procedure(id),
                {.known = merged(model.defaults(), valuesOf(model, settings)), .units = units, .typed = typed});
}

TEST(Calculators, LengthsAndSpeeds) {
    EXPECT_NEAR(*calculate(pa1j(), "roll", {"1000", "200"}).units.at("position").perCount, 0.1570796, 1e-7);
    EXPECT_NEAR(*calculate(pa1j(), "roll", {"1000", "200"}, "position.count_mode=2").units.at("position").perCount,
                0.3141593, 1e-7);
    const ChannelUnits millimetres = calculate(pa1j(), "length", {"5000", "20000"}).units;
    EXPECT_EQ(calculate(pa1j(), "setpoints", {"100", "-2.5"}, {}, millimetres).values,
              valuesOf(pa1j(), "alarm.position_setpoint_a=400 alarm.position_setpoint_b=-10"));

    const Worked speed = calculate(pa1j(), "line-speed", {"1000", "200", "300"}); // 7,958 Hz
    EXPECT_EQ(speed.values, valuesOf(pa1j(), "speed.range=10kHz"));
    EXPECT_NEAR(*speed.units.at("speed").full, 376.991, 1e-3);
    EXPECT_EQ(calculate(pa1j(), "setpoints", {"300", "37.7"}, "input.data_type=speed", speed.units).values,
              valuesOf(pa1j(), "alarm.speed_setpoint_a=79.58 alarm.speed_setpoint_b=10"));
}

TEST(Calculators, WeightsAndRoundNumbers) {
    const Worked span = calculate(lc2(), "weigh", {"20", "50", "kg"});
    EXPECT_EQ(span.actionValue, 4000);
    EXPECT_EQ(calculate(lc2(), "round-ch0", {"0.01"}, {}, span.units).values,
              valuesOf(lc2(), "ch0.zero_scale=0 ch0.full_scale=5000"));
    EXPECT_THAT(failure([&] { calculate(lc2(), "round-ch0", {"0.001"}, {}, span.units); }).text(), Says("32000"));
    EXPECT_THAT(failure([] { calculate(lc2(), "weigh", {"2", "50", "kg"}); }).text(), Says("10 to 100 %"));
    EXPECT_THAT(failure([] { calculate(lc2(), "weigh", {"20", " ", "kg"}); }).text(), Says("Full load: Type a number"));
    EXPECT_THAT(failure([] { calculate(pa1j(), "roll", {"0", "200"}); }).text(), Says("above zero"));
}

TEST(Units, SettingsOnAChannelShowInItsUnit) {
    const auto shown = [](const QString& key, std::int64_t value, const QString& settings, const ChannelUnits& units) {
        const std::vector<Channel> channels = withUnits(channelsOf(pa1j(), valuesOf(pa1j(), settings)), units);
        return displayWithUnit(pa1j().parameter(key), value, channels).english();
    };
    const ChannelUnits backwards{{"position", {"mm", 1000, std::nullopt, -0.5}}};
    EXPECT_EQ(shown("alarm.position_setpoint_a", 100, {}, backwards), "100 (950.0 mm)");
    EXPECT_EQ(shown("alarm.position_hysteresis_a", 100, {}, backwards), "100 (50.0 mm)");
    EXPECT_EQ(shown("alarm.position_setpoint_a", 100, {}, {}), "100");

    // A percent means the same under any scaling.
    const QString scaled = "input.data_type=speed speed.zero_scale=4000 speed.full_scale=20000";
    const ChannelUnits line{{"speed", {"m/min", 0, 300}}};
    EXPECT_EQ(shown("alarm.speed_setpoint_b", 8000, scaled, line), "80.00 % (240.00 m/min)");
}

TEST(Record, WithoutASerialNumberEachFileHasItsOwnJournal) {
    const Folder folder;
    const Record record{BackupStore(folder.path("data"))};
    const ParameterFile file{.model = &lc2(), .station = 4};
    const Subject winder{file, folder.put("winder.r7.toml", ""), unitOf(file)};
    const Subject mixer{file, folder.put("mixer.r7.toml", ""), unitOf(file)};
    ASSERT_TRUE(record.note(winder, {QDateTime::currentDateTimeUtc(), "ch0.zero"}).isEmpty());

    EXPECT_TRUE(record.journalFor(mixer).empty());
    ASSERT_EQ(record.journalFor({file, winder.path}).size(), 1);
    EXPECT_FALSE(record.journalFor(winder).front().isUnsure);
}

TEST(HowTo, TheWorkedExamplesGiveTheirFigures) {
    const ParameterSet current = merged(styvs1().defaults(), valuesOf(styvs1(), "output.range=4..20mA"));
    EXPECT_EQ(trimOutput(4.04, 19.98, current), valuesOf(styvs1(), "output.bias=-0.25 output.gain=1.0038"));

    const ChannelUnits web = calculate(pa1j(), "roll", {"1000", "200"}).units;
    EXPECT_EQ(calculate(pa1j(), "setpoints", {"500000", "510000"}, {}, web).values,
              valuesOf(pa1j(), "alarm.position_setpoint_a=3183099 alarm.position_setpoint_b=3246761"));
}

TEST(Accuracy, ErrorAndHysteresisAreJudgedAndKept) {
    AccuracyCheck check{"ch0", "kg", 2, 0.05, true, false, {{0, 0}, {20, 19.97}, {40, 40.01}, {20, 20.04}, {0, 0.01}}};
    EXPECT_EQ(checkIn(toJournal(check, true))->verdict().english(),
              "FAIL: largest error 0.04 kg, hysteresis 0.07 kg, tolerance ±0.05 kg");
    check.points.resize(3);
    EXPECT_EQ(check.verdict().english(), "PASS: largest error -0.03 kg, hysteresis not measured, tolerance ±0.05 kg");
}

TEST(Guide, TheNeedleStaysOnAFlatEndOfTheTable) {
    const ParameterSet known =
        merged(styvs1().defaults(), valuesOf(styvs1(), "input.linearization=[[0,0],[50,30],[100,100]]"));
    EXPECT_EQ(inputShown(0, known), 0);
    EXPECT_EQ(inputShown(10000, known), 10000);
    EXPECT_TRUE(styvs1().shaft(known, 10000).mayBeBeyond);
    EXPECT_FALSE(styvs1().shaft(known, 3000).mayBeBeyond);
}

TEST(Guide, EveryModelIsWithinTheLimits) {
    for (const Model* model : allModels()) {
        EXPECT_NO_THROW(requireWithinLimits(*model));
    }
    Model wide = lc2();
    wide.layout = [](const ParameterSet&) { return std::vector<Channel>(4); };
    EXPECT_THAT(failure([&] { std::ignore = addModel(wide); }).text(), Says("1 to 3 live channels"));
}

TEST(Wording, TheWindowGetsLabelsAndNoFlags) {
    EXPECT_EQ(withLabels(styvs1(), "Set input.gain (--x-unit, --y-unit)."), "Set Input · Gain.");
    EXPECT_EQ(withLabels(styvs1(), "指定します（--x-unit、--y-unit）。"), "指定します。");
}

TEST(Record, AReleasedRecordOpensWhole) {
    const Record record{BackupStore(sourcePath("tests/samples/record-format1"))};
    const Proofs proofs = record.proofsFor({{.model = &lc2(), .serial = "SIM00004"}});
    EXPECT_EQ(proofs.at("ch0.averaging").value, Value(16));
    EXPECT_EQ(proofs.at("ch0.averaging").link, "sim:");
    EXPECT_TRUE(proofs.at("ch0.gain").byHand);
}

TEST(Project, WildcardsAreExpandedForShellsThatDoNot) {
    const QString folder = sourcePath("examples/winder/");
    EXPECT_EQ(expandFolders({folder + "03*.r7.toml"}), QStringList{folder + "03-dancer-arm.r7.toml"});
    EXPECT_EQ(expandFolders({folder + "x*.r7.toml"}), QStringList{folder + "x*.r7.toml"});
}

} // namespace
} // namespace r7::test
