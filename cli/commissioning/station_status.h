// A station's status, for the commands that print it.
#pragma once

#include "core/operate/situation.h"
#include "core/status/status.h"

#include <QJsonObject>

namespace r7::cli {

/// With what has been noted since `situation` was taken.
StationStatus statusNow(const Situation& situation, const BackupStore& store);
/// `json` with the check's "drift" and "due".
QJsonObject withOutlook(QJsonObject json, const CheckStatus& check);

} // namespace r7::cli
