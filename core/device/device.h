// What every link gives the core: stations, and a Device for each. All calls block, and throw Error.
#pragma once

#include "core/device/sample.h"
#include "core/files/profile.h"
#include "core/mechatrolink/frame.h"
#include "core/modules/diff.h"
#include "core/platform/power.h"

#include <memory>
#include <set>

namespace r7 {

struct Identity {
    int station = 0;
    const Model* model = nullptr; // null for a device that is not one of ours
    std::uint32_t vendorId = 0;
    std::uint32_t deviceCode = 0;
    std::optional<int> firmware; // in hundredths
    QString serial;
    bool simulated = false;
    QString simulator; // which one: its controller's link, or "sim:" and a name for this run. A jack cannot tell.
    bool isStationAssumed = false; // the link cannot read the rotary switches

    bool isSameUnit(const Identity& other) const {
        return vendorId == other.vendorId && deviceCode == other.deviceCode && serial == other.serial;
    }
};

/// A device and what its link can do with it. A plain value, so it can cross threads.
struct DeviceInfo {
    Identity identity;
    ReachMap reach;
    std::set<QString> actions; // the actionKey() of each one that perform() can run
    bool relays = false;       // DATA_RWA commands
    bool diagnoses = false;    // the ID table, CMD_STAT and alarms
    Profile profile;
    QString link;           // the controller or the port, without options; empty if unknown
    bool givesBack = false; // see Device::giveBack()
    Text doubt;             // why the live values cannot be what they are taken for, if there is a reason
};

struct IdValue {
    std::uint8_t code = 0;
    QByteArray bytes;
};

struct Health {
    m3::CmdStat status;
    std::vector<std::uint16_t> alarms;
};

/// While one exists, the link may keep what it shares with other programs, rather than get it for each request.
using Turn = std::shared_ptr<void>;

/// For a command that was not sent, because the hold that it belongs to had lapsed.
Error lapsedHold();
/// `cmdStat` is that of the station's last DATA_RWA response, where the link shows it.
Error noLiveData(int station, std::optional<std::uint16_t> cmdStat = {});

/// A device never repeats a request whose answer was lost; whether that is safe is for the caller to say.
class Device {
public:
    virtual ~Device() = default;

    /// As found when the device was opened.
    virtual const DeviceInfo& info() const = 0;
    /// Asks whichever unit is there now.
    virtual Identity identify() = 0;
    /// Every parameter that the link can read, unchecked.
    virtual ParameterSet read();
    virtual void write(const Descriptor& descriptor, const Value& value);
    virtual void perform(const Action& action, int channel, std::int64_t value);
    /// The newest DATA_RWA response, obtained without sending a command.
    virtual Payload latest() = 0;
    /// Sends a DATA_RWA command, which stands in for the controller's own for two seconds.
    virtual Payload relay(const Payload& command);
    virtual std::vector<IdValue> idTable();
    virtual Health health();
    virtual void clearAlarms();

    /// Like relay(), but throws lapsedHold() rather than send after `deadline`.
    virtual Payload relayBefore(const Payload& command, Nanoseconds deadline);
    /// Ends the two seconds of the last command at once. Only if info().givesBack.
    virtual void giveBack();
    virtual Turn takeTurn() { return {}; }
    /// Like latest(), with CMD_STAT where the link shows it. A station without live data is no error.
    virtual Reading latestReading();
    /// For a cancel: while the result exists, another PC's work does not keep this one out.
    virtual Turn takePriority() { return {}; }
    /// For an output that is about to be held. Each call of the result keeps other PCs out for some seconds, and throws
    /// if the controller has ended the output meanwhile. It must not outlive the device.
    virtual std::function<void()> attendOutput() {
        return [] {};
    }

    /// How many holds drive this station over this link. All its devices share the count.
    std::shared_ptr<int> holds = std::make_shared<int>(0);
};

class Link {
public:
    virtual ~Link() = default;

    virtual std::vector<int> stations() = 0;
    /// The device must not outlive the link.
    virtual std::unique_ptr<Device> open(int station) = 0;
    /// Appends what is new at these stations. Only ever reads.
    virtual void poll(const std::vector<int>& stations, std::vector<Reading>& out) = 0;
    /// True if poll() returns every cycle since the last call, not just the newest.
    virtual bool keepsEveryCycle() const { return false; }

    /// Asks for every cycle of these stations from poll(), as far as the link can give that.
    virtual void follow(const std::vector<int>& /*stations*/) {}
    virtual bool isFollowing(int /*station*/) const { return false; }
    /// The time between polls. A link that has a buffer to empty knows better than what is `wanted`.
    virtual std::chrono::microseconds pollInterval(std::chrono::milliseconds wanted) const { return wanted; }
    /// The station's last `count` cycles or as many as there are, without a gap. It must be followed.
    virtual std::vector<Reading> snapshot(int station, int count);
    virtual Turn takeTurn() { return {}; }
    /// Says that every station is about to be opened, within the present turn.
    virtual void expectScan() {}
    /// See Device::takePriority().
    virtual Turn takePriority() { return {}; }

    /// For Device::holds.
    std::map<int, std::shared_ptr<int>> holds;

private:
    std::shared_ptr<void> timers_ = fineTimers();
};

} // namespace r7
