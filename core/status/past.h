// What a station's entries say about one module.
#pragma once

#include "core/status/stay.h"

namespace r7 {

/// Of values that knew nothing of each other and disagree, none is proven.
Proofs provenIn(const StationEntries& station, const QString& serial);
/// Oldest first. A result that the module's coming and going has outdated says so.
std::vector<JournalEntry> journalIn(const StationEntries& station, const QString& serial);
/// The module's "writing" and "forced" entries that nothing has ended.
std::vector<Logged> openNotesIn(const StationEntries& station, const QString& serial);
/// The first ids of those that were ended.
std::set<QString> endedNotesIn(const StationEntries& station);
/// Those that the user has not accepted.
std::vector<LogbookGap> gapsIn(const StationEntries& station);
std::vector<JournalEntry> acceptancesIn(const StationEntries& station);
/// See History::foreign.
ParameterSet inheritedIn(const StationEntries& station);

/// Whether it makes or marks a calibration that belongs to the module, wherever that goes.
bool followsModule(const Model& model, const LogbookEntry& entry);
/// Whether it is a line of a journal. An event that this version does not know is none.
bool isJournalEvent(const Model& model, const QString& event);

} // namespace r7
