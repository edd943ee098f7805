// The step that checks a channel against known values.
#include "core/device/access.h"
#include "core/operate/check_job.h"
#include "core/parameters/decimal.h"
#include "ui/calibrate/calibrate_page.h"
#include "ui/widgets/number_field.h"

#include <QComboBox>
#include <QTreeWidget>

namespace r7::ui {
namespace {

class AccuracyControls : public QObject {
public:
    AccuracyControls(Step& step, int channel)
        : QObject(&step), step_(step), channel_(channel), check_(step.station().checks[channel]) {
        stage_->setObjectName("check.stage");
        stage_->setAccessibleName(Text::tr("Accuracy check"));
        stage_->addItems({Text::tr("As found"), Text::tr("As left")});
        stage_->setCurrentIndex(check_.asLeft ? 1 : 0);
        list_->setFixedHeight(150);
        const auto guarded = [this](void (AccuracyControls::*operation)()) {
            return [this, operation] {
                attempt(step_.result(), [&] { (this->*operation)(); });
                refresh();
            };
        };
        save_ = primary(button(Text::tr("Judge and record"), "check.record", this, guarded(&AccuracyControls::record)));
        connect(&step, &Step::shown, this, &AccuracyControls::refresh);
        connect(applied_, &QLineEdit::returnPressed, this, guarded(&AccuracyControls::take));
        connect(&step.station(), &Station::changed, this, &AccuracyControls::refresh);
        step.addControls(
            row({label(Text::tr("Applied")), applied_, units_[0],
                 button(Text::tr("Take the reading"), "check.take", this, guarded(&AccuracyControls::take)), stretch(),
                 button(Text::tr("Delete the point"), "check.remove", this, guarded(&AccuracyControls::remove))}));
        step.addControls(row({list_}));
        step.addControls(row({label(Text::tr("Tolerance ±")), tolerance_, units_[1], stage_, save_, stretch()}));
        step.addControls(row({last_}));
        refresh();
    }

private:
    void take() {
        const double applied = parseReal(applied_->text());
        const Situation situation = step_.session().situationOf(step_.station());
        if (check_.points.empty()) {
            check_ = beginCheck(situation, channelId());
            check_.asLeft = stage_->currentIndex() == 1;
        }
        addPoint(check_, situation, applied, step_.station().look());
        applied_->clear();
        step_.result()->clear();
    }

    void remove() {
        if (!check_.points.empty()) {
            check_.points.pop_back();
        }
    }

    void record() {
        check_.tolerance = parseReal(tolerance_->text());
        check_.asLeft = stage_->currentIndex() == 1;
        check_.requireComplete();

        Session& session = step_.session();
        const Situation situation = session.situationOf(step_.station());
        save_->setEnabled(false);
        session.connection.run(
            &step_.station(),
            [situation, check = check_, store = session.store](LinkWorker::Context& worker) {
                return saveCheck(*openSameUnit(worker.link, situation.device.identity), situation, check, store);
            },
            [&session, &station = step_.station(), &check = check_, controls = QPointer(this)](const Text& warning) {
                const AccuracyCheck saved = std::exchange(check, {.asLeft = true});
                session.updateRecord(station);
                if (controls) {
                    controls->showSaved(saved, warning);
                }
            },
            [&session, address = step_.station().address(), controls = QPointer(this)](const Error& error) {
                if (error.code() == ErrorCode::Mismatch) {
                    session.read(address);
                }
                if (controls) {
                    controls->save_->setEnabled(true);
                    controls->step_.result()->say(Tone::Bad, error.text());
                }
            });
    }

    void showSaved(const AccuracyCheck& saved, const Text& warning) {
        Tone tone = warning.isEmpty() ? Tone::Good : Tone::Warning;
        if (!saved.passes()) {
            tone = Tone::Bad;
        }
        step_.result()->say(tone, sentences({Text("%1 · %2").arg(saved.stage(), saved.verdict()), warning}));
        showsVerdict_ = warning.isEmpty();
        save_->setEnabled(true);
        stage_->setCurrentIndex(1);
        refresh();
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
        Text said;
        Tone tone = Tone::Muted;
        for (const CheckStatus& each : step_.station().status().checks) {
            if (each.counts && each.check.channel == channelId()) {
                said = Text::tr("Last check, %1: %2").arg(timeText(each.entry.time), each.text());
                tone = each.lapse.isEmpty() ? Tone::Muted : Tone::Warning;
            }
        }
        last_->say(tone, said);
        if (tone == Tone::Warning && std::exchange(showsVerdict_, false)) {
            step_.result()->clear();
        }
    }

    void refresh() {
        if (!step_.isVisible()) {
            return;
        }
        showLast();
        dropIfVoid();

        // A tolerance that was typed in one unit means nothing in the next.
        const QString unit = step_.channel().bestScale().unit;
        if (unit != units_[0]->text()) {
            tolerance_->clear();
        }
        for (QLabel* shown : units_) {
            shown->setText(unit);
        }

        const std::vector<QStringList> rows = check_.rows();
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
    QPushButton* save_ = nullptr;
    Message* last_ = new Message("check.last");
    NumberField* applied_ = new NumberField("check.applied", Text::tr("Applied"));
    NumberField* tolerance_ = new NumberField("check.tolerance", Text::tr("Tolerance ±"));
    std::array<QLabel*, 2> units_{label(), label()};
    QComboBox* stage_ = new QComboBox;
    QTreeWidget* list_ = table(AccuracyCheck().rows().front(), "check.points");
};

} // namespace

Step* accuracyStep(Session& session, Station& station, int liveChannel) {
    auto* step = new Step(session, station, Text::tr("Accuracy check"),
                          Text::tr("Apply known values, going up and then down again, and take a reading at each. Do "
                                   "it before you adjust (as found) and after (as left). Both go into the report."),
                          liveChannel);
    new AccuracyControls(*step, liveChannel);
    return step;
}

} // namespace r7::ui
