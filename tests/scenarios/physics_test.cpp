// Random work and random faults at one station. Every verdict is judged by the machine's physical state alone.
#include "tests/scenarios/technician.h"

#include <QSysInfo>

namespace r7::test {
namespace {

using Route = Technician::Route;

class Shift {
public:
    Shift(const Model& model, unsigned seed, Route route) : mechanism_(makeMechanism(model, seed)), usual_(route) {
        technician_.connect(route);
    }

    /// Returns what it did.
    std::string step() {
        const std::vector<std::pair<std::string, std::function<void()>>> moves{
            {"commission", [this] { commission(); }},
            {"commission", [this] { commission(); }},
            {"write", [this] { write(); }},
            {"enter the rest", [this] { technician_.enterTheRest(); }},
            {"calibrate", [this] { calibrateOne(); }},
            {"check", [this] { check(anyChannel(), anyPlaces()); }},
            {"check", [this] { check(anyChannel(), anyPlaces()); }},
            {"reconnect", [this] { reconnect(); }},
            {"spoil", [this] { spoil(); }},
            {"break a wire", [this] { breakWire(); }},
            {"repair", [this] { repair(); }},
            {"reset the module", [this] { resetModule(); }},
        };

        const auto& [name, move] = moves.at(mechanism_->pick(moves.size()));
        move();
        return name;
    }

    /// Returns whether the station was called finished.
    bool judge() {
        const StationStatus online = technician_.status();
        EXPECT_FALSE(online.isFinished && isWireBroken_) << "finished with a broken wire";

        for (const StationStatus& status : {online, technician_.offlineStatus()}) {
            for (const auto& [channel, wasWithin] : lastChecks_) {
                const CheckStatus* last = lastCheckOf(status, channel);
                const bool isPassed = last != nullptr && last->verdict() == CheckVerdict::Passed;
                EXPECT_FALSE((isPassed || status.isFinished) && !wasWithin) << "a wrong reading is called good";
            }
            if (status.isFinished && !hasHiddenFault_ && !isWireBroken_) {
                expectRightReadings();
            }
        }
        return online.isFinished;
    }

private:
    QString anyChannel() { return mechanism_->channels.at(mechanism_->pick(mechanism_->channels.size())); }

    std::vector<double> anyPlaces() {
        if (mechanism_->pick(3) == 0) {
            return {0, 1, 0};
        }
        std::vector<double> places(2 + mechanism_->pick(3));
        for (double& place : places) {
            place = mechanism_->places.at(mechanism_->pick(mechanism_->places.size()));
        }
        return places;
    }

    /// Returns whether the product gave a PASS.
    bool check(const QString& channel, const std::vector<double>& places) {
        const bool isAsDesigned = mechanism_->isAsDesigned();
        double worst = 0;
        std::set<double> readings;
        const auto check = technician_.check(channel, places, [&](const AccuracyCheck& taken, double place) {
            const double sent = mechanism_->sentValue(channel, taken.unit);
            EXPECT_FALSE(isAsDesigned && std::abs(taken.points.back().read - sent) > taken.tolerance / 100)
                << "the module sent " << sent << ", not " << taken.points.back().read;
            worst = std::max(worst, std::abs(mechanism_->errorAt(channel, place, taken.unit)));
            readings.insert(sent);
        });
        if (!check) {
            return false;
        }

        const bool isWithin = worst <= check->tolerance * 1.0001;
        lastChecks_[channel] = isWithin;
        if (!isAsDesigned) {
            return false; // its figures are then for other settings, and only the station's status can be judged
        }

        EXPECT_FALSE(check->passes() && !isWithin) << "PASS with a true error of " << worst;
        EXPECT_FALSE(check->passes() && readings.size() == 1) << "PASS for a reading that never moved";
        EXPECT_FALSE(!check->passes() && worst < check->tolerance / 2) << "FAIL with a true error of " << worst;
        return check->passes();
    }

    void write() {
        if (technician_.route() != Route::Mailbox) {
            return;
        }

        const auto isValid = [](const StationStatus& status) { return status.check == CheckVerdict::Passed; };
        const bool wasValid = isValid(technician_.status());
        const Text review = technician_.write();
        if (wasValid && !isValid(technician_.status())) {
            EXPECT_THAT(review, Says("Accuracy check")) << "the review did not say what the write outdates";
        }
    }

    void calibrateOne() {
        const std::vector<Adjustment> all = mechanism_->adjustments();
        if (technician_.route() == Route::Mailbox) {
            technician_.calibrate(all.at(mechanism_->pick(all.size())));
        }
    }

    /// By the book. On a sound machine, that must end well.
    void commission() {
        repair();
        write();
        technician_.enterTheRest();
        if (technician_.route() == Route::Watch || isResetUnseen_) {
            technician_.calibrateInR7cfg();
            technician_.enterTheRest();
        } else {
            for (const Adjustment& adjustment : mechanism_->adjustments()) {
                EXPECT_TRUE(technician_.calibrate(adjustment)) << adjustment.name.toStdString() << " is refused";
            }
        }

        for (const QString& channel : mechanism_->channels) {
            EXPECT_TRUE(check(channel, {0, 0.4, 1, 0.4})) << "a sound machine does not pass";
        }
        const StationStatus status = technician_.status();
        EXPECT_TRUE(status.isFinished) << sentences(status.todo).english().toStdString();
        hasHiddenFault_ = isResetUnseen_ = false;
    }

    void reconnect() {
        const Route other = usual_ == Route::Mailbox ? Route::Watch : Route::Mailbox;
        technician_.connect(technician_.route() == usual_ ? other : usual_);
    }

    void spoil() {
        mechanism_->spoil();
        hasHiddenFault_ = true;
    }

    /// A module with other settings than the design's may show it in a way that nobody can know.
    void breakWire() {
        const bool canShow = mechanism_->breakWire();
        isWireBroken_ = isWireBroken_ || (canShow && mechanism_->isAsDesigned());
    }

    void repair() {
        mechanism_->repair();
        isWireBroken_ = false;
    }

    /// It stays a hidden fault unless messages can read a setting that it has changed.
    void resetModule() {
        const auto readable = [this] { return pickedFrom(mechanism_->module().settings, mechanism_->readable); };
        const ParameterSet before = readable();
        const bool wasSeen = technician_.route() == Route::Mailbox;
        mechanism_->rack().resetModule(mechanism_->design.station);
        repair();

        if (!wasSeen || before == readable()) {
            hasHiddenFault_ = isResetUnseen_ = true;
        }
    }

    /// A counter has no datum until the controller gives it one, so its readings are judged from the first.
    void expectRightReadings() {
        const QString unit = mechanism_->design.units.empty() ? "%" : mechanism_->design.units.begin()->second.unit;
        const bool isCounter = mechanism_->design.model == &pa1j();
        if (isCounter) {
            mechanism_->adjustInR7cfg();
        }

        for (const QString& channel : mechanism_->channels) {
            for (const double place : {0.2, 0.8, 0.0}) {
                mechanism_->moveTo(channel, place);
                EXPECT_NEAR(mechanism_->errorAt(channel, place, unit), 0, mechanism_->trueValue(1, unit) / 1000)
                    << "finished, but it measures wrong";
            }
        }
    }

    std::unique_ptr<Mechanism> mechanism_;
    Technician technician_{*mechanism_};
    Route usual_;
    std::map<QString, bool> lastChecks_; // whether the true error was within the tolerance
    bool isWireBroken_ = false;
    bool hasHiddenFault_ = false; // one that no reading shows by itself
    bool isResetUnseen_ = false;
};

class Physics : public testing::TestWithParam<std::tuple<const char*, Route>> {};

TEST_P(Physics, UpholdsEveryVerdict) {
    const auto [model, route] = GetParam();
    const int usual = QSysInfo::productType() == "windows" ? 4 : 16; // files are many times slower under Wine
    const int shifts = qEnvironmentVariableIsSet("R7_FULL_SWEEP") ? 500 : usual;

    int finished = 0;
    for (int seed = 1; seed <= shifts; ++seed) {
        Shift shift(modelNamed(model), seed, route);
        std::string story = "seed " + std::to_string(seed);
        for (int step = 0; step < 16; ++step) {
            SCOPED_TRACE(story);
            const std::string done = shift.step();
            SCOPED_TRACE(done);
            finished += shift.judge() ? 1 : 0;
            story += ", " + done;
        }
    }
    EXPECT_GT(finished, 2 * shifts); // a program that never said so would pass too
    RecordProperty("finished", finished);
}

INSTANTIATE_TEST_SUITE_P(Stations, Physics,
                         testing::Combine(testing::Values("STYVS1", "LC2", "PA1J"),
                                          testing::Values(Route::Mailbox, Route::Watch)),
                         [](const auto& test) {
                             const bool isWatched = std::get<Route>(test.param) == Route::Watch;
                             return std::string(std::get<0>(test.param)) + (isWatched ? "_watch" : "_m3");
                         });

} // namespace
} // namespace r7::test
