#include "core/report/error_plot.h"

#include <QRectF>

#include <cmath>

namespace r7 {
namespace {

class ErrorPlot {
public:
    ErrorPlot(const AccuracyCheck& check, const QSize& size, const PlotColors& colors, int fontPixels)
        : check_(check), colors_(colors), line_(fontPixels) {
        if (!check.points.empty()) {
            const auto [low, high] = std::ranges::minmax(check.points, {}, &AccuracyCheck::Point::applied);
            lowest_ = low.applied;
            highest_ = high.applied;
        }
        marked_ = check.tolerance > 0 ? check.tolerance : std::abs(check.worstError());
        reach_ = 1.3 * std::max({marked_, std::abs(check.worstError()), 1e-12});

        const double left = 0.6 * line_ * static_cast<double>(check.format(-marked_).size()) + 8;
        area_ = QRectF(QPointF(left, 1.6 * line_), QPointF(size.width() - 2, size.height() - 1.7 * line_));
    }

    /// The three texts under it are left, middle and right.
    QString frame(const QStringList& labels) const {
        QString svg;
        if (check_.tolerance > 0) {
            svg += box(QRectF(QPointF(area_.left(), y(marked_)), QPointF(area_.right(), y(-marked_))), colors_.band,
                       "none");
        }
        svg += box(area_, "none", colors_.grid);
        svg += QString(R"(<path d="M%1 %2H%3" stroke="%4"/>)")
                   .arg(area_.left())
                   .arg(y(0))
                   .arg(area_.right())
                   .arg(colors_.grid);

        // Far beyond the tolerance, the band is too narrow for three labels.
        const bool hasRoom = y(0) - y(marked_) >= line_;
        const double edge = hasRoom ? marked_ : std::abs(check_.worstError());
        for (const double error : {-edge, edge}) {
            svg += text({area_.left() - 4, y(error) + 0.35 * line_}, "end", check_.format(error));
        }
        svg += text({area_.left() - 4, y(0) + 0.35 * line_}, "end", edge > 0 ? "0" : "");
        svg += text({area_.left(), 1.1 * line_}, "start", Text::tr("Deviation"));

        const double below = area_.bottom() + 1.3 * line_;
        svg += text({area_.center().x(), below}, "middle", labels[1]);
        if (highest_ > lowest_) {
            svg += text({area_.left(), below}, "start", labels[0]);
            svg += text({area_.right(), below}, "end", labels[2]);
        }
        return svg;
    }

    QStringList appliedLabels() const { return {check_.format(lowest_), Text::tr("Applied"), check_.format(highest_)}; }

    QString dots(const std::vector<CheckStatus>& years) const {
        QStringList path;
        QString marks;
        for (std::size_t i = 0; i < years.size(); ++i) {
            const double error = check_.errorOf(check_.points[i]);
            const QString color = check_.isWithinTolerance(error) ? colors_.within : colors_.beyond;
            const QPointF place(x(check_.points[i].applied), y(error));

            path << QString("%1,%2").arg(place.x()).arg(place.y());
            marks += QString(R"(<circle cx="%1" cy="%2" r="4" fill="%3" stroke="%4" stroke-width="1.5"/>)")
                         .arg(place.x())
                         .arg(place.y())
                         .arg(years[i].check.asLeft ? color : "none", color);
        }
        return QString(R"(<polyline points="%1" fill="none" stroke="%2"/>)").arg(path.join(' '), colors_.grid) + marks;
    }

    QString points() const {
        QStringList path;
        QString marks;
        for (std::size_t i = 0; i < check_.points.size(); ++i) {
            const double error = check_.errorOf(check_.points[i]);
            const QString place = QString("%1,%2").arg(x(check_.points[i].applied)).arg(y(error));
            const bool isBeyond = check_.tolerance > 0 && !check_.isWithinTolerance(error);
            const QString color = isBeyond ? colors_.beyond : colors_.within;
            const QString shape = check_.directionAt(i) > 0 ? "m0,-5l5,8h-10z" : "m0,5l5,-8h-10z";

            path << place;
            marks += QString(R"(<path d="M%1%2" fill="%3"/>)").arg(place, shape, color);
            if (isBeyond) {
                marks += QString(R"(<circle cx="%1" cy="%2" r="8" fill="none" stroke="%3"/>)")
                             .arg(place.section(',', 0, 0), place.section(',', 1), color);
            }
        }
        return QString(R"(<polyline points="%1" fill="none" stroke="%2"/>)").arg(path.join(' '), colors_.within) +
               marks;
    }

private:
    double x(double applied) const {
        const double share = highest_ > lowest_ ? (applied - lowest_) / (highest_ - lowest_) : 0.5;
        return area_.left() + 12 + share * (area_.width() - 24);
    }

    double y(double error) const { return area_.center().y() - error / reach_ * area_.height() / 2; }

    static QString box(const QRectF& place, const QString& fill, const QString& stroke) {
        return QString(R"(<rect x="%1" y="%2" width="%3" height="%4" fill="%5" stroke="%6"/>)")
            .arg(place.x())
            .arg(place.y())
            .arg(place.width())
            .arg(place.height())
            .arg(fill, stroke);
    }

    QString text(const QPointF& at, const QString& anchor, const QString& words) const {
        return QString(R"(<text x="%1" y="%2" text-anchor="%3" fill="%4">%5</text>)")
            .arg(at.x())
            .arg(at.y())
            .arg(anchor, colors_.text, words.toHtmlEscaped());
    }

    const AccuracyCheck& check_;
    const PlotColors& colors_;
    double line_;
    double lowest_ = 0;
    double highest_ = 0;
    double marked_ = 0; // the error at the band's edge
    double reach_ = 1;  // the error at the frame's edge
    QRectF area_;
};

QString svgHead(const QSize& size, const QString& font, int fontPixels) {
    return QString(
               R"(<svg xmlns="http://www.w3.org/2000/svg" width="%1" height="%2" viewBox="0 0 %1 %2" font-size="%3" font-family="%4">)")
        .arg(size.width())
        .arg(size.height())
        .arg(fontPixels)
        .arg(font.toHtmlEscaped());
}

} // namespace

QString errorPlotSvg(const AccuracyCheck& check, const QSize& size, const PlotColors& colors, const QString& font,
                     int fontPixels) {
    const ErrorPlot plot(check, size, colors, fontPixels);
    return svgHead(size, font, fontPixels) + plot.frame(plot.appliedLabels()) + plot.points() + "</svg>";
}

std::vector<CheckStatus> yearsOf(const std::vector<CheckStatus>& checks, const CheckStatus& last) {
    std::vector<CheckStatus> years;
    for (const CheckStatus& each : checks) {
        if (each.check.channel == last.check.channel && each.check.unit == last.check.unit && &each != &last) {
            years.push_back(each);
        }
    }
    years.push_back(last);
    return years;
}

QString yearsPlotSvg(const std::vector<CheckStatus>& years, const QSize& size, const PlotColors& colors,
                     const QString& font, int fontPixels) {
    // Drawn as a check whose applied values are days.
    AccuracyCheck days = years.back().check;
    days.period = 0;
    days.points.clear();
    for (const CheckStatus& each : years) {
        const auto day = static_cast<double>(years.front().entry.time.daysTo(each.entry.time));
        days.points.push_back({day, day + each.check.worstError()});
    }

    const auto [first, last] =
        std::ranges::minmax_element(years, {}, [](const CheckStatus& each) { return each.entry.time; });
    const QStringList labels{timeText(first->entry.time).left(10), Text::tr("○ as found  ● as left"),
                             timeText(last->entry.time).left(10)};
    const ErrorPlot plot(days, size, colors, fontPixels);
    return svgHead(size, font, fontPixels) + plot.frame(labels) + plot.dots(years) + "</svg>";
}

} // namespace r7
