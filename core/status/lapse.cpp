#include "core/status/lapse.h"

namespace r7 {
namespace {

Text lapseByStep(const Model& model, const Grounds& grounds, const JournalEntry& entry, const JournalEntry& later) {
    using enum JournalEntry::Result;
    if (later.event == journal::mark) {
        // Nobody knows when that was done. Two marks may be set in either order.
        if (later.result == DoneElsewhere && entry.event != journal::mark && grounds.steps.contains(later.detail)) {
            return Text::tr("\"%1\" was marked as done elsewhere afterwards.").arg(labelOfStep(model, later.detail));
        }
        return {};
    }

    if (!grounds.steps.contains(later.event)) {
        return {};
    }
    const Text text = later.result == Unknown ? Text::tr("\"%1\" was sent afterwards, and its result is unknown.")
                                              : Text::tr("\"%1\" was run afterwards.");
    return text.arg(labelOfStep(model, later.event));
}

Text lapseBySettings(const Model& model, const Grounds& grounds, const JournalEntry& entry, const JournalEntry& later) {
    const ParameterSet basis = entry.basis.value_or(ParameterSet());
    if (Text differs = lapseByValues(model, basis, later.verified); !differs.isEmpty()) {
        return differs;
    }

    // The basis may have come from a file whose values reached the module only later.
    for (const auto& [key, value] : pickedFrom(later.verified, grounds.settings)) {
        const Text label = model.fullLabel(model.parameter(key));
        if (later.event == journal::entered) {
            if (entry.event == journal::check) {
                return Text::tr("\"%1\" was entered by hand afterwards.").arg(label);
            }
        } else if (later.event == journal::write && later.changed) {
            if (later.changed->contains(key) && !entry.byHand) {
                return Text::tr("\"%1\" was written afterwards.").arg(label);
            }
        } else if (!basis.contains(key)) {
            return Text::tr("\"%1\" may have changed afterwards; its earlier value is not known.").arg(label);
        }
    }
    return {};
}

} // namespace

Text lapseByJournal(const Model& model, const Grounds& grounds, const JournalEntry& entry,
                    std::span<const JournalEntry> later) {
    for (const JournalEntry& line : later) {
        Text lapse = line.verified.empty() ? lapseByStep(model, grounds, entry, line)
                                           : lapseBySettings(model, grounds, entry, line);
        if (line.isUnexplained) {
            return sentences({Text::tr("The module was reset, or changed with another tool."), lapse});
        }
        if (!lapse.isEmpty()) {
            return lapse;
        }
    }
    return {};
}

Text lapseByUnordered(const Model& model, const JournalEntry& other) {
    const QString step = other.event == journal::mark ? other.detail : other.event;
    const Text what = other.verified.empty() ? labelOfStep(model, step) : Text::tr("Change of settings");
    return Text::tr("\"%1\" of %2 was noted separately, and may have come after it.").arg(what, timeText(other.time));
}

Text lapseByValues(const Model& model, const ParameterSet& basis, const ParameterSet& now) {
    for (const auto& [key, then] : basis) {
        const Descriptor& setting = model.parameter(key);
        const Value value = valueOf(now, key).value_or(then);
        if (isSameSetting(setting, then, value)) {
            continue;
        }

        if (setting.kind == Kind::Curve) {
            return Text::tr("\"%1\" was changed.").arg(model.fullLabel(setting));
        }
        return Text::tr("\"%1\" was changed from %2 to %3.")
            .arg(model.fullLabel(setting), displayValue(setting, then), displayValue(setting, value));
    }
    return {};
}

Text lapseByUnit(const ParameterFile& file, const AccuracyCheck& check) {
    const std::vector<Channel> channels = channelsOf(file, merged(file.values, check.basis.value_or(ParameterSet())));
    const auto channel = std::ranges::find(channels, check.channel, &Channel::id);
    if (channel == channels.end()) {
        return {};
    }

    const Scale now = channel->bestScale();
    if (now.unit != check.unit) {
        const auto named = [](const QString& unit) { return unit.isEmpty() ? Text::tr("counts") : Text(unit); };
        return Text::tr("The unit was changed from %1 to %2.").arg(named(check.unit), named(now.unit));
    }
    const auto isNear = [&now](double one, double other) {
        return std::abs(one - other) <= std::abs(now.factor) * 1e-9;
    };
    if (check.scale && !(isNear(check.scale->factor, now.factor) && isNear(check.scale->offset, now.offset))) {
        return Text::tr("The scale of the unit %1 was changed.").arg(now.unit);
    }
    return {};
}

Text lapseByLoad(const ParameterFile& file, const QString& channel, const std::optional<TestLoad>& load) {
    if (file.model->use(file.use).isOneScale() && !(load && load->isShared)) {
        return Text::tr("It was made for one cell alone, not for one scale on two cells.");
    }
    if (!load) {
        return {};
    }
    if (load->isShared && !file.use.isEmpty() && !file.model->use(file.use).isOneScale()) {
        return Text::tr("It was made for one scale on two cells, not for one cell alone.");
    }

    const std::vector<Channel> channels = channelsOf(file, file.values);
    const auto spanned = std::ranges::find(channels, channel, &Channel::id);
    for (const Channel& shown : channels) {
        const bool isSum = shown.unitFrom.contains(channel) && file.units.contains(shown.id);
        if (!shown.hasOwnUnit || !spanned->percent || (shown.id != channel && !isSum)) {
            continue;
        }

        const Scale& scale = *shown.engineering;
        const double zero = isSum ? 0 : scale.apply(spanned->percent->invert(0));
        const double full = zero + 100 * scale.factor / spanned->percent->factor;
        const std::optional<double> made = convertLoad(load->full, load->unit, scale.unit);
        if (made && std::abs(zero) + std::abs(full - *made) > *made / 1000) {
            return Text::tr("The span was made with other figures (%1) than the unit has now (%2).")
                .arg(load->text(), describe(ChannelUnit{scale.unit, zero, full}));
        }
    }
    return {};
}

} // namespace r7
