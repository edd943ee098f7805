// What is done on a simulator stays on this PC, and counts only while that simulator is connected.
#pragma once

#include "core/machine/station_log.h"

namespace r7 {

/// What counts for the simulated unit of `log`: its own entries, and the user's word from before any connection.
void addRehearsal(History& history, const StationLog& log);
/// Only those that this very simulator gave.
Proofs rehearsedProofs(const StationLog& log);
/// `journal` and, for a list, what any simulator with the serial number of `log` has noted.
std::vector<JournalEntry> withRehearsals(const StationLog& log, std::vector<JournalEntry> journal);

/// Each list keeps its own order, and the result has no other.
std::vector<JournalEntry> interleaved(const std::vector<JournalEntry>& one, const std::vector<JournalEntry>& other);

} // namespace r7
