// Whether two things that were noted come from the same machine, or the same simulator.
#pragma once

#include "core/device/device.h"

namespace r7 {

/// Two controllers are two machines. A serial port says nothing: the laptop is carried from one to the next.
inline bool areOtherControllers(const QString& one, const QString& other) {
    return one.contains("://") && other.contains("://") && one != other;
}

/// The same host and port, by whichever protocol.
inline bool isSameAddress(const QString& one, const QString& other) {
    return one.contains("://") && one.section("://", 1) == other.section("://", 1);
}

/// For Identity::simulator.
inline bool isBuiltInSimulator(const QString& simulator) {
    return simulator.startsWith("sim:");
}

/// Whether `unit` is on the simulator that was noted as `simulator`.
inline bool isOnSimulator(const Identity& unit, const QString& simulator) {
    if (isBuiltInSimulator(unit.simulator) || isBuiltInSimulator(simulator)) {
        return unit.simulated && unit.simulator == simulator;
    }
    return unit.simulated && !areOtherControllers(unit.simulator, simulator);
}

} // namespace r7
