#include "ui/window/main_window.h"

#include "core/diagnostics/language.h"
#include "ui/connect/connect_dialog.h"
#include "ui/connect/finder_dialog.h"
#include "ui/history/history_dialog.h"
#include "ui/log/frame_log.h"
#include "ui/review/checklist_dialog.h"
#include "ui/review/replacement_dialog.h"
#include "ui/review/review_dialog.h"
#include "ui/settings/settings.h"
#include "ui/trend/replay_window.h"
#include "ui/widgets/dialogs.h"
#include "ui/window/next_bar.h"
#include "ui/window/notice_bar.h"
#include "ui/window/start_page.h"
#include "ui/window/workbench.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>

namespace r7::ui {

void applyAppearance(QString language) {

    if (language.isEmpty()) {
        const QString chosen = userSetting("language").toString();
        language = chosen == "en" || chosen == "ja" ? chosen : systemLanguage();
    }
    setLanguage(language);
    setTextSize(userSetting("textSize", 100).toInt());
    applyTheme(userSetting("theme").toString());
}

MainWindow::MainWindow() {
    setAcceptDrops(true);
    setWindowIcon(icon("r7studio"));

    if (!restoreGeometry(userSetting("window/geometry").toByteArray())) {
        resize(QSize(1280, 760).boundedTo(screen()->availableSize() - QSize(20, 50)));
    }
    build();
    connect(&session_.workspace, &Workspace::listChanged, this, &MainWindow::showPage);
    connect(&session_.workspace, &Workspace::currentChanged, this, &MainWindow::refreshTitle);
    connect(&session_.workspace, &Workspace::stationChanged, this, &MainWindow::refreshTitle);
    connect(&session_, &Session::linkChanged, this, &MainWindow::showPage);
    connect(&session_, &Session::writeRequested, this,
            [this](const ParameterFile& file) { (new ReviewDialog(session_, {file}, this))->open(); });
    connect(&session_, &Session::historyRequested, this, &MainWindow::showHistory);
    connect(&session_, &Session::replacementRequested, this, [this](int address) {
        if (Station* station = session_.workspace.at(address)) {
            showReplacement(session_, *station, this);
        }
    });
    connect(&session_, &Session::finderRequested, this, &MainWindow::findRegisters);
    recovery_.offerOrphans();
    session_.outputs.recallForced();
}

MainWindow::~MainWindow() {
    // The widgets use the session, which as a member would otherwise go before them.
    session_.workspace.disconnect(this);
    session_.disconnect(this);
    commands_.reset();
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

void MainWindow::build() {
    delete takeCentralWidget();
    commands_.reset();
    commands_ = std::make_unique<Commands>(*this, session_, files_);
    pages_ = new QStackedWidget;
    split_ = new QSplitter(Qt::Vertical);
    split_->setChildrenCollapsible(false);
    pages_->setMinimumHeight(240); // the pages give way before the window outgrows a low screen
    split_->addWidget(pages_);
    split_->setStretchFactor(0, 1);
    // Banners take their room from below, so that no button slides under the pointer.
    QVBoxLayout* layout = column({split_, new NoticeBar(session_.notices)});
    layout->setStretch(0, 1);
    layout->setSpacing(0);
    setCentralWidget(holding(layout));

    auto* logToggle = new QToolButton;
    logToggle->setObjectName("tool.log");
    logToggle->setDefaultAction(commands_->showLog);
    logToggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    logToggle->setStyleSheet("padding: 0 6px");
    setStatusBar(new QStatusBar);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(holding(row({logToggle, stretch(), new NextBar(*this)})), 1);
    connect(commands_->showLog, &QAction::toggled, this, &MainWindow::showLog);
    commands_->showLog->setChecked(userSetting("window/log").toBool());
    showPage();
}

void MainWindow::showLog(bool shown) {
    if (shown && split_->count() == 1) {
        split_->addWidget(new FrameLog(session_.connection));
        split_->setSizes({height() * 4 / 5, height() / 5});
    }
    if (split_->count() > 1) {
        split_->widget(1)->setVisible(shown);
    }
    keepSetting("window/log", shown);
}

/// Only the page that is wanted exists, which keeps the start quick.
void MainWindow::showPage() {
    refreshTitle();
    const bool working =
        !session_.workspace.stations().empty() || !session_.workspace.folder().isEmpty() || session_.isConnected();
    if (pages_->count() > 0 && working == (pages_->currentWidget() == workbench_)) {
        return;
    }

    if (QWidget* old = pages_->currentWidget()) {
        pages_->removeWidget(old);
        old->deleteLater();
    }
    if (working) {
        workbench_ = new Workbench(session_, trendView_, tab_);
        connect(workbench_, &Workbench::tabChanged, this, [this](int tab) {
            tab_ = tab;
            emit pageChanged();
        });
    }
    pages_->addWidget(working ? workbench_.get() : makeStartPage(*commands_, files_));
    pages_->currentWidget()->findChild<QWidget*>(working ? "stations" : "start.simulate")->setFocus();
}

void MainWindow::refreshTitle() {
    const Station* station = session_.workspace.current();
    QString title = QFileInfo(session_.workspace.folder()).fileName();
    if (title.isEmpty() && station != nullptr) {
        title = station->path().isEmpty() ? station->title() : QFileInfo(station->path()).fileName();
    }

    title = title.isEmpty() ? "[*]R7 Studio" : title.replace("[*]", "[*][*]") + "[*] – R7 Studio";
    setWindowTitle(session_.isSimulated() ? Text::tr("%1 (simulated)").arg(title).str() : title);
    setWindowModified(!session_.workspace.unsaved().empty());
}

void MainWindow::chooseLink() {
    auto* dialog = new ConnectDialog(this);
    std::vector<ParameterFile> files;
    for (const auto& entry : session_.workspace.stations()) {
        if (entry.second->hasFile()) {
            files.push_back(entry.second->draft());
        }
    }
    dialog->useFiles(files);
    connect(dialog, &ConnectDialog::chosen, this, &MainWindow::connectTo);
    dialog->open();
}

void MainWindow::connectTo(const ConnectOptions& options) {
    attempt(this, Text::tr("The connection cannot be opened."), [&] {
        session_.connectTo(options);
        session_.showOverview(true);
        if (options.address.text != "sim:") {
            remember("links", options.address.text);
        }
    });
}

void MainWindow::write(const std::vector<Station*>& stations) {
    review(stations);
}

ReviewDialog* MainWindow::review(const std::vector<Station*>& stations) {
    ReviewDialog* dialog = nullptr;
    attempt(this, Text::tr("Correct this before you write."), [&] {
        std::vector<ParameterFile> files;
        for (const Station* station : stations) {
            station->requireNoTypos();
            files.push_back(station->draft());
        }
        dialog = new ReviewDialog(session_, files, this);
        dialog->open();
    });
    return dialog;
}

void MainWindow::showChecklist(const std::vector<Station*>& stations) {
    attempt(this, Text::tr("Correct this before you write."), [&] {
        std::vector<Subject> subjects;
        for (const Station* station : stations) {
            station->requireNoTypos();
            throwIfErrors(station->problems(), ErrorCode::Invalid, station->title());
            subjects.push_back(station->subject());
        }
        (new ChecklistDialog(session_, subjects, this))->open();
    });
}

void MainWindow::leadTo(int tab) {
    workbench_->leadTo(tab);
}

void MainWindow::showHistory(int address) {
    if (const Station* station = session_.workspace.at(address)) {
        (new HistoryDialog(session_, *station, this))->open();
    } else {
        (new HistoryDialog(session_, this))->open();
    }
}

void MainWindow::findRegisters() {
    (new FinderDialog(session_, this))->open();
}

void MainWindow::showHelp() {
    showManual(this, workbench_ && workbench_->isVisible() ? workbench_->manualPage() : "tutorial");
}

void MainWindow::findParameter() {
    workbench_->findParameter();
}

void MainWindow::finishTyping() {
    if (auto* field = qobject_cast<QLineEdit*>(focusWidget()); field != nullptr && field->isModified()) {
        QKeyEvent enter(QEvent::KeyPress, Qt::Key_Enter, {});
        QApplication::sendEvent(field, &enter);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::MetaCall); // a table's editor hands over in a queued call
    }
}

void MainWindow::setAppearance(const QString& setting, const QString& value) {
    keepSetting(setting, value);
    // Not at once: the menu that asked is among the things to go.
    QTimer::singleShot(0, this, [this, language = setting == "language" ? QString() : currentLanguage()] {
        delete takeCentralWidget();
        applyAppearance(language);
        build();
        for (ReplayWindow* replay : findChildren<ReplayWindow*>()) {
            replay->build();
        }
    });
}

void MainWindow::abandon() {
    finishTyping();
    recovery_.saveNow();
    if (session_.isHolding()) {
        session_.connection.closeAndWait(); // at a log-off, Windows may end the process as soon as this returns
    }
    QCoreApplication::exit();
}

/// Behind a dialog, Release cannot be reached. So no output stays on there.
bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::WindowBlocked && session_.isDriving()) {
        session_.release();
        session_.notices.post(
            {"blocked", Tone::Accent, Text::tr("The test output was ended because a dialog opened.")});
    }
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->ignore();
    if (auto* review = findChild<ReviewDialog*>(); review != nullptr && review->isWriting()) {
        // The write is cancelled and undone first. If that fails, the window stays to say so; closing it again works.
        connect(
            review, &ReviewDialog::writeEnded, this,
            [this](bool flagged) {
                if (!flagged) {
                    close();
                }
            },
            static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
        review->reject();
        return;
    }

    finishTyping();
    if (session_.isHolding()) {
        // The window stays until the output is known to be off, or says why it is not.
        session_.notices.withdraw("released");
        connect(
            &session_, &Session::released, this,
            [this] {
                if (std::ranges::count(session_.notices.all(), "released", &Notice::id) == 0) {
                    close();
                }
            },
            static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
        session_.connection.hurry();
        session_.release();
        return;
    }

    if (const std::vector<Text> forced = session_.stillForced();
        !forced.empty() && ask(this, Text::tr("Close while an output may still be forced?"), Text::join(forced, "\n"),
                               {Text::tr("Close anyway")}) != 0) {
        return;
    }

    std::vector<Station*> stations;
    for (const auto& entry : session_.workspace.stations()) {
        stations.push_back(entry.second);
    }

    if (!files_.mayDiscard(stations)) {
        return;
    }

    keepSetting("window/geometry", saveGeometry());
    session_.disconnectLink();
    recovery_.discard();
    for (QWidget* other : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (other->isWindow()) {
            other->close();
        }
    }
    event->accept();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    const QList<QUrl> urls = event->mimeData()->urls();
    if (!urls.isEmpty() && std::ranges::all_of(urls, &QUrl::isLocalFile)) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls()) {
        paths << url.toLocalFile();
    }
    event->acceptProposedAction();
    QTimer::singleShot(0, this,
                       [this, paths] { files_.open(paths); }); // so that a question does not hold up the file manager
}

} // namespace r7::ui
