#include "ui/trend/channel_table.h"

#include "ui/theme/theme.h"

#include <QHeaderView>

namespace r7::ui {

ChannelTable::ChannelTable(TrendView& view) : view_(view) {
    setObjectName("trend.channels");
    setAccessibleName(Text::tr("Channel"));
    setHeaderLabels({Text::tr("Channel"), Text::tr("Last"), "A", "B", "B − A", Text::tr("Min"), Text::tr("Max"),
                     Text::tr("Mean"), Text::tr("Std. dev."), Text::tr("Samples/s"), Text::tr("Missed")});
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setStyleSheet("QTreeView::item { padding: 0 2px }");
    header()->setSectionResizeMode(QHeaderView::Stretch);
    header()->setSectionResizeMode(Name, QHeaderView::Interactive);
    header()->setStretchLastSection(false); // which would keep it wider than the rest, and out of a narrow window
    header()->setSectionsMovable(false);
    header()->setMinimumSectionSize(40);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setColumnWidth(Name, px(190));

    for (int field = Last; field <= Missed; ++field) {
        headerItem()->setTextAlignment(field, Qt::AlignRight | Qt::AlignVCenter);
    }

    headerItem()->setToolTip(
        Missed, Text::tr("Cycles that passed between two samples. Over jack: and watch:// they cannot be counted."));
    connect(this, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        const ChannelKey& key = channels_.at(indexOfTopLevelItem(item)).key;
        if (item->checkState(Name) == Qt::Checked) {
            view_.shown.insert(key);
        } else {
            view_.shown.erase(key);
        }
        view_.chosenByUser = true;
        emit viewChanged();
    });
}

void ChannelTable::fill(const Recording* recording) {
    const QSignalBlocker quiet(this);
    recording_ = recording;
    channels_ = recording != nullptr ? channelsIn(*recording) : std::vector<TrendChannel>();
    clear();

    QTreeWidgetItem* firstShown = nullptr;
    for (const TrendChannel& entry : channels_) {
        auto* item = new QTreeWidgetItem(this, {entry.title()});
        const bool shown = view_.shown.contains(entry.key);
        item->setCheckState(Name, shown ? Qt::Checked : Qt::Unchecked);
        item->setData(Name, Qt::DecorationRole, seriesColor(entry.color));
        for (int field = Last; field <= Missed; ++field) {
            item->setTextAlignment(field, Qt::AlignRight | Qt::AlignVCenter);
        }
        if (shown && firstShown == nullptr) {
            firstShown = item;
        }
    }

    setIconSize({10, 10});
    if (firstShown != nullptr) {
        scrollToItem(firstShown, PositionAtTop);
    }
}

const TrendChannel* ChannelTable::chosen() const {
    const int selected = selectedItems().isEmpty() ? -1 : indexOfTopLevelItem(selectedItems().first());
    if (selected >= 0 && !channels_[selected].channel.isStatus()) {
        return &channels_[selected];
    }
    const auto shown = std::ranges::find_if(channels_, [this](const TrendChannel& entry) {
        return !entry.channel.isStatus() && view_.shown.contains(entry.key);
    });
    return shown != channels_.end() ? &*shown : nullptr;
}

QStringList ChannelTable::cellsOf(const TrendChannel& entry) const {
    QStringList cells(Missed + 2); // the last is a caveat
    if (!view_.shown.contains(entry.key)) {
        return cells;
    }

    const Trace trace = view_.traceOf(entry.key);
    const bool isStatus = entry.channel.isStatus();
    const Scale scale = scaleOf(*recording_, trace, entry.channel);
    const auto number = [&](const std::optional<double>& value, int extraDecimals = 0) {
        if (!value) {
            return QString("–");
        }
        return isStatus ? hex(static_cast<std::uint64_t>(*value), 4) + 'H'
                        : Scale{1, 0, {}, scale.decimals + extraDecimals}.format(*value);
    };
    cells[Last] = entry.mark(scale) + withUnit(number(valueAt(*recording_, trace, recording_->end())), scale.unit);

    const auto [from, to] = view_.range();
    const Statistics range = measure(*recording_, trace, from, to);
    if (view_.cursors) {
        const auto a = valueAt(*recording_, trace, view_.cursors->at(0));
        const auto b = valueAt(*recording_, trace, view_.cursors->at(1));
        cells[AtA] = number(a);
        cells[AtB] = number(b);
        if (!isStatus && a && b) {
            const Jumps crossed = range.jumps.wraps > 0 ? entry.channel.jumps : Jumps();
            cells[Difference] = number(scale.apply(nearestTo(crossed, scale.invert(*b), scale.invert(*a))) - *a);
        } else if (!isStatus) {
            cells[Difference] = number(std::nullopt);
        }
    }

    if (range.count > 0 && !isStatus) {
        cells[Min] = number(range.min);
        cells[Max] = number(range.max);
        cells[Mean] = number(range.mean, 1);
        cells[Deviation] = number(range.deviation, 1);
        cells[Rate] = QString::number(range.rate, 'f', range.rate < 100 ? 1 : 0);
        cells[Missed] = QString::number(range.missed);
        cells.last() = sentences(
            {range.jumps.describe(),
             range.isOfEndOnly ? Text::tr("There are so many that only the end of the range was used.") : Text()});

        if (range.jumps.unclear > 0) {
            cells[Mean] += " ?";
        } else if (!cells.last().isEmpty()) {
            cells[Mean] += " ↻";
        }
    }

    for (const Figure field : {AtA, AtB, Min, Max, Mean}) {
        cells[field].prepend(cells[field].size() > 1 ? entry.mark(scale) : QString());
    }
    return cells;
}

void ChannelTable::refresh() {
    const QSignalBlocker quiet(this);
    for (const Figure field : {AtA, AtB, Difference}) {
        setColumnHidden(field, !view_.cursors);
    }
    for (int line = 0; line < topLevelItemCount(); ++line) {
        const QStringList cells = cellsOf(channels_[line]);
        for (int field = Last; field <= Missed; ++field) {
            topLevelItem(line)->setText(field, cells[field]);
            topLevelItem(line)->setToolTip(field, field >= Min && field <= Deviation ? cells.last() : QString());
        }
    }
}

} // namespace r7::ui
