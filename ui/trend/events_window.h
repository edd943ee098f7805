// The list of a trend's events, with the search and the notes. It follows the trend.
#pragma once

#include "ui/trend/trend_view.h"

class QWidget;

namespace r7::ui {

struct EventsHost {
    std::function<const Recording*()> recording; // may give null, or another one each time
    std::function<void(const Event&)> mark;
    std::function<void()> viewChanged;
};

/// `view` must outlive it.
QWidget* makeEventsPanel(const EventsHost& host, TrendView& view);
/// The same in a window of its own.
void showEvents(QWidget* parent, const EventsHost& host, TrendView& view);
/// Brings the view's search up to date, from the start if the recording is another.
void advanceSearch(TrendView& view, const Recording& recording);

} // namespace r7::ui
