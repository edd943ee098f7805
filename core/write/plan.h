// What a write would change, worked out before anything is sent.
#pragma once

#include "core/device/device.h"
#include "core/files/parameter_file.h"
#include "core/write/write_order.h"

namespace r7 {

struct WriteOptions {
    bool partial = false;         // go ahead without the values that the link cannot set
    bool withCalibration = false; // even if the file comes from another unit
    std::set<QString> excluded;
    bool namesUnreachable = true; // in a partial write's problems and result; false if the caller does that
    QStringList foreign;          // see foreignKeys()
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
    std::vector<WriteStep> steps;
    std::vector<const Descriptor*> unreachable;
    std::vector<const Descriptor*> leftOut; // another unit's calibration
    Problems problems;                      // any error blocks the write
    std::size_t excluded = 0;               // values that the user has taken out
    bool namesUnreachable = true;           // see WriteOptions
    QString calibration;                    // the step that this write makes, if any

    /// Whether the module will be known to hold every value of the file.
    bool isComplete() const { return unreachable.empty() && leftOut.empty() && excluded == 0; }
    bool isOtherUnit() const { return !file.serial.isEmpty() && file.serial != device.identity.serial; }
};

/// Throws only for a file of another model; everything else is among the plan's problems.
Plan makePlan(const DeviceInfo& device, const ParameterSet& before, const ParameterFile& file,
              const WriteOptions& options);
/// Reads the module first.
Plan planWrite(Device& device, const ParameterFile& file, const WriteOptions& options);

Text keyList(const std::vector<const Descriptor*>& descriptors);

/// What is known if there is nothing to write. It speaks only of values that were read.
Text unchangedText(const Plan& plan);
/// How much of the file the write leaves open; empty if nothing.
Text remainderText(const Plan& plan);

/// For a review without changes: "Nothing to change.", unless some values could not be compared.
Text nothingToChange(const Plan& plan);

} // namespace r7
