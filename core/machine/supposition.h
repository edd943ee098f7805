// Which module is at a station, where no act has said so.
#pragma once

#include "core/machine/arrival.h"
#include "core/machine/last_seen.h"

namespace r7 {

/// What a look at the encounter's module tells about an exchange. Only the other modules, or the same address, tell one
/// from a look at the wrong machine.
LastSeen afterLooking(LastSeen seen, const Post& post, const Encounter& encounter);

/// Without a connection that tells: the module that the logbook, this PC or else the file last knew there.
QString supposedSerial(const Post& post, const LastSeen& seen, const ParameterFile& file);
/// The module that the station's unidentified work was done on, if that cannot be the encounter's.
QString unidentifiedBefore(const Post& post, const LastSeen& seen, const Encounter& encounter);
/// Whether a look may give a station its first module, so that work without a file or a serial number finds its home.
bool mayAdopt(const Post& post, const Encounter& encounter);

bool isHomeless(const Laptop& laptop, const Identity& unit);

} // namespace r7
