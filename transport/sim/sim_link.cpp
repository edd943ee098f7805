#include "transport/sim/sim_link.h"

#include "transport/jack/jack_link.h"
#include "transport/m3/m3_link.h"
#include "transport/sim/endpoint.h"

namespace r7::sim {
namespace {

class SimDevice : public Device {
public:
    SimDevice(std::unique_ptr<Device> bus, std::unique_ptr<Device> jack, const QString& run)
        : bus_(std::move(bus)), jack_(std::move(jack)), info_(bus_->info()) {
        info_.identity.simulator = "sim:" + run;
        info_.reach = jack_->info().reach;
        info_.actions = jack_->info().actions;
    }

    const DeviceInfo& info() const override { return info_; }
    Identity identify() override { return bus_->identify(); }
    ParameterSet read() override { return jack_->read(); }
    void write(const Descriptor& descriptor, const Value& value) override {
        (reachOf(bus_->info().reach, descriptor.key).write ? bus_ : jack_)->write(descriptor, value);
    }
    void perform(const Action& action, int channel, std::int64_t value) override {
        (bus_->info().actions.contains(actionKey(action, channel)) ? bus_ : jack_)->perform(action, channel, value);
    }
    Payload latest() override { return bus_->latest(); }
    Reading latestReading() override { return bus_->latestReading(); }
    Payload relay(const Payload& command) override { return bus_->relay(command); }
    std::vector<IdValue> idTable() override { return bus_->idTable(); }
    Health health() override { return bus_->health(); }
    void clearAlarms() override { bus_->clearAlarms(); }
    Payload relayBefore(const Payload& command, Nanoseconds deadline) override {
        return bus_->relayBefore(command, deadline);
    }
    void giveBack() override { bus_->giveBack(); }
    Turn takeTurn() override { return bus_->takeTurn(); }

private:
    std::unique_ptr<Device> bus_;
    std::unique_ptr<Device> jack_;
    DeviceInfo info_;
};

class SimLink : public Link {
public:
    SimLink(std::shared_ptr<Rack> rack, const std::vector<Profile>& profiles, const LinkSettings& settings)
        : rack_(std::move(rack)), settings_(settings),
          bus_(Mailbox(RegisterBus(localChannel(*rack_, controllerMap(*rack_, 0), /*serial=*/false), settings), 0),
               profiles) {}

    std::vector<int> stations() override { return bus_.stations(); }

    std::unique_ptr<Device> open(int station) override {
        std::unique_ptr<Device> device = bus_.open(station);
        const Model* model = device->info().identity.model;
        if (model == nullptr) {
            return device;
        }
        std::unique_ptr<JackLink>& jack = jacks_[station];
        if (!jack) {
            const auto lock = rack_->lock();
            jack = std::make_unique<JackLink>(
                RegisterBus(localChannel(*rack_, jackMap(*rack_, station), /*serial=*/true), settings_),
                std::vector{builtInProfile(*model)});
        }
        return std::make_unique<SimDevice>(std::move(device), jack->open(station), rack_->name);
    }

    void poll(const std::vector<int>& stations, std::vector<Reading>& out) override {
        const auto lock = rack_->lock();
        const std::vector<Reading> readings = rack_->takeReadings(stations);
        out.insert(out.end(), readings.begin(), readings.end());
        if (rack_->unplugged) {
            throw Error(ErrorCode::NoAnswer,
                        Text::tr("The simulated cable is unplugged. Plug it in again in the simulator panel."));
        }
    }

    bool keepsEveryCycle() const override { return true; }

private:
    std::shared_ptr<Rack> rack_;
    LinkSettings settings_;
    M3Link bus_;
    std::map<int, std::unique_ptr<JackLink>> jacks_;
};

} // namespace

std::unique_ptr<Link> simLink(std::shared_ptr<Rack> rack, const std::vector<Profile>& profiles,
                              const LinkSettings& settings) {
    return std::make_unique<SimLink>(std::move(rack), profiles, settings);
}

} // namespace r7::sim
