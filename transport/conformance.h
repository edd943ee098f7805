// Tries a controller's mailbox program against docs/mailbox.md, with requests that change no module.
#pragma once

#include "transport/link/link_address.h"
#include "transport/m3/mailbox.h"

namespace r7 {

struct Finding {
    enum class Verdict { Kept, Broken, NotTried };

    QString id; // the same in every language
    Text rule;
    Verdict verdict = Verdict::Kept;
    Text detail;
};

struct Ability {
    QString id;
    Text label;
    bool present = false;
};

struct Conformance {
    std::vector<Finding> findings;
    std::vector<Ability> abilities;
    std::vector<Text> notes;
    double requestMs = 0;  // one Modbus request
    double exchangeMs = 0; // one mailbox request, with its answer

    bool conforms() const;
};

/// Throws only if the controller cannot be reached at all, or is in use by another PC.
Conformance checkController(Mailbox& mailbox);
Conformance checkController(const LinkAddress& address, const LinkSettings& settings);

Text verdictText(Finding::Verdict verdict);
/// Whether it conforms, and how fast it is.
Text summaryOf(const Conformance& result);

} // namespace r7
