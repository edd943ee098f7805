// The window. It owns the session, and builds its widgets from that.
#pragma once

#include "ui/session/file_watch.h"
#include "ui/session/recovery.h"
#include "ui/trend/trend_view.h"
#include "ui/window/commands.h"
#include "ui/window/manual.h"

class QSplitter;
class QStackedWidget;

namespace r7::ui {

class ReviewDialog;
class Workbench;

/// Applies the theme that the user has chosen, and `language` or else the chosen one.
void applyAppearance(QString language = {});

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Session& session() { return session_; }
    FileActions& files() { return files_; }

    void chooseLink();
    void connectTo(const ConnectOptions& options);
    void write(const std::vector<Station*>& stations);
    /// The same; null if it could not be opened.
    ReviewDialog* review(const std::vector<Station*>& stations);
    void showChecklist(const std::vector<Station*>& stations);
    /// See Workbench::leadTo().
    void leadTo(int tab);
    int tab() const { return tab_; }
    /// Of the whole machine, if no station has that address.
    void showHistory(int address);
    void findParameter();
    void findRegisters();
    /// Opens the manual at the page for what is showing.
    void showHelp();
    /// Makes the field with the focus hand over what is typed in it.
    void finishTyping();
    /// Stores "language", "theme" or "textSize", and rebuilds the widgets. Edits, link and trend carry on.
    void setAppearance(const QString& setting, const QString& value);
    /// Ends without questions, as on Ctrl-C. Unsaved edits are left to be recovered.
    void abandon();

signals:
    void pageChanged();

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void build();
    void showPage();
    void showLog(bool shown);
    void refreshTitle();

    Session session_;
    FileActions files_{session_, this};
    Recovery recovery_{session_};
    FileWatch watch_{session_};
    Habits habits_{*this};
    TrendView trendView_;
    int tab_ = 0;
    std::unique_ptr<Commands> commands_;
    QStackedWidget* pages_ = nullptr;
    QSplitter* split_ = nullptr;
    QPointer<Workbench> workbench_;
};

} // namespace r7::ui
