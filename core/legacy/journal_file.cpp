#include "core/legacy/journal_file.h"

#include "core/files/parameter_file.h"
#include "core/status/facts.h"

#include <QJsonDocument>

namespace r7 {
namespace {

constexpr int journalFormat = 1;

JournalEntry entryInLine(const Model& model, const QJsonObject& json) {
    JournalEntry entry = journalEntryOf(model, json["event"].toString(), json["time"].toString(), json);
    entry.file = json["file"].toString();

    if (json.contains("verified")) {
        const ParameterFile file = parseParameterFile(json["verified"].toString()).file;
        if (file.model != nullptr && file.model->deviceCode == model.deviceCode) {
            entry.verified = file.values;
        }
    }
    return entry;
}

} // namespace

QByteArray journalLine(const Identity& unit, const JournalEntry& entry) {
    JournalEntry own = entry;
    own.simulator = unit.simulator;
    own.verified.clear();

    QJsonObject json = factsOf(*unit.model, own);
    json["format"] = journalFormat;
    json["time"] = loggedTime(entry.time);
    json["event"] = entry.event;
    json["simulated"] = entry.simulated;
    json["detail"] = entry.detail;
    if (!entry.file.isEmpty()) {
        json["file"] = entry.file;
    }
    if (!entry.verified.empty()) {
        json["verified"] =
            renderParameterFile({.model = unit.model, .station = unit.station, .values = entry.verified});
    }
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

std::vector<JournalEntry> parseWholeJournal(const Identity& unit, const QByteArray& bytes) {
    const Model& model = *modelWithId(unit.vendorId, unit.deviceCode);
    std::vector<JournalEntry> entries;
    for (const QByteArray& line : bytes.split('\n')) {
        const QJsonObject json = QJsonDocument::fromJson(line).object();
        const bool followsUnreadable = !entries.empty() && entries.back().event == logged::unreadable;
        if (json["format"].toInt() == journalFormat && !json["event"].toString().isEmpty()) {
            addToJournal(entries, entryInLine(model, json));
        } else if (!line.trimmed().isEmpty() && !followsUnreadable) {
            entries.push_back({.time = entries.empty() ? QDateTime() : entries.back().time,
                               .event = logged::unreadable,
                               .simulated = line.contains(R"("simulated":true)")});
        }
    }

    std::erase_if(entries, [](const JournalEntry& entry) { return entry.result == JournalEntry::Result::NotRun; });
    return entries;
}

std::vector<JournalEntry> parseJournal(const Identity& unit, const QByteArray& bytes) {
    std::vector<JournalEntry> entries = parseWholeJournal(unit, bytes);
    std::erase_if(entries, [](const JournalEntry& entry) { return entry.event == logged::unreadable; });
    return entries;
}

} // namespace r7
