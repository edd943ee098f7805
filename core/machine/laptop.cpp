#include "core/machine/laptop.h"

#include "core/files/parameter_file.h"
#include "core/legacy/old_records.h"
#include "core/status/facts.h"

#include <QDir>

namespace r7 {

std::shared_ptr<Laptop> Laptop::at(const QString& root) {
    static std::mutex mutex;
    static std::map<QString, std::weak_ptr<Laptop>> laptops;
    const std::scoped_lock lock(mutex);

    std::erase_if(laptops, [](const auto& entry) { return entry.second.expired(); });
    std::shared_ptr<Laptop> laptop = laptops[root].lock();
    if (!laptop) {
        laptop = std::make_shared<Laptop>(root);
        laptops[root] = laptop;
    }
    return laptop;
}

std::shared_ptr<LogbookCopy> Laptop::copyAt(const QString& path) {
    std::shared_ptr<LogbookCopy>& copy = copies_[path];
    if (!copy) {
        copy = std::make_shared<LogbookCopy>(path);
    }
    return copy;
}

std::shared_ptr<Logbook> Laptop::machineLogbook(const QString& id, const QString& folder) {
    std::shared_ptr<Logbook>& logbook = logbooks_[{id, folder}];
    if (!logbook) {
        logbook = std::make_shared<Logbook>(Logbook::Scope::Machine, copyAt(folderOfMachine(id)),
                                            folder.isEmpty() ? nullptr : copyAt(folder + '/' + logbookFolderName));
    }
    return logbook;
}

std::shared_ptr<Logbook> Laptop::moduleLogbook(const Identity& unit, Listing listing) {
    const QString path = folderOf(unit) + "/logbook" + simulatorSuffix(unit);
    const QString stamp = oldRecordsStamp(*this, unit);
    std::shared_ptr<Logbook>& logbook = logbooks_[{path, {}}];
    if (logbook && oldStamps_[path] == stamp) {
        logbook->refresh(listing);
        return logbook;
    }

    auto fresh = std::make_shared<Logbook>(Logbook::Scope::Module, copyAt(path), nullptr);
    fresh->refresh(listing);
    if (!stamp.isEmpty()) {
        for (const LogbookFilePtr& file : oldEntriesOf(*this, unit)) {
            fresh->hold(file);
        }
    }
    oldStamps_[path] = stamp;
    logbook = fresh;
    return logbook;
}

QString Laptop::placeOf(const QString& path) {
    const QFileInfo file(path);
    const QString given = QDir::cleanPath(file.absoluteFilePath());
    if (const QString place = file.canonicalFilePath(); !place.isEmpty()) {
        return places_[given] = place;
    }
    return places_.contains(given) ? places_[given] : given;
}

std::pair<QString, int> Laptop::stationOf(const QString& path) {
    const QFileInfo info(path);
    if (!info.isFile()) {
        return {};
    }

    const QString stamp = QString::number(info.size()) + loggedTime(info.lastModified());
    auto& [knownStamp, station] = stations_[path];
    if (knownStamp != stamp) {
        const ParameterFile file = inspectParameterFile(path).file;
        station = file.model != nullptr ? std::pair(loggedName(*file.model), file.station) : std::pair(QString(), 0);
        knownStamp = stamp;
    }
    return station;
}

void Laptop::announce(const Text& news) {
    if (std::ranges::count(news_, news.english(), &Text::english) == 0) {
        news_.push_back(news);
    }
}

std::vector<Text> Laptop::backlog() const {
    std::vector<Text> texts;
    for (const auto& [key, logbook] : logbooks_) {
        if (Text text = logbook ? logbook->backlog() : Text(); !text.isEmpty()) {
            texts.push_back(std::move(text));
        }
    }
    return texts;
}

} // namespace r7
