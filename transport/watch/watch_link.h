// watch://: live values from registers that a controller already has. It has no way to write.
#pragma once

#include "core/commit/device.h"
#include "transport/link_address.h"
#include "transport/modbus/register_bus.h"

namespace r7 {

std::unique_ptr<Link> watchLink(RegisterBus bus, const LinkAddress& address);

} // namespace r7
