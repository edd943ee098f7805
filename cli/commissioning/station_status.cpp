#include "cli/commissioning/station_status.h"

#include "core/machine/record.h"

namespace r7::cli {

StationStatus statusNow(const Situation& situation, const BackupStore& store) {
    return statusOf(situation.subject.file, situation.settings.read, situation.device.reach,
                    Record(store).historyOf(situation.subject));
}

QJsonObject withOutlook(QJsonObject json, const CheckStatus& check) {
    json["drift"] = check.drift ? QJsonValue(*check.drift) : QJsonValue();
    json["due"] = check.due.isValid() ? QJsonValue(check.due.toString(Qt::ISODate)) : QJsonValue();
    return json;
}

} // namespace r7::cli
