// sim: modules in this process, reached by 7FH messages where those reach and by the jack for the rest.
#pragma once

#include "core/device/device.h"
#include "transport/link/link_settings.h"
#include "transport/sim/rack.h"

namespace r7::sim {

std::unique_ptr<Link> simLink(std::shared_ptr<Rack> rack, const std::vector<Profile>& profiles,
                              const LinkSettings& settings);

} // namespace r7::sim
