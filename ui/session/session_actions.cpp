// The session's actions, and the outputs that it holds.
#include "core/device/access.h"
#include "ui/session/session.h"

namespace r7::ui {
namespace {

std::unique_ptr<Device> openSameUnit(Link& link, const Identity& unit) {
    auto device = openModule(link, unit.station);
    if (!device->info().identity.isSameUnit(unit)) {
        throw otherUnit(device->info().identity, unit);
    }
    return device;
}

struct Aftermath {
    std::optional<ParameterSet> values;
    std::optional<Payload> reading;
    Text warning;
};

} // namespace

ActionRequest Session::request(const Station& station, const QString& action, int channel, std::int64_t value) const {
    return {&station.model()->action(action), channel, value, station.known(), connection.options().allowUnconfirmed};
}

void Session::run(int address, const ActionRequest& request, QObject* context,
                  const std::function<void(const std::optional<Payload>&)>& done, const Failure& failed) {
    const QPointer guard(context);
    const Nanoseconds started = monotonicNow();
    connection.run(
        this,
        [request, store = store, unit = workspace.at(address)->module->device.identity](LinkWorker::Context& worker) {
            const auto device = openSameUnit(worker.link, unit);
            const Text warning = runAction(*device, request, store);
            try {
                std::this_thread::sleep_for(std::chrono::milliseconds(70)); // the longest communication cycle
                return Aftermath{readModule(*device), device->latest(), warning};
            } catch (const Error&) {
                return Aftermath{.warning = warning}; // the action itself has succeeded
            }
        },
        [this, address, request, guard, done, started](const Aftermath& after) {
            live.mark(Event::Kind::Action, address, actionKey(*request.action, request.channel), started);
            if (Station* station = workspace.at(address); station != nullptr && station->module) {
                // Otherwise the next write of the file would undo the calibration.
                ParameterSet changed = after.values.value_or(ParameterSet());
                const ParameterSet before = station->module->values.value_or(changed);
                std::erase_if(changed,
                              [&before](const auto& entry) { return valueOf(before, entry.first) == entry.second; });
                setValues(address, after.values);
                station->adopt(changed);
            }
            if (!after.warning.isEmpty()) {
                notices.post({"action", Tone::Warning, after.warning});
            }
            if (guard) {
                done(after.reading);
            }
        },
        [this, guard, failed](const Error& error) {
            if (guard) {
                failed(error);
            }
            if (!guard || error.code() == ErrorCode::OutcomeUnknown) {
                notices.post({"action", Tone::Bad, error.text()});
            }
        });
}

void Session::hold(int address, const ActionRequest& request, QObject* context, const Failure& failed) {
    // The banner goes up before the output does.
    held_[hex(address) + actionKey(*request.action, request.channel)] =
        Text("%1 %2").arg(hex(address), describe(request));
    showHeld();
    connection.run(
        this,
        [request, unit = workspace.at(address)->module->device.identity](LinkWorker::Context& worker) {
            if (!worker.holds.contains(unit.station)) {
                worker.holds.emplace(unit.station, std::make_unique<Hold>(openSameUnit(worker.link, unit)));
            }
            worker.holds.at(unit.station)->set(request);
            return true;
        },
        [this, address, request](bool) {
            live.mark(Event::Kind::Action, address, actionKey(*request.action, request.channel));
        },
        [this, guard = QPointer(context), failed](const Error& error) {
            release();
            if (guard) {
                failed(error);
            }
        });
}

void Session::showHeld() {
    std::vector<Text> outputs;
    outputs.reserve(held_.size());
    for (const auto& entry : held_) {
        outputs.push_back(entry.second);
    }
    notices.post({"held",
                  Tone::Bad,
                  Text::tr("OUTPUT ACTIVE: %1").arg(Text::join(outputs, ", ")),
                  {{Text::tr("Release"), [this] { release(); }}},
                  false});
}

void Session::release() {
    if (held_.empty()) {
        return;
    }
    held_.clear();
    releasing_ = true;
    notices.post({"held", Tone::Bad, Text::tr("Releasing the outputs…"), {}, false});
    const auto finish = [this] {
        releasing_ = false;
        if (held_.empty()) {
            notices.withdraw("held");
        }
        emit released();
    };
    connection.run(
        this,
        [](LinkWorker::Context& worker) {
            for (const auto& entry : std::exchange(worker.holds, {})) {
                entry.second->release();
            }
            return true;
        },
        [finish](bool) { finish(); },
        [this, finish](const Error& error) {
            notices.post({"released", Tone::Bad, error.text()});
            finish();
        });
}

void Session::snapshot(const QString& path, QObject* context, const std::function<void()>& done,
                       const Failure& failed) {
    constexpr int mostCycles = 8192;
    const Station* station = workspace.current();
    if (station == nullptr || station->linked() == nullptr) {
        return;
    }

    connection.run(
        context,
        [path, info = station->trackInfo()](LinkWorker::Context& worker) {
            const std::vector<Reading> readings = worker.link.snapshot(info.file.station, mostCycles);
            if (readings.empty()) {
                throw noLiveData(info.file.station);
            }

            const Nanoseconds origin = readings.front().sample.time;
            const auto recording = Recording::create(path, utcAt(origin), origin);
            recording->declare(info);
            recording->add(readings);
            recording->finish();
            return true;
        },
        [done](bool) { done(); }, failed);
}

} // namespace r7::ui
