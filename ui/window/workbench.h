// The working page: the stations on the left, and the overview or the current one's tabs.
#pragma once

#include "ui/session/session.h"
#include "ui/trend/trend_view.h"

#include <QStackedWidget>
#include <QTabWidget>
#include <QVBoxLayout>

namespace r7::ui {

class Workbench : public QWidget {
    Q_OBJECT

public:
    enum Tab { Parameters, Linearization, Calibrate, Trend, Module };

    Workbench(Session& session, TrendView& trendView, int tab);

    void findParameter();
    /// Shows the current station's tab, with the focus in the first field that a step still needs.
    void leadTo(int tab);
    QString manualPage() const;

signals:
    void tabChanged(int tab);

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { fitHeader(); }

private:
    QWidget* makeSidebar();
    void fitHeader();
    void showPage();
    void showTab(int tab);
    void showStation();
    void fillTab();
    QWidget* makePage(Tab tab, Station& station);

    Session& session_;
    TrendView& trendView_;
    QTabWidget* tabs_ = new QTabWidget;
    QStackedWidget* pages_ = new QStackedWidget;
    QVBoxLayout* header_;
    const Model* shownModel_ = nullptr;
    bool shownLinked_ = false;
};

} // namespace r7::ui
