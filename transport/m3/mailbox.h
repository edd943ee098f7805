// The PC's side of the controller mailbox. See docs/mailbox.md.
#pragma once

#include "core/trend/sample.h"
#include "transport/modbus/register_bus.h"

#include <map>

namespace r7 {

class Mailbox {
public:
    enum class Kind : std::uint16_t { Command = 1, Message = 2 };

    struct Header {
        bool relaysCommands = false;
        bool relaysMessages = false;
        bool simulator = false;
        int longestMessage = 0;
        std::vector<int> stations;
        std::uint16_t request = 0;
    };

    struct Live {
        std::uint16_t counter = 0;
        bool current = false;
        QByteArray frame;
    };

    Mailbox(RegisterBus bus, int base) : bus_(std::move(bus)), base_(base) {}

    /// Throws unless the registers are a mailbox of a layout that we know.
    Header header();
    /// Posts a request once and waits for its answer.
    QByteArray exchange(Kind kind, int station, const QByteArray& request);
    /// Stations `first` to `last`, which must fit one read: `longestLiveRun` at most.
    std::vector<Live> live(int first, int last);
    static constexpr int longestLiveRun = 12;

    const LinkSettings& settings() const { return bus_.settings(); }

private:
    void settle(int station);
    void fill(Kind kind, int station, const QByteArray& request);
    Registers post();

    RegisterBus bus_;
    int base_;
    std::uint16_t number_ = 0; // the last request number in use
    std::uint16_t answered_ = 0;
};

} // namespace r7
