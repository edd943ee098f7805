// A second field for a number that is in the module's steps: the same value in the user's unit.
#pragma once

#include "core/modules/units.h"
#include "ui/widgets/number_field.h"

#include <QLabel>

namespace r7::ui {

/// Typing in it puts the nearest step into the first field, so that what will be sent is always on show.
class UnitTwin : public QWidget {
    Q_OBJECT
public:
    UnitTwin(NumberField* steps, const Descriptor& descriptor);

    /// Shows itself only while one of `channels` gives the value a unit.
    void useChannels(const std::vector<Channel>& channels);
    const std::optional<Scale>& scale() const { return scale_; }

signals:
    void finished();

private:
    void followSteps();
    void leadSteps();

    NumberField* steps_;
    const Descriptor& descriptor_;
    NumberField* field_;
    QLabel* unit_;
    std::optional<Scale> scale_;
};

} // namespace r7::ui
