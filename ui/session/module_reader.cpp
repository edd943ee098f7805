#include "ui/session/module_reader.h"

#include "core/device/access.h"
#include "core/write/saving_proof.h"
#include "ui/session/session.h"

namespace r7::ui {
namespace {

using FileValues = std::map<int, ParameterSet>; // by station

FileValues valuesOfFiles(const Workspace& workspace) {
    FileValues files;
    for (const auto& [address, station] : workspace.stations()) {
        if (station->hasFile()) {
            files[address] = station->draft().values;
        }
    }
    return files;
}

ModuleState readState(Link& link, int address, const FileValues& files, const BackupStore& store) {
    ModuleState state{{.identity = {.station = address}}};
    try {
        const auto device = retrying([&] { return link.open(address); });
        state.device = device->info();
        if (state.device.identity.model != nullptr) {
            state.values = readModule(*device);
            const ParameterSet file = files.contains(address) ? files.at(address) : ParameterSet();
            state.news =
                sentences({cancelAbandoned(*device, store), Record(store).noteRead(state.device, *state.values, file)});
        }
        state.readAt = QDateTime::currentDateTime();
    } catch (const Error& error) {
        if (error.code() == ErrorCode::Disconnected || error.isExhausted()) {
            throw;
        }
        state.failure = error;
    }
    return state;
}

bool followsCycles(const LinkAddress& address) {
    return address.scheme == Scheme::M3 && (!address.intervalGiven || address.intervalMs == 0);
}

std::map<int, ModuleState> readEveryModule(LinkWorker::Context& worker, const FileValues& files,
                                           const BackupStore& store) {
    std::map<int, ModuleState> modules;
    std::vector<Identity> units;
    const Turn turn = worker.link.takeTurn();
    worker.link.expectScan();
    for (const int address : retrying([&] { return worker.link.stations(); })) {
        const ModuleState& state = modules[address] = readState(worker.link, address, files, store);
        if (state.device.identity.model != nullptr) {
            units.push_back(state.device.identity);
        }
    }

    // A controller in STOP lets no module answer. Watching goes on, so that its RUN is seen.
    if (!units.empty() || modules.empty()) {
        worker.poller.watch(units);
    }
    return modules;
}

} // namespace

ModuleReader::ModuleReader(Session& session) : SessionPart(session) {
    silence_.setSingleShot(true);
    tick_.setSingleShot(true);
    connect(&silence_, &QTimer::timeout, this, &ModuleReader::markSilent);
    connect(&tick_, &QTimer::timeout, this, &ModuleReader::tick);
    connect(&connection, &Connection::polled, this, &ModuleReader::takeBatch);
    connect(&connection, &Connection::failed, this, &ModuleReader::linkFailed);
    connect(&connection, &Connection::metOtherUnit, this, &ModuleReader::readAll);

    connect(&workspace, &Workspace::currentChanged, this, &ModuleReader::followCurrent);
    connect(&workspace, &Workspace::listChanged, this, &ModuleReader::rewatch, Qt::QueuedConnection);
    connect(&workspace, &Workspace::listChanged, this, [this] {
        for (const auto& entry : workspace.stations()) {
            declare(*entry.second);
        }
    });
    connect(&workspace, &Workspace::stationChanged, this, [this](const Station* station) {
        declare(*station);
        if (connection.options().address.watchesFiles()) {
            QTimer::singleShot(0, this, &ModuleReader::rewatch);
        }
    });
}

void ModuleReader::connectTo(const ConnectOptions& options) {
    disconnectLink();
    connection.open({withOpenFiles(options.address), options.timeoutMs, options.allowUnconfirmed});
    readAll();
    emit session_.linkChanged();
}

LinkAddress ModuleReader::withOpenFiles(LinkAddress address) const {
    std::vector<ParameterFile> files;
    for (const auto& entry : workspace.stations()) {
        if (entry.second->model() != nullptr && (entry.second->hasFile() || !address.takesStationFromFiles())) {
            files.insert(entry.second == workspace.current() ? files.begin() : files.end(), entry.second->draft());
        }
    }
    address.watch(files);
    return address;
}

/// A link that watches the open files follows them.
void ModuleReader::rewatch() {
    const ConnectOptions options = connection.options();
    const LinkAddress now = withOpenFiles(options.address);

    // On a jack, a module that was taken for no file's station goes to the first file of its model.
    const bool hasFoundFile = std::ranges::any_of(workspace.stations(), [&now](const auto& entry) {
        const auto& module = entry.second->module;
        const auto isOfItsModel = [&module](const Identity& unit) {
            return unit.deviceCode == module->device.identity.deviceCode;
        };
        return module && (!entry.second->hasFile() || entry.second->linked() == nullptr) &&
               std::ranges::any_of(now.expected, isOfItsModel);
    });
    if (connection.isOpen() && (now.watched != options.address.watched ||
                                (hasFoundFile && now.expected.size() != options.address.expected.size()))) {
        connectTo(options);
    }
}

void ModuleReader::disconnectLink() {
    session_.outputs.letGo();
    connection.close();
    silence_.stop();
    scanned_ = wasDown_ = awaitsData_ = isSilent_ = false;
    for (const char* prefix : {"link", "pending"}) {
        notices.withdraw(prefix);
    }

    store = store.among({});
    workspace.setModules({}, {});
    live.linkClosed();
    emit session_.released();
    emit session_.linkChanged();
    emit session_.liveChanged();
}

void ModuleReader::linkFailed(const Error& error) {
    ConnectOptions options = connection.options();
    if (error.code() == ErrorCode::Contended) {
        disconnectLink();
        options.address.insists = true;
        notices.post(
            {"link", Tone::Bad, error.text(), {{Text::tr("There is no other client: connect again"), [this, options] {
                                                    connectTo(options);
                                                }}}});
        return;
    }

    if (!scanned_) {
        disconnectLink();
    }
    notices.post({"link", Tone::Bad, error.text(), {{Text::tr("Try again"), [this, options] {
                                                         scanned_ ? readAll() : connectTo(options);
                                                     }}}});
}

void ModuleReader::readAll() {
    connection.run(
        this,
        [store = store, files = valuesOfFiles(workspace), follows = followsCycles(connection.options().address),
         current = workspace.current() != nullptr ? workspace.current()->address() : 0](LinkWorker::Context& worker) {
            auto modules = readEveryModule(worker, files, store);
            if (follows && !modules.empty()) { // before the first poll, which would otherwise miss cycles
                worker.link.follow({current != 0 ? current : modules.begin()->first});
            }
            return modules;
        },
        [this](const auto& modules) { takeModules(modules); }, [this](const Error& error) { linkFailed(error); });
}

void ModuleReader::takeModules(const std::map<int, ModuleState>& modules) {
    scanned_ = true;
    awaitsData_ = std::ranges::all_of(modules,
                                      [](const auto& entry) {
                                          const ModuleState& state = entry.second;
                                          return state.device.identity.model == nullptr && state.failure &&
                                                 state.failure->isLinkTrouble();
                                      }) &&
                  !modules.empty();
    notices.withdraw("link");

    std::vector<Identity> units;
    units.reserve(modules.size());
    for (const auto& [address, module] : modules) {
        units.push_back(module.device.identity);
    }

    store = store.among(units);
    live.useLink(connection.options().address.place());
    workspace.setModules(modules, connection.options().address.stated);

    for (const auto& [address, module] : modules) {
        session_.histories.noticePending(*workspace.at(address));
        if (!module.device.doubt.isEmpty()) {
            notices.post({"link.doubt" + hex(address),
                          Tone::Warning,
                          module.device.doubt,
                          {{Text::tr("Find registers…"), [this, station = address] {
                                workspace.select(station);
                                emit session_.finderRequested();
                            }}}});
        }

        const auto& map = module.device.profile.jack;
        if (connection.options().address.takesStationFromFiles() && map && !map->stationAddress &&
            std::ranges::count(connection.options().address.expected, module.device.identity.deviceCode,
                               &Identity::deviceCode) > 1) {
            notices.post({"link.taken", Tone::Warning,
                          Text::tr("This profile cannot read the station address, so station %1 is assumed. If that is "
                                   "wrong, select the right station and connect again.")
                              .arg(hex(address))});
        }
        if (!module.news.isEmpty()) {
            notices.post({"record." + hex(address), Tone::Warning, module.news});
        }
    }

    followCurrent();
    if (modules.empty() && !connection.options().address.watchesFiles()) {
        notices.post({"link.empty", Tone::Warning,
                      Text::tr("The connection has no R7G4HML3 modules. Check the controller's network setup.")});
    }
    emit session_.linkChanged();
}

/// A controller's link carries every cycle of about one station, so that is the one being looked at.
void ModuleReader::followCurrent() {
    if (!scanned_ || !followsCycles(connection.options().address) || workspace.current() == nullptr) {
        return;
    }

    connection.run(
        this,
        [station = workspace.current()->address()](LinkWorker::Context& worker) {
            worker.link.follow({station});
            return true;
        },
        [](bool) {}, [](const Error&) {});
}

void ModuleReader::read(int address) {
    connection.run(
        this,
        [address, files = valuesOfFiles(workspace), store = store](LinkWorker::Context& worker) {
            return readState(worker.link, address, files, store);
        },
        [this](const ModuleState& state) {
            if (!state.news.isEmpty()) {
                notices.post({"record." + hex(state.device.identity.station), Tone::Warning, state.news});
            }
            if (state.failure) {
                linkFailed(*state.failure);
            } else {
                takeRead(state.device.identity, state.values);
            }
        },
        [this](const Error& error) { linkFailed(error); });
}

void ModuleReader::takeRead(const Identity& unit, const std::optional<ParameterSet>& values) {
    const Station* station = workspace.at(unit.station);
    if (station != nullptr && station->module && station->module->device.identity.isSameUnit(unit)) {
        setValues(unit.station, values);
    } else {
        readAll();
    }
}

void ModuleReader::setValues(int address, const std::optional<ParameterSet>& values) {
    Station* station = workspace.at(address);
    if (station == nullptr || !station->module) {
        return;
    }
    station->module->values = values;
    station->module->failure.reset();
    station->module->isLinkLost = false;
    station->module->readAt = QDateTime::currentDateTime();
    session_.histories.noticePending(*station);
    session_.histories.updateRecord(*station);
}

void ModuleReader::proveSaving(int address) {
    connection.run(
        this,
        [address, store = store](LinkWorker::Context& worker) {
            return r7::proveSaving(*retrying([&] { return openModule(worker.link, address); }), store);
        },
        [this](const SavingVerdict& verdict) {
            ConnectOptions options = connection.options();
            for (Profile& profile : options.address.profiles) {
                try {
                    profile = loadProfile(profile.path);
                } catch (const Error& error) {
                    notices.post({"profile", Tone::Bad, error.text()});
                }
            }
            connectTo(options);
            notices.post({"saving", verdict.isProven ? Tone::Good : Tone::Bad, verdict.message});
        },
        [this](const Error& error) { notices.post({"saving", Tone::Bad, error.text()}); });
}

void ModuleReader::declare(const Station& station) {
    if (station.linked() != nullptr) {
        live.declare(station.trackInfo());
    } else if (station.module && station.module->device.identity.model != nullptr) {
        live.declare(trackInfo(station.module->device, *station.module->device.identity.model, {},
                               station.module->values.value_or(ParameterSet())));
    }
}

void ModuleReader::takeBatch(const LinkWorker::Batch& batch) {
    for (const Reading& reading : batch.readings) {
        if (Station* station = workspace.at(reading.station)) {
            station->addReading(reading);
        }
    }
    live.add(batch.readings);
    if (std::exchange(isSilent_, false)) {
        emit session_.linkChanged();
    }
    silence_.start(1500 + connection.options().address.intervalMs);
    if (!tick_.isActive()) {
        tick_.start(120);
    }

    const bool hasData = std::ranges::any_of(batch.readings, &Reading::current);
    if (!batch.exchanged.empty()) {
        if (!connection.isBusy()) {
            readAll();
        }
    } else if (batch.trouble && batch.trouble->code() == ErrorCode::Contended) {
        linkFailed(*batch.trouble);
    } else if (batch.trouble) {
        if (!std::exchange(wasDown_, true)) {
            notices.post({"link", Tone::Bad, Text::tr("%1 Reconnecting…").arg(batch.trouble->text())});
            for (const auto& entry : workspace.stations()) {
                if (entry.second->module) {
                    entry.second->module->failure = batch.trouble;
                    entry.second->module->isLinkLost = true;
                }
                entry.second->moduleChanged();
            }
            emit session_.linkChanged();
        }
    } else if (std::exchange(wasDown_, false)) {
        awaitsData_ = !hasData;
        emit session_.linkChanged();
        readAll(); // anything may have happened meanwhile
    } else if (hasData && std::exchange(awaitsData_, false)) {
        readAll();
    }
}

/// A link that hangs says nothing at all, and an old number must not pass for a live one.
void ModuleReader::markSilent() {
    for (const auto& [address, station] : workspace.stations()) {
        station->addReading({.station = address, .sample = {monotonicNow()}, .current = false});
    }
    isSilent_ = !connection.isBusy(); // a long job holds up the polls too
    tick();
    emit session_.linkChanged();
}

void ModuleReader::tick() {
    for (const auto& entry : workspace.stations()) {
        if (entry.second->updateFaults()) {
            emit session_.faultsChanged(entry.second);
        }
    }
    emit session_.liveChanged();
}

} // namespace r7::ui
