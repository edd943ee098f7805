// The step that checks a channel against known values.
#include "core/parameters/decimal.h"
#include "ui/calibrate/calibrate_page.h"
#include "ui/widgets/number_field.h"

#include <QComboBox>
#include <QTreeWidget>

namespace r7::ui {
namespace {

class AccuracyControls : public QObject {
public:
    AccuracyControls(Step& step, int channel) : QObject(&step), step_(step), check_(step.station().checks[channel]) {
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
        connect(applied_, &QLineEdit::returnPressed, this, guarded(&AccuracyControls::take));
        connect(&step.station(), &Station::changed, this, &AccuracyControls::refresh);
        step.addControls(
            row({label(Text::tr("Applied")), applied_, units_[0],
                 button(Text::tr("Take the reading"), "check.take", this, guarded(&AccuracyControls::take)), stretch(),
                 button(Text::tr("Delete the point"), "check.remove", this, guarded(&AccuracyControls::remove))}));
        step.addControls(row({list_}));
        step.addControls(row(
            {label(Text::tr("Tolerance ±")), tolerance_, units_[1], stage_,
             primary(button(Text::tr("Judge and record"), "check.record", this, guarded(&AccuracyControls::record))),
             stretch()}));
        refresh();
    }

private:
    void take() {
        const double applied = parseReal(applied_->text());
        const Channel channel = step_.channel();
        const Scale scale = channel.bestScale();
        if (!check_.points.empty() && (check_.unit != scale.unit || check_.channel != channel.id)) {
            throw Error(ErrorCode::Invalid,
                        Text::tr("The channel or its unit has changed. Delete the points, and start again."));
        }
        check_.points.push_back({applied, scale.apply(step_.steadyReading())});
        check_.channel = channel.id;
        check_.unit = scale.unit;
        check_.decimals = scale.decimals;
        check_.scaleAssumed = channel.percent && step_.station().isScaleAssumed();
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
        const Session& session = step_.session();
        const Text warning =
            Record(session.store).note(step_.station().subject(), toJournal(check_, session.isSimulated()));
        if (!warning.isEmpty()) {
            throw Error(ErrorCode::File, warning);
        }
        step_.result()->say(check_.passes() ? Tone::Good : Tone::Bad,
                            Text("%1 · %2").arg(check_.stage(), check_.verdict()));
        check_ = {.asLeft = true};
        stage_->setCurrentIndex(1);
    }

    void refresh() {
        for (QLabel* unit : units_) {
            unit->setText(step_.channel().bestScale().unit);
        }
        const std::vector<QStringList> rows = check_.rows();
        list_->clear();
        for (std::size_t i = 1; i < rows.size(); ++i) {
            new QTreeWidgetItem(list_, rows[i]);
        }
        list_->scrollToBottom();
    }

    Step& step_;
    AccuracyCheck& check_;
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
