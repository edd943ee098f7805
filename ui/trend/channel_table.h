// Every channel of the recording: a tick to show it, its values at the cursors, and its statistics.
#pragma once

#include "ui/trend/trend_view.h"

#include <QTreeWidget>

namespace r7::ui {

class ChannelTable : public QTreeWidget {
    Q_OBJECT

public:
    enum Figure { Name, Last, AtA, AtB, Difference, Min, Max, Mean, Deviation, Rate, Missed };
    using Field [[deprecated("It is called Figure.")]] = Figure;

    explicit ChannelTable(TrendView& view);

    void fill(const Recording* recording);
    /// The statistics cover the range between the cursors, or else what the chart shows.
    void refresh();
    /// The selected channel, or else the first that is shown. Never a status word.
    const TrendChannel* chosen() const;

signals:
    void viewChanged();

private:
    QStringList cellsOf(const TrendChannel& entry) const;

    TrendView& view_;
    const Recording* recording_ = nullptr;
    std::vector<TrendChannel> channels_;
};

} // namespace r7::ui
