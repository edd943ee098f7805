#include "core/logbook/ancestry.h"

#include "core/diagnostics/error.h"

#include <algorithm>

namespace r7 {

bool Lineage::follows(const Lineage& other) const {
    if (chain == other.chain) {
        return place > other.place;
    }
    if (!seen) {
        return false;
    }

    const auto last = seen->find(other.chain);
    return last != seen->end() && last->second >= other.place;
}

Lineage Ancestry::add(const std::vector<Lineage>& parents) {
    // Nearly always, the first parent ends its chain and knew the others.
    if (!parents.empty()) {
        const Lineage& first = parents.front();
        const auto isKnownToFirst = [&first](const Lineage& other) { return first.isOrFollows(other); };
        if (ends_[first.chain] == first.place && std::ranges::all_of(parents, isKnownToFirst)) {
            return {first.chain, ++ends_[first.chain], first.seen};
        }
    }
    return join(parents);
}

Lineage Ancestry::join(const std::vector<Lineage>& parents) {
    constexpr std::size_t workLimit = 2'000'000;
    auto seen = std::make_shared<std::map<int, int>>();
    const auto note = [&](int chain, int place) {
        if (++work_ > workLimit) {
            throw Error(ErrorCode::File, Text::tr("The logbook has too many entries that know nothing of each other. "
                                                  "If it is still being copied, wait until that has finished."));
        }
        (*seen)[chain] = std::max((*seen)[chain], place);
    };
    for (const Lineage& parent : parents) {
        note(parent.chain, parent.place);
        for (const auto& [chain, place] : *parent.seen) {
            note(chain, place);
        }
    }

    // Any chain whose end it knows will do, which keeps their number at that of the branches open at one time.
    for (const auto& [chain, place] : *seen) {
        if (ends_[chain] == place) {
            return {chain, ++ends_[chain], seen};
        }
    }
    ends_.push_back(1);
    return {static_cast<int>(ends_.size()) - 1, 1, seen};
}

} // namespace r7
