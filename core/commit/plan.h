// What a write would change, worked out before anything is sent.
#pragma once

#include "core/commit/device.h"
#include "core/commit/write_order.h"
#include "core/files/parameter_file.h"

namespace r7 {

struct WriteOptions {
    bool partial = false;         // go ahead without the values that the link cannot set
    bool withCalibration = false; // even if the file comes from another unit
    std::set<QString> excluded;
};

struct Change {
    const Descriptor* descriptor = nullptr;
    Value from;
    Value to;
};

struct Plan {
    DeviceInfo device;
    ParameterFile file;
    ParameterSet before; // the module, as read
    ParameterSet target; // the file's values that the write makes sure of
    std::vector<Change> changes;
    std::vector<Step> steps;
    std::vector<const Descriptor*> unreachable;
    std::vector<const Descriptor*> leftOut; // another unit's calibration
    Problems problems;                      // any error blocks the write

    bool isOtherUnit() const { return !file.serial.isEmpty() && file.serial != device.identity.serial; }
};

/// Throws only for a file of another model; everything else is among the plan's problems.
Plan makePlan(const DeviceInfo& device, const ParameterSet& before, const ParameterFile& file,
              const WriteOptions& options);
/// Reads the module first.
Plan planWrite(Device& device, const ParameterFile& file, const WriteOptions& options);

Text keyList(const std::vector<const Descriptor*>& descriptors);

} // namespace r7
