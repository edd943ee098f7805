#include "ui/session/workspace.h"

#include "core/files/project.h"

#include <QFileInfo>

namespace r7::ui {

Station* Workspace::at(int address) const {
    const auto found = stations_.find(address);
    return found == stations_.end() ? nullptr : found->second;
}

void Workspace::select(int address) {
    if (at(address) != nullptr && std::exchange(current_, address) != address) {
        emit currentChanged();
    }
}

std::vector<Station*> Workspace::unsaved() const {
    std::vector<Station*> list;
    for (const auto& entry : stations_) {
        if (entry.second->isUnsaved()) {
            list.push_back(entry.second);
        }
    }
    return list;
}

QString Workspace::folder() const {
    std::set<QString> folders;
    for (const auto& entry : stations_) {
        if (!entry.second->path().isEmpty()) {
            folders.insert(QFileInfo(entry.second->path()).absolutePath());
        }
    }
    if (folders.empty()) {
        return newFolder_;
    }
    return folders.size() == 1 ? *folders.begin() : QString();
}

void Workspace::startIn(const QString& folder) {
    newFolder_ = folder;
    emit listChanged();
}

std::vector<Station*> Workspace::unfiled() const {
    std::vector<Station*> list;
    for (const auto& [address, station] : stations_) {
        if (station->model() != nullptr && station->path().isEmpty()) {
            list.push_back(station);
        }
    }
    return list;
}

void Workspace::remove(int address) {
    if (const auto node = stations_.extract(address)) {
        node.mapped()->disconnect(this);
        removed_.push_back(node.mapped());
    }
}

void Workspace::insert(std::unique_ptr<Station> station) {
    remove(station->address());
    Station* added = station.release();
    added->setParent(this);
    added->stated = stated_;
    added->moduleChanged();
    connect(added, &Station::changed, this, [this, added] { emit stationChanged(added); });
    connect(added, &Station::placeChanged, this, &Workspace::placeChanged);
    connect(added, &Station::undoneInFileOnly, this, &Workspace::undoneInFileOnly);
    stations_[added->address()] = added;
}

void Workspace::insertBare(int address, const ModuleState& module) {
    auto station = std::make_unique<Station>(ParameterFile{.model = module.device.identity.model, .station = address},
                                             /*isFile=*/false);
    station->module = module;
    insert(std::move(station));
}

void Workspace::announce(const Station* was) {
    if (current() == nullptr && !stations_.empty()) {
        current_ = stations_.begin()->first;
    }
    emit listChanged();
    if (current() != was) {
        emit currentChanged();
    }
    // Only now, so that they outlive the pages that showed them.
    for (Station* station : std::exchange(removed_, {})) {
        station->deleteLater();
    }
}

void Workspace::exchangeFiles(const std::vector<int>& closing, std::vector<std::unique_ptr<Station>> opening) {
    const Station* was = current();
    if (std::ranges::any_of(stations_, [](const auto& entry) { return !entry.second->path().isEmpty(); })) {
        newFolder_.clear();
    }

    for (const int address : closing) {
        if (const Station* station = at(address); station != nullptr && station->module) {
            insertBare(address, *station->module);
        } else {
            remove(address);
        }
    }

    if (!opening.empty()) {
        current_ = opening.front()->address();
    }

    for (std::unique_ptr<Station>& station : opening) {
        if (const Station* old = at(station->address())) {
            station->module = old->module;
            if (station->taught.empty() && old->model() == station->model() && !old->hasFile()) {
                station->taught = old->taught;
                station->taughtUnder = old->taughtUnder;
                station->taughtUsed = old->taughtUsed;
            }
            if (old->model() == station->model() && !old->hasFile()) {
                station->checks = old->checks;
                station->place = old->place;
            }
        }
        insert(std::move(station));
    }
    announce(was);
}

void Workspace::move(Station& station, int address) {
    const int from = station.address();
    const Station* other = at(address);
    if (address == from) {
        return;
    }
    if (other != nullptr && other->hasFile()) {
        throw Error(ErrorCode::Invalid,
                    duplicateStation(address, other->path().isEmpty() ? other->title() : other->path()));
    }

    stations_.erase(from);
    if (station.module) {
        insertBare(from, *station.module);
    }

    station.meet(other != nullptr ? other->module : std::nullopt);
    remove(address);
    stations_[current_ = address] = &station;
    station.setAddress(address);
    announce(nullptr);
}

void Workspace::setModules(const std::map<int, ModuleState>& modules, const ParameterSet& stated) {
    const Station* was = current();
    stated_ = stated;
    for (const auto& [address, station] : std::map(stations_)) {
        const auto module = modules.find(address);
        station->meet(module != modules.end() ? std::optional(module->second) : std::nullopt);
        station->stated = stated;
        if (station->hasLoosePoints() || station->hasFile() || station->isUnsaved() || station->linked() != nullptr) {
            station->moduleChanged();
        } else {
            remove(address);
        }
    }

    for (const auto& [address, module] : modules) {
        if (at(address) == nullptr) {
            insertBare(address, module);
        }
    }
    announce(was);
}

} // namespace r7::ui
