#include "ui/window/file_actions.h"

#include "core/files/project.h"
#include "core/files/stray_files.h"
#include "core/platform/text_file.h"
#include "printing/report_file.h"
#include "ui/review/report_dialog.h"
#include "ui/session/file_watch.h"
#include "ui/session/machine_files.h"
#include "ui/settings/settings.h"
#include "ui/trend/replay_window.h"
#include "ui/widgets/dialogs.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace r7::ui {
namespace {

QString parameterFilter() {
    return Text::tr("Parameter files (*.r7.toml)");
}

QString asidePathOf(const QString& path) {
    QString aside = path + ".removed";
    for (int number = 2; QFileInfo::exists(aside); ++number) {
        aside = path + ".removed" + QString::number(number);
    }
    return aside;
}

void setFileAside(const QString& path, const QString& aside) {
    if (QFile file(path); file.exists() && !file.rename(aside)) {
        throw writeError(aside, file.errorString());
    }
}

void noticeStrayFiles(Session& session) {
    session.notices.dismiss("strays");
    if (const QString folder = session.workspace.folder(); !folder.isEmpty()) {
        const Text text = sentences({sentences(unreadableNamesIn(folder)), sentences(strayFilesIn(folder))});
        if (!text.isEmpty()) {
            session.notices.post({"strays", Tone::Warning, text});
        }
    }
}

bool hasParameterFiles(const QString& folder) {
    return !QDir(folder).entryList({'*' + parameterSuffix}, QDir::Files).isEmpty();
}

} // namespace

void FileActions::create(const Model& model) {
    place({.model = &model, .values = model.defaults()});
}

void FileActions::duplicate(const Station& station) {
    ParameterFile copy = station.draft();
    copy.serial.clear();
    copy.registers.reset();
    copy.name = copy.name.isEmpty() ? QString() : Text::tr("%1 (copy)").arg(copy.name).str();
    std::erase_if(copy.values, [&copy](const auto& entry) { return copy.model->parameter(entry.first).calibration; });
    place(copy);
}

void FileActions::remove(Station& station) {
    const int address = station.address();
    const QString path = station.path();
    const QString aside = asidePathOf(path);
    const QPointer alive(&station);
    if (ask(window_, Text::tr("Remove %1 from the machine?").arg(station.title()),
            Text::tr("Its file is renamed to %1. The module is not changed.").arg(QFileInfo(aside).fileName()),
            {Text::tr("Remove")}) != 0 ||
        !alive || !mayDiscard({&station})) {
        return;
    }
    attempt(window_, Text::tr("The file was not removed."), [&] {
        setFileAside(path, aside);
        session_.workspace.exchangeFiles({address}, {});
    });
}

bool FileActions::startMachine(const QString& folder) {
    if (hasParameterFiles(folder)) {
        open({folder});
        return false;
    }

    std::vector<Station*> filed;
    std::vector<int> addresses;
    for (const auto& [address, station] : session_.workspace.stations()) {
        if (!station->path().isEmpty()) {
            filed.push_back(station);
            addresses.push_back(address);
        }
    }
    if (!mayDiscard(filed)) {
        return false;
    }

    session_.showOverview(true);
    session_.workspace.exchangeFiles(addresses, {});
    session_.workspace.startIn(QFileInfo(folder).absoluteFilePath());
    return true;
}

void FileActions::place(ParameterFile file) {
    const Model& model = *file.model;
    attempt(window_, Text::tr("The file cannot be made."), [&] {
        for (int address = firstStation; address <= lastStation; ++address) {
            const Station* there = session_.workspace.at(address);
            if (there == nullptr ||
                (!there->hasFile() && there->model() != nullptr && there->model()->deviceCode == model.deviceCode)) {
                std::vector<std::unique_ptr<Station>> made;
                file.station = address;
                made.push_back(std::make_unique<Station>(file, /*isFile=*/true));
                session_.workspace.exchangeFiles({}, std::move(made));
                session_.showOverview(false);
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
        if (paths.size() == 1 && QFileInfo(path).isDir() && QDir(path).isEmpty()) {
            startMachine(path);
        } else if (!path.endsWith(recordingSuffix, Qt::CaseInsensitive)) {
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
        // A broken rule or an illegal value can be mended in the editor. Whatever else could not be read would be lost.
        if (entry.parsed.isMendable() && !accepted.contains(entry.parsed.file.station)) {
            accepted.emplace(entry.parsed.file.station, std::move(entry));
            continue;
        }
        for (const Problem& problem : entry.parsed.problems) {
            refused.push_back({{}, describe(problem, QFileInfo(entry.path).fileName()), problem.warning});
        }
    }

    // A file brings the rest of its machine, in place of the one that is open.
    std::map<int, QString> given;
    std::set<QString> folders;
    for (const auto& [address, entry] : accepted) {
        given[address] = entry.path;
        folders.insert(QFileInfo(entry.path).absolutePath());
    }
    const bool bringsMachine = !asProject && folders.size() == 1 && *folders.begin() != session_.workspace.folder() &&
                               isStationFile(session_, given.begin()->second);
    for (ProjectEntry& entry :
         bringsMachine ? restOfMachine(session_, given.begin()->second, given) : std::vector<ProjectEntry>()) {
        accepted.emplace(entry.parsed.file.station, std::move(entry));
    }

    std::vector<Station*> displaced;
    for (const auto& [address, station] : session_.workspace.stations()) {
        const bool samePath = std::ranges::any_of(
            accepted, [open = station](const auto& entry) { return entry.second.path == open->path(); });
        if (!accepted.empty() && (accepted.contains(address) || samePath || (asProject && station->hasFile()) ||
                                  (bringsMachine && !station->path().isEmpty()))) {
            displaced.push_back(station);
        }
    }
    std::vector<int> addresses;
    std::ranges::transform(displaced, std::back_inserter(addresses), &Station::address);
    if (!asked && std::ranges::any_of(
                      displaced, [](const Station* each) { return each->isUnsaved() || each->hasLoosePoints(); })) {
        // Saving may change the very files that were just read, so they are read again.
        std::erase_if(displaced, [](const Station* each) { return !each->hasFile() && !each->isUnsaved(); });
        if (mayDiscard(displaced)) {
            openParameters(paths, asProject, /*asked=*/true);
        }
        return;
    }
    // A station without a file stays until its file takes its place, and hands over what was taught there.
    std::erase_if(addresses, [this](int address) { return !session_.workspace.at(address)->hasFile(); });
    std::vector<std::unique_ptr<Station>> opened;
    opened.reserve(accepted.size());
    for (const auto& [address, entry] : accepted) {
        opened.insert(address == given.begin()->first ? opened.begin() : opened.end(),
                      stationOf(entry, session_.notices));
    }

    const bool isOneStation = !asProject && given.size() == 1;
    if (!accepted.empty() && !isOneStation) {
        session_.showOverview(true);
    }
    session_.workspace.exchangeFiles(addresses, std::move(opened));
    if (isOneStation) {
        session_.showOverview(false);
    }
    if (!accepted.empty()) {
        rememberOpen(paths);
        noticeStrayFiles(session_);
    }
    throwIfErrors(refused, ErrorCode::File);
}

/// The machine, if its folder opens as what is open now.
void FileActions::rememberOpen(const QStringList& paths) const {
    const QString folder = session_.workspace.folder();
    const auto saved = std::ranges::count_if(session_.workspace.stations(),
                                             [](const auto& entry) { return !entry.second->path().isEmpty(); });
    const bool isWhole =
        !folder.isEmpty() && QDir(folder).entryList({'*' + parameterSuffix}, QDir::Files).size() == saved;
    for (const QString& path : isWhole ? QStringList{folder} : paths) {
        remember("files", path);
    }
}

void FileActions::chooseFiles() {
    open(pickFiles(window_, Text::tr("Open"), Text::tr("Parameter files and recordings (*.r7.toml *.r7rec)")));
}

void FileActions::chooseFolder() {
    if (const QString folder = pickFolder(window_, Text::tr("Open a machine's folder")); !folder.isEmpty()) {
        open({folder});
    }
}

/// Empty if the user cancels.
QString FileActions::pathFor(Station& station, bool chooseName) {
    if (!chooseName && !station.path().isEmpty()) {
        const bool mayReplace =
            !QFileInfo::exists(station.path()) || !changedOnDisk(station) ||
            ask(window_, Text::tr("%1 has changed on disk.").arg(QFileInfo(station.path()).fileName()),
                Text::tr("Saving replaces those changes."), {Text::tr("Replace")}) == 0;
        return mayReplace ? station.path() : QString();
    }

    const QString folder = session_.workspace.folder();
    const QString name = station.title().replace(QRegularExpression(R"([\s\\/:*?"<>|]+)"), "-") + parameterSuffix;
    QString proposal = folder.isEmpty() ? name : QDir(folder).filePath(name);
    if (!chooseName && !folder.isEmpty() && !QFileInfo::exists(proposal)) {
        return proposal;
    }
    return pickSaveName(window_, Text::tr("Save %1").arg(station.title()),
                        station.path().isEmpty() ? proposal : station.path(), {parameterFilter()});
}

bool FileActions::mayBeItsFile(const Station& station, const QString& path, const QString& other) {
    return ask(window_,
               Text::tr("Station %1 has the file %2 in this folder already.")
                   .arg(hex(station.address()), QFileInfo(other).fileName()),
               Text::tr("A station has only one file. If %1 takes its place, it is renamed to %2.")
                   .arg(QFileInfo(path).fileName(), QFileInfo(asidePathOf(other)).fileName()),
               {Text::tr("Replace")}) == 0;
}

bool FileActions::save(Station& station, bool chooseName) {
    const QString failure = Text::tr("The file was not saved.");
    if (!attempt(window_, failure, [&] { station.requireNoTypos(); })) {
        return false;
    }

    const QPointer alive(&station); // the link may drop a station without a file while a dialog is up
    const QString path = pathFor(station, chooseName);
    if (path.isEmpty() || !alive) {
        return false;
    }
    const bool isNewThere = path != station.path() || station.address() != station.saved().station;
    const QString other = isNewThere ? otherFileFor(station.address(), path) : QString();
    if (!other.isEmpty() && (!mayBeItsFile(station, path, other) || !alive)) {
        return false;
    }

    // The logbook takes a name that has gone for the same file's, so the old one goes first.
    const QString aside = asidePathOf(other);
    if (!attempt(window_, failure, [&] { setFileAside(other, aside); })) {
        return false;
    }
    if (!attempt(window_, failure, [&] { station.save(path); })) {
        attempt(window_, failure, [&] { setFileAside(other.isEmpty() ? other : aside, other); });
        return false;
    }

    session_.notices.withdraw("opened" + path);
    session_.updateRecord(station);
    rememberOpen({path});
    return true;
}

void FileActions::saveAll() {
    if (session_.workspace.folder().isEmpty() && !session_.workspace.unfiled().empty()) {
        const QString folder = pickFolder(window_, Text::tr("Choose a folder for the machine"));
        if (folder.isEmpty() || !startMachine(folder)) {
            return;
        }
    }

    std::vector<QPointer<Station>> stations;
    for (const auto& [address, station] : session_.workspace.stations()) {
        if (station->isUnsaved() || (station->model() != nullptr && station->path().isEmpty())) {
            stations.emplace_back(station);
        }
    }
    for (const QPointer<Station>& station : stations) {
        if (station && !save(*station)) {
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
    QStringList unsavedChecks;
    for (const Station* station : stations) {
        if (const int count = station->unsavedReadings()) {
            unsavedChecks << Text("%1: %2").arg(station->title(), Text::tr("%1 points").arg(count));
        }
    }
    if (!unsavedChecks.isEmpty() &&
        ask(window_, Text::tr("Discard the readings of the accuracy check? It has not been saved."),
            unsavedChecks.join('\n'), {Text::tr("Discard")}) != 0) {
        return false;
    }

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
    attempt(window_, Text::tr("The report was not saved."), [this] { showReport(session_, window_); });
}

} // namespace r7::ui
