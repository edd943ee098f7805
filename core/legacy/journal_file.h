// journal.jsonl, in which earlier releases kept a line for each event.
#pragma once

#include "core/status/journal.h"

namespace r7 {

QByteArray journalLine(const Identity& unit, const JournalEntry& entry);
/// Oldest first. Lines that cannot be read, as after a crash, are passed over.
std::vector<JournalEntry> parseJournal(const Identity& unit, const QByteArray& bytes);
/// The same with a logged::unreadable event in place of each such line.
std::vector<JournalEntry> parseWholeJournal(const Identity& unit, const QByteArray& bytes);

} // namespace r7
