// Which entry knew of which. No clock and no counter has a say in it.
#pragma once

#include <map>
#include <memory>
#include <vector>

namespace r7 {

/// An entry's place. Entries are dealt out to chains, in each of which every one knew the one before it.
struct Lineage {
    int chain = -1;
    int place = 0;
    std::shared_ptr<const std::map<int, int>> seen; // the last place that it knew in each other chain

    bool isKnown() const { return chain >= 0; }
    /// Whether `other` is among its ancestors.
    bool follows(const Lineage& other) const;
    bool isOrFollows(const Lineage& other) const {
        return (chain == other.chain && place == other.place) || follows(other);
    }
};

class Ancestry {
public:
    /// Places a new entry after its parents. Throws if the branches are too many to be followed quickly.
    Lineage add(const std::vector<Lineage>& parents);

private:
    Lineage join(const std::vector<Lineage>& parents);

    std::vector<int> ends_; // each chain's last place
    std::size_t work_ = 0;
};

} // namespace r7
