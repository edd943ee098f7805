#include "ui/calibrate/step.h"

#include "core/device/access.h"
#include "ui/calibrate/vouch_dialog.h"
#include "ui/live/big_readout.h"
#include "ui/live/recent_strip.h"
#include "ui/review/checklist_dialog.h"
#include "ui/review/review_dialog.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/unit_twin.h"

namespace r7::ui {

Step::Step(Session& session, Station& station, const Text& title, const Text& instruction, int channel)
    : session_(session), station_(station), title_(title), channel_(channel),
      arm_(new QCheckBox(Text::tr("Allow this: it overrides the controller, and machinery may move"))) {
    reading_->setObjectName("step.reading");
    result_->keepInSight();
    result_->wording = [model = station.model()](const QString& text) { return withLabels(*model, text); };
    reading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    arm_->setObjectName("step.arm");
    QToolButton* enlarge = toolButton("fit", Text::tr("Large readout"), "step.enlarge");
    connect(enlarge, &QToolButton::clicked, this, [this] { showBigReadout(session_, station_, channel_, window()); });
    QWidget* strip = makeRecentStrip(session, station, channel, Strip::Settling);
    strip->setFixedHeight(reading_->sizeHint().height());
    steadiness_->keepToOneLine();
    QHBoxLayout* live = row({reading_, strip});
    live->setStretch(0, 3);
    live->setStretch(1, 2);

    QVBoxLayout* words = column({row({heading(title, 1.25), stretch(), enlarge}), paragraph(instruction, Tone::Plain),
                                 stretch(), live, steadiness_});
    words->setSpacing(4);
    top_ = row({});
    top_->addLayout(words, 1);
    top_->setSpacing(16);
    QFrame* controls = card(column({arm_, controls_, obstacle_, rivalry_, result_}));
    QFrame* head = card(top_);
    head->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    setLayout(column({head, controls, stretch()}));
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

void Step::keepTyping(int channel) {
    for (QLineEdit* field : findChildren<QLineEdit*>()) {
        if (qobject_cast<UnitTwin*>(field->parentWidget()) != nullptr) {
            continue; // it follows its first field
        }

        const QString key = Place::keyOf(channel, field->objectName());
        const auto restore = [this, field, key, initial = field->text()] {
            const auto kept = station_.place.typed.find(key);
            if (const QString text = kept != station_.place.typed.end() ? kept->second : initial;
                text != field->text()) {
                field->setText(text);
            }
        };
        restore();
        connect(&station_, &Station::changed, field, restore);
        connect(field, &QLineEdit::textChanged, this,
                [this, key](const QString& text) { station_.place.typed[key] = text; });
    }
}

Channel Step::channel() const {
    return measuredAt(station_.channels(), channel_);
}

std::function<std::int64_t()> Step::valueIn(const NumberField* field, const QString& action) const {
    return [field, limits = *station_.model()->action(action).value] {
        return std::get<std::int64_t>(parseValue(limits, field->text()));
    };
}

double Step::steadyReading() const {
    if (station_.linked() == nullptr) {
        throw noLiveData(station_.address());
    }
    return trustedMean(station_.look()(station_.channels(), channel()));
}

QPushButton* Step::actionButton(const QString& action, int channel, const std::function<std::int64_t()>& value) {
    QPushButton* made =
        button(station_.model()->action(action).label, "do." + action, this, [this, action, channel, value] {
            attempt(result_, [&] {
                run({.action = &station_.model()->action(action), .value = value ? value() : 0, .channel = channel});
            });
        });
    made->setToolTip(plainTip(station_.model()->action(action).help));
    buttons_.push_back({.button = made, .action = action, .channel = channel, .held = false});
    return made;
}

void Step::run(const Order& order) {
    Order allowed = order;
    allowed.allowUnconfirmed = session_.connection.options().allowUnconfirmed;
    Proposal proposal = propose(session_.situationOf(station_), allowed, station_.look());

    if (proposal.kind == Proposal::Kind::Act && isRelease(*station_.model(), *proposal.request.action)) {
        session_.release();
    } else if (proposal.kind == Proposal::Kind::Act) {
        proposal.request.despiteDoubts = !proposal.doubts.empty(); // the user is about to see them
        if (!agreesTo(proposal)) {
            return;
        }
    }

    const auto done = [this, proposal](const Completion& completion) {
        if (proposal.kind == Proposal::Kind::Write) {
            review(proposal);
        } else if (proposal.kind == Proposal::Kind::Enter) {
            emit written();
            leaveToChecklist();
        } else {
            showResult(Text::tr("%1: done. Before: %2. After: %3.")
                           .arg(proposal.title(), completion.beforeText, completion.afterText),
                       completion);
        }
    };
    result_->clear();
    session_.carryOut(proposal, this, done, showFailure());
}

bool Step::agreesTo(const Proposal& proposal) {
    const ActionRequest& request = proposal.request;
    std::vector<Text> detail{describe(proposal.situation.device.identity),
                             proposal.effect.isEmpty() ? request.action->help : proposal.effect};
    for (const Text& doubt : proposal.doubts) {
        detail.push_back(Text::tr("Warning: %1").arg(doubt));
    }
    detail.push_back(
        sentences({sentences(proposal.cautions), Text::tr("This changes the machine at once. Continue?")}));

    const QPointer alive(this);
    const Text goAhead =
        request.despiteDoubts ? Text::tr("%1 anyway").arg(request.action->label) : request.action->label;
    return ask(window(), proposal.title(), withLabels(*station_.model(), Text::join(detail, "\n")), {goAhead}) == 0 &&
           alive && station_.linked() != nullptr;
}

void Step::review(const Proposal& proposal) {
    auto* dialog = new ReviewDialog(session_, {proposal.values()}, window());
    dialog->requireUnit(proposal.situation.device.identity);
    dialog->setCalibration(proposal.procedure->id);

    // What was written is noted even if this step has gone by then.
    connect(dialog, &ReviewDialog::written, &session_,
            [&session = session_, step = QPointer(this), proposal](const Plan& plan) {
                std::vector<Text> lines;
                for (const Change& change : plan.changes) {
                    const Descriptor& descriptor = *change.descriptor;
                    lines.push_back(Text::tr("%1: done. Before: %2. After: %3.")
                                        .arg(descriptor.label, displayValue(descriptor, change.from),
                                             displayValue(descriptor, change.to)));
                }
                const auto done = [step, lines](const Completion& completion) {
                    step->showResult(Text::join(lines, "\n"), completion);
                    emit step->written();
                };
                session.concludeWrite(proposal, step, done, step ? step->showFailure() : Failure());
            });
    dialog->open();
}

/// Green means that the reading was compared, or that there is nothing to compare.
void Step::showResult(const Text& done, const Completion& completion) {
    if (completion.reading == Completion::Reading::Off) {
        result_->say(Tone::Bad, completion.remark);
        return;
    }
    result_->say(completion.remark.isEmpty() ? Tone::Good : Tone::Warning, sentences({done, completion.remark}));
}

Failure Step::showFailure() {
    return [this](const Error& error) { result_->say(Tone::Bad, error.text()); };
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
            session_.hold(station_.address(), request, this, showFailure());
        });
    });
    arm_->show();
    buttons_.push_back({.button = made, .action = action, .channel = channel, .held = true});
    return made;
}

QPushButton* Step::writeButton(const Text& text, const QString& name, const std::function<ParameterSet()>& values) {
    const auto procedure = std::make_shared<Procedure>(
        Procedure{.id = name, .title = title_, .work = [values](const Given&) { return Worked{values()}; }});
    connect(&session_, &QObject::destroyed, [procedure] {}); // a job may outlast the step
    return primary(button(text, name, this, [this, procedure] {
        if (vouchFor(this, station_, restsOn)) {
            attempt(result_, [&] { run({.procedure = procedure.get()}); });
        }
    }));
}

Order Step::orderFor(const Procedure& procedure, int channel, const std::vector<QLineEdit*>& fields) const {
    Order order{.procedure = &procedure, .channel = channel};
    for (const QLineEdit* field : fields) {
        order.typed << field->text();
    }
    return order;
}

Worked Step::work(const Procedure& procedure, int channel, const std::vector<QLineEdit*>& fields) const {
    return propose(session_.situationOf(station_), orderFor(procedure, channel, fields), station_.look()).worked;
}

QPushButton* Step::procedureButton(const Text& text, const Procedure& procedure, int channel,
                                   const std::vector<QLineEdit*>& fields) {
    QPushButton* made = button(text, "do." + procedure.id, this, [this, &procedure, channel, fields] {
        if (!vouchFor(this, station_, procedure.restsOn)) {
            return;
        }
        attempt(result_, [&] {
            Order order = orderFor(procedure, channel, fields);
            complete(order);
            run(order);
        });
    });
    if (!procedure.action.isEmpty() && !station_.model()->action(procedure.action).held) {
        buttons_.push_back(
            {.button = made, .action = procedure.action, .channel = channel, .held = false, .fields = fields});
    }
    return made;
}

void Step::leaveToChecklist() {
    result_->say(Tone::Warning, Text::tr("The values are in the file now. This connection cannot write them, so enter "
                                         "them in R7CFG with the checklist."));
    (new ChecklistDialog(session_, {station_.subject()}, window()))->open();
}

void Step::refreshReading() {
    if (!isVisible()) {
        return;
    }
    const Channel shown = measuredAt(station_.shownChannels(), channel_);
    const Station::State state = steadinessOf(station_, shown);
    reading_->setText(station_.valueText(shown));
    reading_->setMinimumWidth(std::max(reading_->minimumWidth(), reading_->sizeHint().width())); // the strip gives way
    steadiness_->say(state.tone, state.detail);

    const std::optional<Payload> response = station_.latest();
    rivalry_->say(Tone::Warning, response ? rivalryIn(station_.module->device, *response) : Text());
}

void Step::refreshButtons() {
    if (!isVisible() || station_.linked() == nullptr) {
        return;
    }
    Text reason;
    bool usesAssumedBits = false;
    for (const Guarded& each : buttons_) {
        ActionRequest request = session_.request(station_, each.action, std::max(0, each.channel));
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
        const bool mayRun = isRelease(*station_.model(), *request.action) || !session_.connection.isBusy();
        const bool isEnabled = !obstacle && (each.held ? arm_->isChecked() : mayRun);
        // Qt would pass the focus of a disabled button on to the next widget, which may be anywhere.
        // hasFocus() does not tell, since the window is not yet active again after a question.
        if (!isEnabled && window()->focusWidget() == each.button) {
            hadFocus_ = each.button;
            setFocus();
        }
        each.button->setEnabled(isEnabled);
        for (QLineEdit* field : each.fields) {
            field->setEnabled(!station_.module->device.actions.empty()); // or what is typed would go nowhere
        }

        // While a banner names the output, that has the one button to end it.
        if (isRelease(*station_.model(), *request.action)) {
            QSizePolicy policy = each.button->sizePolicy();
            policy.setRetainSizeWhenHidden(true);
            each.button->setSizePolicy(policy);
            each.button->setVisible(!session_.isHolding() && (!station_.history || station_.history->forced.empty()));
        }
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
