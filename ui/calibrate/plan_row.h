// Shows a channel's check plan, and makes one from a check that was saved.
#pragma once

#include "core/status/accuracy.h"
#include "ui/session/station.h"
#include "ui/widgets/controls.h"

#include <QSpinBox>

namespace r7::ui {

class PlanRow : public QWidget {
public:
    /// `leading` stands at the start of the row.
    PlanRow(Station& station, QWidget* leading);

    /// `last` has no points if the channel was never checked.
    void present(const QString& channel, const QString& unit, const AccuracyCheck& last);

private:
    void keep();
    void remove();

    Station& station_;
    QString channel_;
    AccuracyCheck last_;
    QLabel* plan_ = paragraph({}, Tone::Plain);
    QSpinBox* months_ = new QSpinBox;
    QPushButton* keep_ = button(Text::tr("Keep as plan"), "plan.keep", this, [this] { keep(); });
    QPushButton* remove_ = button(Text::tr("Remove plan"), "plan.remove", this, [this] { remove(); });
};

} // namespace r7::ui
