// What the captures show of each register, probe by probe.
#pragma once

#include "core/files/parameter_file.h"
#include "core/files/profile.h"
#include "core/learn/exchanges.h"
#include "core/released_names.h"

namespace r7::learn {

/// A probe, and the capture in which the vendor's tool writes it and reads it back.
struct Lesson {
    ParameterFile file;
    Capture capture;
    QString name; // for messages
};

/// Input registers lie here, behind the holding registers.
constexpr int inputSpace = 0x10000;
using Image = std::map<int, std::uint16_t>;

struct CapturedProbe {
    ParameterSet values;
    std::vector<WriteRequest> writes; // see writesIn()
    Image written;
    Image readBefore; // the first write
    Image readAfter;  // the last write to that register, or to any
    QString name;
};

/// One value for each probe, where it is known.
template <class Item>
using Series = std::vector<std::optional<Item>>;

class Evidence {
public:
    /// Throws if the lessons are not of one model, one unit and Modbus, or if one has no write.
    explicit Evidence(const std::vector<Lesson>& lessons);

    const Model& model() const { return *model_; }
    const std::vector<CapturedProbe>& probes() const { return probes_; }
    int unit() const { return unit_; }
    int largestRead() const { return largestRead_; }

    /// What the register held after each probe's writes, for every register that was ever written.
    const std::map<int, Series<std::uint16_t>>& held() const { return held_; }
    /// The file's values, except where the tool may not have sent one because its mode does not use it.
    Series<Value> valuesOf(const Descriptor& descriptor, int address) const;
    /// Whether `readAt` always read back what had been written to `address`, and was read at all.
    bool readsBack(int address, int readAt) const;

    /// Registers that were read, never written, and always the same.
    const Image& constants() const { return constants_; }
    /// The first register and the size of each read, in order.
    const std::vector<std::pair<int, int>>& reads() const { return reads_; }

private:
    void observe(const Lesson& lesson, Image& seen, std::set<int>& restless);

    const Model* model_ = nullptr;
    int unit_ = 0;
    int largestRead_ = 1;
    std::vector<CapturedProbe> probes_;
    std::map<int, Series<std::uint16_t>> held_;
    Image constants_;
    std::vector<std::pair<int, int>> reads_;
};

/// Every request that may have changed the module, in order. One that was refused has not, and neither counts a try
/// that the tool repeated until it was answered.
std::vector<WriteRequest> writesIn(const Traffic& traffic);
/// What one capture shows. Throws unless it is whole, and has a write that succeeded.
CapturedProbe observationOf(const Lesson& lesson, const Traffic& traffic);
/// "function 6 at register 9005", or with its bytes.
Text describe(const WriteRequest& request);

template <class Item>
std::size_t distinctIn(const Series<Item>& series) {
    std::vector<Item> seen;
    for (const auto& item : series) {
        if (item && std::ranges::find(seen, *item) == seen.end()) {
            seen.push_back(*item);
        }
    }
    return seen.size();
}

/// Whether `effect` could be worked out from `cause`: equal causes never have different effects.
template <class Cause, class Effect>
bool follows(const Series<Effect>& effect, const Series<Cause>& cause) {
    for (std::size_t i = 0; i < cause.size(); ++i) {
        for (std::size_t k = 0; k < i; ++k) {
            if (cause[i] && cause[i] == cause[k] && effect[i] && effect[k] && effect[i] != effect[k]) {
                return false;
            }
        }
    }
    return true;
}

template <class A, class B>
bool changeTogether(const Series<A>& a, const Series<B>& b) {
    return follows(a, b) && follows(b, a);
}

} // namespace r7::learn
