// The Trend tab, which also shows recordings: chart, overview, channels and their tools.
#pragma once

#include "ui/session/session.h"
#include "ui/trend/channel_table.h"
#include "ui/trend/overview_strip.h"
#include "ui/trend/trend_plot.h"
#include "ui/widgets/controls.h"

#include <QComboBox>
#include <QElapsedTimer>
#include <QSplitter>
#include <QStackedWidget>

namespace r7::ui {

class TrendPage : public QWidget {
    Q_OBJECT

public:
    /// The live trend.
    TrendPage(Session& session, TrendView& view);
    TrendPage(Recording& recording, TrendView& view);

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    TrendPage(Session* session, TrendView& view);

    QLayout* makeTools();
    QToolButton* makeExportButton();
    void useRecording(Recording* recording);
    void showCurrentStation();
    void takeData();
    void watchTrigger();
    void showAll();
    void changed();
    void draw();
    void refreshTools();
    void setTrigger(bool on);
    void analyse();
    void measureHum();
    void listEvents(bool shown);
    void markTrigger(const Trigger& trigger, Nanoseconds time);
    std::size_t countedEvents() const;
    void setRecording(bool on);
    void takeSnapshot();
    void exportRange(bool everything);

    Session* session_;
    TrendView& view_;
    Recording* recording_ = nullptr;
    TrendPlot* plot_;
    OverviewStrip* overview_;
    ChannelTable* channels_;
    QStackedWidget* body_ = new QStackedWidget;
    QSplitter* beside_ = new QSplitter;
    QWidget* events_ = nullptr;
    QToolButton* follow_ = nullptr;
    QComboBox* width_ = new QComboBox;
    QComboBox* units_ = new QComboBox;
    QToolButton* trigger_ = nullptr;
    QToolButton* record_ = nullptr;
    QToolButton* snapshot_ = nullptr;
    QLabel* status_ = label({}, Tone::Muted);
    Message* message_ = new Message("trend.message");
    QTimer frame_;
    QElapsedTimer numbersAge_;
    bool chartStale_ = true;
};

} // namespace r7::ui
