#include "ui/simulator/simulator_panel.h"

#include "core/parameters/decimal.h"
#include "transport/sim/rack.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/number_field.h"

#include <QCheckBox>
#include <QSlider>

namespace r7::ui {

SimulatorPanel::SimulatorPanel(Session& session) : session_(session) {
    setLayout(column({}));
    connect(&session, &Session::linkChanged, this, &SimulatorPanel::rebuild);
    connect(&session.workspace, &Workspace::currentChanged, this, &SimulatorPanel::rebuild);
    connect(&session, &Session::liveChanged, this, &SimulatorPanel::refresh);
    rebuild();
}

void SimulatorPanel::operate(const QString& id, double value) {
    if (const auto& rack = session_.connection.rack()) {
        const auto lock = rack->lock();
        rack->catchUp();
        rack->find(address_)->setControl(id, value);
    }
    refresh();
}

void SimulatorPanel::addControl(QVBoxLayout& layout, const sim::Control& control, std::size_t index) {
    const QString name = "sim." + control.id;
    const auto set = [this, id = control.id](double value) { operate(id, value); };
    if (control.kind == sim::Control::Kind::Button) {
        layout.addWidget(button(control.label, name, this, [set] { set(1); }));
    } else if (control.kind == sim::Control::Kind::Switch) {
        auto* box = new QCheckBox(control.label);
        box->setObjectName(name);
        connect(box, &QCheckBox::clicked, this, [set](bool on) { set(on ? 1 : 0); });
        updates_.emplace_back(
            [box, index](const sim::Module& module) { box->setChecked(module.controls()[index].value != 0); });
        layout.addWidget(box);
    } else {
        auto* slider = new QSlider(Qt::Horizontal);
        slider->setAccessibleName(control.label);
        slider->setRange(qRound(control.min), qRound(control.max));

        auto* field = new NumberField(name, control.label);
        field->setFixedWidth(px(62));
        connect(slider, &QSlider::valueChanged, this, set);
        connect(field, &QLineEdit::editingFinished, this, [field, set] {
            try {
                if (field->isModified()) {
                    set(parseReal(field->text()));
                }
                field->setModified(false);
                field->setInvalid(false);
            } catch (const Error& error) {
                field->setInvalid(true);
                field->setToolTip(plainTip(error.text()));
            }
        });
        updates_.emplace_back([slider, field, index](const sim::Module& module) {
            const double value = module.controls()[index].value;
            const QSignalBlocker quiet(slider);
            slider->setValue(qRound(value));
            if (!field->hasFocus() && !field->isModified()) {
                field->setText(QString::number(std::round(value * 10) / 10));
            }
        });
        layout.addWidget(label(
            control.unit.isEmpty() ? control.label : Text("%1 (%2)").arg(control.label, control.unit), Tone::Muted));
        layout.addLayout(row({slider, field}));
    }
}

void SimulatorPanel::rebuild() {
    const auto& rack = session_.connection.rack();
    const int address = rack && session_.workspace.current() != nullptr ? session_.workspace.current()->address() : 0;
    if (std::exchange(address_, address) == address) {
        return;
    }
    if (content_ != nullptr) {
        content_->hide();
        std::exchange(content_, nullptr)->deleteLater();
    }
    updates_.clear();
    if (address == 0) {
        return;
    }
    QLabel* title = heading(Text::tr("Simulator"), 0.92);
    setTone(title, Tone::Warning);
    QVBoxLayout* content = column({title});
    content->setSpacing(3);
    if (const auto lock = rack->lock(); const sim::Module* module = rack->find(address)) {
        for (std::size_t i = 0; i < module->controls().size(); ++i) {
            addControl(*content, module->controls()[i], i);
        }
        for (std::size_t i = 0; i < module->meters().size(); ++i) {
            QLabel* reading = heading({}, 1);
            reading->setObjectName("sim.meter" + QString::number(i));
            content->addLayout(row({label(module->meters()[i].label, Tone::Muted), stretch(), reading}));
            updates_.emplace_back(
                [reading, i](const sim::Module& shown) { reading->setText(shown.meters()[i].reading); });
        }
    }
    auto* unplug = new QCheckBox(Text::tr("Cable unplugged"));
    unplug->setObjectName("sim.unplug");
    connect(unplug, &QCheckBox::clicked, this, [this](bool on) {
        if (const auto& open = session_.connection.rack()) {
            const auto lock = open->lock();
            open->catchUp();
            open->unplugged = on;
        }
    });
    updates_.emplace_back(
        [this, unplug](const sim::Module&) { unplug->setChecked(session_.connection.rack()->unplugged); });
    content->addWidget(unplug);
    content->setContentsMargins(14, 8, 12, 8);
    content->addStretch();
    content_ = scrolling(content);
    content_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    layout()->addWidget(content_);
    content_->ensurePolished();

    refresh();
}

void SimulatorPanel::refresh() {
    const auto& rack = session_.connection.rack();
    if (!rack) {
        return;
    }
    const auto lock = rack->lock();
    if (const sim::Module* module = rack->find(address_)) {
        for (const auto& update : updates_) {
            update(*module);
        }
    }
}

} // namespace r7::ui
