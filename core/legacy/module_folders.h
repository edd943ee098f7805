// A folder on this PC for each module. Earlier releases kept everything there.
#pragma once

#include "core/device/device.h"

namespace r7 {

class ModuleFolders {
public:
    explicit ModuleFolders(QString root) : root_(std::move(root)) {}

    const QString& root() const { return root_; }
    QString folderOf(const Identity& unit) const;
    /// Of a JSON file in that folder. A simulator has its own, so that it never displaces what is known of a real unit.
    QString pathOf(const Identity& unit, const QString& name) const;

private:
    QString root_;
};

/// What ends the names of a simulator's own files; empty for a real unit.
QString simulatorSuffix(const Identity& unit);
Identity asReal(Identity unit);

} // namespace r7
