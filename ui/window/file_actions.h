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
    /// Machines' folders and recordings. A parameter file opens with the rest of its machine.
    void open(const QStringList& paths);
    void chooseFiles();
    void chooseFolder();
    /// A station without a file gets one in the machine's folder, but never a second.
    bool save(Station& station, bool chooseName = false);
    /// Also the connected modules that have no file yet.
    void saveAll();
    /// Closes the open machine for a new one. False if the user keeps it, or the folder is a machine, which is then
    /// opened.
    bool startMachine(const QString& folder);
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
    void rememberOpen(const QStringList& paths) const;
    QString pathFor(Station& station, bool chooseName);
    bool mayBeItsFile(const Station& station, const QString& path, const QString& other);
    void openParameters(const QStringList& paths, bool asProject, bool asked = false);

    Session& session_;
    QWidget* window_;
};

} // namespace r7::ui
