// The session's view of the record: each station's history, and the outputs that may still be forced.
#include "core/device/access.h"
#include "core/machine/folder.h"
#include "core/write/commit.h"
#include "core/write/saving_proof.h"
#include "ui/session/session.h"

namespace r7::ui {

namespace {

/// Entries are only ever added, so counting them tells whether anything is new.
auto extentOf(const History& history) {
    return std::tuple(history.unit.serial, history.journal.size(), valuesIn(history.proofs), history.interrupted,
                      history.forced.size(), history.gaps.size(), history.question.has_value(),
                      history.trouble.english(), history.displaced,
                      history.journal.empty() ? JournalEntry::Result::Done : history.journal.back().result);
}

} // namespace

struct Session::Kept {
    History history;
    Text warning;
    std::vector<Text> news;
    Text backlog;
};

void Session::updateRecord(Station& station, bool /*noteRead*/) {
    fetchRecord(station, [](const History&) { return true; });
}

void Session::rereadLogbooks() {
    for (const auto& entry : workspace.stations()) {
        Station& station = *entry.second;
        if (&station == workspace.current() || showsOverview_) {
            fetchRecord(station, [&station](const History& now) {
                return !station.history || extentOf(*station.history) != extentOf(now);
            });
        }
    }
}

void Session::fetchRecord(Station& station, const std::function<bool(const History&)>& isNews) {
    if (station.model() == nullptr) {
        return;
    }

    station.link = isConnected() ? connection.options().address.place() : QString();
    const Subject subject = station.subject();
    keeper.run(
        &station,
        [subject, store = store, isFirst = visited_.insert(subject.path).second] {
            Kept kept{.news = isFirst ? visitFolder(store, subject.path) : std::vector<Text>()};
            const Record record(store);
            const Identity unit = subject.unit.value_or(unitOf({.model = subject.file.model}));
            kept.warning = record.noteVisit(subject.path, {.identity = unit, .link = subject.link}, {}, {});
            kept.history = record.historyOf(subject);
            std::ranges::move(store.takeNews(), std::back_inserter(kept.news));
            kept.backlog = sentences(store.backlog());
            return kept;
        },
        [this, &station, subject, isNews](const Kept& kept) {
            for (const Text& news : kept.news) {
                notices.post({"logbook.news " + news.english(), Tone::Warning, news});
            }
            if (std::exchange(backlog_, kept.backlog.english()) != kept.backlog.english()) {
                kept.backlog.isEmpty() ? notices.dismiss("logbook.backlog")
                                       : notices.post({"logbook.backlog", Tone::Warning, kept.backlog});
            }
            if (isNews(kept.history)) {
                takeRecord(station, subject, kept);
            }
        },
        [this](const Error& error) { notices.post({"record", Tone::Warning, error.text()}); });
}

void Session::takeRecord(Station& station, const Subject& subject, const Kept& kept) {
    const History& history = kept.history;
    if (!kept.warning.isEmpty()) {
        notices.post({"record", Tone::Warning, kept.warning});
    }
    if (!history.forced.empty()) {
        forcedUnits_[store.pathOf(history.unit, {})] = history.unit;
    }
    noticeForced();

    // If another unit has come meanwhile, its own history is on the way.
    const std::optional<Identity> now = station.subject().unit;
    if (now ? !subject.unit || !now->isSameUnit(*subject.unit) : subject.unit.has_value()) {
        return;
    }

    const bool wasSimulated = isSimulated();
    station.setHistory(history);
    if (station.module && station.module->interrupted != history.interrupted.has_value()) {
        noticePending(station);
    }
    noticeQuestions();
    noticeNewModules();
    emit station.changed();
    if (isSimulated() != wasSimulated) {
        emit linkChanged();
    }
}

void Session::updateRecords() {
    for (const auto& entry : workspace.stations()) {
        updateRecord(*entry.second);
    }
    noticeForced();
    noticeQuestions();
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

std::vector<Text> Session::stillForced() const {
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

void Session::noticeForced() {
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

void Session::showForced(const std::map<QString, std::vector<ForcedOutput>>& outputs) {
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
            notices.post({id, Tone::Bad, describe(output, unit.station), {cancel}, !isThere});
            forcedNotices_.insert(id);
            ended.erase(id);
        }
    }

    for (const QString& id : ended) {
        notices.dismiss(id);
        notices.dismiss("released");
    }
}

void Session::recover(int address, bool finish) {
    const Station* station = workspace.at(address);
    if (station == nullptr || !station->module) {
        return;
    }

    keeper.run(
        this,
        [store = store, unit = station->module->device.identity, finish] {
            const std::optional<PendingWrite> pending = store.pending(unit);
            return pending ? std::optional(recoveryFile(*pending, finish)) : std::nullopt;
        },
        [this, address](std::optional<ParameterFile> file) {
            if (file) {
                file->station = address;
                emit writeRequested(*file);
            }
        },
        [this](const Error& error) { notices.post({"backup", Tone::Bad, error.text()}); });
}

void Session::noticePending(Station& station) {
    station.moduleChanged();
    const DeviceInfo& device = station.module->device;
    if (device.identity.model == nullptr) {
        showPending(station, {}, {});
        return;
    }

    const auto isStillThere = [&station, unit = device.identity] {
        return station.module && station.module->device.identity.isSameUnit(unit);
    };
    keeper.run(
        &station,
        [store = store, device] { return std::pair(store.pending(device.identity), awaitsPowerCycle(store, device)); },
        [this, &station, isStillThere](const std::pair<std::optional<PendingWrite>, bool>& found) {
            if (!isStillThere()) {
                return;
            }

            showPending(station, found.first, {});
            if (found.second) {
                notices.post({"link.saving",
                              Tone::Warning,
                              Text::tr("It is not yet confirmed that this profile saves values. Switch the module off "
                                       "and on, then compare."),
                              {{Text::tr("I have done that: compare"),
                                [this, address = station.address()] { proveSaving(address); }}}});
            }
        },
        [this, &station, isStillThere](const Error& error) {
            if (isStillThere()) {
                showPending(station, {}, error.text());
            }
        });
}

void Session::showPending(Station& station, const std::optional<PendingWrite>& pending, const Text& trouble) {
    const int address = station.address();
    const QString id = "pending." + hex(address);
    if (pending) {
        notices.post({id,
                      Tone::Bad,
                      describe(*pending),
                      {{Text::tr("Restore…"), [this, address] { recover(address, false); }},
                       {Text::tr("Finish…"), [this, address] { recover(address, true); }}},
                      false});
    } else if (!trouble.isEmpty()) {
        notices.post({id, Tone::Bad, trouble});
    } else {
        notices.withdraw(id);
    }

    if (const bool isInterrupted = pending || !trouble.isEmpty();
        std::exchange(station.module->interrupted, isInterrupted) != isInterrupted) {
        station.moduleChanged();
    }
}

void Session::cancelForced(const Identity& unit, const ForcedOutput& output) {
    if (!isConnected()) {
        notices.post(
            {"released", Tone::Bad, Text::tr("Connect to the module first. Only then can its output be cancelled.")});
        return;
    }

    connection.run(
        this,
        [unit, output, store = store](LinkWorker::Context& worker) {
            r7::cancelForced(*openSameUnit(worker.link, unit), output, store);
            return true;
        },
        [this](bool) { updateRecords(); },
        [this](const Error& error) { notices.post({"released", Tone::Bad, error.text()}); });
}

} // namespace r7::ui
