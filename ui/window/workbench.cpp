#include "ui/window/workbench.h"

#include "core/device/access.h"
#include "ui/calibrate/calibrate_page.h"
#include "ui/linearization/linearization_page.h"
#include "ui/module/module_page.h"
#include "ui/overview/overview_page.h"
#include "ui/parameters/parameters_page.h"
#include "ui/settings/settings.h"
#include "ui/simulator/simulator_panel.h"
#include "ui/theme/theme.h"
#include "ui/trend/trend_page.h"
#include "ui/widgets/number_field.h"
#include "ui/window/live_bar.h"
#include "ui/window/station_list.h"

#include <QShortcut>
#include <QSplitter>

namespace r7::ui {
namespace {

void empty(QLayout* layout) {
    while (const std::unique_ptr<QLayoutItem> item{layout->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
}

} // namespace

Workbench::Workbench(Session& session, TrendView& trendView, int tab)
    : session_(session), trendView_(trendView), header_(column({})) {
    tabs_->setObjectName("tabs");
    for (const Text& title : {Text::tr("Parameters"), Text::tr("Linearization"), Text::tr("Calibrate"),
                              Text::tr("Trend"), Text::tr("Module")}) {
        const int index = tabs_->addTab(holding(column({})), title);
        tabs_->widget(index)->layout()->setContentsMargins(14, 10, 14, 10);
        tabs_->setTabToolTip(index, "Ctrl+" + QString::number(index + 1));
        new QShortcut(QKeySequence(tabs_->tabToolTip(index)), this, this, [this, index] { showTab(index); });
    }
    tabs_->setCurrentIndex(tab);

    auto* overview = new OverviewPage(session);
    connect(overview, &OverviewPage::parametersRequested, this, [this] { leadTo(Parameters); });
    connect(overview, &OverviewPage::calibrationRequested, this, [this] { leadTo(Calibrate); });
    QVBoxLayout* right = column({header_, tabs_});
    right->setSpacing(0);
    pages_->addWidget(holding(right));
    pages_->addWidget(overview);

    auto* split = new QSplitter;
    split->setChildrenCollapsible(false);
    split->addWidget(makeSidebar());
    split->addWidget(pages_);
    split->setStretchFactor(1, 1);
    split->setHandleWidth(3);
    if (!split->restoreState(userSetting("window/sidebar").toByteArray())) {
        split->setSizes({250, 1000});
    }
    auto* settled = new QTimer(split);
    settled->setSingleShot(true);
    settled->setInterval(300);
    connect(split, &QSplitter::splitterMoved, settled, qOverload<>(&QTimer::start));
    connect(settled, &QTimer::timeout, this, [split] { keepSetting("window/sidebar", split->saveState()); });
    setLayout(row({split}));

    connect(tabs_, &QTabWidget::currentChanged, this, [this](int index) {
        fillTab();
        fitHeader();
        emit tabChanged(index);
    });
    connect(&session.workspace, &Workspace::currentChanged, this, &Workbench::showStation);
    connect(&session.workspace, &Workspace::stationChanged, this, [this](const Station* station) {
        if (station == session_.workspace.current() &&
            (station->model() != shownModel_ || (station->linked() != nullptr) != shownLinked_)) {
            showStation();
        }
    });
    connect(&session, &Session::overviewToggled, this, &Workbench::showPage);
    connect(&session.workspace, &Workspace::listChanged, this, &Workbench::showPage);
    showStation();
    showPage();
}

QWidget* Workbench::makeSidebar() {
    auto* sidebar = new QFrame;
    sidebar->setObjectName("sidebar");
    sidebar->setMinimumWidth(px(230));
    auto* stations = new StationList(session_);
    QPushButton* overview = button(Text::tr("Overview"), "showOverview", this, [this] { session_.showOverview(true); });
    overview->setIcon(icon("overview"));
    overview->setCheckable(true);
    overview->setToolTip("F12");
    const auto mark = [this, overview] { overview->setChecked(session_.showsOverview()); };
    connect(overview, &QPushButton::clicked, overview, mark);
    connect(&session_, &Session::overviewToggled, overview, mark);
    mark();
    sidebar->setLayout(column({overview, stations, new SimulatorPanel(session_)}));
    sidebar->layout()->setSpacing(4);

    // The simulator's controls hang from the list, not from the bottom, where a banner would shift them.
    const auto fitList = [this, stations] {
        constexpr int leastHeight = 175;
        const int rows = std::min(stations->count(), 4) * stations->sizeHintForRow(0);
        stations->setMinimumHeight(leastHeight);
        stations->setMaximumHeight(session_.connection.rack() ? std::max(leastHeight, rows + 4) : QWIDGETSIZE_MAX);
    };
    connect(&session_, &Session::linkChanged, stations, fitList);
    connect(&session_.workspace, &Workspace::listChanged, stations, fitList);
    fitList();
    return sidebar;
}

void Workbench::showPage() {
    pages_->setCurrentIndex(session_.showsOverview() || session_.workspace.stations().empty() ? 1 : 0);
    fillTab();
}

void Workbench::showTab(int tab) {
    if (tabs_->isTabVisible(tab)) {
        tabs_->setCurrentIndex(tab);
        session_.showOverview(false);
    }
}

void Workbench::leadTo(int tab) {
    showTab(tab);
    QTimer::singleShot(0, this, [this] {
        for (QLineEdit* field : tabs_->widget(Calibrate)->findChildren<NumberField*>()) {
            if (field->isVisible() && field->isEnabled() && field->text().isEmpty()) {
                field->setFocus();
                return;
            }
        }
    });
}

void Workbench::showStation() {
    Station* station = session_.workspace.current();
    shownModel_ = station != nullptr ? station->model() : nullptr;
    shownLinked_ = station != nullptr && station->linked() != nullptr;
    empty(header_);
    for (const Tab tab : {Parameters, Linearization, Calibrate, Module}) {
        empty(tabs_->widget(tab)->layout());
    }
    if (station == nullptr) {
        return;
    }
    header_->addWidget(new LiveBar(session_, *station));

    const bool hasCurve = shownModel_ != nullptr && shownModel_->curve() != nullptr;
    if (!hasCurve && tabs_->currentIndex() == Linearization) {
        tabs_->setCurrentIndex(Parameters);
    }
    tabs_->setTabVisible(Linearization, hasCurve);

    fillTab();
    fitHeader();
}

/// In a low window the chart needs the room, and its table has the same values.
void Workbench::fitHeader() {
    if (header_->count() > 0) {
        static_cast<LiveBar*>(header_->itemAt(0)->widget())
            ->setCompact(tabs_->currentIndex() == Trend && height() < px(760));
    }
}

/// A page is built when it is first looked at.
void Workbench::fillTab() {
    QLayout* layout = tabs_->currentWidget()->layout();
    if (Station* station = session_.workspace.current();
        station != nullptr && layout->isEmpty() && !session_.showsOverview()) {
        layout->addWidget(makePage(static_cast<Tab>(tabs_->currentIndex()), *station));
    }
}

QWidget* Workbench::makePage(Tab tab, Station& station) {
    if (tab == Trend) {
        return new TrendPage(session_, trendView_);
    }
    if (station.model() == nullptr) {
        const ModuleState& module = *station.module;
        return module.failure ? emptyState("unplug", Text::tr("No answer"), module.failure->text())
                              : emptyState("info", describe(module.device.identity),
                                           Text::tr("R7 Studio does not support this device, and does not change it."));
    }
    if (tab == Parameters) {
        auto* page = new ParametersPage(session_, station);
        connect(page, &ParametersPage::curveRequested, this, [this] { showTab(Linearization); });
        return page;
    }

    if (tab == Module) {
        return new ModulePage(session_, station);
    }
    if (tab == Calibrate) {
        return station.linked() != nullptr
                   ? makeCalibratePage(session_, station)
                   : emptyState("plug", Text::tr("Calibration needs the module"),
                                Text::tr("Connect to it, or try the simulated modules from the Connection menu."));
    }
    return new LinearizationPage(session_, station, *station.model()->curve());
}

QString Workbench::manualPage() const {
    if (session_.showsOverview()) {
        return "window";
    }

    const QString model = shownModel_ != nullptr ? shownModel_->shortName.section('/', 0, 0).toLower() : "links";
    switch (tabs_->currentIndex()) {
    case Parameters:
        return "window#parameters";
    case Linearization:
        return "linearization";
    case Calibrate: {
        const QWidget* check = findChild<QWidget*>("check.applied");
        return check != nullptr && check->isVisible() ? "machines#check-the-accuracy" : model;
    }
    case Trend:
        return "trends";
    default:
        return "window#faults";
    }
}

void Workbench::findParameter() {
    showTab(Parameters);
    if (auto* page = qobject_cast<ParametersPage*>(tabs_->currentWidget()->layout()->itemAt(0)->widget())) {
        page->focusSearch();
    }
}

} // namespace r7::ui
