// Actions, and how the simulated modules behave under them.
#include "core/modules/styvs1_arithmetic.h"
#include "core/operate/actions.h"
#include "tests/support/bench.h"

namespace r7::test {
namespace {

ActionRequest request(Bench& bench, const QString& id, std::int64_t value = 0, int channel = 0) {
    return {&bench.module().model->action(id), channel, value, bench.module().settings};
}

void run(Bench& bench, const QString& id, std::int64_t value = 0, int channel = 0) {
    runAction(*bench.open(), request(bench, id, value, channel), bench.store());
}

void move(Bench& bench, const QString& control, double value, double seconds = 0.1) {
    bench.module().setControl(control, value);
    bench.pass(seconds);
}

QString meter(Bench& bench, int index = 0) {
    return bench.module().meters().at(index).reading;
}

class OnEachLink : public testing::TestWithParam<Wire> {};
INSTANTIATE_TEST_SUITE_P(Actions, OnEachLink, testing::Values(Wire::Mailbox, Wire::Jack),
                         [](const auto& each) { return each.index == 0 ? "m3" : "jack"; });

TEST_P(OnEachLink, AngleOffsetMakesThePresentPositionZero) {
    Bench bench(GetParam(), styvs1());
    move(bench, "shaft", 350);
    run(bench, "angle-offset");
    EXPECT_EQ(bench.channel("input"), 0);
    move(bench, "shaft", 17);
    EXPECT_EQ(bench.channel("input"), 1000);
    move(bench, "input-broken", 1);
    EXPECT_EQ(bench.channel("input"), -1500);
    EXPECT_EQ(bench.store().journal(bench.open()->info().identity).at(0).event, "angle-offset");
}

TEST_P(OnEachLink, ZeroSpanAndTareCalibrateALoadCell) {
    Bench bench(GetParam(), lc2());
    move(bench, "load1", 0);
    run(bench, "zero", 0, 1);
    EXPECT_EQ(failure([&] { run(bench, "span", 2000, 1); }).code(), ErrorCode::Refused);
    move(bench, "load1", 20);
    run(bench, "span", 2000, 1);
    move(bench, "load1", 75);
    EXPECT_EQ(bench.channel("ch1"), 7500);
    EXPECT_EQ(bench.channel("total"), 7500 + bench.channel("ch0"));
    run(bench, "auto-zero", 0, 1);
    EXPECT_EQ(bench.channel("ch1"), 0);
    run(bench, "reset-offset", 0, 1);
    EXPECT_EQ(bench.channel("ch1"), 7500);
}

TEST_P(OnEachLink, AnActionRunsAtMostOnceWhateverGoesWrongAndWhen) {
    for (const auto& [model, id] : {std::pair{&lc2(), "auto-zero"}, {&pa1j(), "latch"}}) {
        int unknown = 0;
        for (const char* fault : {"lost-request", "lost-answer", "late-answer", "corrupt-bytes", "busy", "unplug"}) {
            for (int step = 1; step < 70; ++step) {
                Bench bench(GetParam(), *model);
                const auto device = bench.open();
                bench.inject(QString("%1@%2").arg(fault).arg(step));

                std::optional<ErrorCode> code;
                try {
                    runAction(*device, request(bench, id), bench.store());
                } catch (const Error& error) {
                    code = error.code();
                }

                bench.rack().unplugged = false;
                bench.pass(3);
                unknown += code == ErrorCode::OutcomeUnknown ? 1 : 0;

                const int runs = bench.module().actionsRun;
                const int claimed = code ? 0 : 1;
                EXPECT_TRUE(code == ErrorCode::OutcomeUnknown ? runs <= 1 : runs == claimed)
                    << id << ' ' << fault << '@' << step << " ran " << runs;
            }
        }
        EXPECT_GT(unknown, 0);
    }
}

TEST_P(OnEachLink, AHeldOutputIsReleasedAndADeadLaptopLetsGo) {
    Bench bench(GetParam(), styvs1());
    move(bench, "output", 1234);
    {
        Hold hold(bench.open());
        hold.set(request(bench, "test-output", 7500));
        bench.pass(1.5);
        hold.refresh();
        bench.pass(1.5);
        EXPECT_EQ(bench.channel("output"), 7500);
    }
    EXPECT_EQ(bench.channel("output"), 1234);

    Hold forgotten(bench.open());
    forgotten.set(request(bench, "test-output", 7500));
    bench.pass(2.1);
    EXPECT_EQ(bench.channel("output"), 1234);
}

TEST_P(OnEachLink, MonitorOutputEndsWithItsHold) {
    Bench bench(GetParam(), lc2());
    const std::int64_t measured = bench.channel("ch1");
    Hold hold(bench.open());
    hold.set(request(bench, "monitor-output", -5000, 1));
    EXPECT_EQ(bench.channel("ch1"), -5000);
    hold.release();
    EXPECT_EQ(bench.channel("ch1"), measured);
}

TEST_P(OnEachLink, EncoderCommandsActOnEachRisingEdgeAndLeaveOutputsAlone) {
    Bench bench(GetParam(), pa1j());
    bench.module().settings["alarm.m3_command"] = 1;
    Hold hold(bench.open());
    hold.set(request(bench, "output-b", 1));
    for (const std::int64_t position : {-70000, 123456}) {
        run(bench, "preset", position);
        run(bench, "latch");
        EXPECT_EQ(bench.channel("latch"), position);
    }

    run(bench, "reset");
    EXPECT_EQ(bench.channel("position"), 0);
    EXPECT_EQ(meter(bench, 0) + meter(bench, 1), "OffOn");
    hold.set(request(bench, "select", 2));
    EXPECT_EQ(bench.channel("position"), 123456);

    run(bench, "clear-reset");
    run(bench, "clear-latch");
    EXPECT_EQ(std::pair(bench.channel("position"), bench.channel("latch")),
              (std::pair<std::int64_t, std::int64_t>(0, 0)));
    hold.release();
    EXPECT_EQ(meter(bench, 1), "Off");
}

TEST_P(OnEachLink, AssumedBitsNeverGoToHardwareUnasked) {
    Bench bench(GetParam(), pa1j());
    bench.inject("not-a-simulator");
    EXPECT_EQ(failure([&] { run(bench, "reset"); }).code(), ErrorCode::Unconfirmed);
    EXPECT_EQ(bench.module().commandsRelayed, 0);
    ActionRequest allowed = request(bench, "reset");
    allowed.allowUnconfirmed = true;
    runAction(*bench.open(), allowed, bench.store());
    EXPECT_EQ(bench.module().actionsRun, 1);
}

TEST(Actions, ObstaclesSayWhatWouldWork) {
    Bench bus(Wire::Mailbox, lc2());
    EXPECT_THAT(failure([&] { run(bus, "auto-scale", 5000); }).text(), Says("jack:"));
    Bench jack(Wire::Jack, lc2());
    run(jack, "auto-scale", 5000);
    EXPECT_EQ(jack.channel("ch0"), 5000);
    Bench encoder(Wire::Jack, pa1j());
    EXPECT_THAT(failure([&] { Hold(encoder.open()).set(request(encoder, "output-a", 1)); }).text(),
                Says("Write that setting first"));
    EXPECT_THAT(failure([&] { run(encoder, "preset", 4'000'000'000); }).text(), Says("out of range"));
}

TEST(Simulator, ParametersChangeWhatTheSynchroReports) {
    Bench bench(Wire::Sim, styvs1());
    bench.write("input.direction=ccw input.angle_offset=225 input.angle_span=180 "
                "input.linearization=[[0,0],[50,20],[100,100]] input.gain=2 input.bias=5 input.full_scale=2000");
    EXPECT_EQ(bench.channel("input"), 900); // 90° of 180°, to 20 %, to 45 %
}

TEST(Simulator, TheTrimCancelsTheOutputsError) {
    Bench bench(Wire::Sim, styvs1());
    bench.write("output.range=4..20mA");
    const auto meterAt = [&](double counts) {
        move(bench, "output", counts);
        return meter(bench).section(' ', 0, 0).toDouble();
    };
    ASSERT_GT(std::abs(meterAt(0) - 4), 0.02);
    bench.write(trimOutput(meterAt(0), meterAt(10000), bench.module().settings));
    EXPECT_NEAR(meterAt(0), 4, 0.002);
    EXPECT_NEAR(meterAt(10000), 20, 0.002);
}

TEST(Simulator, TheEncoderCountsByModeStopsAtLimitsAndWraps) {
    Bench bench(Wire::Sim, pa1j());
    bench.write("reset.z_phase=off position.max=1000");
    move(bench, "frequency", 100, 1);
    EXPECT_NEAR(bench.channel("position"), 400, 1);

    bench.write("position.count_mode=2");
    bench.pass(1);
    EXPECT_NEAR(bench.channel("position"), 600, 2);
    bench.pass(5);
    EXPECT_EQ(bench.channel("position"), 1000);

    bench.write("position.counter=ring");
    run(bench, "preset", 4294967195);
    bench.pass(1);
    EXPECT_NEAR(bench.channel("position"), 99, 1);
    bench.write("input.data_type=speed speed.range=1kHz");
    EXPECT_EQ(bench.channel("speed"), 1000);
}

TEST(Simulator, TheEncoderLatchesAtZAndAlarmsWithHysteresis) {
    Bench bench(Wire::Sim, pa1j());
    bench.write("reset.z_phase=latch alarm.type=position_high alarm.position_setpoint_a=3000 "
                "alarm.position_hysteresis_a=500 alarm.power_on_delay=0");
    Hold hold(bench.open());
    hold.set(request(bench, "z-latch-detect", 1));
    move(bench, "frequency", 1000, 1.1);
    EXPECT_EQ(bench.channel("latch"), 3994);
    EXPECT_EQ(bench.channel("status"), 2);
    EXPECT_EQ(meter(bench), "On");
    move(bench, "frequency", -1000, 0.4);
    EXPECT_EQ(meter(bench), "On"); // at 2800
    bench.pass(0.1);
    EXPECT_EQ(meter(bench), "Off");
}

TEST_P(OnEachLink, AHoldThatHasLapsedStaysOff) {
    Bench bench(GetParam(), styvs1());
    Nanoseconds now = 0;
    Hold hold(bench.open(), [&now] { return now; });
    hold.set(request(bench, "test-output", 7500));

    now += 4 * oneSecond;
    bench.pass(4);
    EXPECT_THAT(failure([&] { hold.set(request(bench, "test-output", 7000)); }).text(),
                Says("The test output was stopped"));
    bench.rack().swapModules();
    EXPECT_THAT(failure([&] { hold.refresh(); }).text(), Says("The test output was stopped"));
    hold.release();
    EXPECT_EQ(bench.module().commandsRelayed, 0);
}

TEST_P(OnEachLink, AHoldStaysOffAfterAnOutage) {
    Bench bench(GetParam(), styvs1());
    Hold hold(bench.open());
    hold.set(request(bench, "test-output", 7500));

    bench.inject("lost-request");
    EXPECT_TRUE(failure([&] { hold.refresh(); }).isLinkTrouble());
    EXPECT_THAT(failure([&] { hold.refresh(); }).text(), Says("The test output was stopped"));
    EXPECT_EQ(bench.module().commandsRelayed, 1);
}

TEST_P(OnEachLink, AReleaseGivesTheOutputToTheControllersPresentValue) {
    Bench bench(GetParam(), styvs1());
    move(bench, "output", 8000);
    Hold hold(bench.open());
    hold.set(request(bench, "test-output", 5000));
    move(bench, "output", 0);

    hold.release();
    EXPECT_EQ(bench.channel("output"), 0);
}

TEST(Hold, WithoutAGiveBackNothingIsReplayed) {
    Bench bench(Wire::Mailbox, styvs1());
    bench.rack().abilities = 0;
    move(bench, "output", 8000);
    Nanoseconds now = 0;
    Hold hold(bench.open(), [&now] { return now; });
    hold.set(request(bench, "test-output", 5000));

    now += commandLifetime; // so that the release has little left to wait for
    move(bench, "output", 0, 1);
    hold.release();
    EXPECT_EQ(bench.module().commandsRelayed, 1);
    bench.pass(1.1);
    EXPECT_EQ(bench.channel("output"), 0);
}

TEST_P(OnEachLink, APulseLeavesNoCommandBehind) {
    Bench bench(GetParam(), pa1j());
    run(bench, "preset", 77);
    bench.logging = true;
    run(bench, "latch");
    EXPECT_THAT(bench.log.at(bench.log.size() - (GetParam() == Wire::Jack ? 2 : 1)).meaning.str(), Says("Give"));
}

} // namespace
} // namespace r7::test
