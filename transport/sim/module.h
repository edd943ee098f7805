// A simulated module. It takes and gives bytes, by its own reading of the manuals' tables.
#pragma once

#include "core/mechatrolink/frame.h"
#include "core/modules/model.h"
#include "transport/sim/fault.h"

#include <deque>
#include <memory>
#include <random>
#include <set>

namespace r7::sim {

/// Something in the world around a module that the user can move.
struct Control {
    enum class Kind { Slider, Switch, Button };

    QString id;
    Text label;
    Kind kind = Kind::Slider;
    double min = 0;
    double max = 1;
    QString unit;
    double value = 0;
};

/// Something that only a meter or a lamp at the terminals would show.
struct Meter {
    Text label;
    Text reading;
};

/// Misbehaviour that is due, shared by the modules of a rack.
struct Quirks {
    int busyAnswers = 0;
    bool refuseNextWrite = false;
    bool forgetNextWrite = false;
    std::size_t pointLimit = mostPoints;
    int busyExceptions = 0;
    std::set<FaultKind> habits;

    bool has(FaultKind habit) const { return habits.contains(habit); }
};

/// A module's "no": the manuals' error code, and the vendor code that goes with 83H.
struct Refusal {
    std::uint8_t code = 0x83;
    std::uint8_t vendorCode = 0x04;
};

using Words = std::vector<std::uint16_t>;

class Module {
public:
    Module(const Model* model, int station, Quirks& quirks);
    virtual ~Module() = default;

    const Model* model; // null for another maker's device
    int station;
    QString serial;
    int firmware = 100;
    bool connected = true;
    int commAlm = 0;
    ParameterSet settings;
    int actionsRun = 0;
    int writesTaken = 0;
    int commandsRelayed = 0; // DATA_RWA commands that did not come from the controller

    m3::Frame command(const m3::Frame& frame);
    /// Empty if the module takes no messages.
    QByteArray message(const QByteArray& request);
    m3::Frame cyclicResponse() const;

    /// These four throw a Refusal, and are what both the messages and the jack come down to.
    void store(const QString& key, std::int64_t value);
    void storeCount(std::size_t count);
    void storePoints(const Words& pairs);
    void run(const QString& action, int channel, std::int64_t value);
    void throwIfBusy();

    /// Takes a DATA_RWA command in place of the controller's own, for two seconds.
    void relay(const Payload& command);
    /// Goes back to the controller's own command at once.
    void giveBack();
    Payload ownCommand() const { return controllerCommand(); }
    void advance(double seconds);

    virtual Payload response() const { return {}; }
    const std::vector<Control>& controls() const { return controls_; }
    /// Throws if there is no such control.
    void setControl(const QString& id, double value);
    virtual std::vector<Meter> meters() const { return {}; }
    /// Takes its serial number and its surroundings, but none of its settings.
    void takePlaceOf(const Module& other);
    /// Ends all motion and noise.
    virtual void standStill() { noisy_ = false; }

protected:
    virtual void step(double /*seconds*/) {}
    virtual Payload controllerCommand() const { return {}; }
    /// A new DATA_RWA command has arrived; `command_` already holds it.
    virtual void obey(const Payload& /*previous*/) {}
    virtual void controlMoved(const QString& /*id*/) {}
    virtual void act(const QString& /*action*/, int /*channel*/, std::int64_t /*value*/) { throw Refusal{0x83, 0x03}; }
    /// The 7FH model code, or 0.
    virtual std::uint8_t messageCode() const { return 0; }
    /// Carries out a 7FH command and returns the response's data.
    virtual Words vendor(int /*channelCode*/, int /*command*/, const Words& /*data*/) { return {}; }

    std::int64_t setting(const QString& key) const { return std::get<std::int64_t>(settings.at(key)); }
    /// Applies the table's gain and bias to a percentage.
    double trimmed(const QString& table, double percent) const;
    /// Limits a percentage to -15 to 115 and applies the table's scaling.
    std::int64_t counts(const QString& table, double percent, double lowest = -15) const;
    double& control(const QString& id);
    double control(const QString& id) const;
    double noise(double deviation);
    static void expectWords(const Words& data, std::size_t count);

    std::vector<Control> controls_;
    Payload command_{};
    double now_ = 0;

private:
    bool admitWrite();
    void take(const Payload& command);
    int carryOut(const m3::Frame& frame, m3::Frame& response);
    std::uint16_t cmdStat(int cmdAlm) const;
    QByteArray idBytes(int code) const;
    QByteArray readMemory(const QByteArray& request) const;
    QByteArray vendorMessage(const QByteArray& request);

    Quirks& quirks_;
    Table spareTable_; // the point memory, which a change of the count does not clear
    double relayedUntil_ = -1;
    bool clearRequested_ = false;
    int profileType_ = 0x30;
    bool noisy_ = true;
    std::minstd_rand random_;
    std::normal_distribution<double> normal_;
};

class MovingAverage {
public:
    void add(double value, std::int64_t length);
    double value() const { return window_.empty() ? 0 : sum_ / static_cast<double>(window_.size()); }
    void restart(double value) {
        window_.assign(1, value);
        sum_ = value;
    }

private:
    std::deque<double> window_;
    double sum_ = 0;
};

std::unique_ptr<Module> makeStyvs1(int station, Quirks& quirks);
std::unique_ptr<Module> makeLc2(int station, Quirks& quirks);
std::unique_ptr<Module> makePa1j(int station, Quirks& quirks);

} // namespace r7::sim
