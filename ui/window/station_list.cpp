#include "ui/window/station_list.h"

#include "core/diagnostics/flags.h"
#include "ui/widgets/controls.h"

#include <QMenu>
#include <QPainter>
#include <QStyledItemDelegate>

namespace r7::ui {
namespace {

enum Role { AddressRole = Qt::UserRole, NameRole, ModelRole, StateRole, ToneRole, FaultRole };

class StationDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {100, 2 * option.fontMetrics.height() + 18};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        const bool isOpen = selected && !option.widget->property("overview").toBool();
        const bool hasFault = index.data(FaultRole).toBool();
        const QRect box = option.rect.adjusted(6, 2, -6, -2);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(option.state.testFlag(QStyle::State_HasFocus) ? colorOf(Tone::Accent) : Qt::transparent);
        painter->setBrush(isOpen ? washOf(Tone::Accent) : Qt::transparent);
        painter->drawRoundedRect(box, 6, 6);
        const QRect badge(box.left() + 8, box.center().y() - 15, 34, 32);
        painter->setPen(Qt::NoPen);
        const QColor calm = selected ? colorOf(Tone::Accent) : washOf(Tone::Muted);
        painter->setBrush(hasFault ? colorOf(Tone::Bad) : calm);
        painter->drawRoundedRect(badge, 6, 6);
        painter->setFont(boldFont(1.05));
        painter->setPen(selected || hasFault ? option.palette.highlightedText().color() : colorOf(Tone::Plain));
        painter->drawText(badge, Qt::AlignCenter, hex(index.data(AddressRole).toInt()));

        QRect line(badge.right() + 10, box.top() + 6, box.right() - badge.right() - 16, option.fontMetrics.height());
        const auto write = [&](const QRect& place, Role role, Tone tone, const QFont& font, Qt::Alignment alignment) {
            painter->setFont(font);
            painter->setPen(colorOf(tone));
            const QString text =
                painter->fontMetrics().elidedText(index.data(role).toString(), Qt::ElideRight, place.width());
            painter->drawText(place, static_cast<int>(alignment | Qt::AlignVCenter), text);
            return painter->fontMetrics().horizontalAdvance(text);
        };
        const int modelWidth = write(line, ModelRole, Tone::Muted, scaledFont(0.85), Qt::AlignRight);
        write(line.adjusted(0, 0, -modelWidth - 6, 0), NameRole, Tone::Plain, boldFont(1), Qt::AlignLeft);
        line.translate(0, line.height() + 2);
        index.data(Qt::DecorationRole).value<QIcon>().paint(painter, QRect(line.left(), line.center().y() - 6, 14, 14));
        write(line.adjusted(18, 0, 0, 0), StateRole, static_cast<Tone>(index.data(ToneRole).toInt()), scaledFont(0.92),
              Qt::AlignLeft);
        painter->restore();
    }
};

} // namespace

StationList::StationList(Session& session) : session_(session) {
    setObjectName("stations");
    setAccessibleName(Text::tr("Stations"));
    setFrameShape(NoFrame);
    setItemDelegate(new StationDelegate(this));
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setContextMenuPolicy(Qt::CustomContextMenu);
    connect(this, &QWidget::customContextMenuRequested, this, [this](const QPoint& place) {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        for (const char* name : {"read", "write", "checklist", "history", "save", "duplicate", "closeFile", "remove"}) {
            menu->addAction(window()->findChild<QAction*>(name));
        }
        menu->popup(viewport()->mapToGlobal(place));
    });

    Workspace& workspace = session.workspace;
    connect(&workspace, &Workspace::listChanged, this, &StationList::fill);
    connect(&session, &Session::linkChanged, this, &StationList::fill);
    connect(&workspace, &Workspace::currentChanged, this, [this] {
        const QSignalBlocker quiet(this);
        setCurrentItem(itemOf(session_.workspace.current()));
    });
    const auto follow = [this](const Station* station) {
        if (QListWidgetItem* item = itemOf(station)) {
            describe(*item, *station);
        }
    };
    connect(&workspace, &Workspace::stationChanged, this, follow);
    connect(&session, &Session::faultsChanged, this, follow);

    const auto open = [this](const QListWidgetItem* item) {
        if (item != nullptr) {
            session_.workspace.select(item->data(AddressRole).toInt());
            session_.showOverview(false);
        }
    };
    for (const auto chosen : {&QListWidget::itemPressed, &QListWidget::itemActivated}) {
        connect(this, chosen, this, open);
    }
    connect(this, &QListWidget::currentItemChanged, this, open);

    const auto noteOverview = [this] {
        setProperty("overview", session_.showsOverview());
        viewport()->update();
    };
    connect(&session, &Session::overviewToggled, this, noteOverview);
    noteOverview();
    fill();
}

QListWidgetItem* StationList::itemOf(const Station* station) const {
    for (int i = 0; station != nullptr && i < count(); ++i) {
        if (item(i)->data(AddressRole) == station->address()) {
            return item(i);
        }
    }
    return nullptr;
}

void StationList::fill() {
    const QSignalBlocker quiet(this);
    const auto& stations = session_.workspace.stations();
    while (count() > std::ssize(stations)) {
        delete takeItem(count() - 1);
    }
    int at = 0;
    for (const auto& entry : stations) {
        describe(at < count() ? *item(at) : *new QListWidgetItem(this), *entry.second);
        ++at;
    }
    setCurrentItem(itemOf(session_.workspace.current()));
}

void StationList::describe(QListWidgetItem& item, const Station& station) {
    const Station::State progress = station.progress(session_.isConnected(), session_.mayLackStations());
    const Station::State condition = session_.conditionOf(station);
    const bool hasFault = condition.tone == Tone::Bad;
    const Station::State& state = hasFault ? condition : progress;
    const QString label = station.isUnsaved() ? Text("%1 · %2").arg(state.label, Text::tr("Unsaved")) : state.label;
    const QString model = station.model() != nullptr ? station.model()->shortName : QString();
    item.setData(AddressRole, station.address());
    item.setData(NameRole, (station.isUnsaved() ? "* " : "") + station.title().mid(4));
    item.setData(ModelRole, station.draft().name.isEmpty() ? QString() : model);
    item.setData(StateRole, state.label.str());
    item.setData(FaultRole, hasFault);
    item.setData(ToneRole, static_cast<int>(state.tone));
    item.setIcon(icon(state.icon, state.tone));
    item.setText(station.title() + ", " + model + ", " + label); // what a screen reader says

    QStringList lines{item.text()};
    if (hasFault) {
        lines << withoutFlags(condition.detail);
    }
    if (station.model() != nullptr && station.hasFile()) {
        const StationStatus status = station.status();
        lines << summaryOf(status.values);
        for (const Text& job : std::span(status.todo).subspan(hasFault ? status.faults.size() : 0)) {
            lines << "□ " + withoutFlags(job);
        }
        if (status.isFinished && !status.assumed.isEmpty()) {
            lines << assumptionText(*station.model(), status.assumed);
        }
    }
    item.setToolTip(plainTip((lines << station.path()).join('\n').trimmed()));
}

} // namespace r7::ui
