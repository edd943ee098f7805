// One station behind the controller's mailbox.
#pragma once

#include "core/mechatrolink/binding.h"
#include "transport/m3/m3_link.h"

namespace r7 {

class M3Device final : public Device {
public:
    M3Device(M3Link& link, int station, const std::vector<Profile>& profiles);

    const DeviceInfo& info() const override { return info_; }
    Identity identify() override;
    ParameterSet read() override;
    void write(const Descriptor& descriptor, const Value& value) override;
    void perform(const Action& action, int channel, std::int64_t value) override;
    Payload latest() override;
    Reading latestReading() override;
    Payload relay(const Payload& command) override;
    std::vector<IdValue> idTable() override;
    Health health() override;
    void clearAlarms() override;
    Payload relayBefore(const Payload& command, Nanoseconds deadline) override;
    void giveBack() override { link_.giveBack(station_); }
    Turn takeTurn() override { return link_.takeTurn(); }
    Turn takePriority() override { return link_.takePriority(); }
    std::function<void()> attendOutput() override;

private:
    /// With `toEndOfText`, the parts after the first NUL are not asked for.
    QByteArray readId(std::uint8_t code, bool toEndOfText = false);
    /// One of the IDs that a message can read too, if no command passes.
    QByteArray readIdentity(std::uint8_t code, bool toEndOfText = false);
    /// `obstacle` is why no command can be used.
    QByteArray readIdByMessage(std::uint8_t code, const Text& obstacle);
    m3::Words ask(const m3::VendorMessage& message);

    M3Link& link_;
    int station_;
    Mailbox::Header header_;
    DeviceInfo info_;
};

} // namespace r7
