// The step that checks a channel against known values.
#include "core/device/access.h"
#include "core/diagnostics/flags.h"
#include "core/files/own_units.h"
#include "core/operate/check_job.h"
#include "core/parameters/decimal.h"
#include "core/report/error_plot.h"
#include "core/report/report_content.h"
#include "core/status/upkeep.h"
#include "ui/calibrate/calibrate_page.h"
#include "ui/calibrate/plan_row.h"
#include "ui/calibrate/vouch_dialog.h"
#include "ui/widgets/drawing.h"
#include "ui/widgets/number_field.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QSvgRenderer>
#include <QTreeWidget>

namespace r7::ui {
namespace {

/// The `years`, if there are any.
void drawErrors(QPainter& painter, const QRectF& area, const AccuracyCheck& check,
                const std::vector<CheckStatus>& years) {
    const PlotColors colors{.text = colorOf(Tone::Muted).name(),
                            .grid = mix(lineColor(), colorOf(Tone::Muted), 0.3).name(),
                            .band = washOf(Tone::Good).name(),
                            .within = seriesColor(0).name(),
                            .beyond = colorOf(Tone::Bad).name()};
    const QString font = QFontInfo(QApplication::font()).family();
    const QString svg = years.empty() ? errorPlotSvg(check, area.size().toSize(), colors, font, px(12))
                                      : yearsPlotSvg(years, area.size().toSize(), colors, font, px(12));
    QSvgRenderer(svg.toUtf8()).render(&painter, area);
}

class AccuracyControls : public QObject {
public:
    AccuracyControls(Step& step, int channel)
        : QObject(&step), step_(step), channel_(channel), check_(step.station().checks[channel]) {
        stage_->setObjectName("check.stage");
        stage_->setAccessibleName(Text::tr("Accuracy check"));
        stage_->addItems({Text::tr("As found"), Text::tr("As left")});

        connect(stage_, &QComboBox::activated, this, [this](int index) { check_.asLeft = index == 1; });
        list_->setFixedHeight(px(116));
        list_->setMinimumWidth(px(320));
        list_->setStyleSheet("QTreeView::item { padding: 0 2px }");
        list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        reference_->setObjectName("check.reference");
        reference_->setAccessibleName(Text::tr("Reference"));
        reference_->setPlaceholderText(Text::tr("Weight or instrument, and its number"));
        reference_->setMaxLength(200);
        reference_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        plot_->setObjectName("check.plot");
        showsYears_->setObjectName("check.years");
        connect(showsYears_, &QCheckBox::toggled, plot_, qOverload<>(&QWidget::update));
        for (QLineEdit* field : {applied_, tolerance_}) {
            field->setFixedWidth(px(72));
        }

        const auto guarded = [this](void (AccuracyControls::*operation)()) {
            return [this, operation] {
                const QPointer alive(this);
                attempt(step_.result(), [&] { (this->*operation)(); });
                if (alive) {
                    emit step_.station().changed();
                }
            };
        };
        save_ = primary(button(Text::tr("Save the check"), "check.record", this, guarded(&AccuracyControls::record)));
        remove_ = button(Text::tr("Delete last"), "check.remove", this, guarded(&AccuracyControls::remove));
        connect(tolerance_, &QLineEdit::textChanged, plot_, qOverload<>(&QWidget::update));
        connect(&step, &Step::shown, this, &AccuracyControls::refresh);
        connect(applied_, &QLineEdit::returnPressed, this, guarded(&AccuracyControls::take));
        connect(&step.station(), &Station::changed, this, &AccuracyControls::refresh);
        connect(&step.station(), &Station::placeChanged, this, &AccuracyControls::refresh);
        step.addControls(row({label(Text::tr("Applied")), applied_, units_[0],
                              button(Text::tr("Take reading"), "check.take", this, guarded(&AccuracyControls::take)),
                              stretch(), label(Text::tr("Tolerance ±")), tolerance_, units_[1]}));
        QHBoxLayout* results = row({list_, plot_});
        results->setStretch(0, 1);
        results->setStretch(1, 1);
        step.addControls(results);
        QHBoxLayout* closing = row({remove_, label(Text::tr("Reference")), reference_, stage_, save_});
        closing->setStretch(2, 1);
        step.addControls(closing);
        step.addControls(row({last_}));
        step.addFooter(plan_);
        refresh();
    }

private:
    double numberIn(const QLineEdit& field) const { return parseReal(withoutUnit(field.text(), units_[0]->text())); }

    /// The check that is under way, or else the last one that was saved.
    AccuracyCheck shownCheck() const {
        if (check_.points.empty()) {
            return saved_;
        }
        AccuracyCheck running = check_;
        try {
            running.tolerance = numberIn(*tolerance_);
        } catch (const Error&) {
            running.tolerance = 0; // saving says what is wrong with it
        }
        return running;
    }

    void take() {
        const double applied = numberIn(*applied_);

        // The applied value is in a unit, which is right only if the module has the settings behind it.
        const QPointer alive(this);
        const QString unit = units_[0]->text();
        Station& station = step_.station();
        const auto unconfirmed = unconfirmedUnits(station.draft(), station.known(), station.confirmed());
        if (unconfirmed.contains(channelId()) && (!vouchFor(&step_, station, unconfirmed.at(channelId())) || !alive)) {
            return;
        }
        if (step_.channel().bestScale().unit != unit) {
            throw Error(ErrorCode::Invalid, Text::tr("The unit has changed. Type the applied value again."));
        }

        const Situation situation = step_.session().situationOf(step_.station());
        if (check_.points.empty()) {
            check_ = beginCheck(situation, channelId());
            check_.asLeft = stage_->currentIndex() == 1;
        }
        addPoint(check_, situation, applied, step_.station().look());
        applied_->setText({});
        step_.result()->clear();
    }

    void remove() {
        if (!check_.points.empty()) {
            check_.points.pop_back();
        }
        applied_->setFocus();
    }

    void record() {
        if (!applied_->text().trimmed().isEmpty()) {
            throw Error(
                ErrorCode::Usage,
                Text::tr("No reading was taken at %1. Take it, or clear that field.").arg(applied_->text().trimmed()));
        }
        check_.tolerance = numberIn(*tolerance_);
        check_.reference = reference_->text().simplified();
        check_.asLeft = stage_->currentIndex() == 1;
        check_.requireComplete();

        Session& session = step_.session();
        const Situation situation = session.situationOf(step_.station());
        isSaving_ = true;
        applied_->setFocus(); // a disabled button would pass the focus on to anywhere
        session.connection.run(
            &step_.station(),
            [situation, check = check_, store = session.store](LinkWorker::Context& worker) {
                return saveCheck(*openSameUnit(worker.link, situation.device.identity), situation, check, store);
            },
            [&session, &station = step_.station(), &check = check_, earlier = step_.station().status().checks.size(),
             controls = QPointer(this)](const Text& warning) {
                const AccuracyCheck saved = std::exchange(check, {.asLeft = true});
                session.updateRecord(station);
                if (controls) {
                    controls->showSaved(saved, earlier, warning);
                }
            },
            [&session, address = step_.station().address(), controls = QPointer(this)](const Error& error) {
                if (error.code() == ErrorCode::Mismatch) {
                    session.read(address);
                }
                if (controls) {
                    controls->isSaving_ = false;
                    controls->refresh();
                    controls->step_.result()->say(Tone::Bad, error.text());
                }
            });
    }

    Text verdictOf(const AccuracyCheck& check) const {
        const Text verdict = Text("%1 · %2").arg(check.stage(), check.verdict());
        const Text caveats = caveatsOf(*step_.station().model(), check);
        return caveats.isEmpty() ? verdict : sentences({Text::tr("%1.").arg(verdict), caveats});
    }

    void showSaved(const AccuracyCheck& saved, std::size_t earlierChecks, const Text& warning) {
        Tone tone = warning.isEmpty() && saved.blindSpot().isEmpty() ? Tone::Good : Tone::Warning;
        if (!saved.passes()) {
            tone = Tone::Bad;
        }
        step_.result()->say(tone, sentences({verdictOf(saved), warning}));
        showsVerdict_ = warning.isEmpty();
        justSaved_ = JustSaved{earlierChecks, verdictOf(saved), tone};
        isSaving_ = false;

        refresh();
        saved_ = saved; // until the record has been read again
        showTable();
    }

    /// Its own, whatever data the controller has selected.
    QString channelId() const {
        const Station& station = step_.station();
        return measuredAt(channelsOf(*station.model(), station.known()), channel_).id;
    }

    void dropIfVoid() {
        const Station& station = step_.station();
        if (check_.points.empty() || station.linked() == nullptr || !station.module->values || !station.history) {
            return;
        }
        if (const Text reason = whyVoid(check_, station.situation(*station.history)); !reason.isEmpty()) {
            check_.points.clear();
            step_.result()->say(Tone::Warning,
                                Text::tr("%1 The readings so far no longer apply. Start the check again.").arg(reason));
        }
    }

    void showLast() {
        const StationStatus status = step_.station().status();
        const CheckStatus* last = lastCheckOf(status, channelId());
        saved_ = last != nullptr ? last->check : AccuracyCheck();
        years_ = last != nullptr ? yearsOf(status.checks, *last) : std::vector<CheckStatus>();
        showsYears_->setVisible(years_.size() > 1 && check_.points.empty());

        Text said;
        Tone tone = Tone::Muted;
        if (last != nullptr) {
            const Text verdict = last->lapse.isEmpty() ? verdictOf(saved_) : last->text();
            said = Text::join(
                {Text::tr("Last check, %1: %2").arg(timeText(last->entry.time), verdict), report::referenceOf(saved_)},
                "\n");
            tone = last->verdict() == CheckVerdict::Passed ? Tone::Muted : Tone::Warning;
        }

        // Until the logbook has been read again, `last` is the check before the one that was just saved.
        const bool isBehind = justSaved_ && status.checks.size() <= justSaved_->earlierChecks;
        const bool isOutdated = !isBehind && last != nullptr && !last->lapse.isEmpty();
        const bool isSaidAlready = showsVerdict_ && !isOutdated && !step_.result()->text().isEmpty();
        const Text outlook = last != nullptr ? outlookOf(*last) : Text();
        last_->say(tone, isSaidAlready ? QString() : withoutFlags(sentences({said, outlook})));
        if (justSaved_ && !isBehind) {
            const JustSaved saved = *std::exchange(justSaved_, {});
            if (isSaidAlready) {
                step_.result()->say(saved.tone, sentences({saved.verdict, outlook}));
                bringIntoSight(plan_);
            }
        }
        if (isOutdated && std::exchange(showsVerdict_, false)) {
            step_.result()->clear();
        }
    }

    void refresh() {
        if (!step_.isVisible()) {
            return;
        }
        stage_->setCurrentIndex(check_.asLeft ? 1 : 0);
        showLast();
        dropIfVoid();

        // A tolerance that was typed in one unit means nothing in the next.
        const QString unit = step_.channel().bestScale().unit;
        std::map<QString, QString>& typed = step_.station().place.typed;
        const auto kept = typed.try_emplace(Place::keyOf(channel_, "check.unit"), unit).first;
        if (std::exchange(kept->second, unit) != unit) {
            tolerance_->clear();
        }
        for (QLabel* shown : units_) {
            shown->setText(unit);
        }

        followPlan(unit);
        save_->setEnabled(!isSaving_ && !check_.points.empty());
        remove_->setEnabled(!isSaving_ && !check_.points.empty());
        showTable();
    }

    /// Offers the next planned value, unless the user has typed another.
    void followPlan(const QString& unit) {
        const CheckPlan plan = planOf(step_.station().draft(), channelId());
        plan_->present(channelId(), unit, saved_);
        tolerance_->setEnabled(!plan.tolerance);
        if (plan.tolerance) {
            tolerance_->setText(formatReal(*plan.tolerance));
        }

        if (plan != CheckPlan() && reference_->text().isEmpty() && !reference_->isModified()) {
            reference_->setText(saved_.reference);
        }

        const std::size_t taken = plannedPointsTaken(plan, check_);
        const QString next = taken < plan.points.size() ? formatReal(plan.points[taken]) : QString();
        if (applied_->text().isEmpty() ? !applied_->isModified() : applied_->text() == offered_) {
            applied_->setText(next);
            offered_ = next;
        }
    }

    void showTable() {
        plot_->update();
        const std::vector<QStringList> rows = shownCheck().rows();
        list_->clear();
        for (std::size_t i = 1; i < rows.size(); ++i) {
            new QTreeWidgetItem(list_, rows[i]);
        }
        list_->scrollToBottom();
    }

    Step& step_;
    int channel_;
    AccuracyCheck& check_;
    bool showsVerdict_ = false;
    struct JustSaved {
        std::size_t earlierChecks;
        Text verdict;
        Tone tone;
    };
    std::optional<JustSaved> justSaved_;
    bool isSaving_ = false;
    AccuracyCheck saved_;
    QPushButton* save_ = nullptr;
    QPushButton* remove_ = nullptr;
    QLineEdit* reference_ = new QLineEdit;
    QWidget* plot_ = new Drawing(Text::tr("Deviation"), {160, 100}, [this](QPainter& painter, const QRectF& area) {
        drawErrors(painter, area, shownCheck(),
                   showsYears_->isVisible() && showsYears_->isChecked() ? years_ : std::vector<CheckStatus>());
    });
    std::vector<CheckStatus> years_;
    QCheckBox* showsYears_ = new QCheckBox(Text::tr("Over the years"));
    PlanRow* plan_ = new PlanRow(step_.station(), showsYears_);
    QString offered_; // the planned value that was put into the field
    Message* last_ = new Message("check.last");
    NumberField* applied_ = new NumberField("check.applied", Text::tr("Applied"));
    NumberField* tolerance_ = new NumberField("check.tolerance", Text::tr("Tolerance ±"));
    std::array<QLabel*, 2> units_{label(), label()};
    QComboBox* stage_ = new QComboBox;
    QTreeWidget* list_ = table(AccuracyCheck().rows().front(), "check.points");
};

} // namespace

Step* accuracyStep(Session& session, Station& station, int liveChannel) {
    auto* step = new Step(
        session, station, Text::tr("Accuracy check"),
        sentences({warmUpAdvice(),
                   Text::tr("Take a reading at each known value, going up and then down. Check once before you "
                            "adjust, and once after.")}),
        liveChannel);
    new AccuracyControls(*step, liveChannel);
    return step;
}

} // namespace r7::ui
