// What a simulated module is attached to, and what can go wrong there. It knows physics, and none of the product's
// rules.
#pragma once

#include "core/files/parameter_file.h"
#include "transport/sim/rack.h"

#include <random>

namespace r7::test {

/// A calibration, with what is done at the machine for it.
struct Adjustment {
    QString name;
    int channel = 0;
    QStringList typed;
    /// One for each reading that it takes.
    std::vector<std::function<void()>> moves;
};

/// A place is a fraction of the measured range. The mechanism, its design and its faults follow from the seed.
class Mechanism {
public:
    explicit Mechanism(unsigned seed);
    Mechanism(const Mechanism&) = delete;
    Mechanism& operator=(const Mechanism&) = delete;
    virtual ~Mechanism() = default;

    sim::Rack& rack() { return rack_; }
    sim::Module& module() { return *rack_.find(design.station); }
    Nanoseconds pass(double seconds);
    int pick(std::size_t count) { return static_cast<int>(random_() % count); }

    /// The file that the machine's designer has written.
    ParameterFile design;
    /// The settings that 7FH messages read, by the manual.
    QStringList readable;
    QStringList channels; // those that the controller uses
    std::vector<double> places{0, 0.2, 0.4, 0.6, 0.8, 1};

    bool isAsDesigned() { return merged(module().settings, design.values) == module().settings; }

    virtual void moveTo(const QString& channel, double place) = 0;
    /// What an instrument at the machine says there, in that unit.
    virtual double trueValue(double place, const QString& unit) const = 0;
    /// What the module's bytes say now to a controller that was programmed for the design.
    virtual double sentValue(const QString& channel, const QString& unit) = 0;
    /// The size of one turn, if the quantity comes round again; otherwise 0.
    virtual double turn(const QString& /*unit*/) const { return 0; }
    double errorAt(const QString& channel, double place, const QString& unit);

    /// In the order that the manual gives.
    virtual std::vector<Adjustment> adjustments() = 0;
    /// The same with the maker's own tool.
    virtual void adjustInR7cfg() = 0;

    /// One that shows only against a known value.
    virtual void spoil() = 0;
    /// False if the module has no way to show it.
    virtual bool breakWire() { return false; }
    virtual void repair() = 0;

protected:
    std::int64_t sentWord(int offset);

private:
    std::mt19937 random_;
    Nanoseconds now_ = 0;
    sim::Rack rack_{1'000'000, [this] { return now_; }};
};

std::unique_ptr<Mechanism> makeMechanism(const Model& model, unsigned seed);

} // namespace r7::test
