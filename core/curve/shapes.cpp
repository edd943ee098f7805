#include "core/curve/shapes.h"

#include "core/diagnostics/error.h"
#include "core/diagnostics/suggestion.h"

#include <cmath>
#include <numbers>

namespace r7 {

const std::vector<Shape>& shapes() {
    static const std::vector<Shape> all{
        {"cylinder", Text::tr("Horizontal cylinder (level to volume)"),
         [](double level, const ArmSwing&) {
             const double angle = 2 * std::acos(1 - 2 * level);
             return (angle - std::sin(angle)) / (2 * std::numbers::pi);
         }},
        {"sphere", Text::tr("Sphere (level to volume)"),
         [](double level, const ArmSwing&) { return level * level * (3 - 2 * level); }},
        {"cone", Text::tr("Cone, tip down (level to volume)"),
         [](double level, const ArmSwing&) { return level * level * level; }},
        {"sine", Text::tr("Sine of an arm (angle to height)"),
         [](double share, const ArmSwing& arm) {
             const auto height = [&arm](double at) {
                 return std::sin(std::lerp(arm.from, arm.to, at) * std::numbers::pi / 180);
             };
             return (height(share) - height(0)) / (height(1) - height(0));
         }},
        {"sqrt", Text::tr("Square root"), [](double share, const ArmSwing&) { return std::sqrt(share); }},
    };
    return all;
}

std::vector<Datum> sampleShape(const QString& id, const ArmSwing& arm) {
    if (std::max(std::abs(arm.from), std::abs(arm.to)) > 90 || std::abs(arm.to - arm.from) < 1) {
        throw Error(ErrorCode::Usage,
                    Text::tr("The arm's two angles must lie within -90° to 90° and be at least 1° apart."));
    }

    QStringList ids;
    for (const Shape& shape : shapes()) {
        ids << shape.id;
        if (shape.id != id.toLower()) {
            continue;
        }
        std::vector<Datum> data;
        for (int x = 0; x <= 10000; ++x) {
            data.push_back({static_cast<double>(x), 10000 * shape.curve(x / 10000.0, arm)});
        }
        return data;
    }
    throw Error(ErrorCode::Usage, Text::tr("There is no shape \"%1\". %2").arg(id, suggest(id, ids)));
}

} // namespace r7
