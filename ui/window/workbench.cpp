#include "ui/window/workbench.h"

#include "core/device/access.h"
#include "ui/calibrate/calibrate_page.h"
#include "ui/linearization/linearization_page.h"
#include "ui/module/module_page.h"
#include "ui/parameters/parameters_page.h"
#include "ui/settings/settings.h"
#include "ui/simulator/simulator_panel.h"
#include "ui/trend/trend_page.h"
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
        new QShortcut(QKeySequence(tabs_->tabToolTip(index)), this, this,
                      [this, index] { tabs_->setCurrentIndex(index); });
    }
    tabs_->setCurrentIndex(tab);
    QVBoxLayout* right = column({header_, tabs_});
    right->setSpacing(0);
    auto* split = new QSplitter;
    split->setChildrenCollapsible(false);
    split->addWidget(makeSidebar());
    split->addWidget(holding(right));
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
    showStation();
}

QWidget* Workbench::makeSidebar() {
    QLabel* title = heading(Text::tr("Stations"), 0.92);
    setTone(title, Tone::Muted);
    title->setContentsMargins(14, 12, 0, 0);
    auto* sidebar = new QFrame;
    sidebar->setObjectName("sidebar");
    sidebar->setMinimumWidth(230);
    auto* stations = new StationList(session_);
    sidebar->setLayout(column({title, stations, new SimulatorPanel(session_)}));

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
    fillTab();
    fitHeader();
}

/// In a low window the chart needs the room, and its table has the same values.
void Workbench::fitHeader() {
    if (header_->count() > 0) {
        header_->itemAt(0)->widget()->setVisible(tabs_->currentIndex() != Trend || height() > 520);
    }
}

/// A page is built when it is first looked at.
void Workbench::fillTab() {
    QLayout* layout = tabs_->currentWidget()->layout();
    if (Station* station = session_.workspace.current(); station != nullptr && layout->isEmpty()) {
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
                                           Text::tr("R7 Studio does not know this device, and leaves it alone."));
    }
    if (tab == Parameters) {
        return new ParametersPage(session_, station);
    }
    if (tab == Module) {
        return new ModulePage(session_, station);
    }
    if (tab == Calibrate) {
        return station.linked() != nullptr
                   ? makeCalibratePage(session_, station)
                   : emptyState("plug", Text::tr("Calibration needs the module"),
                                Text::tr("Connect to it, or try the simulated modules from the Link menu."));
    }
    const auto curve = std::ranges::find(station.model()->parameters, Kind::Curve, &Descriptor::kind);
    if (curve != station.model()->parameters.end()) {
        return new LinearizationPage(session_, station, *curve);
    }
    return emptyState("curve", Text::tr("The %1 has no linearization").arg(station.model()->shortName),
                      Text::tr("Bias, gain and scaling are under Parameters."));
}

QString Workbench::manualPage() const {
    const QString model = shownModel_ != nullptr ? shownModel_->shortName.section('/', 0, 0).toLower() : "links";
    return QStringList{"parameters", "linearization", model, "trends", "first-connection"}.at(tabs_->currentIndex());
}

void Workbench::findParameter() {
    tabs_->setCurrentIndex(Parameters);
    if (auto* page = qobject_cast<ParametersPage*>(tabs_->currentWidget()->layout()->itemAt(0)->widget())) {
        page->focusSearch();
    }
}

} // namespace r7::ui
