// The stations of one machine, whether they come from files, from the link or from both.
#pragma once

#include "ui/session/station.h"

namespace r7::ui {

class Workspace : public QObject {
    Q_OBJECT

public:
    const std::map<int, Station*>& stations() const { return stations_; }
    Station* at(int address) const;
    Station* current() const { return at(current_); }
    void select(int address);
    std::vector<Station*> unsaved() const;
    /// The machine's: it holds all of the saved files, or will. Empty if there is none.
    QString folder() const;
    /// For a machine that has no saved file yet.
    void startIn(const QString& folder);
    /// Those that have no saved file, though they could.
    std::vector<Station*> unfiled() const;

    /// Closes some files and opens others as one change, and selects the first that is opened.
    /// A module stays at its address, whichever file comes or goes there.
    void exchangeFiles(const std::vector<int>& closing, std::vector<std::unique_ptr<Station>> opening);

    /// Throws if another file has the address.
    void move(Station& station, int address);
    /// Replaces what is known of all modules. Stations with neither file nor module go.
    void setModules(const std::map<int, ModuleState>& modules, const ParameterSet& stated);

signals:
    void listChanged();
    /// Also when another object has taken the current station's place.
    void currentChanged();
    void stationChanged(r7::ui::Station* station);
    void placeChanged();
    void undoneInFileOnly(const r7::Text& what);

private:
    void insert(std::unique_ptr<Station> station);
    void insertBare(int address, const ModuleState& module);
    void announce(const Station* was);
    void remove(int address);

    std::map<int, Station*> stations_; // children of this object
    std::vector<Station*> removed_;
    ParameterSet stated_;
    QString newFolder_;
    int current_ = 0;
};

} // namespace r7::ui
