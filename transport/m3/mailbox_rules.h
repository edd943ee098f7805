// The rules of docs/mailbox.md that can be tried without changing a module, in the order in which they build on each
// other.
#pragma once

#include "transport/m3/mailbox.h"

namespace r7 {

/// What the rules have found out so far.
struct Probe {
    Mailbox& mailbox;
    bool reached = false;
    Mailbox::Header header;
    std::vector<int> candidates;     // listed, and not known to be a drive
    std::map<int, Identity> modules; // those that are ours
    std::vector<Nanoseconds> requestTimes;
    std::vector<Nanoseconds> exchangeTimes;
};

struct Rule {
    QString id;
    Text text;
    /// Throws to say how the rule is broken. False if it cannot be tried here.
    bool (*check)(Probe& probe);
    bool isBasic = false; // if it is broken, no further request is safe or telling
};

const std::vector<Rule>& mailboxRules();

} // namespace r7
