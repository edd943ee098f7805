// A check of a channel against known values, applied upward and downward.
#pragma once

#include "core/status/history.h"

namespace r7 {

struct AccuracyCheck {
    struct Point {
        double applied = 0;
        double read = 0;
    };
    QString channel;
    QString unit;
    int decimals = 0;
    double tolerance = 0;
    bool asLeft = false; // after adjustment; otherwise as found
    bool scaleAssumed = false;
    std::vector<Point> points; // in the order of applying

    // What it rests on. Checks of journal format 1 did not always say.
    std::optional<Scale> scale;
    std::optional<ParameterSet> basis;
    // While it is under way.
    QString serial;
    QDateTime begun;

    QString reference; // the weight or instrument that gave the applied values

    double period = 0;    // in `unit`; see Jumps. Errors are taken the short way round.
    bool isAsSent = true; // false in a stored check whose readings were shifted by periods toward the applied values
    QStringList assumed;  // see unknownGrounds(). It is not stored, since the file may set them later.
    bool isLinearized = false;         // it is not stored either
    bool isOutput = false;             // likewise
    std::vector<JournalEntry> earlier; // while it is under way: the journal at its start, since clocks give no order

    /// The reading less the applied value.
    double errorOf(const Point& point) const { return between(point.applied, point.read); }
    /// From one value to another.
    double between(double from, double to) const;
    /// Values that are whole periods apart are the same one.
    bool hasTwoValues() const;
    /// 1 upward, -1 downward. The first value counts as approached the way that the second is.
    int directionAt(std::size_t at) const;
    /// The one of the largest size, with its sign.
    double worstError() const;
    /// The largest difference between readings of one value that was approached from both sides.
    std::optional<double> hysteresis() const;
    bool isWithinTolerance(double error) const;
    bool passes() const;
    /// Whether a reading that never moves could pass.
    bool isTooNarrow() const;
    /// The fault that would pass with these values; empty if none is known.
    Text blindSpot() const;
    /// Throws unless there are two different values and a tolerance.
    void requireComplete() const;

    /// With the digits of a reading, or more if the tolerance or an applied value has more.
    QString format(double value) const;
    Text stage() const;
    /// "PASS: largest error 0.02 kg, hysteresis 0.01 kg, tolerance ±0.05 kg".
    Text verdict() const;
    /// "0.00 kg to 40.00 kg".
    Text range() const;
    /// "0.00 kg to 40.00 kg, tolerance ±0.05 kg".
    Text extent() const;
    /// Direction, applied, read and error, under their titles.
    std::vector<QStringList> rows() const;
};

/// The settings that a channel's reading depends on, and that are not `known`.
QStringList unknownGrounds(const Model& model, const QString& channel, const ParameterSet& known);
/// What to say of those beside a verdict; empty if there are none.
Text assumptionText(const Model& model, const QStringList& keys);
/// That, and for a pass its blind spot.
Text caveatsOf(const Model& model, const AccuracyCheck& check);

JournalEntry toJournal(const AccuracyCheck& check, bool simulated);
/// None for any other entry.
std::optional<AccuracyCheck> checkIn(const JournalEntry& entry);

} // namespace r7
