// Where a step's calibration stands, and the user's marks on it.
#include "ui/calibrate/calibrate_page.h"

namespace r7::ui {
namespace {

class CalibrationLine : public QObject {
public:
    CalibrationLine(Step& step, QString calibration)
        : QObject(&step), step_(step), calibration_(std::move(calibration)) {
        elsewhere_->setObjectName("mark.elsewhere");
        unneeded_->setObjectName("mark.unneeded");
        connect(elsewhere_, &QCheckBox::clicked, this,
                [this](bool on) { mark(on ? Mark::DoneElsewhere : Mark::Reopened); });
        connect(unneeded_, &QCheckBox::clicked, this, [this](bool on) { mark(on ? Mark::NotNeeded : Mark::Reopened); });
        connect(&step.station(), &Station::changed, this, &CalibrationLine::refresh);
        connect(&step, &Step::shown, this, &CalibrationLine::refresh);

        step.addControls(
            row({label(Text::tr("Or mark it for the report:"), Tone::Muted), elsewhere_, unneeded_, stretch()}));
        step.addControls(row({message_}));
    }

private:
    using Mark = JournalEntry::Result;
    using Is = CalibrationStatus::State;

    void mark(Mark mark) {
        Session& session = step_.session();
        attempt(step_.result(), [&] {
            session.keeper.run(
                this,
                [situation = session.situationOf(step_.station()), step = calibration_, mark, store = session.store] {
                    markCalibration(situation, step, mark, store);
                    return true;
                },
                [this](bool) { step_.result()->clear(); },
                [this](const Error& error) { step_.result()->say(Tone::Bad, error.text()); });
        });
        session.updateRecord(step_.station());
    }

    static Tone toneOf(const CalibrationStatus& status) {
        switch (status.state) {
        case Is::Done:
            return Tone::Good;
        case Is::Off:
        case Is::Unknown:
            return Tone::Bad;
        case Is::Outdated:
            return Tone::Warning;
        default:
            return Tone::Muted;
        }
    }

    void refresh() {
        if (!step_.isVisible() || !step_.station().history) {
            return;
        }

        const StationStatus station = step_.station().status();
        const CalibrationStatus& status =
            *std::ranges::find(station.calibrations, calibration_, &CalibrationStatus::step);
        elsewhere_->setChecked(status.state == Is::DoneElsewhere);
        unneeded_->setChecked(status.state == Is::NotNeeded);
        message_->say(toneOf(status), status.text());
    }

    Step& step_;
    QString calibration_;
    QCheckBox* elsewhere_ = new QCheckBox(Text::tr("Done elsewhere"));
    QCheckBox* unneeded_ = new QCheckBox(Text::tr("Not needed"));
    Message* message_ = new Message("step.status");
};

} // namespace

void addCalibrationStatus(Step& step, const QString& calibration) {
    new CalibrationLine(step, calibration);
}

} // namespace r7::ui
