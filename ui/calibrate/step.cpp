#include "ui/calibrate/step.h"

#include "core/device/access.h"
#include "core/operate/observation.h"
#include "ui/calibrate/vouch_dialog.h"
#include "ui/review/checklist_dialog.h"
#include "ui/review/review_dialog.h"
#include "ui/widgets/dialogs.h"

namespace r7::ui {

Step::Step(Session& session, Station& station, const Text& title, const Text& instruction, int channel)
    : session_(session), station_(station), title_(title), channel_(channel),
      arm_(new QCheckBox(Text::tr("Arm: I know that this acts in place of the controller, and machinery may move"))) {
    reading_->setObjectName("step.reading");
    result_->wording = [model = station.model()](const QString& text) { return withLabels(*model, text); };
    reading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    arm_->setObjectName("step.arm");
    QVBoxLayout* words = column({heading(title, 1.25), paragraph(instruction, Tone::Plain), 1, reading_, steadiness_});
    words->setSpacing(4);
    top_ = row({});
    top_->addLayout(words, 1);
    top_->setSpacing(16);
    QFrame* controls = card(column({arm_, controls_, obstacle_, result_}));
    setLayout(column({card(top_), controls, 1}));
    arm_->hide();
    connect(arm_, &QCheckBox::toggled, this, [this](bool armed) {
        if (!armed) {
            session_.release();
        }
        refreshButtons();
    });
    connect(&session, &Session::released, this, [this] {
        if (!session_.isHolding()) {
            arm_->setChecked(false);
        }
    });
    connect(&session, &Session::liveChanged, this, &Step::refreshReading);
    connect(&session.connection, &Connection::busyChanged, this, &Step::refreshButtons);
    connect(&station, &Station::changed, this, &Step::refreshButtons);
}

void Step::addPicture(QWidget* picture) {
    top_->addWidget(picture);
}

Channel Step::channel() const {
    const std::vector<Channel> channels = station_.channels();
    const Channel& wanted = channels.at(channel_);
    return wanted.isStatus() ? channels.front() : wanted; // a PA1J that measures speed has no latch
}

std::function<std::int64_t()> Step::valueIn(const NumberField* field, const QString& action) const {
    return [field, limits = *station_.model()->action(action).value] {
        return std::get<std::int64_t>(parseValue(limits, field->text()));
    };
}

double Step::steadyReading() const {
    if (!station_.latest()) {
        throw noLiveData(station_.address(), station_.module ? station_.module->cmdStat : std::nullopt);
    }
    return trustedMean({station_.steadiness(channel()), faults()});
}

std::vector<Text> Step::faults() const {
    const std::optional<Payload> response = station_.latest();
    if (!response) {
        return {};
    }
    return readingFaults(station_.channels(), channel(), station_.module->device.profile.statusBits, *response);
}

QPushButton* Step::actionButton(const QString& action, int channel, const std::function<std::int64_t()>& value) {
    QPushButton* made =
        button(station_.model()->action(action).label, "do." + action, this, [this, action, channel, value] {
            attempt(result_, [&] { runOnce(action, channel, value ? value() : 0); });
        });
    made->setToolTip(plainTip(station_.model()->action(action).help));
    buttons_.push_back({made, action, channel, false});
    return made;
}

void Step::runOnce(const QString& action, int channelNumber, std::int64_t value, const ChannelUnits& units) {
    ActionRequest request = session_.request(station_, action, channelNumber, value);
    if (const auto obstacle = obstacleTo(station_.module->device, request)) {
        throw Error(*obstacle);
    }
    std::vector<Text> detail{describe(station_.module->device.identity), request.action->help};
    const bool hasLiveValues = station_.module->device.diagnoses || station_.module->device.relays || station_.latest();
    std::vector<Text> doubts =
        hasLiveValues ? doubtsAbout(station_.module->device, request, station_.latest()) : std::vector<Text>();
    request.despiteDoubts = !doubts.empty(); // the user is about to see them
    if (request.action->measures >= 0 && !station_.steadiness(channel()).steady) {
        doubts.push_back(Text::tr("The reading is not steady."));
    }
    for (const Text& doubt : doubts) {
        detail.push_back(Text::tr("Warning: %1").arg(doubt));
    }
    detail.push_back(sentences({request.action->loses, Text::tr("This acts on the machine at once. Go ahead?")}));

    const QPointer alive(this);
    const Text goAhead =
        request.despiteDoubts ? Text::tr("%1 anyway").arg(request.action->label) : request.action->label;
    if (ask(window(), describe(request), Text::join(detail, "\n"), {goAhead}) != 0 || !alive ||
        station_.linked() == nullptr) {
        return;
    }
    session_.run(
        station_.address(), request, this,
        [this, units, request, unit = station_.module->device.identity, before = station_.latest(),
         isAssumed = station_.isScaleAssumed(), channelBefore = channel()](const std::optional<Payload>& after) {
            const Text what = describe(request);
            const QString from = readingText(channelBefore, isAssumed, before);
            const QString to = readingText(channel(), isAssumed, after);
            const Text warning = request.action->calibration ? session_.store.noteReadings(unit, from, to) : Text();

            result_->say(warning.isEmpty() ? Tone::Good : Tone::Warning,
                         sentences({Text::tr("%1: done. Before: %2. After: %3.").arg(what, from, to), warning}));
            station_.take(what, {.units = units});
        },
        [this](const Error& error) { result_->say(Tone::Bad, error.text()); });
}

QPushButton* Step::holdButton(const Text& text, const QString& name, const QString& action, int channel,
                              const std::function<std::int64_t()>& value) {
    QPushButton* made = button(text, name, this, [this, action, channel, value] {
        if (!vouchFor(this, station_, station_.model()->action(action).restsOn) || !arm_->isChecked()) {
            return;
        }
        attempt(result_, [&] {
            const ActionRequest request = session_.request(station_, action, channel, value());
            if (const auto obstacle = obstacleTo(station_.module->device, request)) {
                throw Error(*obstacle);
            }
            session_.hold(station_.address(), request, this,
                          [this](const Error& error) { result_->say(Tone::Bad, error.text()); });
        });
    });
    arm_->show();
    buttons_.push_back({made, action, channel, true});
    return made;
}

QPushButton* Step::writeButton(const Text& text, const QString& name, const std::function<ParameterSet()>& values) {
    return primary(button(text, name, this, [this, values] {
        if (vouchFor(this, station_, restsOn)) {
            attempt(result_, [&] { write({values()}, nullptr); });
        }
    }));
}

Worked Step::work(const Procedure& procedure, int channel, const std::vector<QLineEdit*>& fields) const {
    Given given{station_.known(), station_.draft().units, channel, procedure.measures ? steadyReading() : 0};
    for (const QLineEdit* field : fields) {
        given.typed << field->text();
    }
    return r7::work(*station_.model(), procedure, given);
}

QPushButton* Step::procedureButton(const Text& text, const Procedure& procedure, int channel,
                                   const std::vector<QLineEdit*>& fields) {
    QPushButton* made = button(text, "do." + procedure.id, this, [this, &procedure, channel, fields] {
        if (!vouchFor(this, station_, procedure.restsOn)) {
            return;
        }
        attempt(result_, [&] {
            const Worked worked = work(procedure, channel, fields);
            if (worked.values.empty()) {
                runOnce(procedure.action, channel, worked.actionValue, worked.units);
            } else {
                write(worked, &procedure);
            }
        });
    });
    if (!procedure.action.isEmpty() && !station_.model()->action(procedure.action).held) {
        buttons_.push_back({made, procedure.action, channel, false});
    }
    return made;
}

void Step::leaveToChecklist() {
    result_->say(
        Tone::Warning,
        Text::tr("The values are in the file now. This link cannot set them, so key them in by the checklist."));
    (new ChecklistDialog(session_, {station_.subject()}, window()))->open();
}

Text Step::noteByHand(const Procedure& procedure, const Worked& worked) const {
    JournalEntry entry = journalOf(*station_.model(), procedure, station_.known(), worked.values,
                                   session_.isSimulated(), worked.measured);
    entry.byHand = true;
    return Record(session_.store).note(station_.subject(), entry);
}

void Step::write(const Worked& worked, const Procedure* procedure) {
    const ParameterSet& values = worked.values;
    if (!station_.canWrite(values)) {
        const Text warning = procedure != nullptr ? noteByHand(*procedure, worked) : Text();
        station_.take(title_, {values});
        emit written();
        leaveToChecklist();
        result_->say(Tone::Warning, sentences({result_->text(), warning}));
        return;
    }
    auto* review = new ReviewDialog(
        session_,
        {{.model = station_.model(), .station = station_.address(), .name = station_.draft().name, .values = values}},
        window());
    connect(review, &ReviewDialog::written, &station_,
            [&station = station_](const Plan& plan) { station.adopt(plan.target); });
    connect(review, &ReviewDialog::written, this, [this, procedure, measured = worked.measured](const Plan& plan) {
        std::vector<Text> lines;
        if (procedure != nullptr) {
            const Identity& unit = plan.device.identity;
            const JournalEntry entry =
                journalOf(*unit.model, *procedure, plan.before, plan.target, unit.simulated, measured);
            if (const Text warning = session_.store.note(unit, entry); !warning.isEmpty()) {
                lines.push_back(warning);
            }
        }
        for (const Change& change : plan.changes) {
            const Descriptor& descriptor = *change.descriptor;
            lines.push_back(
                Text::tr("%1: done. Before: %2. After: %3.")
                    .arg(descriptor.label, displayValue(descriptor, change.from), displayValue(descriptor, change.to)));
        }
        result_->say(Tone::Good, Text::join(lines, "\n"));
        emit written();
    });
    review->open();
}

void Step::refreshReading() {
    if (!isVisible()) {
        return;
    }
    const Channel shown = channel();
    const ModuleState* module = station_.linked();
    if (module == nullptr || !module->latest) {
        reading_->setText("–");
        steadiness_->say(Tone::Bad, Text::tr("No live data"));
        return;
    }
    const Scale scale = shown.bestScale();
    const Steadiness now = station_.steadiness(shown);
    reading_->setText(readingText(shown, station_.isScaleAssumed(), station_.latest()));

    if (const std::vector<Text> found = faults(); !found.empty()) {
        steadiness_->say(Tone::Bad, found.front());
        return;
    }
    steadiness_->say(now.steady ? Tone::Good : Tone::Warning,
                     (now.steady ? Text::tr("%1 is steady, within %2") : Text::tr("%1 is moving, by %2"))
                         .arg(shown.label, scale.formatSpan(now.spread)));
}

void Step::refreshButtons() {
    if (!isVisible() || station_.linked() == nullptr) {
        return;
    }
    Text reason;
    bool usesAssumedBits = false;
    for (const Guarded& each : buttons_) {
        ActionRequest request = session_.request(station_, each.action, each.channel);
        if (request.action->value) {
            request.value = std::get<std::int64_t>(request.action->value->factory);
        }
        auto obstacle = obstacleTo(station_.module->device, request);
        if (obstacle && obstacle->code() == ErrorCode::Invalid) {
            obstacle.reset(); // the value is judged when it is given
        }
        if (obstacle && reason.isEmpty()) {
            reason = obstacle->text();
        }
        usesAssumedBits =
            usesAssumedBits || (!request.action->bit.isEmpty() && !station_.module->device.profile.confirmed);

        // A second click must not queue an action twice.
        const bool isEnabled = !obstacle && (each.held ? arm_->isChecked() : !session_.connection.isBusy());
        // Qt would pass the focus of a disabled button on to the next widget, which may be anywhere.
        // hasFocus() does not tell, since the window is not yet active again after a question.
        if (!isEnabled && window()->focusWidget() == each.button) {
            hadFocus_ = each.button;
            setFocus();
        }
        each.button->setEnabled(isEnabled);
    }
    if (hadFocus_ != nullptr && hadFocus_->isEnabled() && window()->focusWidget() == this) {
        std::exchange(hadFocus_, nullptr)->setFocus();
    }
    if (reason.isEmpty() && usesAssumedBits) {
        obstacle_->say(Tone::Muted,
                       Text::tr("The positions of the command bits are assumed; the manual does not give them."));
    } else {
        obstacle_->say(Tone::Warning, withLabels(*station_.model(), reason));
    }
}

void Step::showEvent(QShowEvent* /*event*/) {
    emit shown();
    refreshReading();
    refreshButtons();
}

void Step::hideEvent(QHideEvent* /*event*/) {
    arm_->setChecked(false);
}

} // namespace r7::ui
