#include "core/legacy/module_folders.h"

#include "core/modules/catalog.h"
#include "core/status/origin.h"

#include <QUrl>

namespace r7 {

QString ModuleFolders::folderOf(const Identity& unit) const {
    const QString serial = unit.serial.isEmpty() ? "station-" + hex(unit.station)
                                                 : QString::fromLatin1(QUrl::toPercentEncoding(unit.serial, {}, "."));
    return root_ + '/' + modelWithId(unit.vendorId, unit.deviceCode)->shortName + '-' + serial;
}

QString ModuleFolders::pathOf(const Identity& unit, const QString& name) const {
    return folderOf(unit) + '/' + name + simulatorSuffix(unit) + ".json";
}

QString simulatorSuffix(const Identity& unit) {
    if (!unit.simulated) {
        return {};
    }
    return isBuiltInSimulator(unit.simulator) ? "-built-in" : "-simulated";
}

Identity asReal(Identity unit) {
    unit.simulated = false;
    unit.simulator.clear();
    return unit;
}

} // namespace r7
