// The PA1J's modes, and the rules between its parameters.
#pragma once

#include "core/modules/model.h"

namespace r7::encoder {

enum DataType : std::int64_t { Position, Speed };
enum Counter : std::int64_t { Linear, Ring };
enum AlarmType : std::int64_t { NoAlarm, SpeedHigh, SpeedLow, PositionHigh, PositionLow };
enum ZPhase : std::int64_t { ZOff, ZReset, ZLatch };
enum ExternalLatch : std::int64_t { LatchOff, LatchOn, LatchByCommand };

constexpr std::int64_t linearLimit = 2'100'000'000;
constexpr std::int64_t ringLimit = 4'294'967'295;
constexpr int zLatchFirmware = 111;

Text rivalLatches();
void adviseOnLatches(const ParameterSet& values, Problems& out);
bool isActive(const QString& key, const ParameterSet& values);
void checkRules(const ParameterSet& values, std::optional<int> firmware, Problems& out);

} // namespace r7::encoder
