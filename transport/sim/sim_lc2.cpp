// A simulated LC2: two load cells, each with noise and with errors for zero and span to remove.
#include "core/modules/catalog.h"
#include "transport/sim/module.h"

#include <cmath>
#include <numbers>

namespace r7::sim {
namespace {

class Lc2 : public Module {
public:
    Lc2(int address, Quirks& quirks) : Module(&lc2(), address, quirks) {
        controls_ = {{"load0", Text::tr("Load on channel %1").arg(0), Control::Kind::Slider, -130, 130, "%", 40},
                     {"load1", Text::tr("Load on channel %1").arg(1), Control::Kind::Slider, -130, 130, "%", 25},
                     {"hum", Text::tr("Mains hum, 50 Hz"), Control::Kind::Slider, 0, 5, "%"},
                     {"eccentricity", Text::tr("Roll eccentricity, 1.7 Hz"), Control::Kind::Slider, 0, 5, "%"},
                     {"broken0", Text::tr("Wire of cell %1 broken").arg(0), Control::Kind::Switch},
                     {"broken1", Text::tr("Wire of cell %1 broken").arg(1), Control::Kind::Switch}};
        settle();
    }

    Payload response() const override {
        Payload payload{};
        std::int64_t total = 0;
        for (const Gauge& gauge : gauges_) {
            const std::int64_t value = gauge.monitor.value_or(counts(gauge.table, percentOf(gauge), -115));
            putField(payload, 6 + 2 * gauge.index, 2, value);
            putField(payload, 10 + gauge.index, 1, command_[6 + gauge.index]);
            total += value;
        }
        putField(payload, 4, 2, std::clamp<std::int64_t>(total, INT16_MIN, INT16_MAX));
        return payload;
    }

    std::vector<Meter> meters() const override {
        std::vector<Meter> list;
        for (const Gauge& gauge : gauges_) {
            const double percent = gauge.monitor ? static_cast<double>(*gauge.monitor) / 100 : percentOf(gauge);
            list.push_back({Text::tr("Monitor output %1").arg(gauge.index), Scale{1, 0, "%", 2}.format(percent)});
        }
        return list;
    }

    void standStill() override {
        Module::standStill();
        settle();
    }

protected:
    void step(double seconds) override {
        const bool slow = setting("common.lowpass") == 0;
        const double turn = 2 * std::numbers::pi * now_;
        const double disturbance = controls_[2].value * std::sin(50 * turn) + controls_[3].value * std::sin(1.7 * turn);
        for (Gauge& gauge : gauges_) {
            const double input = bridge(gauge) + disturbance + noise(0.06);
            gauge.filtered += (input - gauge.filtered) * (slow ? 1 - std::exp(-12.57 * seconds) : 1);
            gauge.average.add(gauge.filtered, setting(gauge.table + ".averaging"));
        }
    }

    void act(const QString& action, int channel, std::int64_t value) override {
        Gauge& gauge = gauges_.at(channel);
        const double signal = gauge.average.value();
        if (action == "zero") {
            if (std::abs(signal) > 50) {
                throw Refusal{};
            }
            gauge.zero = signal;
        } else if (action == "span") {
            if (value < 1000 || value > 10000) {
                throw Refusal{};
            }
            const double span = (signal - gauge.zero) * 10000 / static_cast<double>(value);
            if (span < 10) {
                throw Refusal{};
            }
            gauge.span = span;
            settings[gauge.table + ".load_ratio"] = value;
        } else if (action == "auto-zero") {
            gauge.tare = 100 * (signal - gauge.zero) / gauge.span;
        } else if (action == "reset-offset") {
            gauge.tare = 0;
        } else if (action == "auto-scale") {
            const auto zero = static_cast<double>(setting(gauge.table + ".zero_scale"));
            const double full =
                percentOf(gauge) < 1 ? HUGE_VAL : zero + (static_cast<double>(value) - zero) * 100 / percentOf(gauge);
            if (value < 0 || std::abs(full) > 32000) {
                throw Refusal{};
            }
            settings[gauge.table + ".full_scale"] = std::int64_t{std::llround(full)};
        } else if (action == "monitor-output") {
            if (std::abs(value) > 11500) {
                throw Refusal{};
            }
            gauge.monitor = value;
        } else {
            gauge.monitor.reset();
        }
    }

    std::uint8_t messageCode() const override { return 0x01; }

    Words vendor(int channelCode, int command, const Words& data) override {
        if (channelCode != 0x01 && (channelCode != 0x02 || (command >= 0x09 && command <= 0x0C))) {
            throw Refusal{0x83, 0x02};
        }
        if (command < 0x01 || command > 0x0C) {
            throw Refusal{0x83, 0x03};
        }

        const bool takesWord =
            command == 0x03 || command == 0x04 || command == 0x06 || command == 0x09 || command == 0x0B;
        expectWords(data, takesWord ? 1 : 0);

        const int channel = channelCode - 1;
        const QString averaging = gauges_.at(channel).table + ".averaging";
        const auto read = [this](const QString& key) { return Words{static_cast<std::uint16_t>(setting(key))}; };
        switch (command) {
        case 0x01:
            run("auto-zero", channel, 0);
            break;
        case 0x02:
            run("zero", channel, 0);
            break;
        case 0x03:
            run("span", channel, data[0]);
            break;
        case 0x04:
            store(averaging, data[0]);
            break;
        case 0x05:
            return read(averaging);
        case 0x06:
            run("monitor-output", channel, static_cast<std::int16_t>(data[0]));
            break;
        case 0x07:
            run("cancel-monitor-output", channel, 0);
            break;
        case 0x08:
            run("reset-offset", channel, 0);
            break;
        case 0x09:
            store("common.lowpass", data[0]);
            break;
        case 0x0A:
            return read("common.lowpass");
        case 0x0B:
            store("common.excitation", data[0]);
            break;
        default:
            return read("common.excitation");
        }
        return data;
    }

private:
    struct Gauge {
        int index = 0;
        QString table;
        double deadLoad = 0;
        double sensitivity = 1;
        double filtered = 0;
        MovingAverage average;
        double zero = 0;
        double span = 100;
        double tare = 0;
        std::optional<std::int64_t> monitor;
    };

    double bridge(const Gauge& gauge) const {
        return (gauge.deadLoad + gauge.sensitivity * controls_[gauge.index].value) *
               (setting("common.excitation") == 1 ? 1 : 0.5);
    }

    double percentOf(const Gauge& gauge) const {
        if (controls_[4 + gauge.index].value != 0) {
            return 115; // an open input drifts to a limit
        }
        return trimmed(gauge.table, 100 * (gauge.average.value() - gauge.zero) / gauge.span - gauge.tare);
    }

    void settle() {
        for (Gauge& gauge : gauges_) {
            gauge.filtered = bridge(gauge);
            gauge.average.restart(gauge.filtered);
        }
    }

    std::array<Gauge, 2> gauges_{Gauge{0, "ch0", 2.0, 0.96}, Gauge{1, "ch1", -1.5, 1.03}};
};

} // namespace

std::unique_ptr<Module> makeLc2(int station, Quirks& quirks) {
    return std::make_unique<Lc2>(station, quirks);
}

} // namespace r7::sim
