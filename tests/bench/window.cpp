// What the window costs while nothing is asked of it, and with a full bus.
#include "core/platform/text_file.h"
#include "tests/bench/bench.h"
#include "transport/sim/rack.h"
#include "ui/overview/station_card.h"
#include "ui/trend/trend_plot.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QDir>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabWidget>

#include <ctime>

namespace r7::bench {
namespace {

class TimerCounter : public QObject {
public:
    int ticks = 0;

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        ticks += event->type() == QEvent::Timer ? 1 : 0;
        return false;
    }
};

/// Lets the window run, and returns the share of one core that the process took, in percent.
double cpuOver(int milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(milliseconds, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    const std::clock_t before = std::clock();
    loop.exec();
    return 1e5 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC / milliseconds;
}

void settle(ui::Session& session) {
    do {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    } while (session.connection.isBusy());
}

/// A refresh is what the window does for new readings, up to the last pixel. The link's own events are left waiting.
QJsonObject overviewCost(ui::MainWindow& window) {
    ui::Session& session = window.session();
    window.resize(1366, 700);
    session.showOverview(true);
    cpuOver(20'000); // until the small trends are full

    const auto draw = [] {
        QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        QApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest);
    };
    const auto refresh = [&] {
        for (const auto& entry : session.workspace.stations()) {
            entry.second->updateFaults();
        }
        emit session.liveChanged();
        draw();
    };
    QScrollBar* bar = window.findChild<QWidget*>("overview")->findChild<QScrollArea*>()->verticalScrollBar();
    const auto scroll = [&] {
        bar->setValue(bar->value() + 60);
        refresh();
    };

    QJsonObject figures{{"62_stations_overview_refresh_ms", medians(51, {refresh})[0]}};
    figures["62_stations_overview_cards_drawn"] = static_cast<int>(std::ranges::count_if(
        window.findChildren<ui::StationCard*>(), [](const ui::StationCard* card) { return card->refreshes() > 0; }));
    figures["62_stations_overview_scroll_ms"] = medians(51, {scroll})[0];
    return figures;
}

} // namespace

QJsonObject idleCost() {
    ui::MainWindow window;
    window.show();
    cpuOver(1000);
    TimerCounter counter;
    qApp->installEventFilter(&counter);

    QJsonObject figures{{"unconnected_cpu_percent", cpuOver(3000)}};
    figures["unconnected_timer_events"] = counter.ticks - 1; // less the one that ends the wait
    qApp->removeEventFilter(&counter);
    window.connectTo({parseLink("sim:?cycle=125us")});
    settle(window.session());
    window.session().showOverview(false);
    QApplication::processEvents();

    auto* tabs = window.findChild<QTabWidget*>("tabs");
    tabs->setCurrentIndex(3);
    figures["live_8khz_chart_shown_cpu_percent"] = cpuOver(3000);
    tabs->setCurrentIndex(0);

    const auto* plot = window.findChild<ui::TrendPlot*>();
    const int before = plot->redraws();
    figures["live_8khz_chart_hidden_cpu_percent"] = cpuOver(3000);
    figures["live_8khz_chart_hidden_redraws"] = plot->redraws() - before;
    return figures;
}

QJsonObject largeProject(const QString& folder) {
    const QString project = folder + "/project";
    QDir().mkpath(project);
    ui::MainWindow window;
    window.show();
    window.connectTo({parseLink("sim:?cycle=10ms")});
    settle(window.session());
    for (int station = 3; station < 65; ++station) {
        const Model* model = std::array{&styvs1(), &lc2(), &pa1j()}.at(station % 3);
        writeFile(project + '/' + hex(station) + parameterSuffix,
                  renderParameterFile({.model = model, .station = station, .values = model->defaults()}).toUtf8());
        const auto lock = window.session().connection.rack()->lock();
        window.session().connection.rack()->add(model, station);
    }
    ui::Session& session = window.session();
    const auto open = [&] {
        window.files().open({project});
        QApplication::processEvents();
    };
    const auto readAll = [&] {
        session.readAll();
        settle(session);
    };
    const auto select = [&] {
        session.workspace.select(5);
        session.showOverview(false);
        QApplication::processEvents();
    };
    const std::vector<double> times = medians(3, {open, readAll, select});

    QJsonObject figures = overviewCost(window);
    figures["62_stations_open_ms"] = times[0];
    figures["62_stations_read_all_ms"] = times[1];
    figures["62_stations_select_ms"] = times[2];
    return figures;
}

} // namespace r7::bench
