#include "transport/modbus/socket_reset.h"

#include <winsock2.h>

namespace r7 {

void resetOnClose(qintptr socket) {
    const linger atOnce{.l_onoff = 1, .l_linger = 0};
    setsockopt(static_cast<SOCKET>(socket), SOL_SOCKET, SO_LINGER, reinterpret_cast<const char*>(&atOnce),
               sizeof atOnce);
}

} // namespace r7
