// The shipped example program, with a controller's system around it and the simulated modules on its bus.
#include "core/explain/explain.h"
#include "core/operate/actions.h"
#include "core/platform/text_file.h"
#include "tests/support/bench.h"
#include "transport/conformance.h"
#include "transport/m3/m3_link.h"

namespace r7::test {
namespace {

const st::Program& exampleProgram() {
    static const st::Program program(readText(sourcePath("resources/controller/R7_Mailbox.st"), 1 << 20) +
                                     readText(sourcePath("resources/controller/R7_Example.st"), 1 << 20));
    return program;
}

/// It touches only the first group of the example's variables.
class ExampleSystem : public sim::RegisterMap {
public:
    explicit ExampleSystem(sim::Rack& rack) : rack_(rack) { at("FirstScan") = 1; }

    std::int32_t& at(const QString& path) {
        const auto [cell, isNew] = cells_.try_emplace(path);
        if (isNew) {
            cell->second = exampleProgram().cellOf(path);
        }
        return memory_[cell->second];
    }

    Registers read(int address, int count) override {
        scans(2);
        const std::int32_t* first = &at("Registers[0]") + address;
        return {first, first + count};
    }
    Registers readInputs(int address, int count) override { return read(address, count); }
    void write(int address, const Registers& values) override {
        std::ranges::copy(values, &at("Registers[0]") + address);
    }
    bool changesModule(int /*address*/) const override { return false; }

    void scans(int count) {
        for (int scan = 0; scan < count; ++scan) {
            ++memory_[st::Program::clockCell];
            exampleProgram().scan(memory_);
            at("FirstScan") = 0;
            exchangeFrames();
            sendMessage();
        }
    }

private:
    static QByteArray bytesAt(const std::int32_t* words, int size) {
        return m3::unpackBytes(Registers(words, words + (size + 1) / 2).data(), size);
    }

    void exchangeFrames() {
        for (std::ptrdiff_t i = 0; i < 3; ++i) {
            const m3::Frame command = m3::toFrame(bytesAt(&at("BusCommand[0]") + 8 * i, 16));
            const m3::Frame response = rack_.find(3 + static_cast<int>(i))->command(command);
            std::ranges::copy(m3::packBytes(m3::toBytes(response)), &at("BusResponse[0]") + 8 * i);
            (&at("BusOnline[0]"))[i] = 1;
        }
    }

    void sendMessage() {
        at("MsgDone") = at("MsgError") = 0;
        if (at("MsgStart") != 0) {
            const QByteArray response =
                rack_.find(at("MsgStation"))->message(bytesAt(&at("MsgRequest[0]"), at("MsgLength")));
            std::ranges::copy(m3::packBytes(response), &at("MsgResponse[0]"));
            at("MsgResponseLength") = static_cast<int>(response.size());
            at(response.isEmpty() ? "MsgError" : "MsgDone") = 1;
        }
    }

    sim::Rack& rack_;
    st::Memory memory_ = exampleProgram().freshMemory();
    std::map<QString, int> cells_;
};

TEST(BlockExample, ConnectsItsStationsConformsAndObeysItsKey) {
    Bench bench(Wire::Sim, lc2());
    for (const auto& [station, module] : bench.rack().modules()) {
        module->connected = false;
    }
    auto owned = std::make_unique<ExampleSystem>(bench.rack());
    ExampleSystem& system = *owned;
    const LinkSettings settings{std::chrono::milliseconds(0)};
    M3Link link(Mailbox(RegisterBus(sim::localChannel(bench.rack(), std::move(owned), false), settings), 0), {});

    system.at("Output") = 2500;
    system.scans(200);
    EXPECT_EQ(system.at("Stations[0].Inputs[3]"), 2500);
    EXPECT_EQ(system.at("MayRun"), 1);

    const auto device = openModule(link, 4);
    const auto write = [&] {
        const ParameterFile file{.model = &lc2(), .values = valuesOf(lc2(), "ch0.averaging=4")};
        return commit(*device, planWrite(*device, file, {.partial = true}), bench.store()).succeeded();
    };
    EXPECT_FALSE(write());
    system.at("KeySwitch") = 1;
    EXPECT_TRUE(write());

    const Conformance result = checkController(link.mailbox());
    EXPECT_TRUE(result.conforms());
    EXPECT_THAT(sentences(result.notes), testing::Not(Says("Restart")));

    Hold hold(openModule(link, 4));
    hold.set({&lc2().action("monitor-output"), 0, 7700, bench.module().settings, true});
    system.scans(5);
    EXPECT_EQ(std::pair(system.at("MayRun"), system.at("Stations[0].Inputs[3]")), std::pair(0, 0));
    system.at("FirstScan") = 1;
    system.scans(50);
    EXPECT_EQ(system.at("MayRun"), 1);
}

} // namespace
} // namespace r7::test
