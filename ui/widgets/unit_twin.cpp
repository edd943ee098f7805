#include "ui/widgets/unit_twin.h"

#include "core/parameters/decimal.h"
#include "ui/widgets/controls.h"

namespace r7::ui {

UnitTwin::UnitTwin(NumberField* steps, const Descriptor& descriptor)
    : steps_(steps), descriptor_(descriptor), field_(new NumberField("unit." + steps->objectName(), {})),
      unit_(label({}, Tone::Muted)) {
    field_->setFixedWidth(steps->maximumWidth());
    setLayout(row({field_, unit_, stretch()}));
    layout()->setContentsMargins({});
    hide();

    connect(steps, &QLineEdit::textChanged, this, &UnitTwin::followSteps);
    connect(field_, &QLineEdit::textEdited, this, &UnitTwin::leadSteps);
    connect(field_, &QLineEdit::editingFinished, this, [this] {
        if (field_->isModified()) {
            field_->setModified(false);
            emit finished();
            followSteps();
        }
    });
    connect(field_, &NumberField::escaped, this, [this] {
        field_->setModified(false);
        emit steps_->escaped();
        followSteps();
    });
}

void UnitTwin::useChannels(const std::vector<Channel>& channels) {
    scale_ = ownScaleOf(descriptor_, channels);
    setVisible(scale_.has_value());
    if (scale_) {
        unit_->setText(scale_->unit);
        field_->setAccessibleName(Text("%1 (%2)").arg(steps_->accessibleName(), scale_->unit));
        followSteps();
    }
}

void UnitTwin::followSteps() {
    if (!scale_ || field_->isModified()) {
        return;
    }

    Scale bare = *scale_;
    bare.unit.clear();
    try {
        field_->setText(bare.format(static_cast<double>(parseDecimal(steps_->text(), descriptor_.decimals))));
    } catch (const Error&) {
        field_->setText({}); // the first field says what is wrong; clear() would count as typing
    }
}

void UnitTwin::leadSteps() {
    try {
        steps_->setText(formatDecimal(nearestStep(scale_.value(), parseReal(field_->text())), descriptor_.decimals));
    } catch (const Error&) {
        // Not the bare text, which the first field might read as steps; nor nothing, which would unset the value.
        steps_->setText('?' + field_->text());
    }
    steps_->setModified(true);
}

} // namespace r7::ui
