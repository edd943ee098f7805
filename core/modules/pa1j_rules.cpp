#include "core/modules/pa1j_rules.h"

#include "core/parameters/decimal.h"

namespace r7::encoder {
namespace {

void checkLimits(const ParameterSet& values, Problems& out) {
    const auto min = numberOf(values, "position.min");
    const auto max = numberOf(values, "position.max");
    const auto reset = numberOf(values, "position.reset_value");
    if (min && max && *min >= *max) {
        out.push_back({"position.max", Text::tr("The maximum must be above the minimum, %1.").arg(*min)});
    }
    if (reset && min && *reset < *min) {
        out.push_back(
            {"position.reset_value", Text::tr("The reset value must be at least the minimum, %1.").arg(*min)});
    } else if (reset && max && *reset > *max) {
        out.push_back({"position.reset_value", Text::tr("The reset value must be at most the maximum, %1.").arg(*max)});
    }
}

void checkPositionAlarm(const ParameterSet& values, const QString& output, bool high, Problems& out) {
    const auto counter = numberOf(values, "position.counter");
    const bool ring = counter == Ring;
    // An unset limit could be anything that the counter allows, so the widest one applies.
    const std::int64_t min = ring ? 0 : numberOf(values, "position.min").value_or(-linearLimit);
    const std::int64_t max =
        ring ? ringLimit : numberOf(values, "position.max").value_or(counter ? linearLimit : ringLimit);
    if (min >= max) {
        return;
    }

    const QString setpointKey = "alarm.position_setpoint_" + output;
    const QString hysteresisKey = "alarm.position_hysteresis_" + output;
    const auto setpoint = numberOf(values, setpointKey);
    const auto hysteresis = numberOf(values, hysteresisKey);
    const std::int64_t lowest = high ? min : min + 1;
    const std::int64_t highest = high ? max - 1 : max;
    if (setpoint && (*setpoint < lowest || *setpoint > highest)) {
        out.push_back(
            {setpointKey,
             Text::tr("With this counter and alarm type the setpoint must lie within %1 to %2.").arg(lowest, highest)});
    } else if (hysteresis && *hysteresis >= max - min) {
        out.push_back(
            {hysteresisKey, Text::tr("The hysteresis must be less than the counter's range, %1.").arg(max - min)});
    } else if (setpoint && hysteresis && high && *setpoint - *hysteresis <= min) {
        out.push_back(
            {hysteresisKey,
             Text::tr("Setpoint minus hysteresis must stay above %1. Raise the setpoint or reduce the hysteresis.")
                 .arg(min)});
    } else if (setpoint && hysteresis && !high && *setpoint + *hysteresis >= max) {
        out.push_back(
            {hysteresisKey,
             Text::tr("Setpoint plus hysteresis must stay below %1. Lower the setpoint or reduce the hysteresis.")
                 .arg(max)});
    }
}

} // namespace

Text rivalLatches() {
    return Text::tr("While external and Z latch detection are both on, you cannot tell which of them has latched a "
                    "position. Use one at a time.");
}

void adviseOnLatches(const ParameterSet& values, Problems& out) {
    if (numberOf(values, "reset.z_phase") == ZLatch && isActive("reset.z_phase", values) &&
        numberOf(values, "latch.external").value_or(LatchOff) != LatchOff) {
        out.push_back(Problem::caution("latch.external", rivalLatches()));
    }
}

bool isActive(const QString& key, const ParameterSet& values) {
    const auto dataType = numberOf(values, "input.data_type");
    const auto alarm = numberOf(values, "alarm.type");
    if (key.startsWith("speed.")) {
        return dataType != Position;
    }
    if (key.startsWith("alarm.speed_")) {
        return dataType != Position && (!alarm || alarm == SpeedHigh || alarm == SpeedLow);
    }

    if (key.startsWith("alarm.position_")) {
        return dataType != Speed && (!alarm || alarm == PositionHigh || alarm == PositionLow);
    }
    if (key == "position.min" || key == "position.max" || key == "position.reset_value") {
        return dataType != Speed && numberOf(values, "position.counter") != Ring;
    }
    if (key.startsWith("position.") || key.startsWith("latch.") || key.startsWith("reset.")) {
        return dataType != Speed;
    }
    return !(key.endsWith("_delay") || key == "alarm.hold_time") || alarm != NoAlarm;
}

void checkRules(const ParameterSet& values, std::optional<int> firmware, Problems& out) {
    if (isActive("position.min", values)) {
        checkLimits(values, out);
    }

    const auto dataType = numberOf(values, "input.data_type");
    const auto alarm = numberOf(values, "alarm.type");
    const bool onPosition = alarm == PositionHigh || alarm == PositionLow;
    const bool onSpeed = alarm == SpeedHigh || alarm == SpeedLow;
    if (onPosition && dataType != Speed) {
        checkPositionAlarm(values, "a", alarm == PositionHigh, out);
        checkPositionAlarm(values, "b", alarm == PositionHigh, out);
    }

    if ((onPosition && dataType == Speed) || (onSpeed && dataType == Position)) {
        out.push_back(Problem::caution("alarm.type",
                                       Text::tr("This alarm watches a value that the data type does not measure.")));
    }
    if (firmware && *firmware < zLatchFirmware && numberOf(values, "reset.z_phase") == ZLatch) {
        out.push_back({"reset.z_phase",
                       Text::tr("Z latch needs firmware 1.11 or later, and this module has %1. Choose reset or off.")
                           .arg(formatDecimal(*firmware, 2))});
    }
}

} // namespace r7::encoder
