#include "core/operate/result_check.h"

#include "core/modules/jumps.h"

namespace r7 {
namespace {

/// Half a percent of the span, which is twice what counts as steady; or two counts where there is no span.
double allowedError(const Channel& channel) {
    return std::max(2.0, channel.percent ? std::abs(0.5 / channel.percent->factor) : 0);
}

Text likelyCause(const Situation& situation, const Expected& expected, const Channel& channel) {
    if (!expected.knownCause.isEmpty()) {
        return expected.knownCause;
    }

    if (Text lack = situation.lackOfFile(); !lack.isEmpty()) {
        return lack;
    }

    const QStringList keys = groundsOfCheck(situation.model(), channel.id).settings;
    if (std::ssize(pickedFrom(situation.settings.read, keys)) == keys.size()) {
        return expected.expectation.ifOff;
    }
    return sentences(
        {expected.expectation.ifOff,
         Text::tr("The module may also have other settings than assumed; this connection cannot read them all.")});
}

void compare(const Situation& situation, const Expected& expected, const Look& look, Completion& completion) {
    constexpr int looks = 3; // a filter or a long average needs a moment to follow
    const std::vector<Channel> channels = situation.channels();
    const Channel channel = measuredAt(channels, expected.liveChannel);
    const Scale scale = channel.bestScale();

    for (int count = 1; count <= looks; ++count) {
        const Observation observed = look(channels, channel);
        requireCarried(observed, situation.device.profile, channel);
        const Steadiness& seen = observed.steadiness;
        const auto right =
            expected.expectation.counts({situation.known(), expected.channel, expected.value, seen.mean});
        if (!right || !seen.steady) {
            completion.remark = !right ? Text::tr("The result was not checked, because the settings are not known.")
                                       : Text::tr("The result was not checked, because the reading is not steady.");
            return;
        }
        const double error = std::abs(nearestTo(channel.jumps, seen.mean, *right) - *right);
        if (error <= allowedError(channel)) {
            completion.reading = Completion::Reading::Right;
            return;
        }
        if (count == looks) {
            completion.reading = Completion::Reading::Off;
            completion.remark = Text::tr("%1 reads %2, but should read %3: it is off by %4. %5")
                                    .arg(channel.label, scale.format(seen.mean), scale.format(*right),
                                         scale.formatSpan(error), likelyCause(situation, expected, channel));
        }
    }
}

} // namespace

void checkResult(const Situation& situation, const Expected& expected, const Look& look, Completion& completion) {
    if (expected.expectation.counts == nullptr) {
        return;
    }

    try {
        compare(situation, expected, look, completion);
    } catch (const Error& error) {
        completion.remark = Text::tr("The result was not checked. %1").arg(error.text());
    }
}

} // namespace r7
