// A capture's bytes as Modbus RTU requests and their answers.
#pragma once

#include "core/learn/capture.h"

namespace r7::learn {

struct Exchange {
    enum class Outcome { Done, Refused, Unanswered };

    int unit = 0;
    int function = 0;
    int address = 0;
    int count = 0;
    std::vector<std::uint16_t> values; // written, or read
    Outcome outcome = Outcome::Unanswered;
    int exception = 0;

    bool isRead() const { return function == 3 || function == 4; }
    bool isWrite() const { return function == 6 || function == 16; }
};

struct Traffic {
    std::vector<Exchange> exchanges;
    qsizetype sent = 0;  // bytes to the module
    qsizetype stray = 0; // those of them that are in no request

    bool isModbus() const { return !exchanges.empty() && 4 * stray <= sent; }
};

Traffic trafficIn(const Capture& capture);
Text describe(const Exchange& exchange);
/// The kind of capture, its line settings and its protocol.
Text summaryOf(const Capture& capture, const Traffic& traffic);

} // namespace r7::learn
