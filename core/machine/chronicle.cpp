#include "core/machine/chronicle.h"

#include "core/machine/station_log.h"
#include "core/status/accuracy.h"
#include "core/status/facts.h"
#include "core/status/merged_by.h"
#include "core/status/past.h"

#include <QJsonArray>

namespace r7 {
namespace {

Text resultText(const JournalEntry& line) {
    using enum JournalEntry::Result;
    switch (line.result) {
    case Done:
        return line.before.isEmpty() ? Text() : Text("%1 → %2").arg(line.before, line.after);
    case Unknown:
        return Text::tr("result unknown");
    case Off:
        return Text::tr("wrong reading afterwards");
    case NotRun:
        return Text::tr("refused");
    case DoneElsewhere:
        return Text::tr("Done elsewhere");
    case NotNeeded:
        return Text::tr("Not needed");
    case Reopened:
        break;
    }
    return Text::tr("mark taken back");
}

Text whatOfLine(const Model& model, const JournalEntry& line) {
    if (const std::optional<AccuracyCheck> check = checkIn(line)) {
        return Text::join({labelOfChannel(model, check->channel), check->stage(), check->verdict()}, " · ");
    }
    if (line.event == journal::write && line.changed == QStringList()) {
        return Text::tr("Verified; nothing had to be written.");
    }
    if (line.event == journal::write) {
        return line.changed ? Text::tr("Written and verified. Values changed: %1.").arg(line.changed->size())
                            : Text::tr("Written and verified.");
    }
    if (line.event == journal::entered) {
        return Text::tr("Values entered by hand: %1.").arg(line.verified.size());
    }
    if (line.event == journal::read) {
        return line.isUnexplained ? Text::tr("The module was reset, or changed with another tool.")
                                  : Text::tr("Values found changed: %1.").arg(line.verified.size());
    }

    const Text label = labelOfStep(model, line.event == journal::mark ? line.detail : line.event);
    const Text result = resultText(line);
    return result.isEmpty() ? label : Text::join({label, result}, " · ");
}

/// Empty for mere bookkeeping.
Text whatOfEntry(const Model& model, const Logged& logged, const std::set<QString>& ended) {
    const QString replaced = logged->facts["replaces"].toString();
    if (logged->event == logged::module && !replaced.isEmpty()) {
        return Text::tr("The module replaces serial %1.").arg(replaced);
    }
    if (logged->event == logged::module) {
        return logged->facts["elsewhere"].toBool() ? Text::tr("The module has come from another station or machine.")
                                                   : Text::tr("The module is noted at this station.");
    }
    if (logged->event == logged::left) {
        return logged->serial.isEmpty() ? Text::tr("The station has a new file.")
                                        : Text::tr("The module was found at another station or machine.");
    }
    if (logged->event == logged::writing && !ended.contains(logged.file->firstId())) {
        return Text::tr("A write was begun, and not completed.");
    }
    if (logged->event == logged::forced) {
        return labelOfStep(model, logged->facts["detail"].toString());
    }
    if (logged->event == logged::accepted) {
        return Text::tr("Gaps in the logbook accepted: %1.").arg(logged->facts["gaps"].toArray().size());
    }
    return logged->event == logged::unreadable ? describe(LogbookGap{LogbookGap::Kind::Unreadable}) : Text();
}

std::vector<ChronicleLine> chronicleAt(const Post& post) {
    const StationEntries station = post.entries();
    const Model& model = *post.model;
    const std::set<QString> ended = endedNotesIn(station);

    // Any entry stands in the journal here, so that each keeps its place among the others.
    std::vector<JournalEntry> journal;
    std::vector<Logged> sources;
    for (const Logged& logged : station.entries) {
        if (station.isOwn(logged)) {
            addToJournal(journal, journalEntryOf(model, logged->event, logged->time, logged->facts));
            sources.resize(journal.size(), logged);
        }
    }

    std::vector<ChronicleLine> lines;
    for (std::size_t at = 0; at < journal.size(); ++at) {
        const JournalEntry& line = journal[at];
        const Text what =
            isJournalEvent(model, line.event) ? whatOfLine(model, line) : whatOfEntry(model, sources[at], ended);
        if (!what.isEmpty() && line.result != JournalEntry::Result::NotRun) {
            lines.push_back({post.station, sources[at]->serial, line.event, line.time, sources[at]->by, what});
        }
    }
    return lines;
}

} // namespace

std::vector<ChronicleLine> chronicleOf(const BackupStore& store, const std::vector<Subject>& subjects) {
    std::vector<ChronicleLine> all;
    for (const Subject& subject : subjects) {
        // Without the modules that this PC only supposes to be there.
        const StationLog log = store.logOf(subject, Intent::Ask);
        std::vector<ChronicleLine> lines = chronicleAt(log.post());
        std::erase_if(lines,
                      [](const ChronicleLine& line) { return line.event == logged::module && line.by.isEmpty(); });
        all = mergedBy(all, lines, &ChronicleLine::time);
    }
    return all;
}

} // namespace r7
