// What is known of the module at one address: from the link, from the user and from the record.
#pragma once

#include "core/operate/observation.h"
#include "core/status/status.h"

#include <deque>

namespace r7::ui {

struct ModuleState {
    DeviceInfo device;
    std::optional<Error> failure; // it could not be identified or read
    std::optional<ParameterSet> values;
    QDateTime readAt;
    bool interrupted = false;      // it has a pending write
    std::optional<Reading> latest; // none while there is no live data
    std::deque<Sample> recent;
    std::optional<std::uint16_t> cmdStat; // of the last reading, even one without data
    Text news; // what reading it has led to: a cancelled output, a changed module, or a record that could not be kept
    bool isSilent = false;   // the last reading had no data
    bool isLinkLost = false; // `failure` is the whole connection's, which a banner says once

    /// Whether its connection has no live values at all.
    bool isNeverLive() const { return device.profile.jack && !device.profile.jack->liveAddress && !device.diagnoses; }
};

class ConnectedUnit {
public:
    std::optional<ModuleState> module;
    QString link; // see Subject
    /// Settings that the link's address states.
    ParameterSet stated;
    /// What the user has vouched for, of the settings that the link cannot read.
    ParameterSet vouched;
    /// The session keeps these current. None until the record has been read for this unit.
    std::optional<History> history;
    Proofs proofs;
    /// Those under way, by live channel.
    std::map<int, AccuracyCheck> checks;

    /// Drops what was known of any other unit than this one.
    void meet(const std::optional<ModuleState>& found);
    void setHistory(const std::optional<History>& kept);
    /// Judges the last moments, without waiting. The unit must outlive the result.
    Look look() const;

protected:
    /// True if live data has begun or ended with it.
    bool takeReading(const Reading& reading);
};

} // namespace r7::ui
