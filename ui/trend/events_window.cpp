#include "ui/trend/events_window.h"

#include "core/platform/text_file.h"
#include "core/trend/event_list.h"
#include "ui/trend/trend_dialogs.h"
#include "ui/trend/trend_plot.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/form_dialog.h"

#include <QHeaderView>
#include <QTimer>

namespace r7::ui {
namespace {

class EventsPanel : public QWidget {
public:
    EventsPanel(EventsHost host, TrendView& view) : host_(std::move(host)), view_(view) {
        setObjectName("events");
        setProperty("manual", "trends#find-a-rare-event");
        const auto tool = [this](const Text& text, const char* name, void (EventsPanel::*run)()) {
            QPushButton* made = button(text, name, this, [this, run] {
                if (host_.recording() != nullptr) {
                    attempt(message_, [this, run] { (this->*run)(); });
                }
            });
            made->setAutoDefault(false);
            return made;
        };
        count_->setObjectName("events.count");
        search_ = tool(Text::tr("Search…"), "events.search", &EventsPanel::search);
        setLayout(column(
            {rows_,
             row({count_, stretch(), search_, tool(Text::tr("Add a note…"), "events.note", &EventsPanel::addNote),
                  tool(Text::tr("Export…"), "events.export", &EventsPanel::exportList)}),
             caveat_, message_}));
        rows_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        rows_->header()->setResizeContentsPrecision(20);

        connect(rows_, &QTreeWidget::currentItemChanged, this, &EventsPanel::goThere);
        connect(rows_, &QTreeWidget::itemClicked, this, &EventsPanel::goThere);
        auto* timer = new QTimer(this);
        connect(timer, &QTimer::timeout, this, [this] {
            if (isVisible() && host_.recording() != nullptr && host_.recording()->end() != listedUpTo_) {
                refresh();
            }
        });
        timer->start(500);
        refresh();
    }

private:
    static constexpr int mostShown = 1000;

    void refresh() {
        const Recording* recording = host_.recording();
        if (recording == nullptr) {
            return;
        }
        if (std::exchange(origin_, recording->origin()) != recording->origin()) {
            list_ = {};
        }

        listedUpTo_ = recording->end();
        advanceSearch(view_, *recording);
        events_ = list_.update(*recording, view_.search ? &*view_.search : nullptr);
        const int shown = std::min(mostShown, static_cast<int>(events_.size()));
        count_->setText(Text::tr("Events: %1").arg(events_.size()));
        search_->setEnabled(!view_.trigger || !view_.trigger->goesOn);
        caveat_->say(Tone::Muted,
                     sentences({view_.search ? caveatOf(*view_.search) : Text(),
                                shown < std::ssize(events_)
                                    ? Text::tr("The last %1 are shown. The export has them all.").arg(shown)
                                    : Text()}));

        // In place, so that the list stays where it was scrolled to.
        const QSignalBlocker quiet(rows_);
        while (rows_->topLevelItemCount() > shown) {
            delete rows_->takeTopLevelItem(shown);
        }
        for (int line = 0; line < shown; ++line) {
            const ListedEvent& event = events_[events_.size() - shown + line];
            const QDateTime when =
                recording->start().addMSecs((event.time - recording->origin()) / 1'000'000).toLocalTime();
            const QString day =
                when.date() == recording->start().toLocalTime().date() ? QString() : when.toString("MM-dd ");
            const QStringList cells{day + clockText(*recording, event.time, 3),
                                    event.station == 0 ? QString() : hex(event.station), event.what,
                                    event.duration > 0 ? durationText(event.duration) : QString(), event.peakText()};
            QTreeWidgetItem* item =
                line < rows_->topLevelItemCount() ? rows_->topLevelItem(line) : new QTreeWidgetItem(rows_);
            for (int column = 0; column < cells.size(); ++column) {
                item->setText(column, cells[column]);
            }
        }
    }

    void goThere(QTreeWidgetItem* item) {
        if (item == nullptr || host_.recording() == nullptr) {
            return;
        }

        const ListedEvent& event =
            events_.at(events_.size() - rows_->topLevelItemCount() + rows_->indexOfTopLevelItem(item));
        view_.widthBeforeTrigger = view_.widthBeforeTrigger.value_or(view_.width);
        view_.following = false;
        view_.width = std::max(oneSecond, 3 * event.duration);
        view_.from = event.time + event.duration / 2 - view_.width / 2;
        for (const TrendChannel& entry : channelsIn(*host_.recording())) {
            const bool hasNone = std::ranges::count(view_.shown, event.station, &ChannelKey::first) == 0;
            if (entry.key.first == event.station &&
                (hasNone || entry.key.second == event.detail || (event.kind == "bit" && entry.channel.isStatus()))) {
                view_.shown.insert(entry.key);
                view_.chosenByUser = true;
            }
        }
        host_.viewChanged();
    }

    void search() {
        const std::vector<TrendChannel> channels = channelsIn(*host_.recording());
        const auto shown = std::ranges::find_if(
            channels, [this](const TrendChannel& entry) { return view_.shown.contains(entry.key); });
        if (const auto asked =
                channels.empty() ? std::nullopt
                                 : askTrigger(this, *host_.recording(), view_,
                                              shown != channels.end() ? *shown : channels.front(), /*isSearch=*/true)) {
            view_.search.emplace(asked->condition());
            view_.searchOrigin = origin_;
            refresh();
        }
    }

    void addNote() {
        const Recording& recording = *host_.recording();
        const Nanoseconds inSight = view_.cursors ? view_.cursors->at(0) : view_.from + view_.width / 2;
        const Nanoseconds wanted = view_.following ? recording.end() : inSight;
        const Nanoseconds time = std::clamp(wanted, recording.origin(), recording.end());
        auto* form = new QFormLayout;
        auto* text = new QLineEdit;
        text->setObjectName("note.text");
        text->setMinimumWidth(px(320));
        form->addRow(paragraph(view_.following ? Text::tr("For this moment, %1.").arg(clockText(recording, time, 1))
                                               : Text::tr("For %1: at cursor A, or else in the middle of the chart.")
                                                     .arg(clockText(recording, time, 1))));
        form->addRow(Text::tr("Note"), text);

        if (runForm(this, Text::tr("Note"), form, [&] { host_.mark(noteAt(time, text->text())); })) {
            refresh();
            host_.viewChanged();
        }
    }

    void exportList() {
        if (const QString path = pickSaveName(this, Text::tr("Export"), "events.csv", {"CSV (*.csv)"});
            !path.isEmpty() && host_.recording() != nullptr) {
            writeFile(path, eventsCsv(events_, *host_.recording()));
            message_->say(Tone::Good, Text::tr("Saved %1.").arg(path));
        }
    }

    EventsHost host_;
    TrendView& view_;
    EventList list_;
    Nanoseconds origin_ = 0;
    Nanoseconds listedUpTo_ = 0;
    std::vector<ListedEvent> events_;
    QPushButton* search_ = nullptr;
    QLabel* count_ = label({}, Tone::Muted);
    QTreeWidget* rows_ =
        table({Text::tr("Time"), Text::tr("Station"), Text::tr("Event"), Text::tr("Duration"), Text::tr("Peak")},
              "events.rows");
    Message* caveat_ = new Message("events.caveat");
    Message* message_ = new Message("events.message");
};

} // namespace

QWidget* makeEventsPanel(const EventsHost& host, TrendView& view) {
    return new EventsPanel(host, view);
}

void showEvents(QWidget* parent, const EventsHost& host, TrendView& view) {
    delete parent->findChild<QWidget*>("events");
    QWidget* panel = makeEventsPanel(host, view);
    panel->setParent(parent, Qt::Tool);
    panel->setAttribute(Qt::WA_DeleteOnClose);
    panel->show();
}

void advanceSearch(TrendView& view, const Recording& recording) {
    if (view.search && std::exchange(view.searchOrigin, recording.origin()) != recording.origin()) {
        view.search = EventSearch(view.search->condition());
        view.marked = 0;
    }
    if (view.search) {
        view.search->advance(recording);
    }
}

} // namespace r7::ui
