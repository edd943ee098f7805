#include "tests/scenarios/mechanism.h"

#include "tests/support/support.h"

namespace r7::test {
namespace {

enum class Coupling { Sound, Stuck, Reversed, Slipped };

/// A synchro on an arm. With a curve, the arm stores web in a length that is not linear in its angle.
class Arm : public Mechanism {
public:
    explicit Arm(unsigned seed) : Mechanism(seed) {
        span_ = std::array{120, 240, 300, 360, 360}.at(pick(5));
        isCurved_ = pick(2) == 0 && span_ < 360;
        sense_ = pick(2) == 0 ? 1 : -1;
        rest_ = 10 + pick(340);

        design =
            fileOf(styvs1(), 3, "input.bias=0 input.gain=1 input.zero_scale=0 input.averaging=8 output.range=4..20mA");
        design.values["input.full_scale"] = pick(2) == 0 ? 10000 : 20000;
        design.values["input.angle_span"] = 100 * span_;
        design.values["input.direction"] = sense_ > 0 ? 0 : 1;
        Table curve;
        for (std::size_t i = 0; i < stored.size() && isCurved_; ++i) {
            curve.push_back({static_cast<std::int64_t>(2000 * i), std::llround(10000 * stored.at(i))});
        }
        design.values["input.linearization"] = curve;
        if (pick(2) == 0) {
            design.units["input"] = {"mm", 0, 800};
        }

        readable = QStringList{"input.angle_offset", "input.angle_span", "input.linearization"};
        channels = QStringList{"input"};
    }

    void moveTo(const QString& /*channel*/, double place) override {
        const double turned = sense_ * place * span_;
        if (coupling_ != Coupling::Stuck) {
            shaft_ = rest_ + slip_ + (coupling_ == Coupling::Reversed ? -turned : turned);
        }
        module().setControl("shaft", shaft_ - 360 * std::floor(shaft_ / 360));
    }

    double trueValue(double place, const QString& unit) const override {
        if (unit == "°") {
            return place * span_;
        }
        return rangeIn(unit) * (isCurved_ ? stored.at(std::lround(5 * place)) : place);
    }

    double sentValue(const QString& /*channel*/, const QString& unit) override {
        return rangeIn(unit) * static_cast<double>(sentWord(4)) /
               static_cast<double>(*numberOf(design.values, "input.full_scale"));
    }

    double turn(const QString& unit) const override { return span_ == 360 ? rangeIn(unit) : 0; }

    std::vector<Adjustment> adjustments() override {
        return {{.name = "angle-offset", .moves = {[this] { moveTo({}, 0); }}}};
    }

    void adjustInR7cfg() override {
        moveTo({}, 0);
        module().run("angle-offset", 0, 0);
    }

    void spoil() override {
        coupling_ = std::array{Coupling::Stuck, Coupling::Reversed, Coupling::Slipped}.at(pick(3));
        slip_ += coupling_ == Coupling::Slipped ? 7 : 0;
    }

    bool breakWire() override {
        module().setControl(pick(2) == 0 ? "input-broken" : "output-broken", 1);
        return true;
    }

    void repair() override {
        coupling_ = Coupling::Sound;
        module().setControl("input-broken", 0);
        module().setControl("output-broken", 0);
    }

private:
    static constexpr std::array stored{0.0, 0.309, 0.5878, 0.809, 0.9511, 1.0};

    double rangeIn(const QString& unit) const {
        return std::map<QString, double>{{"°", span_}, {"mm", 800}, {"%", 100}}.at(unit);
    }

    int span_ = 0;
    bool isCurved_ = false;
    int sense_ = 1;
    double rest_ = 0;
    double slip_ = 0;
    double shaft_ = 135;
    Coupling coupling_ = Coupling::Sound;
};

/// Two cells of 100 kg.
class Cells : public Mechanism {
public:
    explicit Cells(unsigned seed) : Mechanism(seed) {
        design = fileOf(lc2(), 4, "ch0.averaging=64 ch1.averaging=64");
        design.values["common.excitation"] = pick(2);
        const std::int64_t fullScale = pick(2) == 0 ? 10000 : 12000;
        for (const QString table : {"ch0", "ch1"}) {
            design.values[table + ".full_scale"] = fullScale;
            design.units[table] = {"kg", 0, fullLoad};
        }

        readable = QStringList{"ch0.averaging", "ch1.averaging", "common.excitation"};
        const auto [use, used] = std::array{
            std::pair("one_scale", QStringList{"total"}), std::pair("one_scale", QStringList{"total"}),
            std::pair("two_scales", QStringList{"ch0", "ch1"}), std::pair("channel_1", QStringList{"ch1"})}[pick(4)];
        design.use = use;
        channels = used;
        module().setControl("broken0", design.use == "channel_1" ? 1 : 0);
    }

    void moveTo(const QString& channel, double place) override {
        put(fullLoad * place, channel == "total" ? pick(11) / 10.0 : shareFor(channel));
    }

    double trueValue(double place, const QString& /*unit*/) const override { return fullLoad * place; }

    double sentValue(const QString& channel, const QString& /*unit*/) override {
        const int offset = std::map<QString, int>{{"total", 4}, {"ch0", 6}, {"ch1", 8}}.at(channel);
        return fullLoad * static_cast<double>(sentWord(offset)) /
               static_cast<double>(*numberOf(design.values, "ch0.full_scale"));
    }

    std::vector<Adjustment> adjustments() override {
        const QStringList typed{"40", "100", "kg"};
        if (design.use == "one_scale") {
            const double middle = 0.4 + pick(3) / 10.0;
            return {{.name = "zero", .channel = totalChannel, .moves = {putting(0, 0)}},
                    {"weigh", totalChannel, typed, {putting(40, 0.9), putting(40, 0.15), putting(40, middle)}}};
        }

        std::vector<Adjustment> list;
        for (const QString& channel : channels) {
            list.push_back({.name = "zero", .channel = channel == "ch0" ? 0 : 1, .moves = {putting(0, 0)}});
        }
        for (const QString& channel : channels) {
            list.push_back({"weigh", channel == "ch0" ? 0 : 1, typed, {putting(40, shareFor(channel))}});
        }
        return list;
    }

    void adjustInR7cfg() override {
        for (const int cell : {0, 1}) {
            put(0, 0);
            module().run("zero", cell, 0);
            put(50, cell == 0 ? 1 : 0);
            module().run("span", cell, 5000);
        }
    }

    void spoil() override {
        const int cell = pick(2);
        if (pick(2) == 0) {
            creep_.at(cell) += 3;
        } else {
            sensitivity_.at(cell) *= 0.95;
        }
    }

    bool breakWire() override {
        module().setControl(design.use == "channel_1" || pick(2) == 0 ? "broken1" : "broken0", 1);
        return true;
    }

    void repair() override {
        module().setControl("broken0", design.use == "channel_1" ? 1 : 0); // an open input
        module().setControl("broken1", 0);
    }

private:
    static constexpr double fullLoad = 100;
    static double shareFor(const QString& channel) { return channel == "ch0" ? 1 : 0; }

    void put(double kilograms, double shareOfCell0) {
        const std::array shares{shareOfCell0, 1 - shareOfCell0};
        for (const int cell : {0, 1}) {
            module().setControl("load" + QString::number(cell),
                                creep_.at(cell) + sensitivity_.at(cell) * kilograms * shares.at(cell));
        }
        module().standStill();
    }

    std::function<void()> putting(double kilograms, double shareOfCell0) {
        return [this, kilograms, shareOfCell0] { put(kilograms, shareOfCell0); };
    }

    std::array<double, 2> creep_{};
    std::array<double, 2> sensitivity_{1, 1};
};

/// An encoder on a measuring roll, at four counts a pulse.
class Roll : public Mechanism {
public:
    explicit Roll(unsigned seed) : Mechanism(seed) {
        isRing_ = pick(2) == 0;
        design = fileOf(pa1j(), 5, "input.data_type=position position.count_mode=3 reset.z_phase=off");
        design.values = merged(design.values, valuesOf(pa1j(), isRing_ ? "position.counter=ring"
                                                                       : "position.counter=linear position.min=-1 "
                                                                         "position.max=20000 position.reset_value=0"));
        if (pick(2) == 0) {
            design.units["position"] = {.unit = "mm", .perCount = 0.25};
        }
        channels = QStringList{"position"};
    }

    void moveTo(const QString& /*channel*/, double place) override {
        const double pulses = (place - std::exchange(place_, place)) * length / 4;
        const double passedOn = std::map<Coupling, double>{
            {Coupling::Sound, 1}, {Coupling::Stuck, 0}, {Coupling::Reversed, -1}, {Coupling::Slipped, 0.9}}[coupling_];

        pass(0);
        module().setControl("frequency", passedOn * pulses / 4);
        pass(4);
        module().setControl("frequency", 0);
    }

    double trueValue(double place, const QString& unit) const override { return place * length * perCount(unit); }

    double sentValue(const QString& /*channel*/, const QString& unit) override {
        const auto word = static_cast<std::uint32_t>(sentWord(8) * 0x10000 + (sentWord(6) & 0xFFFF));
        return perCount(unit) * (isRing_ ? static_cast<double>(word) : static_cast<std::int32_t>(word));
    }

    double turn(const QString& unit) const override { return isRing_ ? 0x1p32 * perCount(unit) : 0; }

    std::vector<Adjustment> adjustments() override {
        return {{.name = "reset", .moves = {[this] { moveTo({}, 0); }}}};
    }

    void adjustInR7cfg() override {
        moveTo({}, 0);
        module().setControl("reset", 1);
    }

    void spoil() override {
        coupling_ = std::array{Coupling::Stuck, Coupling::Reversed, Coupling::Slipped}.at(pick(3));
    }
    void repair() override { coupling_ = Coupling::Sound; }

private:
    static constexpr double length = 20000; // counts
    static double perCount(const QString& unit) { return unit == "mm" ? 0.25 : 1; }

    bool isRing_ = false;
    double place_ = 0;
    Coupling coupling_ = Coupling::Sound;
};

} // namespace

Mechanism::Mechanism(unsigned seed) : random_(seed) {
    rack_.standStill();
    rack_.admitsToSimulating = false;
}

Nanoseconds Mechanism::pass(double seconds) {
    now_ += std::llround(seconds * oneSecond);
    rack_.catchUp();
    return now_;
}

double Mechanism::errorAt(const QString& channel, double place, const QString& unit) {
    const double error = sentValue(channel, unit) - trueValue(place, unit);
    return turn(unit) > 0 ? std::remainder(error, turn(unit)) : error;
}

std::int64_t Mechanism::sentWord(int offset) {
    const m3::Frame frame = module().cyclicResponse();
    return static_cast<std::int16_t>(frame.at(offset) | frame.at(offset + 1) << 8);
}

std::unique_ptr<Mechanism> makeMechanism(const Model& model, unsigned seed) {
    if (&model == &styvs1()) {
        return std::make_unique<Arm>(seed);
    }
    if (&model == &lc2()) {
        return std::make_unique<Cells>(seed);
    }
    return std::make_unique<Roll>(seed);
}

} // namespace r7::test
