// check-controller, on controllers that are wrong on purpose.
#include "tests/support/bench.h"
#include "transport/conformance.h"

#include <QtEndian>

namespace r7::test {
namespace {

enum class Mistake {
    None,
    SwappedRegisters,
    SwappedFrames,
    OffByOne,
    NumberFirst,
    FrozenCounter,
    LengthInWords,
    TakesAnyStation,
    StaleIdentity
};

class WrongController : public sim::RegisterMap {
public:
    WrongController(sim::Rack& rack, Mistake mistake)
        : right_(sim::controllerMap(rack, mistake == Mistake::OffByOne ? 999 : 1000)), mistake_(mistake) {}

    Registers read(int address, int count) override {
        Registers values = right_->read(address, count);
        for (int i = 0; i < count; ++i) {
            values[i] = spoiled(address - 1000 + i, values[i]);
        }
        if (mistake_ == Mistake::NumberFirst && address == 1128 && count > 3) {
            const Registers earlier = std::exchange(lastAnswer_, values);
            std::copy(earlier.begin() + 1, earlier.end(), values.begin() + 1);
        }
        return values;
    }

    void write(int address, const Registers& values) override {
        Registers given = values;
        if (address == 1033 && mistake_ == Mistake::TakesAnyStation && given[1] > 5) {
            given[1] = 3;
        }
        kind_ = address == 1033 ? given[0] : kind_;
        for (std::size_t i = 3; mistake_ == Mistake::SwappedFrames && i < given.size(); ++i) {
            given[i] = qbswap(given[i]);
        }
        right_->write(address, given);
    }

    Registers readInputs(int address, int count) override { return right_->readInputs(address, count); }
    bool changesModule(int address) const override { return right_->changesModule(address); }

private:
    std::uint16_t spoiled(int offset, std::uint16_t value) const {
        const bool inFrame = offset > 130 && (offset < 256 || (offset - 256) % 10 % 9 != 0);
        if (mistake_ == Mistake::SwappedRegisters || (mistake_ == Mistake::SwappedFrames && inFrame)) {
            return qbswap(value);
        }
        if (mistake_ == Mistake::FrozenCounter && offset == 296) {
            return 7;
        }
        if (mistake_ == Mistake::LengthInWords && offset == 130) {
            return value / 2;
        }
        return mistake_ == Mistake::StaleIdentity && kind_ == 4 && offset == 140 ? value + 1 : value;
    }

    std::unique_ptr<sim::RegisterMap> right_;
    Mistake mistake_;
    Registers lastAnswer_ = Registers(mailbox::answerSize);
    int kind_ = 0;
};

/// The first rule that is broken, and how.
QString verdictOn(Mistake mistake, const QString& fault = {}, std::uint16_t abilities = mailbox::KeepsIdentities) {
    sim::Rack rack(1'000'000, [now = Nanoseconds{}]() mutable { return now += 1'000'000; });
    rack.abilities = abilities;
    if (!fault.isEmpty()) {
        rack.inject(sim::parseFault(fault));
    }

    Mailbox box(RegisterBus(sim::localChannel(rack, std::make_unique<WrongController>(rack, mistake), false),
                            {std::chrono::milliseconds(0)}),
                1000);
    const Conformance result = checkController(box);
    for (const auto& entry : rack.modules()) {
        EXPECT_EQ(entry.second->writesTaken + entry.second->commandsRelayed, 0);
    }

    const auto broken = std::ranges::find(result.findings, Finding::Verdict::Broken, &Finding::verdict);
    return broken == result.findings.end() ? QString() : broken->id + ": " + broken->detail.str();
}

TEST(CheckController, PassesARightOneWithAnyAbilities) {
    EXPECT_EQ(verdictOn(Mistake::None, {}, 0), "");
    EXPECT_EQ(verdictOn(Mistake::None, {}, 0xFC), "");
    for (const char* fault : {"no-messages", "no-commands", "register-limit"}) {
        EXPECT_EQ(verdictOn(Mistake::None, fault), "") << fault;
    }
}

TEST(CheckController, NamesEachMistake) {
    using testing::AllOf;
    EXPECT_THAT(verdictOn(Mistake::SwappedRegisters), AllOf(Says("signature:"), Says("swapped")));
    EXPECT_THAT(verdictOn(Mistake::SwappedFrames), AllOf(Says("byte-order:"), Says("swapped")));
    EXPECT_THAT(verdictOn(Mistake::OffByOne), Says("register 999, not 1000"));
    EXPECT_THAT(verdictOn(Mistake::NumberFirst), Says("number-last:"));
    EXPECT_THAT(verdictOn(Mistake::FrozenCounter), Says("station 04 is frozen at 7"));
    EXPECT_THAT(verdictOn(Mistake::LengthInWords), Says("counts bytes"));
    EXPECT_THAT(verdictOn(Mistake::TakesAnyStation), Says("absent-station:"));
    EXPECT_THAT(verdictOn(Mistake::StaleIdentity), Says("identities:"));
    EXPECT_THAT(verdictOn(Mistake::None, "unknown-device"), Says("Station 10 is not an R7G4HML3"));
}

} // namespace
} // namespace r7::test
