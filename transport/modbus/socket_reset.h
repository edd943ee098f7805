// Ending a TCP connection so that its pair of ports can be used again at once.
#pragma once

#include <QtGlobal>

namespace r7 {

/// After an orderly close, the system keeps the ports for up to four minutes. After a reset it does not.
void resetOnClose(qintptr socket);

} // namespace r7
