#include "ui/calibrate/plan_row.h"

#include "core/status/upkeep.h"

namespace r7::ui {

PlanRow::PlanRow(Station& station, QWidget* leading) : station_(station) {
    plan_->setObjectName("plan.text");
    months_->setObjectName("plan.months");
    months_->setAccessibleName(Text::tr("Interval in months"));
    months_->setRange(1, longestInterval);
    months_->setValue(12);

    QHBoxLayout* line = row({leading, plan_, months_, keep_, remove_});
    line->setStretch(1, 1);
    line->setContentsMargins({});
    setLayout(line);
    hide();
}

void PlanRow::present(const QString& channel, const QString& unit, const AccuracyCheck& last) {
    channel_ = channel;
    last_ = last;
    const CheckPlan plan = planOf(station_.draft(), channel);
    const bool hasPlan = plan != CheckPlan();
    const bool canKeep =
        !hasPlan && last.unit == unit && !last.points.empty() && std::ssize(last.points) <= mostPlannedPoints;

    plan_->setText(hasPlan ? describe(plan, unit) : Text::tr("To repeat this check, give the interval in months:"));
    plan_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    months_->setVisible(canKeep);
    keep_->setVisible(canKeep);
    remove_->setVisible(hasPlan);
    setVisible(hasPlan || canKeep);
}

void PlanRow::keep() {
    CheckPlan plan{.tolerance = last_.tolerance, .intervalMonths = months_->value()};
    std::ranges::transform(last_.points, std::back_inserter(plan.points), &AccuracyCheck::Point::applied);
    station_.edit(Text::tr("Keep as plan"), [&](ParameterFile& file) { file.checks[channel_] = plan; });
}

void PlanRow::remove() {
    station_.edit(Text::tr("Remove plan"), [this](ParameterFile& file) { file.checks.erase(channel_); });
}

} // namespace r7::ui
