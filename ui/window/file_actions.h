// New, open, save and close, with the questions that keep unsaved work from being lost.
#pragma once

#include "ui/session/session.h"
#include "ui/settings/settings.h"

#include <QWidget>

namespace r7::ui {

class FileActions {
public:
    FileActions(Session& session, QWidget* window) : session_(session), window_(window) {}

    void create(const Model& model);
    /// Parameter files, folders of them, and recordings.
    void open(const QStringList& paths);
    void chooseFiles();
    void chooseFolder();
    bool save(Station& station, bool chooseName = false);
    void saveAll();
    void close(Station& station);
    /// A copy at the next free address, without what belongs to one unit.
    void duplicate(const Station& station);
    /// Renames its file, so that the machine's folder no longer has the station and nothing is lost.
    void remove(Station& station);
    void report();
    /// False if the user would rather keep them.
    bool mayDiscard(const std::vector<Station*>& stations);

private:
    void place(ParameterFile file);
    QString machineFolder() const;
    void openParameters(const QStringList& paths, bool asProject, bool asked = false);

    Session& session_;
    QWidget* window_;
};

} // namespace r7::ui
