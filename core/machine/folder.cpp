#include "core/machine/folder.h"

#include "core/files/project.h"
#include "core/machine/station_log.h"
#include "core/machine/whereabouts.h"
#include "core/platform/text_file.h"
#include "core/status/facts.h"
#include "core/status/past.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonArray>

namespace r7 {
namespace {

Text listOf(const QStringList& names) {
    constexpr int most = 5;
    return names.mid(0, most).join(", ") + (names.size() > most ? ", …" : "");
}

/// Empty if `path` is neither a folder nor a station's file.
QString folderAt(Laptop& laptop, const QString& path) {
    if (QFileInfo(path).isDir()) {
        return laptop.placeOf(path);
    }
    const QString place = stationFileAt(laptop, path);
    return QFileInfo(place).isFile() ? QFileInfo(place).path() : QString();
}

/// What no station's status would tell.
std::vector<Text> remarksOn(Laptop& laptop, const Machine& machine) {
    const LogbookCopy& copy = *laptop.copyAt(machine.folder + '/' + logbookFolderName);
    QStringList unreadable;
    for (const LogbookFilePtr& file : copy.files()) {
        if (!file->isIntact() && (file->isBackupName || stationOfId(file->id) == 0)) {
            unreadable << file->id;
        }
    }
    unreadable.sort();

    std::vector<Text> remarks;
    if (!unreadable.isEmpty()) {
        remarks.push_back(
            Text::tr("These files in %1 are damaged or were edited: %2.").arg(copy.path(), listOf(unreadable)));
    }
    if (!copy.strangers().isEmpty()) {
        remarks.push_back(Text::tr("These files in %1 are not logbook entries, and are not read: %2.")
                              .arg(copy.path(), listOf(copy.strangers())));
    }
    const auto isThere = [&copy](const QString& id) { return copy.machines().contains(id); };
    if (std::ranges::any_of(machine.ignored, isThere)) {
        remarks.push_back(Text::tr("%1 also holds entries of another machine. They do not count.").arg(copy.path()));
    }
    return remarks;
}

} // namespace

std::vector<Text> visitFolder(const BackupStore& store, const QString& path) {
    Laptop& laptop = store.laptop();
    const auto lock = laptop.lock();
    const QString folder = folderAt(laptop, path);
    if (folder.isEmpty()) {
        return {};
    }

    try {
        Machine machine = machineIn(laptop, folder, Listing::Always);
        if (machine.state == Machine::State::Known) {
            settle(laptop, machine);
            claimModules(laptop, machine);
        }

        const QStringList names = QFileInfo(path).isDir() ? parameterFilesIn(folder)
                                                          : QStringList{QFileInfo(laptop.placeOf(path)).fileName()};
        for (const QString& name : names) {
            if (const ParameterFile file = inspectParameterFile(folder + '/' + name).file; file.model != nullptr) {
                store.logOf(Subject{file, folder + '/' + name}, Intent::Look);
            }
        }
        return remarksOn(laptop, machine);
    } catch (const Error& error) {
        return {Text::tr("The logbook could not be brought up to date. %1").arg(error.text())};
    }
}

std::optional<OpenQuestion> questionAbout(const BackupStore& store, const QString& path) {
    const auto lock = store.laptop().lock();
    const QString folder = folderAt(store.laptop(), path);
    try {
        const Machine machine = folder.isEmpty() ? Machine() : machineIn(store.laptop(), folder, Listing::IfChanged);
        if (machine.state == Machine::State::Undecided) {
            return OpenQuestion{machine.folder, machine.original};
        }
    } catch (const Error&) {
        return std::nullopt;
    }
    return std::nullopt;
}

bool declareSame(const BackupStore& store, const QString& folder) {
    Laptop& laptop = store.laptop();
    const auto lock = laptop.lock();
    Machine machine = machineIn(laptop, laptop.placeOf(folder), Listing::Always);
    if (machine.state != Machine::State::Undecided) {
        return machine.state == Machine::State::Known && rejoin(laptop, machine);
    }

    settle(laptop, machine);
    claimModules(laptop, machine);
    return true;
}

ParameterFile withoutModuleValues(ParameterFile file) {
    for (const auto& [key, value] : calibratedValues(file)) {
        file.values.erase(key);
    }
    file.serial.clear();
    return file;
}

std::vector<ModuleValues> moduleValuesIn(const QString& folder) {
    std::vector<ModuleValues> found;
    for (const QString& path : projectFiles(folder)) {
        const ParameterFile file = loadParameterFile(path).file;
        QStringList keys = file.serial.isEmpty() ? QStringList() : QStringList{"serial"};
        for (const auto& [key, value] : calibratedValues(file)) {
            keys << key;
        }
        if (!keys.isEmpty()) {
            found.push_back({path, keys});
        }
    }
    return found;
}

void declareNew(const BackupStore& store, const QString& folder) {
    Laptop& laptop = store.laptop();
    const auto lock = laptop.lock();
    visitFolder(store, folder); // so that what is set aside is whole

    Machine machine = machineIn(laptop, laptop.placeOf(folder), Listing::Always);
    startAnew(laptop, machine, Asked::Yes);
    settle(laptop, machine);
}

void copyAsNewMachine(const QString& folder, const QString& target) {
    if (!QDir(target).entryList({'*' + parameterSuffix, logbookFolderName}).isEmpty()) {
        throw Error(ErrorCode::File, Text::tr("%1 holds a machine already. Choose an empty folder.").arg(target));
    }

    for (const auto& [path, parsed] : loadProject({folder})) {
        writeFile(QDir(target).filePath(QFileInfo(path).fileName()),
                  updateParameterFile(parsed.source, withoutModuleValues(parsed.file)).toUtf8());
    }
}

void removeModuleValues(const BackupStore& store, const QString& path) {
    const ParsedFile parsed = loadParameterFile(path);
    keepFile(store, path);
    Record(store).saveFile(path, updateParameterFile(parsed.source, withoutModuleValues(parsed.file)));
}

bool hasLogbook(const BackupStore& store, const QString& folder) {
    Laptop& laptop = store.laptop();
    const auto lock = laptop.lock();
    return machineIn(laptop, laptop.placeOf(folder), Listing::IfChanged).state == Machine::State::Known;
}

Timeline generalEntries(const BackupStore& store, const QString& folder) {
    Laptop& laptop = store.laptop();
    const auto lock = laptop.lock();
    const Machine machine = machineIn(laptop, laptop.placeOf(folder), Listing::IfChanged);
    return machine.state == Machine::State::Known ? logbookOf(laptop, machine, Listing::IfChanged)->at(0) : Timeline();
}

void addGeneralEntry(const BackupStore& store, const QString& folder, const QString& event, const QJsonObject& facts) {
    Laptop& laptop = store.laptop();
    const auto lock = laptop.lock();
    Machine machine = machineIn(laptop, laptop.placeOf(folder), Listing::Always);
    if (machine.state == Machine::State::Undecided) {
        throw Error(ErrorCode::Usage, OpenQuestion{machine.folder, machine.original}.text());
    }

    if (machine.state == Machine::State::None) {
        startMachine(laptop, machine, {});
    }
    settle(laptop, machine);
    addGeneral(laptop, machine, event, facts);
    settle(laptop, machine); // the folder may just have got its first entry
}

void addNote(const BackupStore& store, const QString& folder, int station, const QString& text) {
    const QString words = text.simplified();
    if (words.isEmpty() || words.size() > longestNote) {
        throw Error(ErrorCode::Usage, Text::tr("A note must have from 1 to %1 characters.").arg(longestNote));
    }
    addGeneralEntry(store, folder, logged::note, {{"text", words}, {"station", station}});
}

Text gapWarning() {
    return Text::tr(
        "What cannot be read may be a failed check, or a change that outdated a result. If you accept the gap, "
        "the earlier results count again, and the logbook notes that you did so. Go ahead?");
}

std::vector<LogbookGap> acceptGaps(const BackupStore& store, const Subject& subject) {
    const History history = Record(store).historyOf(subject);
    if (history.question) {
        throw Error(ErrorCode::Usage, history.question->text());
    }

    QStringList ids;
    for (const LogbookGap& gap : history.gaps) {
        ids << gap.id;
    }
    for (qsizetype done = 0; done < ids.size(); done += parentLimit) {
        store.logOf(subject, Intent::Act)
            .add(logged::accepted, {{"gaps", QJsonArray::fromStringList(ids.mid(done, parentLimit))}});
    }
    return history.gaps;
}

QString keepFile(const BackupStore& store, const QString& path) {
    Laptop& laptop = store.laptop();
    const auto lock = laptop.lock();
    const ParsedFile parsed = loadParameterFile(path);
    const LogbookFilePtr backup = backupFile(parsed.file.station, renderKeptFile(parsed.source));

    // Changing a file is no act on a module, so it neither starts a logbook nor answers whose the folder is.
    const QString place = stationFileAt(laptop, path);
    const Machine machine = place.isEmpty() ? Machine() : machineIn(laptop, QFileInfo(place).path(), Listing::Always);
    const std::shared_ptr<Logbook> logbook = machine.state == Machine::State::Known
                                                 ? logbookOf(laptop, machine, Listing::Always)
                                                 : laptop.moduleLogbook(unitOf(parsed.file), Listing::Always);
    logbook->add(backup);
    return logbook->pathOf(*backup);
}

} // namespace r7
