// Builds the steps that a model describes.
#include "core/parameters/decimal.h"
#include "ui/calibrate/calibrate_page.h"
#include "ui/calibrate/pictures.h"
#include "ui/calibrate/vouch_dialog.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/unit_twin.h"

namespace r7::ui {
namespace {

/// Settings and outputs are in the model's own units, whatever the user's are.
QString modelUnit(const Station& station, int channel) {
    return channelsOf(*station.model(), station.known()).at(channel).bestScale().unit;
}

QLabel* unitLabel(Station& station, int channel) {
    QLabel* unit = label();
    const auto refresh = [unit, &station, channel] { unit->setText(modelUnit(station, channel)); };
    QObject::connect(&station, &Station::changed, unit, refresh);
    refresh();
    return unit;
}

class Builder {
public:
    Builder(Step& step, int channel, int liveChannel)
        : step_(step), model_(*step.station().model()), channel_(channel), liveChannel_(liveChannel) {}

    void addRow(const std::vector<Control>& controls) {
        line_ = row({});
        for (const Control& control : controls) {
            switch (control.kind) {
            case Control::Kind::Run:
            case Control::Kind::Drive:
                addAction(control);
                break;
            case Control::Kind::Choices:
                addChoices(model_.action(control.id));
                break;
            case Control::Kind::Work:
                addProcedure(*model_.procedure(control.id), control.button);
                break;
            case Control::Kind::Teach:
                addTeaching(step_, *model_.procedure(control.id));
                break;
            }
        }
        endLine();
    }

private:
    void endLine() {
        line_->addStretch();
        step_.addControls(std::exchange(line_, nullptr));
    }

    void addButton(QPushButton* made) { line_->addWidget(std::exchange(isFirst_, false) ? primary(made) : made); }

    NumberField* addField(const Field& field, const QString& unit = {}) {
        auto* made = new NumberField(field.name, field.label, field.initial);
        line_->addWidget(label(field.label));
        line_->addWidget(made);
        if (field.kind == Field::Kind::InChannelUnit) {
            line_->addWidget(unitLabel(step_.station(), liveChannel_));
        } else if (!unit.isEmpty()) {
            line_->addWidget(label(unit));
        }
        return made;
    }

    void addTwin(NumberField* field, const Descriptor& value) {
        QLabel* counts = label(Text::tr("counts, or"));
        auto* twin = new UnitTwin(field, value);
        line_->addWidget(counts);
        line_->addWidget(twin);

        const auto refresh = [counts, twin, &station = step_.station()] {
            twin->useChannels(channelsOf(station.draft(), station.known()));
            counts->setVisible(twin->scale().has_value());
        };
        QObject::connect(&step_.station(), &Station::changed, twin, refresh);
        QObject::connect(&step_, &Step::shown, twin, refresh);
    }

    void addAction(const Control& control) {
        const Action& action = model_.action(control.id);
        std::function<std::int64_t()> value;
        if (action.value) {
            NumberField* field = addField(control.field, action.value->unit);
            if (!action.value->channel.isEmpty()) {
                addTwin(field, *action.value);
            }
            value = step_.valueIn(field, action.id);
            if (action.fromUnits != nullptr) {
                value = [field, &action, &station = step_.station(), live = liveChannel_] {
                    const QString typed = withoutUnit(field->text(), modelUnit(station, live));
                    return action.fromUnits(parseReal(typed), station.known());
                };
            }
        }

        addButton(action.held
                      ? step_.holdButton(Text::tr("Drive the output"), "do." + action.id, action.id, channel_, value)
                      : step_.actionButton(action.id, channel_, value));
    }

    void addChoices(const Action& action) {
        if (action.label.str() != step_.title()) {
            QLabel* title = label(action.label);
            title->setMinimumWidth(px(180));
            line_->addWidget(title);
        }
        for (const Choice& choice : action.value->choices) {
            line_->addWidget(step_.holdButton(choice.label, "do." + action.id + '.' + choice.token, action.id, channel_,
                                              [value = choice.value] { return value; }));
        }
    }

    void addProcedure(const Procedure& procedure, const Text& caption) {
        std::vector<QLineEdit*> fields;
        for (const Field& field : procedure.fields) {
            if (field.driveAt.isEmpty()) {
                fields.push_back(addField(field));
                fields.back()->setFixedWidth(px(80));
                if (field.kind == Field::Kind::Word) {
                    fields.back()->setPlaceholderText("kg, N …");
                }
                continue;
            }

            const auto counts = [key = field.driveAt, &station = step_.station()] {
                return numberOf(station.known(), key).value();
            }; // vouched for by then

            QPushButton* drive =
                step_.holdButton(field.driveLabel, field.driveName, procedure.action, channel_, counts);
            drive->setMinimumWidth(px(140));
            line_->addWidget(drive);
            fields.push_back(addField(field));

            // The reading describes the old settings. Used twice, it would correct twice.
            QObject::connect(&step_, &Step::written, fields.back(), &QLineEdit::clear);
            endLine();
            line_ = row({});
        }

        if (line_->count() > 3) { // more than one field leaves no room on a small screen
            endLine();
            line_ = row({});
        }

        QPushButton* main = step_.procedureButton(caption, procedure, channel_, fields);
        if (channel_ == totalChannel && !procedure.positions.empty()) {
            addPositions(step_, procedure, fields, primary(main));
        } else {
            addButton(main);
        }
    }

    Step& step_;
    const Model& model_;
    int channel_;
    int liveChannel_;
    QHBoxLayout* line_ = nullptr;
    bool isFirst_ = true;
};

} // namespace

std::vector<Step*> guidedSteps(Session& session, Station& station, int channel) {
    using Picture = GuidedStep::Picture;
    std::vector<Step*> steps;
    const std::vector<GuidedStep> guide = guideOf(*station.model(), station.draft().use);
    for (const GuidedStep& described : guide) {
        const int own = described.channel.value_or(channel);
        Step* step = steps.emplace_back(
            new Step(session, station, described.title, described.instruction, described.liveChannel + own));
        if (described.picture == Picture::Dial) {
            step->addPicture(makeDial(session, station));
        } else if (described.picture != Picture::None) {
            step->addControls(row({described.picture == Picture::Counting ? makeCountDiagram(station)
                                                                          : makeAlarmGauge(session, station)}));
        }

        Builder builder(*step, own, described.liveChannel + own);
        for (const std::vector<Control>& controls : described.rows) {
            builder.addRow(controls);
        }

        if (const QStringList made = calibrationsOf(*station.model(), described, own); !made.isEmpty()) {
            addCalibrationStatus(*step, made);
        } else {
            addLastRun(*step, described, own);
        }
        step->keepTyping(own);
    }

    steps.push_back(accuracyStep(session, station, checkedChannel(*station.model(), channel)));
    steps.back()->keepTyping(channel);
    return steps;
}

} // namespace r7::ui
