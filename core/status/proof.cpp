#include "core/status/proof.h"

#include "core/modules/catalog.h"

#include <QJsonObject>

namespace r7 {

bool agree(const Proof& one, const Proof& other) {
    return sameAtResolution(one.value, other.value, other.resolution) ||
           sameAtResolution(other.value, one.value, one.resolution);
}

ParameterSet valuesIn(const Proofs& proofs) {
    ParameterSet values;
    for (const auto& [key, proof] : proofs) {
        values[key] = proof.value;
    }
    return values;
}

QJsonObject proofsToJson(const Model& model, const Proofs& proofs) {
    QJsonObject all;
    for (const auto& [key, proof] : proofs) {
        const Descriptor& descriptor = model.parameter(key);
        if (checkValue(descriptor, proof.value)) {
            continue;
        }

        QJsonObject json{{"value", formatValue(descriptor, proof.value)},
                         {"time", proof.time.toUTC().toString(Qt::ISODateWithMs)}};
        if (proof.byHand) {
            json["by_hand"] = true;
        }
        if (!proof.link.isEmpty()) {
            json["link"] = proof.link;
        }
        if (proof.resolution > 1) {
            json["resolution"] = qint64{proof.resolution};
        }
        if (proof.simulated) {
            json["simulated"] = true;
            json["simulator"] = proof.simulator;
        }
        all[key] = json;
    }
    return all;
}

Proof proofFromJson(const Model& model, const QString& key, const QJsonObject& json) {
    Proof proof{.value = parseNoted(model, key, json["value"].toString()),
                .time = QDateTime::fromString(json["time"].toString(), Qt::ISODateWithMs),
                .byHand = json["by_hand"].toBool(),
                .link = json["link"].toString(),
                .resolution = std::max(1, json["resolution"].toInt()),
                .simulated = json["simulated"].toBool()};
    proof.simulator = json["simulator"].toString(proof.link);
    return proof;
}

Value parseNoted(const Model& model, const QString& key, const QString& text) {
    for (const Model* variant : allModels()) {
        if (variant->deviceCode != model.deviceCode) {
            continue;
        }
        for (const Choice& choice : variant->parameter(key).choices) {
            if (choice.token == text) {
                return choice.value;
            }
        }
    }
    return parseValue(model.parameter(key), text);
}

} // namespace r7
