#include "core/machine/rehearsals.h"

#include "core/status/merged_by.h"
#include "core/status/origin.h"
#include "core/status/past.h"

namespace r7 {

std::vector<JournalEntry> interleaved(const std::vector<JournalEntry>& one, const std::vector<JournalEntry>& other) {
    if (one.empty() || other.empty()) {
        return one.empty() ? other : one;
    }

    std::vector<JournalEntry> all = mergedBy(one, other, &JournalEntry::time);
    for (JournalEntry& line : all) {
        line.lineage = {};
    }
    return all;
}

Proofs rehearsedProofs(const StationLog& log) {
    Proofs proofs = provenIn(log.post().entries(), log.unit().serial);
    std::erase_if(proofs, [&log](const auto& entry) { return !isOnSimulator(log.unit(), entry.second.simulator); });
    return proofs;
}

void addRehearsal(History& history, const StationLog& log) {
    const Identity& unit = log.unit();
    history.proofs = rehearsedProofs(log);
    history.journal = journalIn(log.post().entries(), unit.serial);
    std::erase_if(history.journal, [&unit](const JournalEntry& line) { return !isOnSimulator(unit, line.simulator); });

    const QString& first = log.lastSeen().rehearsedWith;
    history.isReplacement = !first.isEmpty() && first != unit.serial;
    if (!log.filePost()) {
        return;
    }

    const StationEntries station = log.filePost()->entries();
    const QString serial = occupantOf(station).serial;
    if (serial.isEmpty() ? history.isReplacement : serial != unit.serial) {
        return;
    }
    for (const auto& [key, proof] : provenIn(station, serial)) {
        if (proof.byHand && (!history.proofs.contains(key) || history.proofs[key].time < proof.time)) {
            history.proofs[key] = proof;
        }
    }
    history.journal = interleaved(journalIn(station, serial), history.journal);
}

std::vector<JournalEntry> withRehearsals(const StationLog& log, std::vector<JournalEntry> journal) {
    Identity unit = log.unit();
    unit.simulated = true;
    for (const char* kind : {"", "sim:"}) {
        unit.simulator = kind;
        const Post post = modulePost(*log.post().laptop, unit, Listing::IfChanged);
        journal = interleaved(journal, journalIn(post.entries(), unit.serial));
    }
    return journal;
}

} // namespace r7
