// The identities that a controller keeps, so that asking for them displaces no cyclic I/O.
#pragma once

#include "transport/m3/mailbox.h"

namespace r7 {

/// Of `station` and as many after it as one answer holds. One that the controller does not know yet is left out.
std::map<int, Identity> keptIdentities(Mailbox& mailbox, int station);

} // namespace r7
