// A controller's register, as engineers write it.
#pragma once

#include "core/diagnostics/text.h"

namespace r7 {

struct RegisterAddress {
    enum class Style { Protocol, Yaskawa, Iec, Reference };

    bool holding = false;
    int number = 0; // the Modbus protocol address, from 0
    Style style = Style::Protocol;

    RegisterAddress shifted(int by) const { return {holding, number + by, style}; }
    /// In its own style.
    QString text() const;
    bool operator==(const RegisterAddress&) const = default;
};

/// "MW100", "IW0064" (hexadecimal), "%MW100", "%IW100", "40101", "300101", "holding 100" or "input 100".
/// Throws for anything else, and unless `count` registers fit from there on.
RegisterAddress parseRegister(const QString& text, int count = 1);
/// "IW0064 = input register 100".
Text conversionOf(const RegisterAddress& address);

} // namespace r7
