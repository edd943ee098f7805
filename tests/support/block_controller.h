// A controller that runs the shipped Structured Text block, with its two hooks wired to the simulated modules.
#pragma once

#include "tests/st/program.h"
#include "transport/sim/endpoint.h"

#include <deque>

namespace r7::test {

/// Where the code of hook 2 stands, beside the call of the block.
enum class Hook { Above, AboveWithGate, Below };

struct BlockSetup {
    std::map<QString, int> inputs; // over the block's own defaults, and Maintenance = TRUE
    bool messageHook = true;
    bool history = true;
    Hook hook = Hook::Above;
    bool restartWired = true;
    bool restless = false; // the program's DATA_RWA differs in every cycle, in a byte that no module uses
    bool rival = false;    // another PC claims the mailbox in every tenth cycle, once this one has it
};

/// How the block can learn of a STOP.
enum class Resume { WithRestart, TimersRanOn, Unnoticed };

/// Serves the block's registers from 1000 on, or from 0 in the compact layout, which gets arrays of only 1,024.
class BlockController : public sim::RegisterMap {
public:
    BlockController(sim::Rack& rack, const BlockSetup& setup);

    Registers read(int address, int count) override;
    Registers readInputs(int address, int count) override;
    void write(int address, const Registers& values) override;
    bool changesModule(int address) const override;

    void scan();
    /// STOP, with every variable kept. The Modbus server goes on.
    void stop() { stopped_ = true; }
    /// RUN again. What happened on the bus meanwhile goes unseen.
    void run(Resume how);
    /// Cycles follow the rack's clock. Unless this is switched off, two more pass with each Modbus request.
    void scansOnRequest(bool on) { scansOnRequest_ = on; }
    /// Another PC claims the mailbox, as its scan does.
    void claimForRival();
    std::int32_t& variable(const QString& path) { return memory_.at(program_.cellOf(path)); }
    int base() const { return base_; }

    /// Frames other than DATA_RWA that went out in place of the controller's own.
    int displaced = 0;
    /// A station that the controller's own program drives as a servo.
    int servo = 0;
    /// Cycles that hook 2 takes for a response. It gives one even if the block has stopped waiting.
    int messageCycles = 0;
    /// False for a hook that sets Done, and never clears it.
    bool clearsDone = true;
    /// Is told each frame that goes out.
    std::function<void(int station, const m3::Frame&)> onFrame;
    /// Frames that the program sends in place of its usual DATA_RWA.
    std::map<int, m3::Frame> ownFrames;
    /// Is called after each scan.
    std::function<void()> onScan;

private:
    struct Wiring {
        int station = 0;
        int online = 0;
        int response = 0;
        int own = 0;
        int command = 0;
        QString serial;
        m3::Frame lastCommand{};
    };
    struct Ticker;

    std::int32_t* holding() { return holding_.empty() ? &memory_[registers_] : holding_.data(); }
    void exchangeFrames(Wiring& wiring);
    void serveMessage();
    void put(int cell, const QByteArray& bytes);
    QByteArray get(int cell, int size) const;

    sim::Rack& rack_;
    bool scansOnRequest_ = true;
    int base_;
    int size_;
    const st::Program& program_;
    st::Memory memory_;
    int registers_;
    st::Memory holding_; // if the block answers in input registers
    int message_;
    int restart_;
    BlockSetup setup_;
    bool stopped_ = false;
    bool wasSending_ = false;
    std::optional<std::pair<int, QByteArray>> response_; // the cycles until it is due, and its bytes
    std::vector<Wiring> wirings_;
    std::shared_ptr<sim::CycleObserver> ticker_;
};

} // namespace r7::test
