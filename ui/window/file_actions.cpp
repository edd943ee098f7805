#include "ui/window/file_actions.h"

#include "core/files/project.h"
#include "printing/report_file.h"
#include "ui/session/file_watch.h"
#include "ui/session/settings.h"
#include "ui/trend/replay_window.h"
#include "ui/widgets/dialogs.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace r7::ui {
namespace {

QString parameterFilter() {
    return Text::tr("Parameter files (*.r7.toml)");
}

} // namespace

void FileActions::create(const Model& model) {
    attempt(window_, Text::tr("The file cannot be made."), [&] {
        for (int address = firstStation; address <= lastStation; ++address) {
            const Station* there = session_.workspace.at(address);
            if (there == nullptr ||
                (!there->hasFile() && there->model() != nullptr && there->model()->deviceCode == model.deviceCode)) {
                std::vector<std::unique_ptr<Station>> made;
                made.push_back(std::make_unique<Station>(
                    ParameterFile{.model = &model, .station = address, .values = model.defaults()}, true));
                session_.workspace.exchangeFiles({}, std::move(made));
                return;
            }
        }
        throw Error(ErrorCode::Invalid, Text::tr("Every station address is in use. Close a file first."));
    });
}

void FileActions::open(const QStringList& paths) {
    QStringList parameters;
    for (const QString& given : paths) {
        const QString path = QFileInfo(given).absoluteFilePath();
        if (!path.endsWith(recordingSuffix, Qt::CaseInsensitive)) {
            parameters << path;
        } else if (attempt(window_, Text::tr("The file cannot be opened."),
                           [&] { (new ReplayWindow(Recording::open(path), window_))->show(); })) {
            remember("files", path);
        }
    }
    if (!parameters.isEmpty()) {
        attempt(window_, Text::tr("The file cannot be opened."),
                [&] { openParameters(parameters, QFileInfo(parameters[0]).isDir()); });
    }
}

void FileActions::openParameters(const QStringList& paths, bool asProject, bool asked) {
    Problems refused;
    std::map<int, ProjectEntry> accepted;
    for (ProjectEntry& entry : inspectProject(paths)) {
        // A broken rule can be mended in the editor. A value that could not be read would be lost.
        if (entry.parsed.complete && !accepted.contains(entry.parsed.file.station)) {
            accepted.emplace(entry.parsed.file.station, std::move(entry));
            continue;
        }
        for (const Problem& problem : entry.parsed.problems) {
            refused.push_back({{}, describe(problem, QFileInfo(entry.path).fileName()), problem.warning});
        }
    }
    std::vector<Station*> displaced;
    for (const auto& [address, station] : session_.workspace.stations()) {
        const bool samePath = std::ranges::any_of(
            accepted, [open = station](const auto& entry) { return entry.second.path == open->path(); });
        if (!accepted.empty() && (accepted.contains(address) || samePath || (asProject && station->hasFile()))) {
            displaced.push_back(station);
        }
    }
    std::vector<int> addresses;
    std::ranges::transform(displaced, std::back_inserter(addresses), &Station::address);
    if (!asked && std::ranges::any_of(
                      displaced, [](const Station* each) { return each->isUnsaved() || each->hasUnusedPoints(); })) {
        // Saving may change the very files that were just read, so they are read again.
        std::erase_if(displaced, [](const Station* each) { return !each->hasFile() && !each->isUnsaved(); });
        if (mayDiscard(displaced)) {
            openParameters(paths, asProject, true);
        }
        return;
    }
    // A station without a file stays until its file takes its place, and hands over what was taught there.
    std::erase_if(addresses, [this](int address) { return !session_.workspace.at(address)->hasFile(); });
    std::vector<std::unique_ptr<Station>> opened;
    opened.reserve(accepted.size());
    for (const auto& [address, entry] : accepted) {
        opened.push_back(std::make_unique<Station>(entry.parsed.file, true, entry.path, entry.parsed.source));
        for (const Problem& problem : entry.parsed.problems) {
            if (problem.warning) {
                session_.notices.post({"opened" + entry.path + problem.key, Tone::Warning,
                                       describe(problem, QFileInfo(entry.path).fileName())});
            }
        }
    }
    session_.workspace.exchangeFiles(addresses, std::move(opened));
    if (!accepted.empty()) {
        for (const QString& path : paths) {
            remember("files", path);
        }
    }
    throwIfErrors(refused, ErrorCode::File);
}

void FileActions::chooseFiles() {
    open(pickFiles(window_, Text::tr("Open"), Text::tr("Parameter files and recordings (*.r7.toml *.r7rec)")));
}

void FileActions::chooseFolder() {
    if (const QString folder = pickFolder(window_, Text::tr("Open a machine's folder")); !folder.isEmpty()) {
        open({folder});
    }
}

bool FileActions::save(Station& station, bool chooseName) {
    const QString failure = Text::tr("The file was not saved.");
    if (!attempt(window_, failure, [&] { station.requireNoTypos(); })) {
        return false;
    }
    const QPointer alive(&station); // the link may drop a station without a file while a dialog is up
    QString path = station.path();
    if (chooseName || path.isEmpty()) {
        const QString proposal =
            station.title().replace(QRegularExpression(R"([\s\\/:*?"<>|]+)"), "-") + parameterSuffix;
        path = pickSaveName(window_, Text::tr("Save %1").arg(station.title()), path.isEmpty() ? proposal : path,
                            {parameterFilter()});
    } else if (QFileInfo::exists(path) && changedOnDisk(station) &&
               ask(window_, Text::tr("%1 has changed on disk.").arg(QFileInfo(path).fileName()),
                   Text::tr("Saving replaces those changes."), {Text::tr("Replace")}) != 0) {
        return false;
    }
    if (path.isEmpty() || !alive || !attempt(window_, failure, [&] { station.save(path); })) {
        return false;
    }
    remember("files", path);
    return true;
}

void FileActions::saveAll() {
    for (Station* station : session_.workspace.unsaved()) {
        if (!save(*station)) {
            return;
        }
    }
}

void FileActions::close(Station& station) {
    const int address = station.address();
    if (mayDiscard({&station})) {
        session_.workspace.exchangeFiles({address}, {});
    }
}

bool FileActions::mayDiscard(const std::vector<Station*>& stations) {
    QStringList taught;
    for (const Station* station : stations) {
        if (station->hasUnusedPoints()) {
            taught << Text("%1: %2").arg(station->title(), Text::tr("%1 points").arg(station->taught.size()));
        }
    }
    if (!taught.isEmpty() && ask(window_, Text::tr("Discard the taught points? No table has been made of them."),
                                 taught.join('\n'), {Text::tr("Discard")}) != 0) {
        return false;
    }
    std::vector<Station*> unsaved;
    std::ranges::copy_if(stations, std::back_inserter(unsaved), &Station::isUnsaved);
    QStringList titles;
    for (const Station* station : unsaved) {
        titles << station->title();
    }
    const int answer = unsaved.empty() ? 1
                                       : ask(window_, Text::tr("Save the changes first?"), titles.join('\n'),
                                             {Text::tr("Save"), Text::tr("Discard")});
    return answer == 1 ||
           (answer == 0 && std::ranges::all_of(unsaved, [this](Station* station) { return save(*station); }));
}

void FileActions::report() {
    const QString path =
        pickSaveName(window_, Text::tr("Commissioning record"), "record-" + QDate::currentDate().toString(Qt::ISODate),
                     {"PDF (*.pdf)", "HTML (*.html)", "CSV (*.csv)"});
    if (path.isEmpty()) {
        return;
    }
    attempt(window_, Text::tr("The report was not saved."), [&] {
        std::vector<ReportEntry> entries;
        for (const auto& [address, station] : session_.workspace.stations()) {
            if (station->model() == nullptr) {
                continue;
            }
            station->requireNoTypos();
            ReportEntry entry{station->draft(), station->isUnsaved() ? QString() : station->path()};
            if (const ModuleState* module = station->linked(); module != nullptr && module->values) {
                entry.unit = module->device.identity;
                entry.verification = {module->readAt, *module->values, module->device.reach, entry.unit->simulated,
                                      session_.connection.options().address.text};
            }
            addHistory(entry, session_.store);
            entries.push_back(std::move(entry));
        }
        saveReport(entries, path);
        session_.notices.post({"report", Tone::Good, Text::tr("Saved %1.").arg(path)});
    });
}

} // namespace r7::ui
