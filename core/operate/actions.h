// Runs a module's actions: once, or held until released.
#pragma once

#include "core/machine/backup_store.h"
#include "core/operate/hold.h"

#include <chrono>

namespace r7 {

/// Why the action cannot run, if it cannot.
std::optional<Error> obstacleTo(const DeviceInfo& device, const ActionRequest& request);
/// "Channel 1 · Span adjustment (20.00 %)".
Text describe(const ActionRequest& request);
/// A reading from before or after an action, for people: "≈ 20.00 kg" if its scale is assumed, "?" without one.
QString readingText(const Channel& channel, bool isScaleAssumed, const std::optional<Payload>& response);
/// A warning if the response echoes two commands that should not be on together.
Text rivalryIn(const DeviceInfo& device, const Payload& response);

/// For actions that are not held. Sent at most once: a lost answer is OutcomeUnknown.
/// A calibration is refused while there are doubts about its reading, unless the request overrules them.
/// Returns a warning if it ran but its result could not be noted. See job.h for a run whose result is checked.
Text runAction(Device& device, const ActionRequest& request, const BackupStore& store);
/// The same, but a calibration stays in the journal as of unknown outcome until the returned line completes it.
JournalEntry sendAction(Device& device, const ActionRequest& request, const BackupStore& store);

/// What speaks against calibrating on this response, with the figures. None stands for no live data.
std::vector<Text> doubtsAbout(const DeviceInfo& device, const ActionRequest& request,
                              const std::optional<Payload>& response);

/// Throws if there is an obstacle, or if another unit answers now.
void prepareAction(Device& device, const ActionRequest& request);
/// Sends a message or jack action. A lost answer is OutcomeUnknown.
void performOnce(Device& device, const ActionRequest& request);

} // namespace r7
