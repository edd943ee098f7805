#include "transport/sim/fault.h"

#include "core/diagnostics/suggestion.h"
#include "core/parameters/decimal.h"
#include "transport/link/link_address.h"

namespace r7::sim {

const QStringList& faultNames() {
    static const QStringList names{"lost-request",
                                   "lost-answer",
                                   "late-answer",
                                   "busy",
                                   "refusal",
                                   "not-stored",
                                   "corrupt-bytes",
                                   "split-reply",
                                   "unplug",
                                   "swapped-module",
                                   "16-point-limit",
                                   "hang",
                                   "unconnected",
                                   "comm-alarm",
                                   "unknown-device",
                                   "old-firmware",
                                   "no-messages",
                                   "no-commands",
                                   "not-a-simulator",
                                   "cut-reply",
                                   "dropped-connection",
                                   "gateway-error",
                                   "peer-busy",
                                   "idle-close",
                                   "closes-after-replies",
                                   "slow-listener",
                                   "register-limit",
                                   "flaky-gateway",
                                   "echo",
                                   "stray-byte",
                                   "wrong-transaction",
                                   "one-connection",
                                   "refused-reads",
                                   "always-busy",
                                   "cmd-alarm",
                                   "drops-old-client"};
    return names;
}

Fault parseFault(const QString& typed) {
    const QString text = normalizeTyped(typed);
    const QString name = text.section('@', 0, 0).toLower().replace('_', '-');
    const qsizetype index = faultNames().indexOf(name);
    if (index < 0) {
        throw Error(ErrorCode::Usage, Text::tr("There is no fault \"%1\". %2").arg(name, suggest(name, faultNames())));
    }
    Fault fault{static_cast<FaultKind>(index)};
    if (text.contains('@')) {
        const QString step = text.section('@', 1);
        fault.timed = true;
        fault.countsWrites = step.startsWith('w');
        fault.step = parseInteger(name + '@', step.mid(fault.countsWrites ? 1 : 0), 1, INT32_MAX);
    }
    return fault;
}

} // namespace r7::sim
