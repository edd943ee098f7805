// What this PC last saw at a file's station. It is no entry, since looking changes nothing.
#pragma once

#include "core/machine/post.h"

namespace r7 {

struct LastSeen {
    QString serial;
    QString rehearsedWith; // the first simulated module, which alone takes over the ticks made without a connection
    QString simulatorLink; // the last simulator on the network, which watch:// cannot tell from a controller
    QString simulatorSerial;
    // A module that stood in place of the logbook's, among that machine's other modules.
    QString successor;
    QString predecessor;
    // The first module that was seen at a station with nothing but unidentified work.
    QString first;
    QString firstLink;

    bool operator==(const LastSeen&) const = default;
};

LastSeen lastSeenAt(const Post& post);
void keepLastSeen(const Post& post, const LastSeen& seen);
/// The same after meeting `unit`.
LastSeen afterMeeting(LastSeen seen, const Identity& unit);

} // namespace r7
