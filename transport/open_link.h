// Makes the link that an address names. Nothing is sent until the link is used.
#pragma once

#include "core/device/device.h"
#include "transport/link/link_address.h"
#include "transport/link/link_settings.h"
#include "transport/modbus/register_bus.h"

namespace r7 {

namespace sim {
class Rack;
}

/// The modules behind a sim: address.
std::shared_ptr<sim::Rack> makeRack(const LinkAddress& address);
/// `rack` lets the caller keep a hand on a sim: link's modules.
std::unique_ptr<Link> openLink(const LinkAddress& address, const LinkSettings& settings,
                               std::shared_ptr<sim::Rack> rack = {});

/// The registers behind an m3:// or watch:// address.
RegisterBus openRegisters(const LinkAddress& address, const LinkSettings& settings);

} // namespace r7
