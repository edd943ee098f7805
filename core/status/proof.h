// What is known of each value of a module, across connections and days.
#pragma once

#include "core/device/device.h"

#include <QDateTime>

namespace r7 {

/// That a unit held a value at some time: read by a link, or ticked off by the user.
struct Proof {
    Value value;
    QDateTime time;
    bool byHand = false;
    QString link;
    std::int64_t resolution = 1;
    bool simulated = false;
    QString simulator; // see Identity
};
using Proofs = std::map<QString, Proof>;

/// At the coarser of their resolutions.
bool agree(const Proof& one, const Proof& other);
ParameterSet valuesIn(const Proofs& proofs);

/// By key. Illegal values are left out.
QJsonObject proofsToJson(const Model& model, const Proofs& proofs);
/// Throws for a key or a value that the model does not have.
Proof proofFromJson(const Model& model, const QString& key, const QJsonObject& json);

/// Reads a value that was noted for any variant of the model: no ID tells an LC2 from an LC2/F1.
Value parseNoted(const Model& model, const QString& key, const QString& text);

} // namespace r7
