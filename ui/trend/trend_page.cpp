#include "ui/trend/trend_page.h"

#include "core/platform/safe_file.h"
#include "core/trend/event_list.h"
#include "ui/trend/analysis_window.h"
#include "ui/trend/events_window.h"
#include "ui/trend/replay_window.h"
#include "ui/trend/trend_dialogs.h"
#include "ui/widgets/dialogs.h"

#include <QMenu>
#include <QScreen>
#include <QShortcut>
#include <QSplitter>

namespace r7::ui {

TrendPage::TrendPage(Session* session, TrendView& view)
    : session_(session), view_(view), plot_(new TrendPlot(view)), overview_(new OverviewStrip(view)),
      channels_(new ChannelTable(view)) {
    setProperty("manual", "trends");
    QVBoxLayout* chart = column({plot_, overview_});
    chart->setSpacing(0);

    auto* split = new QSplitter(Qt::Vertical);
    split->setChildrenCollapsible(false);
    beside_->setChildrenCollapsible(false);
    beside_->addWidget(card(chart));
    beside_->setStretchFactor(0, 1);
    split->addWidget(beside_);
    chart->setContentsMargins(4, 3, 4, 4);
    split->addWidget(channels_);
    split->setStretchFactor(0, 1);
    split->setSizes({400, screen()->availableSize().height() < 700 ? 96 : 112});

    QVBoxLayout* content = column({makeTools(), message_});
    content->addWidget(split, 1);
    content->setSpacing(4);
    body_->addWidget(holding(content));
    body_->addWidget(emptyState("trend", Text::tr("No live data"),
                                Text::tr("Connect to a machine, try the simulated modules, or open a recording.")));
    setLayout(column({body_}));
    frame_.setSingleShot(true);
    connect(&frame_, &QTimer::timeout, this, &TrendPage::draw);
    connect(plot_, &TrendPlot::viewChanged, this, &TrendPage::changed);
    connect(overview_, &OverviewStrip::viewChanged, this, &TrendPage::changed);
    connect(channels_, &ChannelTable::viewChanged, this, &TrendPage::changed);
}

TrendPage::TrendPage(Session& session, TrendView& view) : TrendPage(&session, view) {
    connect(&session.live, &LiveData::layoutChanged, this, [this] { useRecording(session_->live.spool()); });
    connect(&session.live, &LiveData::added, this, &TrendPage::takeData);
    connect(&session.live, &LiveData::recordingChanged, this, &TrendPage::refreshTools);
    connect(&session, &Session::linkChanged, this, &TrendPage::refreshTools);
    connect(&session.workspace, &Workspace::currentChanged, this, [this] {
        view_.following = view_.following || view_.widthBeforeTrigger.has_value();
        showCurrentStation();
    });
    useRecording(session.live.spool());
    listEvents(view.showsEvents);
}

TrendPage::TrendPage(Recording& recording, TrendView& view) : TrendPage(nullptr, view) {
    for (QToolButton* live : {follow_, trigger_, record_}) {
        live->hide();
    }
    for (const TrendChannel& entry : channelsIn(recording)) {
        if (view.shown.size() < 6) {
            view.shown.insert(entry.key);
        }
    }
    useRecording(&recording);
    showAll();
    listEvents(view.showsEvents);
    if (const Text notice = recording.damageNotice(); !notice.isEmpty()) {
        message_->say(Tone::Warning, notice);
    }
}

QLayout* TrendPage::makeTools() {
    const auto tool = [this](const QString& iconName, const Text& caption, const Text& text,
                             const std::function<void(bool)>& clicked) {
        QToolButton* made = captionedTool(iconName, caption, text.isEmpty() ? caption : text, "trend." + iconName);
        connect(made, &QToolButton::clicked, this, [this, clicked](bool on) {
            if (recording_ != nullptr) {
                clicked(on);
            }
            changed();
        });
        return made;
    };
    const auto toggle = [&tool](const QString& iconName, const Text& caption, const Text& text,
                                const std::function<void(bool)>& switched) {
        QToolButton* made = tool(iconName, caption, text, switched);
        made->setCheckable(true);
        return made;
    };

    follow_ = tool("pause", Text::tr("Pause"), {}, [this](bool) { view_.following = !view_.following; });
    follow_->setMinimumWidth(px(60));
    new QShortcut(Qt::Key_Space, plot_, follow_, &QToolButton::click, Qt::WidgetWithChildrenShortcut);
    width_->setObjectName("trend.width");
    width_->setAccessibleName(Text::tr("Time range"));
    for (const qint64 milliseconds : {100, 1000, 10'000, 30'000, 120'000, 600'000, 3'600'000, 28'800'000}) {
        width_->addItem(durationText(milliseconds * 1'000'000), milliseconds * 1'000'000);
    }
    connect(width_, &QComboBox::activated, this, [this] {
        view_.from = view_.to() - width_->currentData().toLongLong();
        view_.width = width_->currentData().toLongLong();
        changed();
    });
    units_->setObjectName("trend.units");
    units_->setAccessibleName(Text::tr("Unit"));
    units_->addItems({Text::tr("Counts"), Text::tr("Percent"), Text::tr("Engineering units")});
    connect(units_, &QComboBox::activated, this, [this](int index) {
        view_.units = static_cast<Units>(index);
        changed();
    });
    QToolButton* stacked = toggle("stack", Text::tr("Stack"), Text::tr("An axis for each channel"),
                                  [this](bool on) { view_.stacked = on; });
    stacked->setChecked(view_.stacked);
    QToolButton* cursors = toggle("cursors", Text::tr("Cursors"), {}, [this](bool on) {
        view_.cursors.reset();
        if (!on) {
            return;
        }
        const Nanoseconds from = std::max(view_.from, recording_->origin());
        view_.following = false;
        view_.cursors = {from + (view_.to() - from) / 3, from + 2 * (view_.to() - from) / 3};
    });
    cursors->setChecked(view_.cursors.has_value());
    QToolButton* events = toggle("history", Text::tr("Events"), Text::tr("List and search events, and add notes"),
                                 [this](bool on) { listEvents(on); });
    events->setChecked(view_.showsEvents);
    trigger_ = toggle("trigger", Text::tr("Trigger"), {}, [this](bool on) { setTrigger(on); });
    record_ = toggle("record", Text::tr("Record"), {}, [this](bool on) { setRecording(on); });
    record_->setIcon(icon("record", Tone::Bad));
    snapshot_ =
        tool("snapshot", Text::tr("Snapshot"), Text::tr("Snapshot: fetch the controller's last cycles without a gap"),
             [this](bool) { takeSnapshot(); });
    status_->setObjectName("trend.status");
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QHBoxLayout* tools =
        row({follow_, width_,
             tool("fit", Text::tr("Show all"), Text::tr("Show everything"), [this](bool) { showAll(); }), units_,
             tool("ruler", Text::tr("Set unit"), Text::tr("Give the selected channel a unit of your own…"),
                  [this](bool) {
                      if (const TrendChannel* entry = channels_->chosen()) {
                          askUnit(this, *entry, view_);
                      }
                  }),
             stacked, cursors, trigger_, events,
             tool("spectrum", Text::tr("Analysis"), Text::tr("Analysis: spectrum, noise, rate of change and X-Y"),
                  [this](bool) { analyse(); })});
    tools->setSpacing(4);
    tools->addWidget(status_, 1);
    tools->addWidget(snapshot_);
    tools->addWidget(record_);
    tools->addWidget(makeExportButton());
    return tools;
}

QToolButton* TrendPage::makeExportButton() {
    QToolButton* made = captionedTool("export", Text::tr("Export"), Text::tr("Export"), "trend.export");
    auto* menu = new QMenu(made);
    menu->addAction(Text::tr("The range as CSV…"), this, [this] { exportRange(/*everything=*/false); })
        ->setObjectName("export.range");
    menu->addAction(Text::tr("Everything as CSV…"), this, [this] { exportRange(/*everything=*/true); });
    menu->addAction(Text::tr("The chart as PNG or PDF…"), this,
                    [this] {
                        const QString path =
                            pickSaveName(this, Text::tr("Export"), "trend", {"PNG (*.png)", "PDF (*.pdf)"});
                        if (!path.isEmpty() && attempt(message_, [&] { plot_->save(path); })) {
                            message_->say(Tone::Good, Text::tr("Saved %1.").arg(path));
                        }
                    })
        ->setObjectName("export.chart");
    made->setMenu(menu);
    made->setPopupMode(QToolButton::InstantPopup);
    return made;
}

void TrendPage::useRecording(Recording* recording) {
    recording_ = recording;
    if (session_ != nullptr && recording != nullptr && recording->tracks().empty()) {
        view_.following = true; // a new link
        view_.cursors.reset();
    }
    plot_->setRecording(recording);
    overview_->setRecording(recording);
    body_->setCurrentIndex(recording != nullptr ? 0 : 1);
    showCurrentStation();
}

void TrendPage::showCurrentStation() {
    if (session_ != nullptr && recording_ != nullptr && !view_.chosenByUser && !view_.trigger &&
        session_->workspace.current() != nullptr) {
        view_.shown.clear();
        for (const TrendChannel& entry : channelsIn(*recording_)) {
            if (entry.key.first == session_->workspace.current()->address()) {
                view_.shown.insert(entry.key);
            }
        }
    }
    channels_->fill(recording_);
    changed();
}

void TrendPage::showAll() {
    view_.following = false;
    view_.from = recording_->origin();
    view_.width = std::max(oneSecond / 1000, recording_->end() - recording_->origin());
}

/// Data comes far more often than the eye needs, so the timer caps the redraws. Out of sight there are none.
void TrendPage::takeData() {
    watchTrigger();
    chartStale_ =
        chartStale_ || view_.following || (recording_ != nullptr && recording_->end() < view_.to() + oneSecond);
    // In a wide range, many frames pass before the curve has moved by a pixel.
    const auto perPixel =
        static_cast<int>(std::min<Nanoseconds>(view_.width / std::max(1, plot_->width()) / 1'000'000, 500));
    if (isVisible() && !frame_.isActive()) {
        frame_.start(chartStale_ ? std::max(25, perPixel) : 250);
    }
}

void TrendPage::changed() {
    if (view_.following && view_.widthBeforeTrigger) {
        view_.width = *std::exchange(view_.widthBeforeTrigger, std::nullopt);
        message_->clear();
    }
    chartStale_ = true;
    numbersAge_.invalidate();
    refreshTools();
    if (isVisible() && (!frame_.isActive() || frame_.remainingTime() > 8)) {
        frame_.start(8);
    }
}

void TrendPage::showEvent(QShowEvent* /*event*/) {
    changed();
}

void TrendPage::resizeEvent(QResizeEvent* /*event*/) {
    overview_->setVisible(height() > 420);
}

void TrendPage::draw() {
    if (recording_ == nullptr || !isVisible() || window()->isMinimized()) {
        return;
    }
    // Until there is enough to fill the chart, the curve grows from the left.
    if (view_.following) {
        view_.from = std::max(recording_->origin(), recording_->end() - view_.width);
    }
    view_.from = std::clamp(view_.from, recording_->origin() - view_.width * 9 / 10,
                            std::max(recording_->origin(), recording_->end() - view_.width / 10));
    if (std::exchange(chartStale_, false)) {
        plot_->redraw();
    }
    if (!numbersAge_.isValid() || numbersAge_.elapsed() >= 240) {
        numbersAge_.start();
        channels_->refresh();
        overview_->update();
        refreshTools();
    }

    try {
        recording_->requireUnchanged();
    } catch (const Error& error) {
        message_->say(Tone::Bad, error.text());
    }
}

void TrendPage::refreshTools() {
    if (const QString text = view_.following ? Text::tr("Pause") : Text::tr("Follow"); follow_->text() != text) {
        follow_->setText(text);
        follow_->setAccessibleName(text);
        follow_->setIcon(icon(view_.following ? "pause" : "play"));
    }

    follow_->setToolTip(Text::tr("Sampling continues while the chart is paused."));
    width_->setPlaceholderText(durationText(view_.width));
    width_->setCurrentIndex(width_->findData(qint64{view_.width}));
    units_->setCurrentIndex(static_cast<int>(view_.units));
    trigger_->setChecked(view_.trigger.has_value());

    const Recording* running = session_ != nullptr ? session_->live.recording() : nullptr;
    snapshot_->setVisible(session_ != nullptr && session_->isConnected() &&
                          session_->connection.options().address.scheme == Scheme::M3);
    record_->setChecked(running != nullptr);
    record_->setEnabled(session_ != nullptr && session_->isConnected());

    QStringList parts;
    if (view_.cursors) {
        parts << "B − A = " + durationText(view_.cursors->at(1) - view_.cursors->at(0));
    }
    if (view_.trigger) {
        const Text once = view_.trigger->fired ? Text::tr("Triggered") : Text::tr("Waiting for the trigger");
        parts << (view_.trigger->goesOn ? Text::tr("Times triggered: %1").arg(countedEvents()) : once);
    }
    if (running != nullptr) {
        parts << Text::tr("Recording: %1 MB").arg(QString::number(static_cast<double>(running->bytes()) / 1e6, 'f', 1));
    }
    status_->setText("  " + parts.join("  ·  "));
}

void TrendPage::analyse() {
    const TrendChannel* entry = channels_->chosen();
    showAnalysis(
        this, [this] { return recording_; }, view_, entry != nullptr ? entry->key : ChannelKey(),
        session_ != nullptr ? [this] { measureHum(); } : std::function<void()>());
}

/// The link polls faster for a few seconds, and the chart then pauses on those.
void TrendPage::measureHum() {
    constexpr std::chrono::milliseconds length{4000};
    session_->connection.run(
        this,
        [length](LinkWorker::Context& worker) {
            worker.poller.hurryUntil(std::chrono::steady_clock::now() + length);
            return monotonicNow();
        },
        [this, length](Nanoseconds started) {
            message_->say(Tone::Accent, Text::tr("Measuring at a higher rate…"));
            QTimer::singleShot(length, this, [this, started, length] {
                message_->clear();
                view_.widthBeforeTrigger = view_.widthBeforeTrigger.value_or(view_.width);
                view_.following = false;
                view_.cursors.reset();
                view_.from = started;
                view_.width = std::chrono::nanoseconds(length).count();
                changed();
            });
        },
        [this](const Error& error) { message_->say(Tone::Bad, error.text()); });
}

void TrendPage::listEvents(bool shown) {
    view_.showsEvents = shown;
    delete std::exchange(events_, nullptr);
    if (!shown) {
        return;
    }

    const auto mark = [this](const Event& event) {
        if (session_ != nullptr) {
            session_->live.mark(event.kind, event.station, event.detail, event.time);
        } else {
            recording_->mark(event);
        }
    };
    events_ = makeEventsPanel({[this] { return recording_; }, mark,
                               [this] {
                                   channels_->fill(recording_);
                                   changed();
                               }},
                              view_);
    beside_->addWidget(events_);
    beside_->setSizes({std::max(px(500), width() - px(440)), px(440)});
}

std::size_t TrendPage::countedEvents() const {
    if (view_.trigger && view_.trigger->cause == Trigger::Cause::Outage && recording_ != nullptr) {
        return std::ranges::count_if(recording_->events(), [this](const Event& event) {
            return event.kind == Event::Kind::Outage && event.station == view_.trigger->trace.station &&
                   event.end.value_or(INT64_MAX) > view_.trigger->searched;
        });
    }
    return view_.search ? view_.search->episodes().size() : 0;
}

void TrendPage::setTrigger(bool on) {
    const TrendChannel* entry = channels_->chosen();
    view_.trigger = on && entry != nullptr ? askTrigger(this, *recording_, view_, *entry) : std::nullopt;
    if (view_.trigger && recording_ != nullptr) {
        view_.trigger->searched = recording_->end();
        if (view_.trigger->goesOn) {
            view_.search = view_.trigger->cause == Trigger::Cause::Outage
                               ? std::nullopt
                               : std::optional(EventSearch(view_.trigger->condition(), recording_->end()));
            view_.searchOrigin = recording_->origin();
            view_.marked = 0;
        }
        view_.shown.insert({view_.trigger->trace.station, view_.trigger->trace.channel});
        view_.following = true;
        channels_->fill(recording_);
    }
}

void TrendPage::markTrigger(const Trigger& trigger, Nanoseconds time) {
    const Text what = trigger.cause == Trigger::Cause::Outage ? Text::tr("Live data is lost")
                                                              : describe(trigger.condition(), *recording_);
    session_->live.mark({.kind = Event::Kind::Trigger,
                         .station = trigger.trace.station,
                         .time = time,
                         .detail = trigger.trace.channel,
                         .what = what});
}

void TrendPage::watchTrigger() {
    if (!view_.trigger || recording_ == nullptr) {
        return;
    }
    Trigger& trigger = *view_.trigger;
    if (trigger.goesOn) {
        // The recording keeps where they were; any more can be found again by a search.
        constexpr std::size_t mostMarks = 1000;
        advanceSearch(view_, *recording_);
        while (view_.search && view_.marked < std::min(mostMarks, view_.search->episodes().size())) {
            markTrigger(trigger, view_.search->episodes()[view_.marked++].time);
        }
        return;
    }

    if (!trigger.fired) {
        trigger.fired = trigger.find(*recording_);
        trigger.searched = recording_->end();
        if (trigger.fired) {
            markTrigger(trigger, *trigger.fired);
        }
    }
    if (trigger.fired && recording_ != nullptr &&
        (recording_->end() >= *trigger.fired + trigger.after || trigger.cause == Trigger::Cause::Outage)) {
        view_.widthBeforeTrigger = view_.width;
        message_->say(
            Tone::Good,
            Text::tr("Triggered at %1. The chart is paused there.").arg(clockText(*recording_, *trigger.fired, 4)));
        view_.following = false;
        view_.from = *trigger.fired - trigger.before;
        view_.width = trigger.before + trigger.after;
        view_.trigger.reset();
        changed();
    }
}

void TrendPage::setRecording(bool on) {
    if (!on) {
        session_->live.stopRecording();
        return;
    }
    const QString path = pickSaveName(this, Text::tr("Record"),
                                      QDateTime::currentDateTime().toString("yyyy-MM-dd-HHmmss") + recordingSuffix,
                                      {Text::tr("Recordings (*.r7rec)")});
    if (!path.isEmpty()) {
        attempt(message_, [&] {
            session_->live.startRecording(path);
            message_->say(Tone::Muted, session_->live.room());
        });
    }
}

/// The cycles are fetched first, since they would be gone by the time that a name is chosen.
void TrendPage::takeSnapshot() {
    const QString fetched = recording_->path() + ".snapshot";
    const auto keep = [this, fetched] {
        message_->clear();
        const QString proposal =
            QDateTime::currentDateTime().toString("'snapshot'-yyyy-MM-dd-HHmmss") + recordingSuffix;
        const QPointer alive(this);
        const QString path = pickSaveName(window(), Text::tr("Record"), proposal, {Text::tr("Recordings (*.r7rec)")});
        if (alive && !path.isEmpty()) {
            attempt(message_, [&] {
                copyFile(fetched, path);
                (new ReplayWindow(Recording::open(path), window()))->show();
            });
        }
        QFile::remove(fetched);
    };

    message_->say(Tone::Muted, Text::tr("Fetching the snapshot. The trend pauses meanwhile…"));
    session_->snapshot(
        fetched, this, [this, keep] { QTimer::singleShot(0, this, keep); },
        [this](const Error& error) { message_->say(Tone::Bad, error.text()); });
}

void TrendPage::exportRange(bool everything) {
    ExportOptions options{.units = view_.units};
    if (!everything) {
        std::tie(options.from, options.to) =
            view_.cursors ? std::pair<Nanoseconds, Nanoseconds>(std::minmax(view_.cursors->at(0), view_.cursors->at(1)))
                          : std::pair(view_.from, view_.to());
        for (const ChannelKey& key : view_.shown) {
            options.stations.push_back(key.first);
        }
    }

    for (const auto& entry : view_.custom) {
        options.custom.push_back(view_.traceOf(entry.first));
    }

    const QString path = pickSaveName(this, Text::tr("Export"), "trend.csv", {"CSV (*.csv)"});
    if (path.isEmpty() || recording_ == nullptr || !attempt(message_, [this] { recording_->flush(); })) {
        return;
    }

    exportWithProgress(
        this, recording_->path(), path, options,
        [this](bool good, const Text& text) { message_->say(good ? Tone::Good : Tone::Bad, text); },
        recording_->origin());
}

} // namespace r7::ui
