#include "core/device/device.h"

#include "core/modules/catalog.h"

namespace r7 {
namespace {

Error readOnly() {
    return {ErrorCode::Unsupported,
            Text::tr("This connection can only watch. To change anything, connect with m3:// or jack:.")};
}

Error noDiagnosis() {
    return {ErrorCode::Unsupported,
            Text::tr("The ID table, CMD_STAT and alarms need MECHATROLINK-III commands. Use an m3:// connection.")};
}

} // namespace

ParameterSet Device::read() {
    return {};
}

void Device::write(const Descriptor& /*descriptor*/, const Value& /*value*/) {
    throw readOnly();
}

void Device::perform(const Action& /*action*/, int /*channel*/, std::int64_t /*value*/) {
    throw readOnly();
}

Payload Device::relay(const Payload& /*command*/) {
    throw readOnly();
}

std::vector<IdValue> Device::idTable() {
    throw noDiagnosis();
}

Health Device::health() {
    throw noDiagnosis();
}

void Device::clearAlarms() {
    throw noDiagnosis();
}

Error lapsedHold() {
    return {ErrorCode::Cancelled, Text::tr("The test output was stopped, because the controller received no update for "
                                           "two seconds. Start the test again if you need it.")};
}

Payload Device::relayBefore(const Payload& command, Nanoseconds deadline) {
    if (monotonicNow() > deadline) {
        throw lapsedHold();
    }
    return relay(command);
}

Reading Device::latestReading() {
    return {info().identity.station, {monotonicNow(), latest()}};
}

void Device::giveBack() {
    throw readOnly();
}

std::vector<Reading> Link::snapshot(int /*station*/, int /*count*/) {
    throw Error(ErrorCode::Unsupported,
                Text::tr("A snapshot needs an m3:// connection to a controller whose program has the sample buffer."));
}

Error noLiveData(int station, std::optional<std::uint16_t> cmdStat) {
    const int alarm = m3::CmdStat{cmdStat.value_or(0)}.cmdAlm();
    if (alarm >= m3::CmdStat::firstAlarm) {
        return {ErrorCode::NoStation,
                Text::tr("Station %1 refuses the controller's DATA_RWA (CMD_ALM %2), so it has no live data. %3")
                    .arg(hex(station), hex(alarm, 1), m3::cmdAlmText(alarm))};
    }
    return {ErrorCode::NoStation,
            Text::tr("Station %1 has no live data. Check that the controller exchanges DATA_RWA with it.")
                .arg(hex(station))};
}

} // namespace r7
