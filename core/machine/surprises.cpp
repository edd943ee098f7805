#include "core/machine/surprises.h"

#include "core/status/lapse.h"

namespace r7 {
namespace {

bool isExplained(const Descriptor& setting, const Proof& known, const Proof& read, const ParameterSet& file) {
    const std::optional<Value> wanted = valueOf(file, setting.key);
    if (wanted && sameAtResolution(*wanted, read.value, read.resolution)) {
        return true;
    }

    // A typing error in R7CFG, or an offset that was captured there. The factory's value may as well be a reset.
    return read.value != setting.factory && (known.byHand || (setting.calibration && !wanted));
}

ParameterSet interruptedAt(const Identity& unit, const BackupStore& store) {
    try {
        return store.pending(unit).value_or(PendingWrite()).target.values;
    } catch (const Error&) {
        return unit.model->defaults(); // its note is damaged, so it may have been about any setting
    }
}

} // namespace

Surprises surprisesIn(const Proofs& read, const Proofs& known, const ParameterSet& file, const Identity& unit,
                      const BackupStore& store) {
    Surprises found;
    ParameterSet unexplained; // as they were known
    for (const auto& [key, proof] : read) {
        const auto earlier = known.find(key);
        if (earlier == known.end() || agree(earlier->second, proof)) {
            continue;
        }

        found.values[key] = proof.value;
        found.contradictsRead = found.contradictsRead || !earlier->second.byHand;
        if (!isExplained(unit.model->parameter(key), earlier->second, proof, file) &&
            !interruptedAt(unit, store).contains(key)) {
            unexplained[key] = earlier->second.value;
        }
    }

    if (!unexplained.empty()) {
        found.alarm = Text::tr("Station %1: the module was reset, or changed with another tool. %2 Its earlier ticks, "
                               "calibrations and checks no longer count.")
                          .arg(hex(unit.station), lapseByValues(*unit.model, unexplained, found.values));
    }
    return found;
}

} // namespace r7
