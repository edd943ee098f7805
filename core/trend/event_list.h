// Everything that happened in a recording, in one list.
#pragma once

#include "core/trend/event_search.h"

namespace r7 {

struct ListedEvent {
    QString kind; // level, bit, outage, write, action, trigger, note, clock or damaged
    int station = 0;
    Nanoseconds time = 0;
    Nanoseconds duration = 0;
    Text what;
    std::optional<double> peak;
    Scale scale;    // of the peak, which it has been applied to
    QString detail; // the same in every language

    QString peakText() const { return peak ? Scale{1, 0, scale.unit, scale.decimals}.format(*peak) : QString(); }
};

std::vector<ListedEvent> eventsOf(const Recording& recording, const EventSearch& search);
/// "Input ≥ 150°", or a status bit's name.
Text describe(const Condition& condition, const Recording& recording);
/// What the search could not count; empty if nothing.
Text caveatOf(const EventSearch& search);

/// The events that a recording holds, and each stretch in which a fault bit was set.
class EventList {
public:
    /// Oldest first, and with those of `search`. Each call searches only what is new, so give it one recording.
    std::vector<ListedEvent> update(const Recording& recording, const EventSearch* search = nullptr);

private:
    std::map<std::pair<int, int>, EventSearch> faults_; // by station and bit
};

/// From "ch0>8000", "input<=12.5", "input_error" or "!z_pulse": one for each station that has such a channel or bit.
std::vector<Condition> parseConditions(const QString& text, const Recording& recording, Units units);
QByteArray eventsCsv(const std::vector<ListedEvent>& events, const Recording& recording);

} // namespace r7
