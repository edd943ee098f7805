// A system-wide name as an abstract socket address, which belongs to the network namespace as IP addresses do.
#include "core/diagnostics/error.h"
#include "transport/m3/system_name.h"

#include <cerrno>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

namespace r7 {

std::shared_ptr<void> claimSystemName(const QString& name) {
    sockaddr_un address{.sun_family = AF_UNIX};
    const QByteArray bytes = name.toUtf8().left(sizeof address.sun_path - 1);
    std::ranges::copy(bytes, address.sun_path + 1);

    const int handle = ::socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
    const std::shared_ptr<int> holder(new int(handle), [](const int* socket) {
        ::close(*socket);
        delete socket;
    });
    if (handle >= 0 && ::bind(handle, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0) {
        return holder;
    }
    if (errno == EADDRINUSE) {
        return nullptr;
    }
    throw Error(ErrorCode::Disconnected,
                Text::tr("The lock that programs on this PC share cannot be made: %1.").arg(qt_error_string(errno)));
}

} // namespace r7
