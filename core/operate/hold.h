// Actions that drive an output for as long as they are refreshed.
#pragma once

#include "core/machine/forced_output.h"
#include "core/operate/action_request.h"
#include "core/operate/cyclic_command.h"

#include <chrono>

namespace r7 {

/// Held actions on one module. Releases them when it is destroyed.
/// Once a refresh has failed or come too late, it never drives again: anything may have been exchanged meanwhile.
class Hold {
public:
    /// Well inside the two seconds after which the controller takes its outputs back.
    static constexpr std::chrono::milliseconds refreshInterval{400};

    explicit Hold(std::unique_ptr<Device> device, std::function<Nanoseconds()> clock = monotonicNow)
        : device_(std::move(device)), clock_(std::move(clock)) {}
    /// Notes an output that only a message can end in `store`, from before it is driven until it is cancelled.
    Hold(std::unique_ptr<Device> device, BackupStore store) : Hold(std::move(device)) { store_ = std::move(store); }
    Hold(const Hold&) = delete;
    Hold& operator=(const Hold&) = delete;
    ~Hold();

    /// Starts an action, or gives it a new value.
    void set(const ActionRequest& request);
    /// Keeps other PCs out for a while, and throws if the controller has ended an output. It drives nothing.
    void attend();
    /// The same, and then it renews the command.
    void refresh();
    /// Returns once the outputs are the controller's again, which may take two seconds. Throws if they may not be.
    void release();

private:
    std::shared_ptr<void> awake_ = stayAwake();
    void drive(const std::function<void(Nanoseconds deadline)>& send);
    void cancel(const std::map<int, const Action*>& releases);

    std::unique_ptr<Device> device_;
    std::function<Nanoseconds()> clock_;
    std::function<void()> attend_; // see Device::attendOutput()
    std::optional<Payload> command_;
    Nanoseconds sent_ = 0;     // the controller's timer started no earlier
    Nanoseconds answered_ = 0; // and no later
    bool broken_ = false;
    std::map<int, const Action*> releases_; // by channel
    std::optional<BackupStore> store_;
    std::map<int, std::shared_ptr<void>> attended_; // by channel
};

/// Cancels a forced output, and clears its note. Throws if it may still be on.
void cancelForced(Device& device, const ForcedOutput& output, const BackupStore& store);
/// Does so for those that a lost link or a crash has left on, where the link can. Says what it has done.
Text cancelAbandoned(Device& device, const BackupStore& store);

} // namespace r7
