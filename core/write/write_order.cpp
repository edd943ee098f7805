#include "core/write/write_order.h"

#include <set>

namespace r7 {
namespace {

std::set<QString> brokenKeys(const Model& model, const ParameterSet& state) {
    Problems problems;
    model.rules(state, std::nullopt, problems);
    std::set<QString> keys;
    for (const Problem& problem : problems) {
        if (!problem.warning) {
            keys.insert(problem.key);
        }
    }
    return keys;
}

/// Outputs go quiet first and come alive last, so that half a setup drives nothing.
enum Phase { OutputsOff, OtherValues, OutputsOn, PhaseCount };

Phase phaseOf(const Descriptor& descriptor, const Value& value) {
    if (!descriptor.gatesOutput) {
        return OtherValues;
    }
    return value == Value(0) ? OutputsOff : OutputsOn;
}

/// Depth-first over the subsets of the writes.
class Search {
public:
    Search(const Model& model, const ParameterSet& from, const ParameterSet& to)
        : model_(model), state_(from), tolerated_(brokenKeys(model, from)) {
        tolerated_.merge(brokenKeys(model, merged(from, to)));

        std::array<std::vector<WriteStep>, PhaseCount> phases;
        for (const Descriptor& descriptor : model.parameters) {
            const auto value = to.find(descriptor.key);
            if (value != to.end() && value->second != valueOf(from, descriptor.key)) {
                phases.at(phaseOf(descriptor, value->second)).push_back({&descriptor, value->second});
            }
        }
        for (const std::vector<WriteStep>& phase : phases) {
            writes_.insert(writes_.end(), phase.begin(), phase.end());
        }
    }

    std::optional<std::vector<WriteStep>> run() {
        done_.assign(writes_.size(), false);
        return extend() ? std::optional(order_) : std::nullopt;
    }

private:
    bool extend() {
        if (order_.size() == writes_.size()) {
            return true;
        }

        for (std::size_t i = 0; i < writes_.size(); ++i) {
            if (done_[i]) {
                continue;
            }
            done_[i] = true;

            Value& slot = state_[writes_[i].descriptor->key];
            Value old = std::exchange(slot, writes_[i].value);
            order_.push_back(writes_[i]);
            if (tried_.size() < budget && tried_.insert(done_).second &&
                std::ranges::includes(tolerated_, brokenKeys(model_, state_)) && extend()) {
                return true;
            }

            order_.pop_back();
            slot = std::move(old);
            done_[i] = false;
        }
        return false;
    }

    // Writes that no rule mentions multiply the subsets without helping, so a hopeless search is cut short.
    static constexpr std::size_t budget = 4096;

    const Model& model_;
    ParameterSet state_;
    std::set<QString> tolerated_; // what is broken at either end cannot be held against the way
    std::vector<WriteStep> writes_;
    std::vector<WriteStep> order_;
    std::vector<bool> done_;
    std::set<std::vector<bool>> tried_;
};

} // namespace

std::vector<WriteStep> orderWrites(const Model& model, const ParameterSet& from, const ParameterSet& to) {
    if (auto direct = Search(model, from, to).run()) {
        return *direct;
    }

    std::vector<WriteStep> steps;
    ParameterSet state = from;
    for (const auto& [key, value] : model.detour) {
        if (from.contains(key) && std::exchange(state[key], value) != value) {
            steps.push_back({.descriptor = &model.parameter(key), .value = value, .temporary = true});
        }
    }

    const auto rest = Search(model, state, merged(from, to)).run();
    if (!rest) {
        throw Error(
            ErrorCode::Invalid,
            Text::tr(
                "The settings would be invalid during the write, in any order. Make the change in smaller steps."));
    }
    steps.insert(steps.end(), rest->begin(), rest->end());
    return steps;
}

} // namespace r7
