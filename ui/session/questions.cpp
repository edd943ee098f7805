#include "ui/session/questions.h"

#include "core/machine/folder.h"
#include "ui/session/session.h"
#include "ui/widgets/dialogs.h"

#include <QApplication>

namespace r7::ui {
namespace {

Text newMachineEffect() {
    return Text::tr("A new machine starts with no ticks, calibrations or checks. The earlier logbook is set aside, not "
                    "deleted. The other modules' serial numbers, angle offsets and output trims are taken out of the "
                    "open files.");
}

std::optional<Notice> newModuleNotice(Session& session, const Station& station) {
    if (station.linked() == nullptr || !station.history) {
        return std::nullopt;
    }

    const History& history = *station.history;
    const int address = station.address();
    const QString id = "replacement." + hex(address);
    if (history.isAmongStrangers) {
        return Notice{
            "replacement.all", Tone::Warning,
            Text::tr(
                "None of the connected modules is in this folder's logbook. Check that this is the right machine.")};
    }
    if (!history.displaced.isEmpty()) {
        return Notice{
            id, Tone::Warning, newModuleText(history), {{Text::tr("Set up the new module…"), [&session, address] {
                                                             emit session.replacementRequested(address);
                                                         }}}};
    }

    // Without a logbook that knows better, only the file's serial number tells.
    const QString& serial = station.module->device.identity.serial;
    const QString& named = station.draft().serial;
    if (serial.isEmpty() || named.isEmpty() || named == serial || history.replaced) {
        return std::nullopt;
    }
    return Notice{
        id,
        Tone::Warning,
        Text::tr("Station %1 has serial %2, but its file is from %3. If the module was replaced, set it up from the "
                 "file or a backup.")
            .arg(hex(address), serial, named),
        {{Text::tr("From the file…"),
          [&session, address] { emit session.writeRequested(session.workspace.at(address)->draft()); }},
         {Text::tr("From a backup…"), [&session, address] { emit session.historyRequested(address); }}}};
}

} // namespace

Questions::Questions(Session& session) : SessionPart(session) {
    connect(&workspace, &Workspace::listChanged, this, &Questions::noticeNewModules);
}

void Questions::noticeNewModules() {
    const std::map<QString, QString> earlier = std::exchange(newModules_, {});
    for (const auto& [address, station] : workspace.stations()) {
        const std::optional<Notice> notice = newModuleNotice(session_, *station);
        if (!notice) {
            continue;
        }

        newModules_[notice->id] = notice->text.english();
        if (!earlier.contains(notice->id) || earlier.at(notice->id) != newModules_[notice->id]) {
            notices.post(*notice);
        }
    }

    for (const auto& [id, text] : earlier) {
        if (!newModules_.contains(id)) {
            notices.dismiss(id);
        }
    }
}

void Questions::noticeQuestions() {
    std::set<QString> answered = std::exchange(questions_, {});
    for (const auto& [address, station] : workspace.stations()) {
        if (!station->history || !station->history->question ||
            questions_.contains(station->history->question->folder)) {
            continue;
        }

        const OpenQuestion question = *station->history->question;
        questions_.insert(question.folder);
        if (answered.erase(question.folder) == 0) {
            const auto confirmNew = [this, question] {
                if (ask(QApplication::activeWindow(), Text::tr("Start a new machine?"), newMachineEffect(),
                        {Text::tr("New machine")}) == 0) {
                    declareNew(question.folder);
                }
            };
            notices.post({.id = "machine " + question.folder,
                          .tone = Tone::Warning,
                          .text = question.text(),
                          .choices = {{Text::tr("Same machine"), [this, question] { declareSame(question.folder); }},
                                      {Text::tr("New machine…"), confirmNew}},
                          .closable = false});
        }
    }

    for (const QString& folder : answered) {
        notices.dismiss("machine " + folder);
    }
}

void Questions::askWhichMachine(const OpenQuestion& question) {
    const int answer = ask(QApplication::activeWindow(), Text::tr("Same machine, or a new one?"),
                           Text::join({question.text(), newMachineEffect()}, "\n\n"),
                           {Text::tr("Same machine"), Text::tr("New machine")});
    if (answer == 0) {
        declareSame(question.folder);
    } else if (answer == 1) {
        declareNew(question.folder);
    }
}

void Questions::declareSame(const QString& folder) {
    keeper.run(
        this, [store = store, folder] { return r7::declareSame(store, folder); },
        [this](bool) { session_.histories.updateRecords(); },
        [this](const Error& error) { notices.post({"record", Tone::Bad, error.text()}); });
}

void Questions::declareNew(const QString& folder) {
    std::vector<QPointer<Station>> stations;
    for (const auto& [address, station] : workspace.stations()) {
        if (station->history && station->history->question && station->history->question->folder == folder) {
            stations.emplace_back(station);
        }
    }

    keeper.run(
        this,
        [store = store, folder] {
            r7::declareNew(store, folder);
            return true;
        },
        [this, stations](bool) {
            for (const QPointer<Station>& station : stations) {
                if (station && withoutModuleValues(station->draft()) != station->draft()) {
                    station->edit(Text::tr("New machine"),
                                  [](ParameterFile& file) { file = withoutModuleValues(file); });
                }
            }
            session_.histories.updateRecords();
        },
        [this](const Error& error) { notices.post({"record", Tone::Bad, error.text()}); });
}

void Questions::askAboutGaps(const Station& station) {
    const Subject subject = station.subject();
    const std::vector<LogbookGap> gaps = station.status().gaps;
    if (gaps.empty() || ask(QApplication::activeWindow(), Text::tr("Accept the gap in the logbook?"),
                            Text::join({describe(gaps), gapWarning()}, "\n\n"), {Text::tr("Accept the gap")}) != 0) {
        return;
    }

    keeper.run(
        this, [store = store, subject] { return acceptGaps(store, subject); },
        [this](const auto&) { session_.histories.updateRecords(); },
        [this](const Error& error) { notices.post({"record", Tone::Bad, error.text()}); });
}

} // namespace r7::ui
