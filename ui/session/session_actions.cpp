// The session's actions, and the outputs that it holds.
#include "core/device/access.h"
#include "ui/session/session.h"

namespace r7::ui {

ActionRequest Session::request(const Station& station, const QString& action, int channel, std::int64_t value) const {
    return {&station.model()->action(action), channel, value, station.known(), connection.options().allowUnconfirmed};
}

void Session::run(int address, const ActionRequest& request, QObject* context,
                  const std::function<void(const std::optional<Payload>&)>& done, const Failure& failed) {
    const Proposal proposal{.situation = situationOf(*workspace.at(address)), .request = request};
    carryOut(proposal, context, [done](const Completion& completion) { done(completion.after); }, failed);
}

void Session::carryOut(const Proposal& proposal, QObject* context, const Completed& done, const Failure& failed) {
    runPhase(r7::carryOut, proposal, context, done, failed);
}

void Session::concludeWrite(const Proposal& proposal, QObject* context, const Completed& done, const Failure& failed) {
    takeCompletion(proposal, {.forFile = proposal.worked}); // at once, whatever becomes of the link
    runPhase(r7::concludeWrite, proposal, context, done, failed);
}

/// The result reaches the station even if `context` has gone; a banner then says what it would have.
void Session::runPhase(Phase phase, const Proposal& proposal, QObject* context, const Completed& done,
                       const Failure& failed) {
    const QPointer guard(context);
    const Identity unit = proposal.situation.device.identity;
    connection.run(
        this,
        [phase, proposal, unit, store = store](LinkWorker::Context& worker) {
            const auto device = openSameUnit(worker.link, unit);
            return phase(*device, proposal, store, patientLook(*device, worker.poll));
        },
        [this, proposal, unit, guard, done, started = monotonicNow()](const Completion& completion) {
            for (const ActionRequest& request :
                 proposal.kind == Proposal::Kind::Act ? proposal.requests() : std::vector<ActionRequest>()) {
                live.mark(Event::Kind::Action, unit.station, actionKey(*request.action, request.channel), started);
            }
            takeCompletion(proposal, completion);
            if (guard) {
                done(completion);
            } else if (completion.reading == Completion::Reading::Off) {
                notices.post({"action", Tone::Bad, completion.remark});
            }
        },
        [this, unit, guard, failed](const Error& error) {
            if (error.code() == ErrorCode::Mismatch || error.code() == ErrorCode::OutcomeUnknown) {
                read(unit.station); // what the window has of the module is not true any more
            }
            updateRecords();
            if (guard) {
                failed(error);
            }
            if (!guard || error.code() == ErrorCode::OutcomeUnknown) {
                notices.post({"action", Tone::Bad, error.text()});
            }
        });
}

void Session::takeCompletion(const Proposal& proposal, const Completion& completion) {
    const Identity& unit = proposal.situation.device.identity;
    Station* station = workspace.at(unit.station);
    if (station == nullptr || station->linked() == nullptr) {
        return;
    }
    if (completion.values || proposal.kind == Proposal::Kind::Act) {
        takeRead(unit, completion.values);
    }

    Text warning;
    const Text what = proposal.procedure != nullptr ? proposal.procedure->title : proposal.title();
    station->edit(
        what, [&](ParameterFile& file) { warning = updateFile(file, completion); },
        proposal.kind == Proposal::Kind::Enter ? Station::Origin::User : Station::Origin::Module);
    updateRecord(*station);

    warning = sentences({completion.warning, warning});
    if (!warning.isEmpty()) {
        notices.post({"action", Tone::Warning, withLabels(*station->model(), warning)});
    }
}

void Session::hold(int address, const ActionRequest& request, QObject* context, const Failure& failed) {
    notices.dismiss("blocked");

    // The banner goes up before the output does.
    held_[hex(address) + actionKey(*request.action, request.channel)] =
        Text("%1 %2").arg(hex(address), describe(request));
    showHeld();
    const Identity unit = workspace.at(address)->module->device.identity;
    forcedUnits_[store.pathOf(unit, {})] = unit;
    connection.run(
        this,
        [request, unit, store = store.at(workspace.at(address)->subject())](LinkWorker::Context& worker) {
            if (!worker.holds.contains(unit.station)) {
                worker.holds.emplace(unit.station, std::make_unique<Hold>(openSameUnit(worker.link, unit), store));
            }
            worker.holds.at(unit.station)->set(request);
            return true;
        },
        [this, address, request](bool) {
            live.mark(Event::Kind::Action, address, actionKey(*request.action, request.channel));
            if (Station* station = workspace.at(address); station != nullptr && !isCyclic(*request.action)) {
                updateRecord(*station);
            }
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
        updateRecords();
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
