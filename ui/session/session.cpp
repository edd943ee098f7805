#include "ui/session/session.h"

#include "core/device/access.h"

namespace r7::ui {
namespace {

/// A check that is begun after this adjustment is one as left, unless the user says otherwise.
void expectChecksAsLeft(Station& station, const Proposal& proposal) {
    QStringList steps{proposal.procedure != nullptr ? proposal.procedure->id : QString()};
    if (proposal.kind == Proposal::Kind::Act) {
        for (const ActionRequest& request : proposal.requests()) {
            steps << actionKey(*request.action, request.channel);
        }
    }

    const std::vector<Channel> channels = station.channels();
    for (int live = 0; live < std::ssize(channels); ++live) {
        const QStringList grounds = groundsOfCheck(*station.model(), measuredAt(channels, live).id).steps;
        const bool isAdjusted = std::ranges::any_of(steps, [&](const QString& step) { return grounds.contains(step); });
        if (isAdjusted && station.checks[live].points.empty()) {
            station.checks[live].asLeft = true;
        }
    }
}

} // namespace

SessionPart::SessionPart(Session& session)
    : session_(session), notices(session.notices), workspace(session.workspace), live(session.live),
      store(session.store), keeper(session.keeper), connection(session.connection) {}

Session::Session() {
    connect(&workspace, &Workspace::undoneInFileOnly, this, [this](const Text& what) {
        notices.post({"undone", Tone::Warning,
                      Text::tr("\"%1\" was undone in the file only. The module keeps its new calibration. Choose Redo "
                               "to make the file agree with it again.")
                          .arg(what)});
    });
}

bool Session::isSimulated() const {
    return connection.rack() || std::ranges::any_of(workspace.stations(), [](const auto& entry) {
               const Station& station = *entry.second;
               const bool wasMetAsOne = station.history && station.history->unit.simulated; // a watch link cannot tell
               return station.module && (station.module->device.identity.simulated || wasMetAsOne);
           });
}

void Session::showOverview(bool shown) {
    if (std::exchange(showsOverview_, shown) != shown) {
        emit overviewToggled();
    }
}

Situation Session::situationOf(const Station& station) const {
    if (station.linked() == nullptr) {
        throw noLiveData(station.address());
    }
    if (!station.history) {
        throw Error(ErrorCode::Busy, Text::tr("The logbook is still being read. Try again in a moment."));
    }
    return station.situation(*station.history);
}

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
                reader.read(unit.station); // what the window has of the module is not true any more
            }
            histories.updateRecords();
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
        reader.takeRead(unit, completion.values);
    }
    expectChecksAsLeft(*station, proposal);

    Text warning;
    const Text what = proposal.procedure != nullptr ? proposal.procedure->title : proposal.title();
    station->edit(
        what, [&](ParameterFile& file) { warning = updateFile(file, completion); },
        proposal.kind == Proposal::Kind::Enter ? Station::Origin::User : Station::Origin::Module);
    histories.updateRecord(*station);

    warning = sentences({completion.warning, warning});
    if (!warning.isEmpty()) {
        notices.post({"action", Tone::Warning, withLabels(*station->model(), warning)});
    }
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
