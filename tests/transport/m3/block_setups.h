// The controller block and the simulator's mailbox, in each of their setups.
#pragma once

#include "tests/support/bench.h"
#include "transport/m3/m3_link.h"

namespace r7::test {

inline Mailbox& mailboxOf(Bench& bench) {
    return dynamic_cast<M3Link&>(bench.link()).mailbox();
}

inline const std::vector<BlockSetup> setups{
    {},
    {{{"Compact", 1}, {"AnswersInInputs", 1}}},
    {{{"Lanes", 0}, {"GiveBack", 0}, {"KeepIdentities", 0}, {"OnePc", 0}}},
};

/// The simulator's controller and the block, with all their abilities, must behave alike.
class Abilities : public testing::TestWithParam<std::pair<Wire, bool>> {
protected:
    Abilities()
        : bench_(GetParam().first, pa1j(), 0, {.inputs = GetParam().second ? setups[1].inputs : setups[0].inputs}) {
        using namespace mailbox;
        bench_.rack().abilities = GivesBack | BuffersSamples | KeepsIdentities | AdmitsOnePc |
                                  (GetParam().second ? Compact | AnswersInInputs : 0);
        bench_.module().settings["reset.z_phase"] = 0;
        bench_.module().setControl("frequency", 250); // one count a cycle
        bench_.link().follow({5});
        bench_.link().poll({5}, readings_);
        if (bench_.block != nullptr) {
            bench_.block->scansOnRequest(false);
        }
    }

    /// Each sample's count must be as far from the last as its cycle is.
    std::int64_t missedIn(const std::vector<Reading>& readings) const {
        const Channel position = channelsOf(pa1j(), {}).front();
        std::int64_t missed = 0;
        for (std::size_t i = 1; i < readings.size(); ++i) {
            const Sample& sample = readings[i].sample;
            EXPECT_NEAR(position.read(sample.payload) - position.read(readings[i - 1].sample.payload),
                        1 + sample.missed, 1);
            EXPECT_NEAR(sample.time - readings[i - 1].sample.time, (1 + sample.missed) * 1e6, 5e5);
            missed += sample.missed;
        }
        return missed;
    }

    Bench bench_;
    std::vector<Reading> readings_;
};

} // namespace r7::test
