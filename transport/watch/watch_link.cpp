#include "transport/watch/watch_link.h"

#include "core/modules/catalog.h"
#include "transport/modbus/live_registers.h"

namespace r7 {
namespace {

class WatchDevice : public Device {
public:
    WatchDevice(DeviceInfo info, std::function<Payload()> read) : info_(std::move(info)), read_(std::move(read)) {}

    const DeviceInfo& info() const override { return info_; }
    Identity identify() override { return info_.identity; } // the user's word is all there is
    Payload latest() override { return read_(); }

private:
    DeviceInfo info_;
    std::function<Payload()> read_;
};

class WatchLink : public Link {
public:
    WatchLink(RegisterBus bus, LinkAddress address) : bus_(std::move(bus)), address_(std::move(address)) {}

    std::vector<int> stations() override {
        read();
        return {address_.station};
    }

    /// The registers say nothing of a station, so the caller may name any.
    std::unique_ptr<Device> open(int station) override {
        read();
        const Model& model = *address_.model;
        DeviceInfo info{.identity = {station, &model, mgVendorId, model.deviceCode},
                        .profile = profileFor(model, address_.profiles)};
        return std::make_unique<WatchDevice>(std::move(info), [this] { return read(); });
    }

    void poll(const std::vector<int>& stations, std::vector<Reading>& out) override {
        const Payload payload = read();
        for (const int station : stations) {
            out.push_back({station, {monotonicNow(), payload}});
        }
    }

private:
    Payload read() {
        return payloadFrom(bus_.read(address_.firstRegister, payloadRegisterCount, {},
                                     address_.holding ? RegisterBus::ReadHolding : RegisterBus::ReadInput));
    }

    RegisterBus bus_;
    LinkAddress address_;
};

} // namespace

std::unique_ptr<Link> watchLink(RegisterBus bus, const LinkAddress& address) {
    return std::make_unique<WatchLink>(std::move(bus), address);
}

} // namespace r7
