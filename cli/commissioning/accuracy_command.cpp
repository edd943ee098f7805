// accuracy: a channel against known values.
#include "cli/commands/commands.h"
#include "cli/link/connection.h"
#include "cli/terminal/console.h"
#include "core/device/access.h"
#include "core/operate/observation.h"
#include "core/parameters/decimal.h"
#include "core/record/accuracy.h"

#include <QJsonObject>

#include <iostream>

namespace r7::cli {
namespace {

/// A line on the standard input says that the value is applied, so a test rig can drive the check too.
void awaitValue(const QString& value) {
    tell(Text::tr("Apply %1, wait until it is steady, and press Enter.").arg(value));
    if (std::string line; !std::getline(std::cin, line)) {
        throw Error(ErrorCode::Usage, Text::tr("The check was broken off. Nothing was recorded."));
    }
}

} // namespace

ExitStatus runAccuracy(const Arguments& arguments) {
    Connection connection(arguments);
    const auto device = connection.open(connection.station());
    const Identity& unit = device->info().identity;
    const ParameterSet known = connection.knownSettings(*device);
    const std::vector<Channel> channels = channelsOf(connection.fileFor(unit), known);
    const auto channel = std::ranges::find(channels, arguments.operands[0], &Channel::id);
    if (channel == channels.end() || channel->isStatus()) {
        throw Error(ErrorCode::Usage,
                    Text::tr("There is no channel %1. r7ctl monitor shows their names.").arg(arguments.operands[0]));
    }

    const Scale scale = channel->bestScale();
    AccuracyCheck check{channel->id,
                        scale.unit,
                        scale.decimals,
                        parseReal(arguments.value("tolerance")),
                        arguments.has("as-left"),
                        channel->percent && isScaleAssumed(*unit.model, connection.readAt(unit.station), known)};
    for (const QString& value : arguments.operands.mid(1)) {
        check.points.push_back({parseReal(value)});
    }
    check.requireComplete();
    for (AccuracyCheck::Point& point : check.points) {
        for (bool taken = false; !taken;) {
            awaitValue(check.format(point.applied));
            const Observation seen = observe(connection.link(), *device, channels, *channel);
            taken = seen.steadiness.steady && seen.faults.empty();
            point.read = scale.apply(seen.steadiness.mean);
            if (!taken) {
                tell(seen.faults.empty() ? Text::tr("The reading is not steady.") : seen.faults.front());
            }
        }
    }

    confirmUnit(*device);
    if (arguments.json()) {
        printJson(QJsonObject{{"passed", check.passes()},
                              {"unit", check.unit},
                              {"error", check.worstError()},
                              {"hysteresis", check.hysteresis() ? QJsonValue(*check.hysteresis()) : QJsonValue()}});
    } else {
        printTable(check.rows());
        print(check.verdict());
    }
    const Text warning = Record(connection.store()).note(connection.subjectFor(unit), toJournal(check, unit.simulated));
    if (!warning.isEmpty()) {
        throw Error(ErrorCode::File, warning);
    }
    return check.passes() ? Done : Differences;
}

} // namespace r7::cli
