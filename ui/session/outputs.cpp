#include "ui/session/outputs.h"

#include "core/device/access.h"
#include "core/status/origin.h"
#include "ui/session/session.h"

namespace r7::ui {

Outputs::Outputs(Session& session) : SessionPart(session) {
    connect(&connection, &Connection::ended, this, [this] { notices.withdraw("closing"); });
    connect(&connection, &Connection::holdEnded, this, [this](int address, const Error& error) {
        release();
        notices.post({error.code() == ErrorCode::Cancelled ? "ended" : "released", Tone::Bad,
                      Text::tr("Station %1: the output test has ended. %2").arg(hex(address), error.text())});
    });
}

void Outputs::letGo() {
    // The banner stays until the link has.
    if (isHolding()) {
        notices.post(
            {.id = "closing", .tone = Tone::Bad, .text = Text::tr("Releasing the outputs…"), .closable = false});
    }
    notices.withdraw("held");
    held_.clear();
    releasing_ = false;
    std::erase_if(forcedUnits_, [](const auto& entry) { return isBuiltInSimulator(entry.second.simulator); });
}

void Outputs::recallForced() {
    keeper.run(
        this, [store = store] { return unitsLeftForced(store); },
        [this](const std::vector<Identity>& units) {
            for (const Identity& unit : units) {
                forcedUnits_.try_emplace(store.pathOf(unit, {}), unit);
            }
            noticeForced();
        },
        [this](const Error& error) { notices.post({"record", Tone::Warning, error.text()}); });
}

void Outputs::hold(int address, const ActionRequest& request, QObject* context, const Failure& failed) {
    notices.dismiss("blocked");
    notices.dismiss("ended");

    // The banner goes up before the output does.
    held_[hex(address) + actionKey(*request.action, request.channel)] =
        Text("%1 %2").arg(hex(address), describe(request));
    showHeld();
    const Identity unit = workspace.at(address)->module->device.identity;
    watchOver(unit);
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
                session_.histories.updateRecord(*station);
            }
        },
        [this, guard = QPointer(context), failed](const Error& error) {
            release();
            if (guard) {
                failed(error);
            }
        });
}

void Outputs::showHeld() {
    std::vector<Text> outputs;
    outputs.reserve(held_.size());
    for (const auto& entry : held_) {
        outputs.push_back(entry.second);
    }
    notices.post({.id = "held",
                  .tone = Tone::Bad,
                  .text = Text::tr("OUTPUT ACTIVE: %1").arg(Text::join(outputs, ", ")),
                  .choices = {{Text::tr("Release"), [this] { release(); }}},
                  .closable = false});
}

void Outputs::release() {
    if (held_.empty()) {
        return;
    }
    held_.clear();
    releasing_ = true;
    notices.post({.id = "held", .tone = Tone::Bad, .text = Text::tr("Releasing the outputs…"), .closable = false});

    const auto finish = [this] {
        releasing_ = false;
        if (held_.empty()) {
            notices.withdraw("held");
        }
        session_.histories.updateRecords();
        emit session_.released();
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

std::vector<Text> Outputs::stillForced() const {
    std::vector<Text> texts;
    for (const auto& [place, outputs] : forced_) {
        for (const ForcedOutput& output : outputs) {
            if (!output.isAttended && forcedUnits_.contains(place)) {
                texts.push_back(describe(output, forcedUnits_.at(place).station));
            }
        }
    }
    return texts;
}

void Outputs::noticeForced() {
    if (forcedUnits_.empty() && forcedNotices_.empty()) {
        return;
    }

    keeper.run(
        this,
        [store = store, units = forcedUnits_] {
            std::map<QString, std::vector<ForcedOutput>> outputs;
            for (const auto& [place, unit] : units) {
                outputs[place] = forcedOutputs(store, unit);
            }
            return outputs;
        },
        [this](const auto& outputs) { showForced(outputs); },
        [this](const Error& error) { notices.post({"record", Tone::Warning, error.text()}); });
}

void Outputs::showForced(const std::map<QString, std::vector<ForcedOutput>>& outputs) {
    forced_ = outputs;
    std::set<QString> ended = std::exchange(forcedNotices_, {});
    for (const auto& [place, unit] : forcedUnits_) {
        for (const ForcedOutput& output : forced_[place]) {
            if (output.isAttended && isHolding()) {
                continue; // it has a banner of its own
            }

            const QString id = "forced." + place + actionKey(*output.action, output.channel);
            const Notice::Choice cancel{Text::tr("Cancel the output"),
                                        [this, unit = unit, output] { cancelForced(unit, output); }};
            const Station* station = workspace.at(unit.station);
            const bool isThere =
                station != nullptr && station->module && station->module->device.identity.isSameUnit(unit);
            const Text elsewhere = Text::tr("Connect to serial %1 to cancel it.").arg(unit.serial);
            notices.post(isThere ? Notice{.id = id,
                                          .tone = Tone::Bad,
                                          .text = describe(output, unit.station),
                                          .choices = {cancel},
                                          .closable = false}
                                 : Notice{id, Tone::Bad, sentences({describe(output, unit.station), elsewhere})});
            forcedNotices_.insert(id);
            ended.erase(id);
        }
    }

    for (const QString& id : ended) {
        notices.dismiss(id);
        notices.dismiss("released");
    }
}

void Outputs::cancelForced(const Identity& unit, const ForcedOutput& output) {
    if (!session_.isConnected()) {
        notices.post(
            {"released", Tone::Bad, Text::tr("Connect to the module first. Only then can its output be cancelled.")});
        return;
    }

    connection.run(
        this,
        [unit, output, store = store](LinkWorker::Context& worker) {
            const Turn priority = worker.link.takePriority();
            r7::cancelForced(*openSameUnit(worker.link, unit), output, store);
            return true;
        },
        [this](bool) { session_.histories.updateRecords(); },
        [this](const Error& error) { notices.post({"released", Tone::Bad, error.text()}); });
}

} // namespace r7::ui
