#include "transport/modbus/socket_reset.h"

#include <sys/socket.h>

namespace r7 {

void resetOnClose(qintptr socket) {
    const linger atOnce{.l_onoff = 1, .l_linger = 0};
    setsockopt(static_cast<int>(socket), SOL_SOCKET, SO_LINGER, &atOnce, sizeof atOnce);
}

} // namespace r7
