// A verdict lapses with what it rested on: against a simple model of the rules, and for what earlier releases stored.
#include "core/device/access.h"
#include "core/legacy/journal_file.h"
#include "core/operate/actions.h"
#include "core/operate/check_job.h"
#include "core/operate/job.h"
#include "core/report/report.h"
#include "core/write/commit.h"
#include "tests/support/support.h"
#include "transport/m3/m3_link.h"
#include "transport/sim/endpoint.h"

#include <QSysInfo>

#include <random>

namespace r7::test {
namespace {

/// An LC2 behind a controller, on a clock that only a look turns.
class Scales {
public:
    explicit Scales(bool isSimulator) {
        rack_.standStill();
        rack_.admitsToSimulating = isSimulator;
        swap(0);
    }

    sim::Module& module() { return *rack_.find(4); }
    Device& device() { return *device_; }
    void inject(const QString& fault) { rack_.inject(sim::parseFault(fault)); }

    void swap(int times = 1) {
        for (; times > 0; --times) {
            rack_.swapModules();
        }
        device_.reset();
        RegisterBus bus(sim::localChannel(rack_, sim::controllerMap(rack_), false), {std::chrono::milliseconds(0)});
        link_ = std::make_unique<M3Link>(Mailbox(std::move(bus), 1000), std::vector<Profile>());
        device_ = openModule(*link_, 4);
    }

    void load(int channel, double percent) { module().setControl("load" + QString::number(channel), percent); }

    Look look() {
        return [this](const std::vector<Channel>& channels, const Channel& channel) {
            rack_.standStill();
            now_ += oneSecond / 100;
            rack_.catchUp();
            return observationOf(std::vector(3, Sample{now_, module().response()}), {}, channels, channel);
        };
    }

private:
    Nanoseconds now_ = 0;
    sim::Rack rack_{1'000'000, [this] { return now_; }};
    std::unique_ptr<Link> link_;
    std::unique_ptr<Device> device_;
};

/// The rules, kept by someone who sees everything. It shares nothing with the product.
struct Truth {
    struct Check {
        ParameterSet file;
        ChannelUnits units;
    };
    std::array<bool, 2> isZeroed{};
    std::array<bool, 2> isSpanned{};
    std::optional<Check> check; // of channel 0, while nothing in the module has changed under it
    bool wasChecked = false;
    bool isForced = false;
};

/// Does random things to one station, each through the product and in the truth.
class Commissioner {
public:
    explicit Commissioner(unsigned seed) : random_(seed) {
        path_ = folder_.put("m0/a.r7.toml", renderParameterFile(file_).toUtf8());
    }

    void step() {
        const int channel = pick(2);
        const std::vector<std::function<void()>> moves{
            [&] { commission(real_); },
            [&] { commission(real_); },
            [&] { commission(rehearsal_); },
            [&] { edit("common.excitation", pick(2)); },
            [&] { edit("ch0.gain", 10000 + 10 * pick(2)); },
            [&] { edit("ch1.averaging", 2 << pick(2)); },
            [&] { setUnit(); },
            [&] { write(real_); },
            [&] { keyInAndTick(real_); },
            [&] { calibrate(real_, "zero", channel); },
            [&] { calibrate(real_, "span", channel); },
            [&] { calibrate(real_, "zero", channel, true); },
            [&] { check(real_); },
            [&] { changeModule(real_, "common.excitation", pick(2)); },
            [&] { force(pick(3) == 0); },
            [&] { real_.swap(); },
            [&] { moveFile(); },
            [&] { replaceByCopy(); },
        };
        moves.at(pick(static_cast<int>(moves.size())))();
    }

    /// Returns whether the station was called finished.
    bool verify() {
        if (isFreshCopy_) {
            const StationStatus offline = report(false);
            EXPECT_FALSE(offline.isFinished || offline.check != CheckVerdict::None) << "a copy inherits nothing";
        }

        const StationStatus online = report(true);
        isFreshCopy_ = false;
        const Truth& truth = truths_[real_.module().serial];
        const QStringList grounds{"common.excitation", "ch0.gain"};
        const bool holds = truth.check && truth.check->units == file_.units &&
                           pickedFrom(truth.check->file, grounds) == pickedFrom(file_.values, grounds);
        const bool isDone = truth.isZeroed == std::array{true, true} && truth.isSpanned == std::array{true, true} &&
                            !truth.isForced && (holds || !truth.wasChecked) &&
                            merged(real_.module().settings, file_.values) == real_.module().settings;

        // Without a connection, a look at one module cannot tell an exchange from the wrong machine.
        for (const StationStatus& status : {online, workedOn_ == real_.module().serial ? report(false) : online}) {
            EXPECT_TRUE(status.check != CheckVerdict::Passed || holds);
            EXPECT_TRUE(!status.isFinished || isDone);
        }
        return online.isFinished;
    }

private:
    int pick(int count) { return static_cast<int>(random_() % count); }
    Truth& truthOf(Scales& scales) { return truths_[&scales == &real_ ? real_.module().serial : "rehearsal"]; }
    void noteAct(Scales& scales) { workedOn_ = &scales == &real_ ? real_.module().serial : workedOn_; }
    void save() { Record(store_).saveFile(path_, renderParameterFile(file_)); }

    Situation situation(Scales& scales) {
        Text warning;
        isFreshCopy_ = isFreshCopy_ && &scales != &real_;
        return survey(scales.device(), {file_, path_}, {}, store_, warning);
    }

    StationStatus report(bool isOnline) {
        ReportEntry entry{file_, path_};
        if (isOnline) {
            addReading(entry, real_.device(), "m3://test", store_);
        }
        addHistory(entry, store_);
        return *entry.status;
    }

    void edit(const QString& key, std::int64_t value) {
        file_.values[key] = value;
        save();
    }

    void setUnit() {
        file_.units["ch0"] = {"kg", 0, 50.0 * (1 + pick(2))};
        save();
    }

    void noteChanges(Scales& scales, const ParameterSet& before) {
        Truth& truth = truthOf(scales);
        const auto hasChanged = [&](const QString& key) { return before.at(key) != scales.module().settings.at(key); };
        if (hasChanged("common.excitation")) {
            truth.isZeroed = truth.isSpanned = {};
        }
        if (hasChanged("common.excitation") || hasChanged("ch0.gain")) {
            truth.check.reset();
        }
    }

    void changeModule(Scales& scales, const QString& key, const Value& value) {
        const ParameterSet before = scales.module().settings;
        scales.module().settings[key] = value;
        noteChanges(scales, before);
    }

    void write(Scales& scales) {
        const ParameterSet before = scales.module().settings;
        EXPECT_TRUE(
            commit(scales.device(), planWrite(scales.device(), file_, {.partial = true}), store_.at({file_, path_}))
                .succeeded());
        noteAct(scales);
        noteChanges(scales, before);
    }

    void keyInAndTick(Scales& scales) {
        changeModule(scales, "ch0.gain", file_.values.at("ch0.gain"));
        Record(store_).tick(situation(scales).subject, {"ch0.gain"}, true);
        noteAct(scales);
    }

    void calibrate(Scales& scales, const QString& action, int channel, bool losesAnswer = false) {
        Truth& truth = truthOf(scales);
        const bool isSpan = action == "span";
        const Order order{.action = &lc2().action(action), .value = isSpan ? 8000 : 0, .channel = channel};
        scales.load(channel, isSpan ? 80 : 0);
        const int runs = scales.module().actionsRun;

        try {
            Proposal proposal = propose(situation(scales), order, scales.look());
            proposal.request.despiteDoubts = true;
            if (losesAnswer) {
                scales.inject("lost-answer");
            }
            noteAct(scales);
            carryOut(scales.device(), proposal, store_, scales.look());
        } catch (const Error&) {
            EXPECT_TRUE(losesAnswer || truth.isForced);
        }

        if (scales.module().actionsRun != runs) {
            EXPECT_FALSE(truth.isForced);
            truth.isZeroed.at(channel) = truth.isZeroed.at(channel) || !isSpan;
            truth.isSpanned.at(channel) = isSpan && truth.isZeroed.at(channel);
            if (channel == 0) {
                truth.check.reset();
            }
        }
    }

    void check(Scales& scales) {
        Truth& truth = truthOf(scales);
        const Situation now = situation(scales);
        if (truth.isForced) {
            EXPECT_EQ(failure([&] { beginCheck(now, "ch0"); }).code(), ErrorCode::Refused);
            return;
        }

        AccuracyCheck check = beginCheck(now, "ch0");
        check.tolerance = 1000;
        for (const double percent : {10, 30}) {
            scales.load(0, percent);
            addPoint(check, now, percent, scales.look());
        }
        saveCheck(scales.device(), now, check, store_);
        noteAct(scales);
        truth.check = {merged(file_.values, pickedFrom(scales.module().settings, {"common.excitation"})), file_.units};
        truth.wasChecked = true;
    }

    void force(bool isOn) {
        runAction(real_.device(), {&lc2().action(isOn ? "monitor-output" : "cancel-monitor-output")}, store_);
        truthOf(real_).isForced = isOn;
    }

    void commission(Scales& scales) {
        write(scales);
        keyInAndTick(scales);
        for (const int channel : {0, 1}) {
            calibrate(scales, "zero", channel);
            calibrate(scales, "span", channel);
        }
        check(scales);
    }

    void moveFile() {
        const QString folder = folder_.path("m" + QString::number(++moves_));
        ASSERT_TRUE(QDir().rename(QFileInfo(path_).path(), folder));
        path_ = folder + "/a.r7.toml";
    }

    /// The machine's folder is put away, and a copy takes its place.
    void replaceByCopy() {
        const QString old = path_;
        moveFile();
        ASSERT_TRUE(QDir().mkpath(QFileInfo(old).path()) && QFile::copy(path_, old));
        path_ = old;
        isFreshCopy_ = true;
    }

    std::mt19937 random_;
    Folder folder_;
    BackupStore store_{folder_.path("data")};
    ParameterFile file_ = fileOf(lc2(), 4, "common.excitation=5V ch0.gain=1 ch1.averaging=2");
    QString path_;
    Scales real_{false};
    Scales rehearsal_{true}; // with the same serial number
    std::map<QString, Truth> truths_;
    QString workedOn_;
    int moves_ = 0;
    bool isFreshCopy_ = true;
};

TEST(Status, NoSequenceLeavesAVerdictThatTheRulesWithdraw) {
    const int usual = QSysInfo::productType() == "windows" ? 10 : 40; // files are many times slower under Wine
    const int sequences = qEnvironmentVariableIsSet("R7_FULL_SWEEP") ? 1500 : usual;
    int finished = 0;
    for (int seed = 1; seed <= sequences && !HasFailure(); ++seed) {
        Commissioner commissioner(seed);
        for (int step = 0; step < 20 && !HasFailure(); ++step) {
            SCOPED_TRACE("seed " + std::to_string(seed) + ", step " + std::to_string(step));
            commissioner.step();
            finished += commissioner.verify() ? 1 : 0;
        }
    }
    EXPECT_GT(finished, 2 * sequences); // a program that never said so would pass too
    RecordProperty("finished", finished);
}

/// The sample is what the release before these rules stored for: write, zero and span on both channels, and a check.
class ReleasedJournal : public testing::Test {
protected:
    StationStatus after(const QByteArray& moreLines) const {
        folder_.put("LC2-SIM00004/journal.jsonl",
                    contentOf(sourcePath("tests/samples/checked-format1.journal.jsonl")) + moreLines);
        const ParameterFile file{.model = &lc2(), .station = 4, .serial = "SIM00004"};
        return statusOf(file, {}, {}, Record(BackupStore(folder_.path())).historyOf({file}));
    }

    static QByteArray writeOf(const QString& assignments) {
        const ParameterSet usual = valuesOf(lc2(), "common.excitation=5V ch0.averaging=64");
        return journalLine({.model = &lc2()},
                           {.event = "write", .verified = merged(usual, valuesOf(lc2(), assignments))}) +
               '\n';
    }

    Folder folder_;
};

TEST_F(ReleasedJournal, ACheckIsJudgedByTheLaterLines) {
    EXPECT_EQ(after({}).check, CheckVerdict::Passed);
    EXPECT_EQ(after(writeOf("ch0.averaging=2")).check, CheckVerdict::Passed);
    EXPECT_EQ(after(R"({"format":1,"event":"ch1.span"})").check, CheckVerdict::Passed);
    EXPECT_THAT(after(R"({"format":1,"event":"ch0.span"})").checks.at(0).lapse, Says("Span adjustment"));

    const StationStatus status = after(writeOf("common.excitation=2.5V") + writeOf(""));
    EXPECT_THAT(status.checks.at(0).lapse, Says("from 5 V to 2.5 V"));
    EXPECT_EQ(std::ranges::count(status.calibrations, CalibrationStatus::State::Outdated, &CalibrationStatus::state),
              4);
}

} // namespace
} // namespace r7::test
