#include "core/commit/device.h"

namespace r7 {
namespace {

Error readOnly() {
    return {ErrorCode::Unsupported, Text::tr("This link only watches. Use an m3:// or jack: link to change anything.")};
}

Error noDiagnosis() {
    return {ErrorCode::Unsupported,
            Text::tr("The ID table, CMD_STAT and alarms need MECHATROLINK-III commands. Use an m3:// link.")};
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

} // namespace r7
