// Merges lists for display, or as earlier releases did.
#pragma once

#include <functional>
#include <vector>

namespace r7 {

/// By `time`, but each list keeps its own order, whatever its clock said.
template <class Item, class Time>
std::vector<Item> mergedBy(const std::vector<Item>& one, const std::vector<Item>& other, Time time) {
    std::vector<Item> all;
    auto next = one.begin();
    for (const Item& item : other) {
        for (; next != one.end() && std::invoke(time, *next) <= std::invoke(time, item); ++next) {
            all.push_back(*next);
        }
        all.push_back(item);
    }
    all.insert(all.end(), next, one.end());
    return all;
}

} // namespace r7
