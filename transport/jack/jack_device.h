// The module on the configurator jack.
#pragma once

#include "transport/jack/jack_link.h"
#include "transport/jack/register_map.h"

namespace r7 {

class JackDevice final : public Device {
public:
    JackDevice(JackLink& link, const Profile& profile, const Identity& identity);

    const DeviceInfo& info() const override { return info_; }
    Identity identify() override { return link_.identify(); }
    ParameterSet read() override;
    void write(const Descriptor& descriptor, const Value& value) override;
    void perform(const Action& action, int channel, std::int64_t value) override;
    Payload latest() override;
    Payload relay(const Payload& command) override;
    void giveBack() override;

private:
    const JackMap& map() const { return *info_.profile.jack; }
    RegisterImage parameterRegisters() const;
    /// Fills in the values of `image`, whose addresses are those for writing.
    RegisterImage fetch(RegisterImage image, const Text& name, bool describes = false);
    void sendFixed(const std::vector<WriteRequest>& requests);
    Table readTable(const Descriptor& descriptor, int count);

    JackLink& link_;
    DeviceInfo info_;
};

Payload readLive(JackLink& link, const Identity& unit, const JackMap& map);

} // namespace r7
