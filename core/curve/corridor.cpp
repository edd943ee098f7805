// Imai and Iri's method: follow each line as far as any can go, then start the next from the stretch
// of it that spans the corridor. It is optimal, and linear in the number of gates.
#include "core/curve/corridor.h"

#include <algorithm>
#include <cmath>

namespace r7 {
namespace {

struct Line {
    Datum through;
    double slope = 0;

    double at(double x) const { return through.y + slope * (x - through.x); }
};

double slopeOf(const Datum& from, const Datum& to) {
    return (to.y - from.y) / (to.x - from.x);
}

/// The ceiling (sign +1) or the floor (sign -1) of the corridor, as far as the present line has come.
struct Wall {
    double sign = 1;
    std::vector<Datum> hull;   // convex towards the corridor
    std::size_t pivot = 0;     // where the opposite wall's limit rests on this one
    std::optional<Line> limit; // the line that ends nearest to this wall
    std::size_t touch = 0;     // the gate at which `limit` touches this wall

    Datum cornerOf(const Gate& gate) const { return {gate.x, sign > 0 ? gate.high : gate.low}; }

    void tighten(const Datum& corner, std::size_t gate, Wall& opposite) {
        if (opposite.hull.empty() || (limit && sign * (corner.y - limit->at(corner.x)) >= 0)) {
            return;
        }
        const std::vector<Datum>& rests = opposite.hull;
        std::size_t& at = opposite.pivot;
        while (at + 1 < rests.size() && rests[at + 1].x < corner.x &&
               sign * (slopeOf(rests[at + 1], corner) - slopeOf(rests[at], corner)) <= 0) {
            ++at;
        }
        limit = Line{corner, slopeOf(rests[at], corner)};
        touch = gate;
    }

    void extend(const Datum& corner) {
        while (hull.size() >= pivot + 2 &&
               sign * (slopeOf(hull.end()[-2], hull.back()) - slopeOf(hull.back(), corner)) >= 0) {
            hull.pop_back();
        }
        hull.push_back(corner);
    }
};

/// `near` is the wall whose limit falls short of gate `next`. That limit becomes a line of the path,
/// and the next line must cross it between where it touches `near` and where it leaves through `far`.
Line turn(const std::vector<Gate>& gates, std::size_t next, Wall& near, Wall& far) {
    const Line line = *near.limit;
    const Datum before = far.cornerOf(gates[next - 1]);
    const Datum after = far.cornerOf(gates[next]);
    const double inside = std::abs(line.at(before.x) - before.y);
    const double share = std::clamp(inside / (inside + std::abs(after.y - line.at(after.x))), 1e-7, 1 - 1e-7);
    const double exitX = std::lerp(before.x, after.x, share);
    const std::size_t touch = near.touch;
    near = {near.sign};
    for (std::size_t i = touch; i < next; ++i) {
        near.extend(near.cornerOf(gates[i]));
    }
    far = {far.sign, {{exitX, line.at(exitX)}}, 0, line, next - 1};
    return line;
}

} // namespace

std::vector<Datum> threadCorridor(const std::vector<Gate>& gates, int maxPoints) {
    constexpr double slack = 1e-9;
    Wall ceiling{1};
    Wall floor{-1};
    std::vector<Line> lines;
    for (std::size_t i = 0; i < gates.size(); ++i) {
        const Gate& gate = gates[i];
        if (ceiling.limit && ceiling.limit->at(gate.x) < gate.low - slack) {
            lines.push_back(turn(gates, i, ceiling, floor));
        } else if (floor.limit && floor.limit->at(gate.x) > gate.high + slack) {
            lines.push_back(turn(gates, i, floor, ceiling));
        }
        if (std::ssize(lines) + 2 > maxPoints) {
            return {};
        }
        ceiling.tighten(ceiling.cornerOf(gate), i, floor);
        floor.tighten(floor.cornerOf(gate), i, ceiling);
        ceiling.extend(ceiling.cornerOf(gate));
        floor.extend(floor.cornerOf(gate));
    }
    const double end = gates.back().x;
    lines.push_back(
        {{end, (ceiling.limit->at(end) + floor.limit->at(end)) / 2}, (ceiling.limit->slope + floor.limit->slope) / 2});

    std::vector<Datum> path{{gates.front().x, lines.front().at(gates.front().x)}};
    for (std::size_t i = 1; i < lines.size(); ++i) {
        const double from = path.back().x;
        const double closing = lines[i - 1].slope - lines[i].slope;
        const double x =
            std::clamp(closing == 0 ? from : from + (lines[i].at(from) - lines[i - 1].at(from)) / closing, from, end);
        path.push_back({x, lines[i - 1].at(x)});
    }
    path.push_back({end, lines.back().at(end)});
    return path;
}

} // namespace r7
