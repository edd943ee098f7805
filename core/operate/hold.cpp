#include "core/operate/hold.h"

#include "core/device/access.h"
#include "core/operate/actions.h"

#include <QScopeGuard>

namespace r7 {
namespace {

void sendCancel(Device& device, const Action& cancel, int channel) {
    const Turn priority = device.takePriority();
    try {
        // Ending a test does the same however often it runs, so unlike other actions it may be repeated.
        retrying([&] {
            confirmUnit(device);
            device.perform(cancel, channel, 0);
        });
    } catch (const Error& error) {
        throw Error(
            ErrorCode::OutcomeUnknown,
            Text::tr(
                "The monitor output may still be on. Cancel it once the connection is back (cancel-monitor-output). %1")
                .arg(error.text()));
    }
}

} // namespace

Hold::~Hold() {
    try {
        release();
    } catch (const Error& error) {
        qWarning("%s", qUtf8Printable(error.text().str()));
    }
}

void Hold::set(const ActionRequest& request) {
    const Turn turn = device_->takeTurn();
    attend();
    prepareAction(*device_, request);
    if (!attend_) {
        attend_ = device_->attendOutput();
    }

    const Action& action = *request.action;
    if (!isCyclic(action)) {
        // Noted first: if the answer is lost, the output may be driven all the same.
        if (store_) {
            attended_.try_emplace(request.channel,
                                  noteForced(*store_, device_->info().identity, {&action, request.channel}));
        }
        releases_[request.channel] = &device_->info().identity.model->action(action.releasedBy);
        performOnce(*device_, request);
        return;
    }

    if (!command_) {
        command_ = presentCommand(*device_);
        sent_ = answered_ = clock_();
        ++*device_->holds;
    }
    if (action.route == Route::Word) {
        putField(*command_, action.dataOffset, 2, request.value);
    } else {
        setBits(*command_, device_->info(), action, request.value);
    }
    drive([this](Nanoseconds deadline) { sendAndConfirm(*device_, *command_, deadline); });
}

void Hold::attend() {
    try {
        if (attend_) {
            attend_();
        }
    } catch (const Error& error) {
        // An output that only a message ends is still on after any other trouble, and can still be cancelled.
        if (command_ || error.code() == ErrorCode::Cancelled) {
            broken_ = true;
            throw;
        }
    }
}

void Hold::refresh() {
    const Turn turn = device_->takeTurn();
    attend();
    if (command_) {
        drive([this](Nanoseconds deadline) { device_->relayBefore(*command_, deadline); });
    }
}

void Hold::drive(const std::function<void(Nanoseconds deadline)>& send) {
    constexpr Nanoseconds margin = oneSecond / 10;
    const Nanoseconds started = clock_();
    const Nanoseconds left = sent_ + commandLifetime - margin - started;
    if (std::exchange(broken_, true) || left < 0) {
        throw lapsedHold();
    }

    const auto stamp = qScopeGuard([this] { answered_ = clock_(); }); // a command without an answer may have run
    send(monotonicNow() + left);
    sent_ = started;
    broken_ = false;
}

void Hold::release() {
    const bool wasDriving = std::exchange(command_, std::nullopt).has_value();
    const auto attended = std::exchange(attended_, {});
    attend_ = nullptr;
    broken_ = false;

    const Turn priority = device_->takePriority();
    if (wasDriving) {
        --*device_->holds;
        handBack(*device_, answered_ + commandLifetime - clock_());
    }
    if (!releases_.empty()) {
        cancel(std::exchange(releases_, {}));
    }
}

void Hold::cancel(const std::map<int, const Action*>& releases) {
    for (const auto& [channel, action] : releases) {
        sendCancel(*device_, *action, channel);
        if (store_) {
            clearForced(*store_, device_->info().identity, *action, channel);
        }
    }
}

void cancelForced(Device& device, const ForcedOutput& output, const BackupStore& store) {
    const Identity& unit = device.info().identity;
    const Action& cancel = unit.model->action(output.action->releasedBy);
    if (const auto obstacle = obstacleTo(device.info(), {&cancel, output.channel})) {
        throw Error(*obstacle);
    }

    const Turn turn = device.takeTurn();
    sendCancel(device, cancel, output.channel);
    clearForced(store, unit, cancel, output.channel);
}

Text cancelAbandoned(Device& device, const BackupStore& store) {
    const Identity& unit = device.info().identity;
    std::vector<Text> done;
    for (const ForcedOutput& output : forcedOutputs(store, unit)) {
        if (!output.isAbandoned()) {
            continue;
        }
        try {
            cancelForced(device, output, store);
            done.push_back(Text::tr("Station %1: \"%2\" had been left on, and is cancelled now.")
                               .arg(hex(unit.station), labelOf(*output.action, output.channel)));
        } catch (const Error& error) {
            done.push_back(error.text());
        }
    }
    return sentences(done);
}

} // namespace r7
