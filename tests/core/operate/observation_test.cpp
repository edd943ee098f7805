#include "core/operate/observation.h"
#include "tests/support/bench.h"

namespace r7::test {
namespace {

TEST(Observation, ASampleBufferThatIsFarBehindIsNotTakenForSilence) {
    Bench bench(Wire::Mailbox, lc2());
    const auto device = bench.open();
    bench.pass(0.1);
    const std::vector<Channel> channels = channelsOf(lc2(), lc2().defaults());
    const Payload present = device->latest();

    int pagesBehind = 400;
    const Poll poll = [&, earlier = monotonicNow() - oneSecond](std::vector<Reading>& readings) {
        const Sample sample = pagesBehind-- > 0 ? Sample{earlier} : Sample{monotonicNow(), present};
        readings.push_back({device->info().identity.station, sample});
    };
    const Observation seen = patientLook(*device, poll)(channels, channels.back());

    EXPECT_TRUE(seen.steadiness.steady);
    EXPECT_NE(channels.back().read(present), 0);
    EXPECT_EQ(seen.steadiness.mean, channels.back().read(present));
}

} // namespace
} // namespace r7::test
