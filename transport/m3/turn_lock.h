// Makes the programs on one PC take turns at a controller's mailbox.
#pragma once

#include "transport/link/link_settings.h"

namespace r7 {

/// Whoever waits holds a second name, the queue. The holder looks at that between requests and steps back,
/// so that a long job cannot starve an output that another program keeps alive.
class TurnLock {
public:
    /// Returns true if the turn is new, so that others may have used the mailbox. Throws if the wait is too long.
    bool take(const QString& peer, const LinkSettings& settings);
    void release();

private:
    bool held_ = false;
    std::shared_ptr<void> name_;
};

} // namespace r7
