#include "tests/support/block_controller.h"

#include "core/explain/explain.h"
#include "core/platform/text_file.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

/// The members of R7_Message, as cells from its first.
struct MessageCells {
    int send, station, requestLength, request, done, failed, responseLength, response;
};

const st::Program& programFor(int size, bool history) {
    static std::mutex mutex;
    static std::map<std::pair<int, bool>, std::unique_ptr<st::Program>> programs;
    const std::scoped_lock lock(mutex);

    std::unique_ptr<st::Program>& program = programs[{size, history}];
    if (!program) {
        QString text = readText(sourcePath("resources/controller/R7_Mailbox.st"), 1 << 20);
        text.replace("[0..16383]", QString("[0..%1]").arg(size - 1)); // the edits that the manual describes
        if (!history) {
            text.replace("[0..49151]", "[0..0]").replace("DEPTH : DINT := 2048", "DEPTH : DINT := 0");
        }
        program = std::make_unique<st::Program>(text, "R7_MessageGate");
    }
    return *program;
}

MessageCells messageCells(const st::Program& program) {
    const auto at = [&program](const char* member) {
        return program.cellOf(QString("Message.") + member) - program.cellOf("Message.Wired");
    };
    return {at("Send"), at("Station"), at("RequestLength"),  at("Request[0]"),
            at("Done"), at("Failed"),  at("ResponseLength"), at("Response[0]")};
}

} // namespace

struct BlockController::Ticker : sim::CycleObserver {
    explicit Ticker(BlockController& owner) : controller(owner) {}
    void cyclePassed() override { controller.scan(); }
    BlockController& controller;
};

BlockController::BlockController(sim::Rack& rack, const BlockSetup& setup)
    : rack_(rack), base_(setup.inputs.contains("Compact") ? 0 : 1000), size_(base_ == 0 ? 1024 : 16384),
      program_(programFor(size_, setup.history)), memory_(program_.freshMemory()),
      registers_(program_.cellOf("Registers[0]")), holding_(setup.inputs.contains("AnswersInInputs") ? size_ : 0),
      message_(program_.cellOf("Message.Wired")), restart_(program_.cellOf("Restart")), setup_(setup),
      ticker_(std::make_shared<Ticker>(*this)) {
    for (const auto& [station, module] : rack.modules()) {
        const QString entry = QString("Stations[%1].").arg(wirings_.size());
        variable(entry + "Address") = station;
        wirings_.push_back({station, program_.cellOf(entry + "Online"), program_.cellOf(entry + "Response[0]"),
                            program_.cellOf(entry + "Own[0]"), program_.cellOf(entry + "Command[0]"), module->serial,
                            m3::dataRwa(module->ownCommand())});
    }

    variable("StationCount") = static_cast<int>(wirings_.size());
    variable("CycleUs") = static_cast<int>(rack.cycle() / 1000);
    variable("RegisterCount") = size_;
    variable("Maintenance") = 1;
    memory_[message_] = setup.messageHook ? 1 : 0;
    for (const auto& [name, value] : setup.inputs) {
        variable(name) = value;
    }

    run(Resume::WithRestart);
    for (int cycle = 0; cycle < 80; ++cycle) {
        scan(); // a controller has been running for a while when a PC comes
    }
    rack.observe(ticker_);
}

Registers BlockController::readInputs(int address, int count) {
    if (address < base_ || address - base_ + count > size_) {
        throw RegisterBus::IllegalAddress;
    }

    for (int cycle = 0; scansOnRequest_ && cycle < 2; ++cycle) {
        scan();
    }
    const auto first = memory_.begin() + registers_ + (address - base_);
    return {first, first + count};
}

Registers BlockController::read(int address, int count) {
    readInputs(address, count);
    return {holding() + (address - base_), holding() + (address - base_) + count};
}

void BlockController::write(int address, const Registers& values) {
    readInputs(address, static_cast<int>(values.size()));
    std::ranges::copy(values, holding() + (address - base_));
}

bool BlockController::changesModule(int address) const {
    const Registers body(memory_.begin() + registers_ + mailbox::requestBody,
                         memory_.begin() + registers_ + mailbox::answerNumber);
    return address == base_ + mailbox::requestNumber && sim::isChangingRequest(body.data());
}

void BlockController::put(int cell, const QByteArray& bytes) {
    std::ranges::copy(m3::packBytes(bytes), memory_.begin() + cell);
}

QByteArray BlockController::get(int cell, int size) const {
    const Registers words(memory_.begin() + cell, memory_.begin() + cell + (size + 1) / 2);
    return m3::unpackBytes(words.data(), size);
}

/// Hook 1. As on the bus, the response is to the command of the cycle before the last.
void BlockController::exchangeFrames(Wiring& wiring) {
    sim::Module& module = *rack_.find(wiring.station);
    const bool exchanged = std::exchange(wiring.serial, module.serial) != module.serial;
    m3::Frame own = wiring.station == servo ? m3::Frame{0x34, 0x11} : m3::dataRwa(module.ownCommand());
    if (const auto special = ownFrames.find(wiring.station); special != ownFrames.end()) {
        own = special->second;
    }
    m3::Frame sent = std::exchange(wiring.lastCommand, m3::toFrame(get(wiring.command, 16)));

    if (onFrame) {
        onFrame(wiring.station, sent);
    }
    if (setup_.restless && sent[0] == m3::DataRwa) {
        sent.back() = 0;
    }

    m3::Frame response = own;
    if (sent == m3::dataRwa(module.ownCommand()) && module.connected) {
        module.giveBack();
        response = module.cyclicResponse();
    } else if (sent != own || wiring.station != servo) {
        displaced += sent[0] == m3::DataRwa ? 0 : 1;
        response = module.command(sent);
    }

    if (setup_.restless) {
        own.back() = static_cast<std::uint8_t>(memory_[st::Program::clockCell]);
    }
    memory_[wiring.online] = exchanged ? 0 : 1;
    put(wiring.response, m3::toBytes(response));
    put(wiring.own, m3::toBytes(own));
}

/// Hook 2.
void BlockController::serveMessage() {
    static const MessageCells at = messageCells(program_);
    std::int32_t* message = &memory_[message_];
    const bool sending = message[at.send] != 0;
    if (!sending && clearsDone) {
        message[at.done] = message[at.failed] = 0;
    }

    if (!std::exchange(wasSending_, sending) && sending) {
        const bool online = memory_[std::ranges::find(wirings_, message[at.station], &Wiring::station)->online] != 0;
        const QByteArray request = get(message_ + at.request, message[at.requestLength]);
        response_.emplace(messageCycles, online ? rack_.find(message[at.station])->message(request) : QByteArray());
    }
    if (response_ && response_->first-- == 0) {
        put(message_ + at.response, response_->second);
        message[at.responseLength] = static_cast<int>(response_->second.size());
        message[response_->second.isEmpty() ? at.failed : at.done] = 1;
        response_.reset();
    }
}

void BlockController::claimForRival() {
    std::int32_t* claim = holding() + mailbox::claim;
    claim[0] = 0x1234;
    claim[1] = 0x5678;
    claim[2] = (claim[2] + 1) % 0x10000;
}

void BlockController::run(Resume how) {
    stopped_ = false;
    memory_[restart_] = how == Resume::WithRestart && setup_.restartWired ? 1 : 0;
    wasSending_ = wasSending_ && (how != Resume::WithRestart || setup_.hook == Hook::Above); // a start may clear it
    memory_[st::Program::clockCell] += how == Resume::TimersRanOn ? 10'000 : 0;
    for (Wiring& wiring : wirings_) {
        const sim::Module& module = *rack_.find(wiring.station);
        wiring.serial = module.serial;
        wiring.lastCommand = m3::dataRwa(module.ownCommand());
        put(wiring.command, m3::toBytes(wiring.lastCommand));
    }
}

void BlockController::scan() {
    if (stopped_) {
        return;
    }

    for (Wiring& wiring : wirings_) {
        exchangeFrames(wiring);
    }
    if (!holding_.empty()) {
        std::copy_n(&holding_[24], 3, &memory_[registers_ + 24]);
        std::copy_n(&holding_[32], 84, &memory_[registers_ + 32]);
    }
    ++memory_[st::Program::clockCell];

    if (setup_.hook == Hook::AboveWithGate) {
        program_.callCompanion(memory_);
    }
    if (setup_.hook != Hook::Below) {
        serveMessage();
    }
    program_.scan(memory_);
    if (setup_.hook == Hook::Below) {
        serveMessage();
    }

    memory_[restart_] = 0;
    if (setup_.rival && memory_[st::Program::clockCell] % 10 == 0 && memory_[registers_ + mailbox::owner] != 0) {
        claimForRival();
    }
    if (onScan) {
        onScan();
    }
}

} // namespace r7::test
