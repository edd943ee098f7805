// A simulated STYVS1: a shaft that swings, and an analog output with a meter on it.
#include "core/curve/linearization.h"
#include "core/files/profile.h"
#include "core/modules/catalog.h"
#include "core/modules/styvs1.h"
#include "transport/sim/module.h"

#include <cmath>
#include <numbers>

namespace r7::sim {
namespace {

double wrapped(double degrees) {
    return degrees - 360 * std::floor(degrees / 360);
}

class Styvs1 : public Module {
public:
    Styvs1(int address, Quirks& quirks) : Module(&styvs1(), address, quirks) {
        controls_ = {{"shaft", Text::tr("Shaft angle"), Control::Kind::Slider, 0, 360, "°", 135},
                     {"swing", Text::tr("Swing automatically"), Control::Kind::Switch, 0, 1, {}, 1},
                     {"output", Text::tr("Controller's output value"), Control::Kind::Slider, -1500, 11500, {}, 0},
                     {"input-broken", Text::tr("Synchro wire broken"), Control::Kind::Switch},
                     {"output-broken", Text::tr("Output wire broken"), Control::Kind::Switch}};
        shaft_.restart(control("shaft"));
    }

    Payload response() const override {
        const double percent = control("input-broken") != 0 ? -15 : inputPercent();
        const std::map<QString, int>& bits = builtInProfile(*model).statusBits;
        int status = percent <= -15 || percent >= 115 ? 1 << bits.at("input_range_error") : 0;
        const bool isLoopOpen = control("output-broken") != 0 && setting("output.range") == 5;
        if (isLoopOpen) {
            status |= 1 << bits.at("output_wire_broken");
        }
        Payload payload{};
        putField(payload, 4, 2, counts("input", percent));
        putField(payload, 6, 2, isLoopOpen ? counts("output", -15) : wordAt(command_, 6));
        putField(payload, 12, 2, status);
        return payload;
    }

    std::vector<Meter> meters() const override {
        if (setting("output.enabled") == 0) {
            return {{Text::tr("Meter on the output"), Text::tr("Off")}};
        }
        const auto zero = static_cast<double>(setting("output.zero_scale"));
        const double width = static_cast<double>(setting("output.full_scale")) - zero;
        double percent =
            trimmed("output", width == 0 ? 0 : 100 * (static_cast<std::int16_t>(wordAt(command_, 6)) - zero) / width);
        if (!connected && setting("output.on_comm_loss") == 1) {
            percent = static_cast<double>(setting("output.clear_value")) / 100;
        }
        percent = std::clamp(percent, -15.0, 115.0) * 0.996 + 0.25; // an error for the trim to find
        const OutputRange range = outputRange(setting("output.range"));
        return {{Text::tr("Meter on the output"),
                 scaleBetween(0, 100, range.low, range.high, range.unit, 3)->format(percent)}};
    }

    void standStill() override {
        Module::standStill();
        setControl("shaft", control("shaft"));
    }

protected:
    void step(double seconds) override {
        if (control("swing") != 0) {
            phase_ += 2 * std::numbers::pi * seconds / 24;
            control("shaft") = 135 + 60 * std::sin(phase_);
        }
        shaft_.add(control("shaft") + noise(0.008), setting("input.averaging"));
    }

    void controlMoved(const QString& id) override {
        if (id == "shaft") {
            control("swing") = 0;
            shaft_.restart(control("shaft"));
        }
    }

    Payload controllerCommand() const override {
        Payload payload{};
        putField(payload, 6, 2, std::llround(control("output")));
        return payload;
    }

    void act(const QString& /*action*/, int /*channel*/, std::int64_t /*value*/) override {
        settings["input.angle_offset"] = std::int64_t{std::llround(wrapped(shaft_.value()) * 100)};
    }

    std::uint8_t messageCode() const override { return 0x02; }

    Words vendor(int channelCode, int command, const Words& data) override {
        if (channelCode != 0x01) {
            throw Refusal{0x83, 0x02};
        }
        if (command < 0x01 || command > 0x0C) {
            throw Refusal{0x83, 0x03};
        }
        const bool takesWord =
            command == 0x02 || command == 0x03 || command == 0x06 || command == 0x07 || command == 0x09;
        if (command == 0x05) { // a count of points, and then the points
            expectWords(data, 1 + 2 * std::size_t{data.empty() ? std::uint16_t{} : data[0]});
        } else {
            expectWords(data, takesWord ? 1 : 0);
        }

        const auto word = [](std::int64_t value) { return static_cast<std::uint16_t>(value); };
        const auto& table = std::get<Table>(settings.at("input.linearization"));
        switch (command) {
        case 0x01:
            run("angle-offset", 0, 0);
            break;
        case 0x02:
            store("input.angle_span", data[0]);
            break;
        case 0x03:
            storeCount(data[0]);
            break;
        case 0x04:
            return {word(std::ssize(table))};
        case 0x05:
            storePoints({data.begin() + 1, data.end()});
            break;
        case 0x07:
            store("output.bias", static_cast<std::int16_t>(data[0]));
            break;
        case 0x08:
            return {word(setting("output.bias"))};
        case 0x09:
            store("output.gain", static_cast<std::int16_t>(data[0]));
            break;
        case 0x0A:
            return {word(setting("output.gain"))};
        case 0x0B:
            return {word(setting("input.angle_offset") / 10)};
        case 0x0C:
            return {word(setting("input.angle_span"))};
        default: {
            if (data[0] < 3 || data[0] > table.size()) {
                throw Refusal{};
            }
            Words points = data;
            for (std::size_t i = 0; i < data[0]; ++i) {
                points.insert(points.end(), {word(table[i].x), word(table[i].y)});
            }
            return points;
        }
        }
        return data;
    }

private:
    double inputPercent() const {
        const double span = static_cast<double>(setting("input.angle_span")) / 100;
        const double turned = shaft_.value() - static_cast<double>(setting("input.angle_offset")) / 100;
        double angle = wrapped(setting("input.direction") == 0 ? turned : -turned);
        if (angle > (360 + span) / 2) {
            angle -= 360; // the unused arc is split between under and over range
        }
        return trimmed("input",
                       evaluate(std::get<Table>(settings.at("input.linearization")), 10000 * angle / span) / 100);
    }

    MovingAverage shaft_;
    double phase_ = 0;
};

} // namespace

std::unique_ptr<Module> makeStyvs1(int station, Quirks& quirks) {
    return std::make_unique<Styvs1>(station, quirks);
}

} // namespace r7::sim
