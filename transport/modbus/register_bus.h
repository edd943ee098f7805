// Modbus registers over any channel, with every response checked against its request.
#pragma once

#include "transport/link_settings.h"

#include <memory>

namespace r7 {

using Registers = std::vector<std::uint16_t>;

/// Carries one PDU there and one back, opening or reopening its connection as needed. Never resends.
class PduChannel {
public:
    virtual ~PduChannel() = default;
    /// Throws Disconnected if nothing was sent, otherwise NoAnswer or BadAnswer.
    virtual QByteArray transact(const QByteArray& request) = 0;
};

/// What the frame log calls some registers, and how it puts their content into words (by default as numbers).
struct RegisterLabel {
    Text name;
    std::function<Text(const Registers&)> content;
};

class RegisterBus {
public:
    static constexpr int longestRead = 125;
    enum Function : std::uint8_t { ReadHolding = 0x03, ReadInput = 0x04, WriteSingle = 0x06, WriteMultiple = 0x10 };
    enum Exception : std::uint8_t { IllegalFunction = 1, IllegalAddress = 2, IllegalValue = 3, DeviceBusy = 6 };

    RegisterBus(std::unique_ptr<PduChannel> channel, LinkSettings settings)
        : channel_(std::move(channel)), settings_(std::move(settings)) {}

    /// Traffic with a `label` is logged under it; other traffic only when it goes wrong.
    Registers read(int address, int count, const RegisterLabel& label = {}, Function function = ReadHolding);
    void write(int address, const Registers& values, const Text& label = {});

    const LinkSettings& settings() const { return settings_; }

private:
    QByteArray transact(const QByteArray& request, const QByteArray& expectedStart, qsizetype expectedSize,
                        const Text& asked, const std::function<Text(const QByteArray&)>& answered);

    std::unique_ptr<PduChannel> channel_;
    LinkSettings settings_;
};

/// Big-endian, as in a PDU.
QByteArray registerBytes(const Registers& values);
Registers registersFrom(const QByteArray& bytes);
Text registerNumbers(const Registers& values);

/// For a failure in preparing a request: a lost answer there leaves no doubt, as the request itself was not sent.
Error beforeSending(const Error& error);

} // namespace r7
