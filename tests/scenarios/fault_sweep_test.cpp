// Injects each fault at each Modbus request of a full write, and judges by the simulator's own state.
// R7_FULL_SWEEP=1 also takes every request over real sockets and pseudo-terminals, which is slow.
#include "tests/support/bench.h"

#include <iostream>

namespace r7::test {
namespace {

struct Case {
    const char* name;
    Wire wire;
    const Model* model;
    BlockSetup setup;
};

void PrintTo(const Case& sweep, std::ostream* out) {
    *out << sweep.name;
}

class FaultSweep : public testing::TestWithParam<Case> {
protected:
    static bool overWire() { return GetParam().wire == Wire::Tcp || GetParam().wire == Wire::Serial; }

    /// Those that can strike in the middle of a write. Habits of the wire itself need a wire.
    static QStringList faults() {
        QStringList names = sim::faultNames().first(11);
        names << "cut-reply" << "dropped-connection" << "gateway-error" << "peer-busy" << "register-limit"
              << "flaky-gateway" << "refused-reads";
        if (GetParam().wire == Wire::Tcp) {
            names << "closes-after-replies" << "slow-listener" << "wrong-transaction";
        } else if (GetParam().wire == Wire::Serial) {
            names << "echo" << "stray-byte";
        }
        return names;
    }

    /// Returns how many requests the write took.
    int runOnce(const QString& fault, bool finish) {
        const Model& model = *GetParam().model;
        Bench bench(GetParam().wire, model, overWire() ? 300 : 0, GetParam().setup);
        const auto locked = [&](const auto& read) {
            const auto lock = bench.rack().lock();
            return read();
        };
        const auto state = [&] { return locked([&] { return bench.module().settings; }); };
        const Plan clean = planWrite(*bench.open(), {.model = &model, .values = allChanged(model)}, {.partial = true});
        const ParameterSet allNew = merged(model.defaults(), clean.target);
        const Identity& unit = clean.device.identity;
        const int before = locked([&] { return bench.rack().requests(); });
        if (!fault.isEmpty()) {
            bench.inject(fault);
        }

        CommitResult result;
        try {
            const auto device = bench.open();
            result = commit(*device,
                            planWrite(*device, {.model = &model, .serial = unit.serial, .values = clean.target}, {}),
                            bench.store());
            // Exchanged before it was first identified: the write was rightly for the unit that is there.
            if (device->info().identity.serial != unit.serial && result.succeeded()) {
                EXPECT_EQ(state(), merged(allNew, &model == &styvs1() ? valuesOf(model, "input.angle_offset=0")
                                                                      : ParameterSet()));
                ++counts_[0];
                return 0;
            }
        } catch (const Error& error) {
            result.message = error.text();
        }
        const int requests = locked([&] { return bench.rack().requests(); }) - before;
        locked([&] {
            if (bench.module().serial != unit.serial) {
                EXPECT_EQ(bench.module().writesTaken, 0) << "the other unit was written";
                bench.rack().swapModules();
            }
            bench.rack().unplugged = false;
            bench.rack().quirks = {};
            return 0;
        });

        const auto pending = bench.store().pending(unit);
        EXPECT_EQ(pending.has_value(), result.outcome == Outcome::PartlyWritten);
        if (pending) {
            EXPECT_TRUE(eventually([&] {
                try {
                    return bench.write(recoveryFile(*pending, finish).values).succeeded();
                } catch (const Error&) {
                    return false; // the pseudo-terminal is not back yet
                }
            }));
            EXPECT_FALSE(bench.store().pending(unit));
        }
        EXPECT_EQ(state(), result.succeeded() || (pending && finish) ? allNew : model.defaults())
            << result.message.english().toStdString();
        const int ofFailure = pending ? 2 : 1;
        ++counts_.at(result.succeeded() ? 0 : ofFailure);
        return requests;
    }

    std::array<int, 3> counts_{};
};

TEST_P(FaultSweep, EndsAllNewAllOldOrFlaggedAndRestorable) {
    if (GetParam().wire == Wire::Serial && QSysInfo::kernelType() == "winnt") {
        GTEST_SKIP() << "needs a pseudo-terminal";
    }

    const int steps = runOnce({}, false);
    ASSERT_EQ(std::exchange(counts_, {}), (std::array{1, 0, 0}));
    const bool everyStep = !overWire() || qEnvironmentVariableIsSet("R7_FULL_SWEEP");
    for (const QString& fault : faults()) {
        for (int step = everyStep ? 1 : steps * 2 / 3; step <= steps && !HasFailure(); step += everyStep ? 1 : steps) {
            SCOPED_TRACE((fault + '@' + QString::number(step)).toStdString());
            runOnce(fault + '@' + QString::number(step), step % 2 == 0);
        }
    }
    EXPECT_TRUE(counts_[0] > 0 && counts_[1] > 0 && counts_[2] > 0);
    std::cout << "| " << GetParam().name << " | " << steps << " | " << counts_[0] + counts_[1] + counts_[2] << " | "
              << counts_[0] << " | " << counts_[1] << " | " << counts_[2] << " |\n";
}

INSTANTIATE_TEST_SUITE_P(
    Links, FaultSweep,
    testing::Values(Case{"sim_STYVS1", Wire::Sim, &styvs1()}, Case{"sim_LC2", Wire::Sim, &lc2()},
                    Case{"sim_PA1J", Wire::Sim, &pa1j()}, Case{"m3_STYVS1", Wire::Mailbox, &styvs1()},
                    Case{"m3_LC2", Wire::Mailbox, &lc2()}, Case{"block_STYVS1", Wire::Block, &styvs1()},
                    Case{"block_LC2", Wire::Block, &lc2(), {.hook = Hook::AboveWithGate, .restless = true}},
                    Case{"block_below_LC2", Wire::Block, &lc2(), {.hook = Hook::Below, .rival = true}},
                    Case{"jack_STYVS1", Wire::Jack, &styvs1()}, Case{"jack_LC2", Wire::Jack, &lc2()},
                    Case{"jack_PA1J", Wire::Jack, &pa1j()}, Case{"tcp_STYVS1", Wire::Tcp, &styvs1()},
                    Case{"tcp_LC2", Wire::Tcp, &lc2()}, Case{"serial_STYVS1", Wire::Serial, &styvs1()},
                    Case{"serial_LC2", Wire::Serial, &lc2()}, Case{"serial_PA1J", Wire::Serial, &pa1j()}));

} // namespace
} // namespace r7::test
