#include "core/status/accuracy.h"

#include "core/parameters/decimal.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>

namespace r7 {
namespace {

int decimalsOf(double typed) {
    constexpr qsizetype most = 9;
    const QString text = formatReal(typed);
    return static_cast<int>(std::min(text.section('.', 1).size(), most));
}

} // namespace

int AccuracyCheck::directionAt(std::size_t at) const {
    at = std::max<std::size_t>(at, 1);
    while (at > 1 && points[at].applied == points[at - 1].applied) {
        --at;
    }
    return at >= points.size() || points[at].applied >= points[at - 1].applied ? 1 : -1;
}

double AccuracyCheck::between(double from, double to) const {
    return period > 0 ? std::remainder(to - from, period) : to - from;
}

bool AccuracyCheck::hasTwoValues() const {
    const double same = period * 1e-9;
    return std::ranges::any_of(
        points, [&](const Point& point) { return std::abs(between(points[0].applied, point.applied)) > same; });
}

double AccuracyCheck::worstError() const {
    double worst = 0;
    for (const Point& point : points) {
        worst = std::abs(errorOf(point)) > std::abs(worst) ? errorOf(point) : worst;
    }
    return worst;
}

std::optional<double> AccuracyCheck::hysteresis() const {
    std::optional<double> largest;
    for (std::size_t i = 0; i < points.size(); ++i) {
        for (std::size_t k = 0; k < i; ++k) {
            if (points[i].applied == points[k].applied && directionAt(i) != directionAt(k)) {
                largest = std::max(largest.value_or(0), std::abs(between(points[k].read, points[i].read)));
            }
        }
    }
    return largest;
}

bool AccuracyCheck::isWithinTolerance(double error) const {
    return std::abs(error) <= tolerance * (1 + 1e-9);
}

bool AccuracyCheck::passes() const {
    return isWithinTolerance(worstError()) && isWithinTolerance(hysteresis().value_or(0));
}

bool AccuracyCheck::isTooNarrow() const {
    return std::ranges::all_of(points, [this](const Point& one) {
        return std::ranges::all_of(
            points, [&](const Point& other) { return isWithinTolerance(between(one.applied, other.applied) / 2); });
    });
}

Text AccuracyCheck::blindSpot() const {
    if (isTooNarrow()) {
        return Text::tr("The values lie within twice the tolerance, so a reading that never moves could pass.");
    }
    if (isOutput) {
        return Text::tr(
            "The module reports what it was told to put out, so this holds only if a meter gave the values.");
    }

    const auto [low, high] = std::ranges::minmax(points, {}, &Point::applied);
    const auto isBetween = [&, low = low.applied, high = high.applied](const Point& point) {
        return !isWithinTolerance(point.applied - low) && !isWithinTolerance(point.applied - high);
    };
    if (isLinearized && std::ranges::none_of(points, isBetween)) {
        return Text::tr("A curve reads the same everywhere beyond its ends, so check a value in between as well.");
    }

    const auto isSameMirrored = [this](const Point& point) {
        return isWithinTolerance(between(points[0].applied - point.applied, point.applied - points[0].applied));
    };
    if (period > 0 && std::ranges::all_of(points, isSameMirrored)) {
        return Text::tr("These values read the same in the wrong direction, so check one in between as well.");
    }
    return {};
}

void AccuracyCheck::requireComplete() const {
    if (tolerance <= 0) {
        throw Error(ErrorCode::Invalid, Text::tr("The tolerance must be above zero."));
    }
    if (!hasTwoValues()) {
        const Text turn = Text::tr("Values that are a full turn apart are the same position.");
        throw Error(ErrorCode::Invalid,
                    sentences({Text::tr("A check needs at least two different values."), period > 0 ? turn : Text()}));
    }
}

QString AccuracyCheck::format(double value) const {
    int digits = std::max(decimals, decimalsOf(tolerance));
    for (const Point& point : points) {
        digits = std::max(digits, decimalsOf(point.applied));
    }
    return Scale{1, 0, unit, digits}.format(value);
}

Text AccuracyCheck::stage() const {
    return asLeft ? Text::tr("As left") : Text::tr("As found");
}

Text AccuracyCheck::verdict() const {
    const auto band = hysteresis();
    const Text said = Text::tr("%1: largest error %2, hysteresis %3, tolerance ±%4")
                          .arg(passes() ? Text::tr("PASS") : Text::tr("FAIL"), format(worstError()),
                               band ? Text(format(*band)) : Text::tr("not measured"), format(tolerance));
    return scaleAssumed ? Text::tr("%1 (the scaling was not read from the module)").arg(said) : said;
}

Text AccuracyCheck::range() const {
    const auto [low, high] = std::ranges::minmax(points, {}, &Point::applied);
    return Text::tr("%1 to %2").arg(format(low.applied), format(high.applied));
}

Text AccuracyCheck::extent() const {
    const auto [low, high] = std::ranges::minmax(points, {}, &Point::applied);
    return Text::tr("%1 to %2, tolerance ±%3").arg(format(low.applied), format(high.applied), format(tolerance));
}

std::vector<QStringList> AccuracyCheck::rows() const {
    std::vector<QStringList> rows{
        {Text::tr("Direction"), Text::tr("Applied"), Text::tr("Reading"), Text::tr("Deviation")}};
    for (std::size_t i = 0; i < points.size(); ++i) {
        rows.push_back({directionAt(i) > 0 ? "↑" : "↓", format(points[i].applied), format(points[i].read),
                        format(errorOf(points[i]))});
    }
    return rows;
}

QStringList unknownGrounds(const Model& model, const QString& channel, const ParameterSet& known) {
    QStringList keys = groundsOfCheck(model, channel).settings;
    keys.removeDuplicates();
    keys.removeIf([&](const QString& key) {
        return known.contains(key) || !model.isActive(key, known) || model.parameter(key).calibration;
    });
    return keys;
}

Text assumptionText(const Model& model, const QStringList& keys) {
    std::vector<Text> labels;
    for (const QString& key : keys) {
        const Text& label = model.parameter(key).label;
        if (std::ranges::count(labels, label.english(), &Text::english) == 0) {
            labels.push_back(label);
        }
    }

    if (labels.empty()) {
        return {};
    }
    return Text::tr(
               "Assumed to be at the factory default, because the file does not set them and they were not read: %1.")
        .arg(Text::join(labels, ", "));
}

Text caveatsOf(const Model& model, const AccuracyCheck& check) {
    return sentences({check.passes() ? check.blindSpot() : Text(), assumptionText(model, check.assumed)});
}

JournalEntry toJournal(const AccuracyCheck& check, bool simulated) {
    QJsonArray points;
    for (const AccuracyCheck::Point& point : check.points) {
        points.push_back(QJsonArray{point.applied, point.read});
    }
    QJsonObject json{{"channel", check.channel},
                     {"unit", check.unit},
                     {"decimals", check.decimals},
                     {"tolerance", check.tolerance},
                     {"as_left", check.asLeft},
                     {"scale_assumed", check.scaleAssumed},
                     {"points", points}};
    if (!check.reference.isEmpty()) {
        json["reference"] = check.reference;
    }
    if (check.isAsSent) {
        json["period"] = check.period;
    }
    if (check.scale) {
        json["factor"] = check.scale->factor;
        json["offset"] = check.scale->offset;
    }

    return {.time = QDateTime::currentDateTimeUtc(),
            .event = journal::check,
            .simulated = simulated,
            .detail = QJsonDocument(json).toJson(QJsonDocument::Compact),
            .basis = check.basis};
}

std::optional<AccuracyCheck> checkIn(const JournalEntry& entry) {
    const QJsonObject json =
        entry.event == journal::check ? QJsonDocument::fromJson(entry.detail.toUtf8()).object() : QJsonObject();
    AccuracyCheck check{.channel = json["channel"].toString(),
                        .unit = json["unit"].toString(),
                        .decimals = std::clamp(json["decimals"].toInt(), 0, 9),
                        .tolerance = json["tolerance"].toDouble(),
                        .asLeft = json["as_left"].toBool(),
                        .scaleAssumed = json["scale_assumed"].toBool(),
                        .basis = entry.basis,
                        .reference = json["reference"].toString(),
                        .period = std::max(0.0, json["period"].toDouble()),
                        .isAsSent = json.contains("period")};
    if (json.contains("factor")) {
        check.scale = Scale{json["factor"].toDouble(), json["offset"].toDouble(), check.unit, check.decimals};
    }

    for (const QJsonValue point : json["points"].toArray()) {
        check.points.push_back({point[0].toDouble(), point[1].toDouble()});
    }
    return check.points.empty() ? std::nullopt : std::optional(check);
}

} // namespace r7
