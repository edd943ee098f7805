// Where the user was at a station, and what they had typed there. It outlives the pages.
#pragma once

#include "core/modules/model.h"

namespace r7::ui {

struct Place {
    int channel = 0; // of the Calibrate tab
    int step = 0;
    QString parameter; // the focused one
    QString search;
    int filter = 0;

    /// The steps' fields, by keyOf().
    std::map<QString, QString> typed;
    static QString keyOf(int channel, const QString& field) { return QString::number(channel) + '/' + field; }
    /// The readings of a scale's test weight, by the position's index.
    std::map<std::size_t, WeightPosition> positions;

    /// Drops a meter's readings once they describe another unit, or settings that the module no longer has.
    void meet(const Model& model, const QString& serial, const ParameterSet& read);

private:
    QString serial_;
    ParameterSet read_;
};

} // namespace r7::ui
