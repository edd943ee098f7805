// A simulated PA1J with an encoder of 1000 pulses a turn. It counts, wraps, latches and alarms.
#include "core/files/profile.h"
#include "core/modules/catalog.h"
#include "core/modules/pa1j_rules.h"
#include "transport/sim/module.h"

#include <cmath>

namespace r7::sim {
namespace {

using namespace encoder;

constexpr double pulsesPerTurn = 1000;

class Pa1j : public Module {
public:
    Pa1j(int address, Quirks& quirks) : Module(&pa1j(), address, quirks), profile_(builtInProfile(pa1j())) {
        firmware = 111;
        controls_ = {{"frequency", Text::tr("Encoder frequency"), Control::Kind::Slider, -2000, 2000, "Hz", 100},
                     {"latch", Text::tr("Pulse the LCH input"), Control::Kind::Button},
                     {"reset", Text::tr("Pulse the RST input"), Control::Kind::Button},
                     {"swing", Text::tr("Swing automatically"), Control::Kind::Switch, 0, 1, {}, 1}};
        putField(command_, 4, 2, profile_.commandAlways);
    }

    Payload response() const override {
        Payload payload{};
        putField(payload, 4, 2, wordAt(command_, 4));
        if (measuresSpeed()) {
            putField(payload, 6, 2, counts("speed", speedPercent(), -115));
            return payload;
        }

        const std::array selectable{position_, latched_, atReset_, atPreset_};
        const bool zPulse =
            firmware >= zLatchFirmware && pulses_ - pulsesPerTurn * std::floor(pulses_ / pulsesPerTurn) < 1;
        const auto status = [this](const char* name, bool on) { return on ? 1 << profile_.statusBits.at(name) : 0; };
        putField(payload, 6, 4, selectable.at(wordAt(command_, 4) >> profile_.commandBits.at("select") & 3));
        putField(payload, 10, 2,
                 status("external_latch_done", externalDone_) | status("z_latch_done", zDone_) |
                     status("z_pulse", zPulse));
        putField(payload, 12, 4, latched_);
        return payload;
    }

    std::vector<Meter> meters() const override {
        std::vector<Meter> list;
        for (const Output& output : outputs_) {
            const bool on = setting("alarm.m3_command") == 1 ? isSet(command_, "output_" + output.name) : output.on;
            list.push_back(
                {Text::tr("Open collector %1").arg(output.name.toUpper()), on ? Text::tr("On") : Text::tr("Off")});
        }
        return list;
    }

    void standStill() override { control("frequency") = control("swing") = 0; }

protected:
    /// Four turns forward and back again, so that the count never runs into a limit by itself.
    void swing(double seconds) {
        const double rate = std::abs(control("frequency"));
        const double next = pulses_ + control("frequency") * seconds;
        if (next > 4 * pulsesPerTurn || next < 0) {
            control("frequency") = next < 0 ? rate : -rate;
        }
    }

    void step(double seconds) override {
        if (control("swing") != 0) {
            swing(seconds);
        }

        const double before = std::exchange(pulses_, pulses_ + control("frequency") * seconds);
        const double turn = std::floor(pulses_ / pulsesPerTurn);
        if (const double lastTurn = std::floor(before / pulsesPerTurn); turn != lastTurn) {
            const double mark = pulsesPerTurn * (turn > lastTurn ? turn : turn + 1);
            count(before, mark);
            onZPulse();
            count(mark, pulses_);
        } else {
            count(before, pulses_);
        }
        for (Output& output : outputs_) {
            watch(output);
        }
    }

    Payload controllerCommand() const override {
        Payload payload{};
        putField(payload, 4, 2, profile_.commandAlways);
        return payload;
    }

    void obey(const Payload& previous) override {
        if (measuresSpeed()) {
            return;
        }

        const auto rises = [&](const char* bit, const char* enabledBy) {
            const bool fires =
                isSet(command_, bit) && !isSet(previous, bit) && (enabledBy == nullptr || setting(enabledBy) == 1);
            actionsRun += fires ? 1 : 0;
            return fires;
        };

        if (rises("latch", "latch.m3")) {
            latched_ = position_;
        }
        if (rises("clear_latch", "latch.m3_clear")) {
            latched_ = 0;
        }
        if (rises("reset", "reset.m3")) {
            reset();
        }

        if (rises("clear_reset", "reset.m3_clear")) {
            atReset_ = 0;
        }
        if (rises("preset", nullptr)) {
            atPreset_ = position_;
            moveTo(Channel{.offset = 6, .width = 4, .isSigned = !isRing()}.read(command_));
        }
        externalDone_ = externalDone_ && isSet(command_, "external_latch_detect");
        zDone_ = zDone_ && isSet(command_, "z_latch_detect");
    }

    void controlMoved(const QString& id) override {
        if (id == "frequency") {
            control("swing") = 0;
        }
        if (id == "reset" && setting("reset.external") == 1) {
            reset();
        }
        if (id != "latch") {
            return;
        }

        const bool awaited =
            setting("latch.external") == LatchByCommand && isSet(command_, "external_latch_detect") && !externalDone_;
        if (awaited || setting("latch.external") == LatchOn) {
            latched_ = position_;
        }
        externalDone_ = externalDone_ || awaited;
    }

private:
    struct Output {
        QString name;
        bool on = false;
        double onSince = 0;
        double beyondSince = -1;
    };

    bool isSet(const Payload& command, const QString& bit) const {
        return (wordAt(command, 4) >> profile_.commandBits.at(bit) & 1) != 0;
    }
    bool measuresSpeed() const { return setting("input.data_type") == Speed; }
    bool isRing() const { return setting("position.counter") == Ring; }

    double speedPercent() const {
        const double percent =
            100 * control("frequency") / std::pow(10.0, 5 - static_cast<double>(setting("speed.range")));
        return trimmed("speed", 100 * std::abs(percent) < static_cast<double>(setting("speed.dropout")) ? 0 : percent);
    }

    void moveTo(std::int64_t position) {
        position_ = isRing() ? position & ringLimit
                             : std::clamp(position, setting("position.min"),
                                          std::max(setting("position.min"), setting("position.max")));
    }

    void count(double from, double to) {
        const std::int64_t mode = setting("position.count_mode");
        constexpr std::array edgesOfMode{1.0, 1.0, 2.0, 4.0};
        const double edges = edgesOfMode.at(mode);
        moveTo(position_ + std::llround(std::floor(to * edges) - std::floor(from * edges)));
    }

    void reset() {
        atReset_ = position_;
        moveTo(isRing() ? 0 : setting("position.reset_value"));
    }

    void onZPulse() {
        if (setting("reset.z_phase") == ZReset) {
            reset();
        } else if (setting("reset.z_phase") == ZLatch && isSet(command_, "z_latch_detect") && !zDone_) {
            latched_ = position_;
            zDone_ = true;
        }
    }

    void watch(Output& output) const {
        const std::int64_t type = setting("alarm.type");
        const bool onSpeed = type == SpeedHigh || type == SpeedLow;
        const auto seconds = [this](const char* key) { return static_cast<double>(setting(key)) / 10; };
        if (type == NoAlarm || onSpeed != measuresSpeed() || now_ < seconds("alarm.power_on_delay")) {
            output = {output.name};
            return;
        }

        const QString prefix = onSpeed ? "alarm.speed_" : "alarm.position_";
        const double value = onSpeed ? 100 * speedPercent() : static_cast<double>(position_);
        const double beyond = (value - static_cast<double>(setting(prefix + "setpoint_" + output.name))) *
                              (type == SpeedHigh || type == PositionHigh ? 1 : -1);
        if (beyond <= 0) {
            output.beyondSince = -1;
        } else if (output.beyondSince < 0) {
            output.beyondSince = now_;
        }

        if (!output.on && beyond > 0 && now_ - output.beyondSince >= seconds("alarm.on_delay")) {
            output.on = true;
            output.onSince = now_;
        } else if (output.on && -beyond >= static_cast<double>(setting(prefix + "hysteresis_" + output.name)) &&
                   now_ - output.onSince >= seconds("alarm.hold_time")) {
            output.on = false;
        }
    }

    const Profile& profile_;
    double pulses_ = 1.5; // clear of the Z mark
    std::int64_t position_ = 0;
    std::int64_t latched_ = 0;
    std::int64_t atReset_ = 0;
    std::int64_t atPreset_ = 0;
    bool externalDone_ = false;
    bool zDone_ = false;
    std::array<Output, 2> outputs_{Output{"a"}, Output{"b"}};
};

} // namespace

std::unique_ptr<Module> makePa1j(int station, Quirks& quirks) {
    return std::make_unique<Pa1j>(station, quirks);
}

} // namespace r7::sim
