// A module's identity, as --json prints it.
#pragma once

#include "core/device/access.h"

#include <QJsonObject>

namespace r7::cli {

inline QJsonObject toJson(const Identity& identity) {
    const auto orNull = [](const QString& text) { return text.isEmpty() ? QJsonValue() : QJsonValue(text); };
    return {{"station", identity.station},
            {"model", orNull(identity.model != nullptr ? identity.model->name : QString())},
            {"serial", orNull(identity.serial)},
            {"firmware", orNull(firmwareText(identity))},
            {"vendor_id", qint64{identity.vendorId}},
            {"device_code", qint64{identity.deviceCode}},
            {"simulated", identity.simulated}};
}

} // namespace r7::cli
