// Where a step's calibration stands, and the user's marks on it.
#include "core/diagnostics/flags.h"
#include "ui/calibrate/calibrate_page.h"
#include "ui/calibrate/step_list.h"
#include "ui/history/date_question.h"

namespace r7::ui {
namespace {

/// Nothing while the step's own result still has them.
Text readingsText(const Step& step, const QString& before, const QString& after) {
    const bool isSaidAlready = step.result()->text().contains(before) && step.result()->text().contains(after);
    return before.isEmpty() || isSaidAlready ? Text() : Text::tr("Before: %1. After: %2.").arg(before, after);
}

class CalibrationLine : public QObject {
public:
    CalibrationLine(Step& step, QStringList calibrations)
        : QObject(&step), step_(step), calibrations_(std::move(calibrations)) {
        elsewhere_->setObjectName("mark.elsewhere");
        unneeded_->setObjectName("mark.unneeded");
        connect(elsewhere_, &QCheckBox::clicked, this,
                [this](bool on) { mark(on ? Mark::DoneElsewhere : Mark::Reopened); });
        connect(unneeded_, &QCheckBox::clicked, this, [this](bool on) { mark(on ? Mark::NotNeeded : Mark::Reopened); });
        connect(date_, &QToolButton::clicked, this, &CalibrationLine::setDate);
        connect(&step.station(), &Station::changed, this, &CalibrationLine::refresh);
        connect(&step, &Step::shown, this, &CalibrationLine::refresh);

        step.addControls(
            row({label(Text::tr("If you do not do it here:"), Tone::Muted), elsewhere_, unneeded_, date_, stretch()}));
        step.addControls(row({message_}));
    }

private:
    using Mark = JournalEntry::Result;
    using Is = CalibrationStatus::State;

    void mark(Mark mark) {
        Session& session = step_.session();
        attempt(step_.result(), [&] {
            if (mark == Mark::DoneElsewhere) {
                dropOvertakenValues();
            }
            session.keeper.run(
                this,
                [situation = session.situationOf(step_.station()), steps = calibrations_, mark, store = session.store] {
                    for (const QString& step : steps) {
                        markCalibration(situation, step, mark, store);
                    }
                    return true;
                },
                [this](bool) { step_.result()->clear(); },
                [this](const Error& error) { step_.result()->say(Tone::Bad, error.text()); });
        });
        session.updateRecord(step_.station());
    }

    /// Or the report would show the factory's value, and the checklist would have it entered again.
    void dropOvertakenValues() {
        Station& station = step_.station();
        for (const QString& calibration : calibrations_) {
            const QStringList keys = keysOvertakenBy(step_.session().situationOf(station), calibration);
            station.edit(Text::tr("Done elsewhere"), [&keys](ParameterFile& file) {
                std::erase_if(file.values, [&keys](const auto& entry) { return keys.contains(entry.first); });
            });
        }
    }

    void setDate() {
        std::vector<JournalEntry> marks;
        for (const CalibrationStatus& each : step_.station().status().calibrations) {
            if (calibrations_.contains(each.step) && each.state == Is::DoneElsewhere) {
                marks.push_back(each.entry);
            }
        }
        if (!marks.empty()) {
            askForDate(step_.session(), step_.station(), marks, &step_);
        }
    }

    void refresh() {
        if (!step_.isVisible() || !step_.station().history) {
            return;
        }

        const StationStatus station = step_.station().status();
        CalibrationStatus status = leastDoneOf(station, calibrations_);
        elsewhere_->setChecked(status.state == Is::DoneElsewhere);
        unneeded_->setChecked(status.state == Is::NotNeeded);
        date_->setVisible(status.state == Is::DoneElsewhere);

        // One cell's readings say little of a scale.
        Text figures = readingsText(step_, status.before, status.after);
        if (calibrations_.size() > 1) {
            status.label = step_.title();
            figures = Text();
        }
        const std::optional<TestLoad>& load = status.entry.load;
        const Text weight = load && !status.isOpen() ? Text::tr("%1.").arg(load->text()) : Text();
        message_->say(stateOf(status).tone, withoutFlags(sentences({status.text(), weight, figures})));
    }

    Step& step_;
    QStringList calibrations_;
    QCheckBox* elsewhere_ = new QCheckBox(Text::tr("Done elsewhere"));
    QCheckBox* unneeded_ = new QCheckBox(Text::tr("Not needed"));
    QToolButton* date_ = toolButton("history", Text::tr("Set the date…"), "mark.date");
    Message* message_ = new Message("step.status");
};

} // namespace

void addCalibrationStatus(Step& step, const QString& calibration) {
    new CalibrationLine(step, {calibration});
}

void addCalibrationStatus(Step& step, const QStringList& calibrations) {
    new CalibrationLine(step, calibrations);
}

void addLastRun(Step& step, const GuidedStep& described, int channel) {
    auto* message = new Message("step.status");
    step.addControls(row({message}));

    const auto refresh = [message, described, channel, &step, &station = step.station()] {
        const JournalEntry* last = lastRunOf(station, described, channel);
        if (last == nullptr) {
            message->clear();
            return;
        }
        const Text when =
            Text::tr("%1: last used on %2.").arg(labelOfStep(*station.model(), last->event), timeText(last->time));
        message->say(Tone::Muted, sentences({when, readingsText(step, last->before, last->after)}));
    };
    QObject::connect(&step.station(), &Station::changed, message, refresh);
    QObject::connect(&step, &Step::shown, message, refresh);
}

} // namespace r7::ui
