// The PC's side of the controller mailbox. See docs/mailbox.md.
#pragma once

#include "core/device/device.h"
#include "transport/m3/mailbox_layout.h"
#include "transport/m3/turn_lock.h"
#include "transport/modbus/register_bus.h"

#include <map>

namespace r7 {

class Mailbox {
public:
    enum class Kind : std::uint16_t {
        Command = 1,
        Message = 2,
        GiveBack = 3,
        Identities = 4,
        Follow = 5,
        Snapshot = 6
    };

    struct Header {
        bool relaysCommands = false;
        bool relaysMessages = false;
        bool simulator = false;
        int longestMessage = 0;
        std::vector<int> stations;
        std::uint16_t request = 0;
        std::uint16_t flags = 0;
        std::uint16_t state = 0;
        std::uint32_t owner = 0;
        int leaseMs = 0;
        std::uint16_t endings = 0;
        mailbox::Cause cause = mailbox::Cause::Untold;

        bool has(mailbox::Flag flag) const { return (flags & flag) != 0; }
        bool is(mailbox::State bit) const { return (state & bit) != 0; }
    };
    struct Live {
        std::uint16_t counter = 0;
        bool current = false;
        QByteArray frame;
        std::optional<std::uint16_t> cmdStat; // also of a response that an alarm makes useless
    };

    /// `inputBase` is where a controller that answers in input registers has them, if not at `base`.
    Mailbox(RegisterBus bus, int base, std::optional<int> inputBase = {})
        : bus_(std::move(bus)), base_(base), inputBase_(inputBase) {}

    /// Within a turn, the header is checked once and the lock is kept, unless another program wants it.
    Turn takeTurn();
    /// While the result exists, another PC's lease does not keep this one out.
    Turn takePriority();
    /// Renews this PC's lease without a request.
    void keepLease();
    /// Throws unless the registers are a mailbox of a layout that we know.
    Header header();
    /// As last read, which is good enough for what a controller can do.
    const Header& abilities();
    /// Posts a request once and waits for its answer. After `deadline`, it throws lapsedHold() instead.
    QByteArray exchange(Kind kind, int station, const QByteArray& request, Nanoseconds deadline = INT64_MAX);
    /// The same in registers, for the kinds that the controller answers by itself.
    Registers ask(Kind kind, int station, const Registers& request = {});

    /// Stations `first` to `last`: `longestLiveRun` at most.
    std::vector<Live> live(int first, int last);
    static constexpr int longestLiveRun = 12;

    /// Registers that the controller writes.
    Registers read(int offset, int count, int block = 1);
    RegisterBus& bus() { return bus_; }
    int base() const { return base_; }
    const LinkSettings& settings() const { return bus_.settings(); }

    /// The steps of exchange(), for checking a controller. `prepare` leaves the request without its number.
    void prepare(Kind kind, int station, const QByteArray& request, std::optional<int> statedLength = {});
    /// The answer's registers from its number on.
    Registers post();

    /// The controller's program has stood still, or may have. A module may have been exchanged unseen meanwhile.
    void noteStandstill() { ++standstills_; }
    int standstills() const { return standstills_; }

private:
    Header readHeader();
    Registers findHead();
    void claim(const Header& header);
    void awaitLull();
    void settle(int station);
    void fill(Kind kind, int station, const QByteArray& request, std::optional<int> statedLength = {});
    void forget();
    void withdraw();
    Error refusal(std::uint16_t result, int station);

    RegisterBus bus_;
    int base_;
    std::optional<int> inputBase_;
    bool inInputs_ = false;
    std::optional<Header> known_;
    std::uint16_t number_ = 0; // the last request number in use
    std::uint16_t answered_ = 0;
    int station_ = 0; // of the request that was filled in last
    int standstills_ = 0;
    Deadline::Clock::duration slowest_{};

    TurnLock lock_;
    int turns_ = 0;
    int priorities_ = 0;
    bool checked_ = false; // the header, in this turn
    bool settled_ = false; // the numbers, in this turn
    Nanoseconds heard_ = 0;
};

} // namespace r7
