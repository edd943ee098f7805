#include "ui/window/commands.h"

#include "core/diagnostics/language.h"
#include "ui/connect/learn_wizard.h"
#include "ui/parameters/calculator_dialog.h"
#include "ui/settings/settings.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/window/link_badge.h"
#include "ui/window/machine_actions.h"
#include "ui/window/main_window.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>

namespace r7::ui {

Commands::Commands(MainWindow& window, Session& session, FileActions& files)
    : QObject(&window), window_(window), session_(session), files_(files) {
    auto* bar = new QMenuBar;
    addFileMenu(*bar);
    addEditMenu(*bar);
    addLinkMenu(*bar);
    addViewMenu(*bar);

    QMenu* help = bar->addMenu(Text::tr("&Help"));
    add(help, "help", Text::tr("Manual"), {}, Qt::Key_F1, [this] { window_.showHelp(); });
    add(help, "tutorial", Text::tr("Tutorial"), {}, {}, [this] { showManual(&window_, "tutorial"); });
    add(help, "about", Text::tr("About R7 Studio"), "info", {}, [this] {
        QMessageBox::about(&window_, "R7 Studio " R7_VERSION,
                           plainTip("R7 Studio " R7_VERSION "\n\n" +
                                    Text::tr("R7 Studio follows the manuals, but has not been tried on a physical "
                                             "module. It is not a product of MG Co.")
                                        .str() +
                                    "\n\n" +
                                    Text::tr("Free software under the GNU GPL, version 3 or later, with no warranty. "
                                             "Built with Qt, QCustomPlot, KISS FFT, libdeflate and toml++.")
                                        .str()));
    });
    window.setMenuBar(bar);
    addToolBar();
    connect(&session.workspace, &Workspace::currentChanged, this, &Commands::refresh);
    connect(&session.workspace, &Workspace::listChanged, this, &Commands::refresh);
    connect(&session.workspace, &Workspace::stationChanged, this, &Commands::refresh);
    connect(&session, &Session::linkChanged, this, &Commands::refresh);
    refresh();
}

Commands::~Commands() {
    delete toolBar_;
}

QAction* Commands::add(QMenu* menu, const QString& name, const Text& text, const QString& iconName,
                       const QKeySequence& keys, const std::function<void()>& run, std::function<bool()> enabled) {
    auto* action = new QAction(iconName.isEmpty() ? QIcon() : icon(iconName), text, this);
    action->setObjectName(name);
    action->setShortcut(keys);
    action->setIconText(text.str().remove("…"));
    if (!keys.isEmpty()) {
        action->setToolTip(QString("%1 (%2)").arg(action->iconText(), keys.toString(QKeySequence::NativeText)));
    }

    connect(action, &QAction::triggered, this, [this, run] {
        window_.finishTyping();
        run();
    });
    if (enabled) {
        conditions_.emplace_back(action, std::move(enabled));
    }
    menu->addAction(action);
    return action;
}

bool Commands::hasStation() const {
    return session_.workspace.current() != nullptr && station().model() != nullptr;
}

bool Commands::isLinked() const {
    return hasStation() && station().linked() != nullptr;
}

void Commands::refresh() {
    undo_.setActiveStack(hasStation() ? &station().undoStack() : nullptr);
    for (const auto& [action, enabled] : conditions_) {
        action->setEnabled(enabled());
    }
}

void Commands::addFileMenu(QMenuBar& bar) {
    const auto some = [this] { return hasStation(); };
    QMenu* menu = bar.addMenu(Text::tr("&File"));
    newMenu = menu->addMenu(icon("new"), Text::tr("New"));
    add(newMenu, "newMachine", Text::tr("New machine…"), "folder", QKeySequence::New,
        [this] { newMachine(files_, &window_); });
    add(
        newMenu, "copyMachine", Text::tr("New machine like this one…"), "copy", {},
        [this] { newMachineLikeThis(session_, files_, &window_); },
        [this] {
            return !session_.workspace.folder().isEmpty() &&
                   session_.workspace.unfiled().size() < session_.workspace.stations().size();
        });
    newMenu->addSeparator();

    for (const Model* model : allModels()) {
        add(newMenu, "new." + model->shortName, Text("%1 · %2").arg(model->shortName, model->summary), {}, {},
            [this, model] { files_.create(*model); });
    }

    openMenu = new QMenu(&bar);
    openMenu->addAction(add(menu, "openFolder", Text::tr("Open folder…"), "folder", Qt::CTRL | Qt::SHIFT | Qt::Key_O,
                            [this] { files_.chooseFolder(); }));
    openMenu->addAction(
        add(menu, "open", Text::tr("Open file…"), "file", QKeySequence::Open, [this] { files_.chooseFiles(); }));

    QMenu* recents = menu->addMenu(Text::tr("Recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recents] {
        recents->clear();
        for (const QString& path : recent("files")) {
            recents->addAction(QString(path).replace('&', "&&"), this, [this, path] { files_.open({path}); });
        }
        recents->setEnabled(!recents->isEmpty());
    });
    menu->addSeparator();
    add(menu, "save", Text::tr("Save"), "save", QKeySequence::Save, [this] { files_.save(station()); }, some);
    add(
        menu, "saveAs", Text::tr("Save as…"), {}, Qt::CTRL | Qt::SHIFT | Qt::Key_S,
        [this] { files_.save(station(), /*chooseName=*/true); }, some);
    add(
        menu, "saveAll", Text::tr("Save all"), {}, {}, [this] { files_.saveAll(); },
        [this] { return !session_.workspace.unsaved().empty() || !session_.workspace.unfiled().empty(); });
    add(
        menu, "closeFile", Text::tr("Close file"), {}, Qt::CTRL | Qt::Key_W, [this] { files_.close(station()); },
        [this] { return hasStation() && station().hasFile(); });
    add(
        menu, "duplicate", Text::tr("Duplicate the station"), {}, Qt::CTRL | Qt::SHIFT | Qt::Key_D,
        [this] { files_.duplicate(station()); }, some);
    add(
        menu, "remove", Text::tr("Remove from the machine…"), "trash", {}, [this] { files_.remove(station()); },
        [this] { return hasStation() && !station().path().isEmpty(); });
    menu->addSeparator();
    add(menu, "report", Text::tr("Report…"), "report", QKeySequence::Print, [this] { files_.report(); }, some);
    menu->addSeparator();
    add(menu, "quit", Text::tr("Quit"), {}, Qt::CTRL | Qt::Key_Q, [this] { window_.close(); });
}

void Commands::addEditMenu(QMenuBar& bar) {
    QMenu* menu = bar.addMenu(Text::tr("&Edit"));
    QAction* undo = add(menu, "undo", Text::tr("Undo"), "undo", QKeySequence::Undo, [this] { undo_.undo(); });
    QAction* redo = add(menu, "redo", Text::tr("Redo"), "redo", Qt::CTRL | Qt::Key_Y, [this] { undo_.redo(); });
    redo->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    undo->setEnabled(false);
    redo->setEnabled(false);
    connect(&undo_, &QUndoGroup::canUndoChanged, undo, &QAction::setEnabled);
    connect(&undo_, &QUndoGroup::canRedoChanged, redo, &QAction::setEnabled);
    menu->addSeparator();
    add(
        menu, "find", Text::tr("Find a parameter"), "search", QKeySequence::Find, [this] { window_.findParameter(); },
        [this] { return hasStation(); });
    add(
        menu, "calculators", Text::tr("Units and calculators…"), "ruler", Qt::Key_F9,
        [this] { showCalculators(session_, station(), &window_); },
        [this] {
            return hasStation() && std::ranges::any_of(station().model()->procedures, &Procedure::isCalculator);
        });
    add(
        menu, "adopt", Text::tr("Take the module's values"), {}, {},
        [this] { station().adopt(*station().module->values); },
        [this] { return isLinked() && station().module->values; });
    add(
        menu, "defaults", Text::tr("Reset all to defaults"), {}, {},
        [this] {
            station().edit(Text::tr("Reset all to defaults"),
                           [](ParameterFile& file) { file.values = file.model->defaults(); });
        },
        [this] { return hasStation(); });
}

void Commands::addLinkMenu(QMenuBar& bar) {
    const auto connected = [this] { return session_.isConnected(); };
    QMenu* menu = bar.addMenu(Text::tr("&Connection"));
    connectLink = add(menu, "connect", Text::tr("Connect…"), "plug", Qt::Key_F3, [this] { window_.chooseLink(); });
    simulate = add(menu, "simulate", Text::tr("Try the simulated modules"), "simulator", {}, [this] {
        if (std::ranges::none_of(session_.workspace.stations(),
                                 [](const auto& entry) { return entry.second->hasFile(); }) &&
            session_.workspace.folder().isEmpty()) {
            openExample(files_, &window_);
        }
        window_.connectTo({parseLink("sim:")});
    });
    add(
        menu, "disconnect", Text::tr("Disconnect"), "unplug", {}, [this] { session_.disconnectLink(); },
        [this] { return session_.connection.isOpen(); });
    menu->addSeparator();
    add(
        menu, "read", Text::tr("Read"), "read", Qt::Key_F5, [this] { session_.read(station().address()); },
        [this] { return session_.isConnected() && hasStation(); });
    add(menu, "readAll", Text::tr("Read all"), {}, Qt::SHIFT | Qt::Key_F5, [this] { session_.readAll(); }, connected);
    add(
        menu, "write", Text::tr("Write…"), "write", Qt::Key_F6, [this] { window_.write({&station()}); },
        [this] { return hasStation() && station().module; });
    add(
        menu, "writeAll", Text::tr("Write all…"), {}, Qt::SHIFT | Qt::Key_F6,
        [this] {
            std::vector<Station*> all;
            for (const auto& entry : session_.workspace.stations()) {
                if (entry.second->hasFile()) {
                    all.push_back(entry.second);
                }
            }
            window_.write(all);
        },
        [this] {
            return session_.isConnected() && std::ranges::any_of(session_.workspace.stations(), [](const auto& entry) {
                       return entry.second->hasFile();
                   });
        });
    menu->addSeparator();
    add(
        menu, "checklist", Text::tr("Enter the remaining values in R7CFG…"), {}, Qt::Key_F7,
        [this] { window_.showChecklist({&station()}); }, [this] { return hasStation(); });
    add(menu, "learn", Text::tr("Detect the register map from R7CFG…"), {}, {},
        [this] { (new LearnWizard(hasStation() ? station().model() : nullptr, &window_))->open(); });
    add(
        menu, "findRegisters", Text::tr("Find registers…"), "search", {}, [this] { window_.findRegisters(); },
        [this] { return session_.isConnected() && session_.connection.options().address.scheme == Scheme::Watch; });
    add(
        menu, "history", Text::tr("History and compare…"), "history", Qt::Key_F8,
        [this] { window_.showHistory(session_.showsOverview() ? 0 : station().address()); },
        [this] { return hasStation(); });
}

void Commands::addViewMenu(QMenuBar& bar) {
    QMenu* menu = bar.addMenu(Text::tr("&View"));
    add(
        menu, "viewOverview", Text::tr("Overview"), "overview", Qt::Key_F12, [this] { session_.showOverview(true); },
        [this] { return !session_.workspace.stations().empty(); });
    showLog = add(menu, "log", Text::tr("Frame log"), "log", Qt::CTRL | Qt::Key_L, [] {});
    showLog->setCheckable(true);
    const auto addChoices = [&](const Text& title, const QString& setting, const QString& chosen,
                                const std::vector<std::pair<QString, Text>>& choices) {
        menu->addSection(title);
        auto* group = new QActionGroup(this);
        for (const auto& choice : choices) {
            QAction* action = add(menu, setting + '.' + choice.first, choice.second, {}, {},
                                  [this, setting, value = choice.first] { window_.setAppearance(setting, value); });
            group->addAction(action)->setCheckable(true);
            action->setChecked(choice.first == chosen);
        }
    };

    addChoices(Text::tr("Language"), "language", userSetting("language", "system").toString(),
               {{"system", Text::tr("System language")}, {"en", "English"}, {"ja", "日本語"}});
    addChoices(Text::tr("Theme"), "theme", userSetting("theme", "system").toString(),
               {{"system", Text::tr("System theme")}, {"light", Text::tr("Light")}, {"dark", Text::tr("Dark")}});
    addChoices(Text::tr("Text size"), "textSize", userSetting("textSize", "100").toString(),
               {{"100", "100 %"}, {"112", "112 %"}, {"125", "125 %"}});
}

void Commands::addToolBar() {
    toolBar_ = window_.addToolBar(Text::tr("Toolbar"));
    toolBar_->setMovable(false);
    toolBar_->setIconSize({20, 20});
    toolBar_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toolBar_->toggleViewAction()->setVisible(false);

    for (const QString name :
         {"connect", "open", "save", "", "read", "write", "", "undo", "redo", "", "calculators", "history", "report"}) {
        if (name.isEmpty()) {
            toolBar_->addSeparator();
            continue;
        }
        auto* action = findChild<QAction*>(name);
        toolBar_->addAction(action);
        auto* shown = qobject_cast<QToolButton*>(toolBar_->widgetForAction(action));
        shown->setObjectName("tool." + name);
        if (name == "undo" || name == "redo") {
            shown->setToolButtonStyle(Qt::ToolButtonIconOnly);
        }
    }

    findChild<QAction*>("open")->setIconText(Text::tr("Open"));
    findChild<QAction*>("history")->setIconText(Text::tr("History"));
    findChild<QAction*>("calculators")->setIconText(Text::tr("Units"));

    // Named in the other language, for someone who cannot read this one.
    const bool japanese = currentLanguage() == "ja";
    QToolButton* language = toolButton("language", japanese ? "English" : "日本語", "tool.language");
    connect(language, &QToolButton::clicked, findChild<QAction*>(japanese ? "language.en" : "language.ja"),
            &QAction::trigger);

    QWidget* rest = holding(row({stretch(), new LinkBadge(session_), language}));
    rest->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    toolBar_->addWidget(rest);
}

} // namespace r7::ui
