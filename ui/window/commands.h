// The window's actions, and the menus and toolbar that show them.
#pragma once

#include "ui/window/file_actions.h"

#include <QMainWindow>
#include <QUndoGroup>

namespace r7::ui {

class MainWindow;

class Commands : public QObject {
    Q_OBJECT

public:
    /// Gives `window` a new menu bar and toolbar, which go when this object does.
    Commands(MainWindow& window, Session& session, FileActions& files);
    ~Commands() override;

    QAction* simulate = nullptr;
    QAction* connectLink = nullptr;
    QAction* showLog = nullptr;
    QMenu* newMenu = nullptr;
    QMenu* openMenu = nullptr;

private:
    QAction* add(QMenu* menu, const QString& name, const Text& text, const QString& iconName, const QKeySequence& keys,
                 const std::function<void()>& run, std::function<bool()> enabled = {});
    void addFileMenu(QMenuBar& bar);
    void addEditMenu(QMenuBar& bar);
    void addLinkMenu(QMenuBar& bar);
    void addViewMenu(QMenuBar& bar);
    void addToolBar();
    void refresh();
    Station& station() const { return *session_.workspace.current(); }
    bool hasStation() const;
    bool isLinked() const;

    MainWindow& window_;
    Session& session_;
    FileActions& files_;
    QUndoGroup undo_;
    QToolBar* toolBar_ = nullptr;
    std::vector<std::pair<QAction*, std::function<bool()>>> conditions_;
};

} // namespace r7::ui
