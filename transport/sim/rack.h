// The simulated machine: its modules, its clock and the faults in store. Lock it before any use.
#pragma once

#include "core/device/sample.h"
#include "transport/m3/mailbox_layout.h"
#include "transport/sim/fault.h"
#include "transport/sim/module.h"

#include <QUuid>

#include <functional>
#include <mutex>

namespace r7::sim {

/// Is told of every cycle.
class CycleObserver {
public:
    virtual ~CycleObserver() = default;
    virtual void cyclePassed() = 0;
};

class Rack {
public:
    using Clock = std::function<Nanoseconds()>;

    /// A STYVS1 at 03, an LC2 at 04 and a PA1J at 05.
    explicit Rack(Nanoseconds cycle = 1'000'000, Clock clock = monotonicNow);

    [[nodiscard]] std::unique_lock<std::mutex> lock() { return std::unique_lock(mutex_); }

    Module& add(const Model* model, int station);
    /// Null if the station is empty.
    Module* find(int station);
    const std::map<int, std::unique_ptr<Module>>& modules() const { return modules_; }
    void standStill();

    /// Runs the cycles that are due.
    void catchUp();
    std::int64_t cycles() const { return cycles_; }
    Nanoseconds cycle() const { return cycle_; }
    Nanoseconds now() const { return cycles_ * cycle_; }
    void observe(const std::weak_ptr<CycleObserver>& observer) { observers_.push_back(observer); }
    /// Every cycle's response since the last call. Keeping them starts with the first call.
    std::vector<Reading> takeReadings(const std::vector<int>& stations);

    void inject(const Fault& fault);
    /// Counts a Modbus request and returns the fault that strikes at it, if any.
    std::optional<FaultKind> nextRequest(bool changesModule);
    int requests() const { return requests_; }
    /// Exchanges every module for a factory-fresh one, or back again.
    void swapModules();
    /// Puts one module back to how it left the factory. Its serial number and the world around it stay.
    void resetModule(int station);

    /// Tells this machine from that of any other run.
    const QString name = QUuid::createUuid().toString(QUuid::Id128);
    Quirks quirks;
    bool unplugged = false;
    bool hung = false;
    bool relaysCommands = true;
    bool relaysMessages = true;
    bool admitsToSimulating = true;
    /// The controller's optional abilities, as in its register 3.
    std::uint16_t abilities = mailbox::GivesBack;

private:
    std::unique_ptr<Module> make(const Model* model, int station);

    std::mutex mutex_;
    Nanoseconds cycle_;
    Clock clock_;
    Nanoseconds start_;
    std::int64_t cycles_ = 0;
    std::map<int, std::unique_ptr<Module>> modules_;
    std::map<int, std::unique_ptr<Module>> shelf_;
    std::vector<int> watched_;
    std::vector<std::weak_ptr<CycleObserver>> observers_;
    std::vector<Reading> readings_;
    std::vector<Fault> faults_;
    int requests_ = 0;
    int writes_ = 0;
};

} // namespace r7::sim
