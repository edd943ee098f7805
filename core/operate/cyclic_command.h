// DATA_RWA commands that stand in for the controller's own, and their end.
#pragma once

#include "core/device/device.h"

namespace r7 {

/// How long the controller keeps sending a command of ours.
constexpr Nanoseconds commandLifetime = 2 * oneSecond;

bool isCyclic(const Action& action);
/// The command that the module is getting now, so that ours changes nothing but what it means to.
Payload presentCommand(Device& device);
void setBits(Payload& command, const DeviceInfo& device, const Action& action, std::int64_t value);
/// Sends once, unless `deadline` has passed, and waits for the module's echo.
void sendAndConfirm(Device& device, const Payload& command, Nanoseconds deadline = INT64_MAX);
/// Returns once the controller's own command is in force again. Ours would last for `left` at most.
/// Throws if the link failed while that was still to come.
void handBack(Device& device, Nanoseconds left);

} // namespace r7
