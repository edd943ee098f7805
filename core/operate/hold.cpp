#include "core/operate/hold.h"

#include "core/device/access.h"
#include "core/operate/actions.h"

#include <QScopeGuard>

namespace r7 {

Hold::~Hold() {
    try {
        release();
    } catch (const Error& error) {
        qWarning("%s", qUtf8Printable(error.text().str()));
    }
}

void Hold::set(const ActionRequest& request) {
    const Turn turn = device_->takeTurn();
    prepareAction(*device_, request);

    const Action& action = *request.action;
    if (!isCyclic(action)) {
        // Noted first: if the answer is lost, the output may be driven all the same.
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

void Hold::refresh() {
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
    broken_ = false;

    if (wasDriving) {
        --*device_->holds;
        handBack(*device_, answered_ + commandLifetime - clock_());
    }
    if (!releases_.empty()) {
        cancel(std::exchange(releases_, {}));
    }
}

void Hold::cancel(const std::map<int, const Action*>& releases) {
    try {
        // Ending a test does the same however often it runs, so unlike other actions it may be repeated.
        retrying([&] {
            confirmUnit(*device_);
            for (const auto& [channel, action] : releases) {
                device_->perform(*action, channel, 0);
            }
        });
    } catch (const Error& error) {
        throw Error(ErrorCode::OutcomeUnknown,
                    Text::tr("The monitor output may still be on. Cancel it once the link is back "
                             "(cancel-monitor-output). %1")
                        .arg(error.text()));
    }
}

} // namespace r7
