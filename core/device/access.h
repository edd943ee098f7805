// Finding and reading modules, with a bounded number of tries.
#pragma once

#include "core/device/device.h"

namespace r7 {

constexpr int linkTries = 3;

/// Runs `operation` again after link trouble, up to `linkTries` times. Only for what may safely run twice.
template <class Operation>
auto retrying(const Operation& operation) {
    for (int attempt = 1;; ++attempt) {
        try {
            return operation();
        } catch (const Error& error) {
            if (!error.isLinkTrouble() || attempt == linkTries) {
                throw;
            }
        }
    }
}

Error otherUnit(const Identity& found, const Identity& expected);
/// Throws unless the unit that was opened is still the one that answers.
void confirmUnit(Device& device);

/// Like retrying(), but after trouble it goes on only with the same unit.
template <class Operation>
auto retrying(Device& device, const Operation& operation) {
    bool troubled = false;
    return retrying([&] {
        if (std::exchange(troubled, true)) {
            confirmUnit(device);
        }
        return operation();
    });
}

/// Opens one of our modules. Throws for an unknown device, which is left alone.
std::unique_ptr<Device> openModule(Link& link, int station);
/// Throws if another unit is at its station now.
std::unique_ptr<Device> openSameUnit(Link& link, const Identity& unit);
ParameterSet readModule(Device& device);
/// Throws unless a file for `model` suits the module.
void requireModel(const Identity& identity, const Model& model);

struct ScanEntry {
    DeviceInfo info;
    std::optional<Error> failure; // the station is there but did not identify itself
};
std::vector<ScanEntry> scan(Link& link);

/// "STYVS1 at 03, serial AB123456", marked if simulated.
Text describe(const Identity& identity);
QString firmwareText(const Identity& identity);

/// For a module that a command on a whole folder passes over.
Text unfiledNotice(const Identity& unit);

} // namespace r7
