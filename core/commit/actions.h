// Runs a module's actions: once, or held until released.
#pragma once

#include "core/commit/backup_store.h"

#include <chrono>

namespace r7 {

struct ActionRequest {
    const Action* action = nullptr;
    int channel = 0;
    std::int64_t value = 0;
    ParameterSet known; // the module's settings, as far as the link or a file tells
    bool allowUnconfirmed = false;
};

/// Why the action cannot run, if it cannot.
std::optional<Error> obstacleTo(const DeviceInfo& device, const ActionRequest& request);
/// "Channel 1 · Span adjustment (20.00 %)".
Text describe(const ActionRequest& request);

/// For actions that are not held. Sent at most once: a lost answer is OutcomeUnknown.
void runAction(Device& device, const ActionRequest& request, const BackupStore& store);

/// Held actions on one module. Releases them when it is destroyed.
class Hold {
public:
    /// Well inside the two seconds after which the controller takes its outputs back.
    static constexpr std::chrono::milliseconds refreshInterval{400};

    explicit Hold(std::unique_ptr<Device> device) : device_(std::move(device)) {}
    Hold(const Hold&) = delete;
    Hold& operator=(const Hold&) = delete;
    ~Hold();

    /// Starts an action, or gives it a new value.
    void set(const ActionRequest& request);
    /// After a failure the hold must be released, as another unit may answer next.
    void refresh();
    /// Throws if an output may still be driven.
    void release();

private:
    std::unique_ptr<Device> device_;
    std::optional<Payload> original_; // the controller's command when the hold began
    Payload command_{};
    std::map<int, const Action*> releases_; // by channel
};

} // namespace r7
