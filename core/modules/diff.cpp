#include "core/modules/diff.h"

#include <algorithm>

namespace r7 {

bool Reach::canWrite(const Value& value) const {
    if (const auto* table = std::get_if<Table>(&value)) {
        return write && std::ranges::all_of(*table, [this](const Point& point) {
                   return point.x % writeStep == 0 && point.y % writeStep == 0;
               });
    }
    const std::int64_t number = std::get<std::int64_t>(value);
    return write && number % writeStep == 0 && std::ranges::count(unknown, number) == 0;
}

Reach reachOf(const ReachMap& reach, const QString& key) {
    const auto found = reach.find(key);
    return found == reach.end() ? Reach{} : found->second;
}

bool sameAtResolution(const Value& exact, const Value& read, std::int64_t resolution) {
    if (resolution <= 1) {
        return exact == read;
    }
    const std::int64_t fine = std::get<std::int64_t>(exact);
    const std::int64_t coarse = std::get<std::int64_t>(read) / resolution;
    return coarse == fine / resolution || coarse == (fine + resolution / 2) / resolution;
}

bool isSameSetting(const Descriptor& setting, const Value& one, const Value& other) {
    const std::int64_t step = setting.binding ? setting.binding->resolution : 1;
    const auto isRoughly = [step](const Value& exact, const Value& read) {
        return step > 1 && std::get<std::int64_t>(read) % step == 0 && sameAtResolution(exact, read, step);
    };
    return one == other || isRoughly(one, other) || isRoughly(other, one);
}

std::vector<DiffRow> diff(const Model& model, const ParameterSet& left, const ParameterSet& right,
                          const ReachMap& reach) {
    std::vector<DiffRow> rows;
    for (const Descriptor& descriptor : model.parameters) {
        DiffRow row{&descriptor, valueOf(left, descriptor.key), valueOf(right, descriptor.key)};
        if (!row.left && !row.right) {
            continue;
        }
        if (!row.left || !row.right) {
            row.comparison = row.left ? Comparison::OnlyLeft : Comparison::OnlyRight;
        } else if (!sameAtResolution(*row.left, *row.right, reachOf(reach, descriptor.key).resolution)) {
            row.comparison = Comparison::Different;
        }
        rows.push_back(std::move(row));
    }
    return rows;
}

int countOf(const std::vector<DiffRow>& rows, Comparison comparison) {
    return static_cast<int>(std::ranges::count(rows, comparison, &DiffRow::comparison));
}

} // namespace r7
