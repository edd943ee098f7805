#include "ui/session/histories.h"

#include "core/machine/folder.h"
#include "core/write/commit.h"
#include "core/write/saving_proof.h"
#include "ui/session/session.h"

#include <QGuiApplication>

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

struct Histories::Kept {
    History history;
    Text warning;
    std::vector<Text> news;
    Text backlog;
};

Histories::Histories(Session& session) : SessionPart(session) {
    reread_.setInterval(std::chrono::seconds(2));
    connect(&reread_, &QTimer::timeout, this, &Histories::rereadLogbooks);
    connect(&session, &Session::linkChanged, this,
            [this] { session_.isConnected() ? reread_.start() : reread_.stop(); });
    connect(qApp, &QGuiApplication::applicationStateChanged, this, [this](Qt::ApplicationState state) {
        if (state == Qt::ApplicationActive) {
            rereadLogbooks();
        }
    });
    connect(&connection, &Connection::ended, this, &Histories::updateRecords);
    connect(&workspace, &Workspace::listChanged, this, &Histories::updateRecords);
}

void Histories::updateRecord(Station& station) {
    fetchRecord(station, [](const History&) { return true; });
}

void Histories::rereadLogbooks() {
    for (const auto& entry : workspace.stations()) {
        Station& station = *entry.second;
        if (&station == workspace.current() || session_.showsOverview()) {
            fetchRecord(station, [&station](const History& now) {
                return !station.history || extentOf(*station.history) != extentOf(now);
            });
        }
    }
}

void Histories::fetchRecord(Station& station, const std::function<bool(const History&)>& isNews) {
    if (station.model() == nullptr) {
        return;
    }

    station.link = session_.isConnected() ? connection.options().address.place() : QString();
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

void Histories::takeRecord(Station& station, const Subject& subject, const Kept& kept) {
    const History& history = kept.history;
    if (!kept.warning.isEmpty()) {
        notices.post({"record", Tone::Warning, kept.warning});
    }
    if (!history.forced.empty()) {
        session_.outputs.watchOver(history.unit);
    }
    session_.outputs.noticeForced();

    // If another unit has come meanwhile, its own history is on the way.
    const std::optional<Identity> now = station.subject().unit;
    if (now ? !subject.unit || !now->isSameUnit(*subject.unit) : subject.unit.has_value()) {
        return;
    }

    const bool wasSimulated = session_.isSimulated();
    station.setHistory(history);
    if (station.module && station.module->interrupted != history.interrupted.has_value()) {
        noticePending(station);
    }
    session_.questions.noticeQuestions();
    session_.questions.noticeNewModules();
    emit station.changed();
    if (session_.isSimulated() != wasSimulated) {
        emit session_.linkChanged();
    }
}

void Histories::updateRecords() {
    for (const auto& entry : workspace.stations()) {
        updateRecord(*entry.second);
    }
    session_.outputs.noticeForced();
    session_.questions.noticeQuestions();
}

void Histories::recover(int address, bool finish) {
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
                emit session_.writeRequested(*file);
            }
        },
        [this](const Error& error) { notices.post({"backup", Tone::Bad, error.text()}); });
}

void Histories::noticePending(Station& station) {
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
                                [this, address = station.address()] { session_.reader.proveSaving(address); }}}});
            }
        },
        [this, &station, isStillThere](const Error& error) {
            if (isStillThere()) {
                showPending(station, {}, error.text());
            }
        });
}

void Histories::showPending(Station& station, const std::optional<PendingWrite>& pending, const Text& trouble) {
    const int address = station.address();
    const QString id = "pending." + hex(address);
    if (pending) {
        notices.post({.id = id,
                      .tone = Tone::Bad,
                      .text = describe(*pending),
                      .choices = {{Text::tr("Restore…"), [this, address] { recover(address, /*finish=*/false); }},
                                  {Text::tr("Finish…"), [this, address] { recover(address, /*finish=*/true); }}},
                      .closable = false});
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

} // namespace r7::ui
