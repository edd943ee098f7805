#include "core/modules/faults.h"

#include "core/modules/steadiness.h"

namespace r7 {
namespace {

void addStatusFaults(std::vector<LiveFault>& faults, const Channel& status, std::int64_t word,
                     const FaultBasis& basis) {
    for (const StatusBit& bit : status.bits) {
        const auto position = basis.statusBits.find(bit.name);
        const bool matters = bit.fault && !(bit.ofOutput && basis.unused.contains("output"));
        if (!matters || position == basis.statusBits.end() || (word >> position->second & 1) == 0) {
            continue;
        }

        LiveFault fault{.id = bit.name, .title = bit.label, .remedy = bit.remedy};
        if (!basis.areBitsConfirmed) {
            fault.title = Text::tr("%1 (assumed bit)").arg(bit.label);
            fault.doubt = Text::tr("The position of this status bit is assumed.");
        }
        faults.push_back(fault);
    }
}

bool hasTripped(const Setpoint& setpoint, const Channel& channel, double counts, bool wasTripped) {
    const bool risesWithCounts = channel.percent.value_or(Scale()).factor > 0;
    const double limit = wasTripped ? setpoint.release : setpoint.trip;
    return setpoint.high == risesWithCounts ? counts > limit : counts < limit;
}

LiveFault alarmOf(const Setpoint& setpoint, const Channel& channel, const FaultBasis& basis) {
    const Text cause =
        setpoint.high ? Text::tr("%1 has passed the upper setpoint.") : Text::tr("%1 has passed the lower setpoint.");
    const Text doubt = basis.areSettingsConfirmed
                           ? Text::tr("Calculated from the setpoints, without the delay timers.")
                           : Text::tr("Calculated from setpoints that are not confirmed in the module.");
    return {.id = setpoint.terminal,
            .title = Text::tr("%1 tripped").arg(setpoint.label),
            .remedy = {cause.arg(channel.label), {setpoint.terminal}},
            .doubt = doubt,
            .isNotice = true};
}

LiveFault limitOf(const Channel& channel, const FaultBasis& basis) {
    return {.id = channel.id,
            .title = Text::tr("%1 at its limit").arg(channel.label),
            .remedy = channel.atLimit,
            .doubt = basis.areSettingsConfirmed ? Text() : Text::tr("The scaling is assumed.")};
}

/// The controller may well ask an output for 115 %.
bool showsLimit(const Channel& channel, double counts) {
    return !channel.atLimit.cause.isEmpty() && isAtLimit(channel, counts) &&
           (!channel.isOutput || channel.percent->apply(counts) <= 0);
}

LiveFault overflowOf(const Channel& channel, const FaultBasis& basis) {
    return {.id = channel.id,
            .title = Text::tr("%1 overflows").arg(channel.label),
            .remedy = channel.atLimit,
            .isNotice = !basis.reliesOnSums};
}

void addOnce(std::vector<Text>& texts, const Text& text) {
    if (std::ranges::count(texts, text.english(), &Text::english) == 0) {
        texts.push_back(text);
    }
}

} // namespace

std::vector<LiveFault> faultsIn(const Payload& response, const FaultBasis& basis,
                                const std::vector<LiveFault>& earlier) {
    std::vector<LiveFault> faults;
    for (const Channel& channel : basis.channels) {
        addStatusFaults(faults, channel, channel.read(response), basis);
    }

    for (const Channel& channel : basis.channels) {
        if (basis.unused.contains(channel.id)) {
            continue;
        }
        if (channel.overflowsIn(response)) {
            faults.push_back(overflowOf(channel, basis));
        }

        const auto counts = static_cast<double>(channel.read(response));
        const bool isReported = std::ranges::any_of(
            faults, [&channel](const LiveFault& fault) { return fault.remedy.terminals == channel.atLimit.terminals; });
        if (!isReported && showsLimit(channel, counts)) {
            faults.push_back(limitOf(channel, basis));
        }

        for (const Setpoint& setpoint : channel.setpoints) {
            const bool wasTripped = std::ranges::count(earlier, setpoint.terminal, &LiveFault::id) > 0;
            if (!setpoint.terminal.isEmpty() && hasTripped(setpoint, channel, counts, wasTripped)) {
                faults.push_back(alarmOf(setpoint, channel, basis));
            }
        }
    }
    return faults;
}

Text LiveFault::text(const Model& model) const {
    return sentences({Text::tr("%1.").arg(title), adviceOn({*this}, model)});
}

Text titleOf(const std::vector<LiveFault>& faults) {
    std::vector<Text> titles;
    std::ranges::transform(faults, std::back_inserter(titles), &LiveFault::title);
    return Text::join(titles, ", ");
}

Text adviceOn(const std::vector<LiveFault>& faults, const Model& model) {
    std::vector<Text> causes;
    std::vector<Text> terminals;
    std::vector<Text> doubts;
    for (const LiveFault& fault : faults) {
        addOnce(causes, fault.remedy.cause);
        addOnce(doubts, fault.doubt);
        for (const QString& name : fault.remedy.terminals) {
            const auto terminal = std::ranges::find(model.terminals, name, &Terminal::name);
            const QString unbreakable = QString(name).replace('-', "−");
            addOnce(terminals, Text("%1 (%2)").arg(terminal - model.terminals.begin() + 1, unbreakable));
        }
    }

    const Text check =
        terminals.empty() ? Text() : Text::tr("Terminals to check: %1.").arg(Text::join(terminals, ", "));
    return sentences({sentences(causes), check, sentences(doubts)});
}

} // namespace r7
