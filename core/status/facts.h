// What a logbook entry says, by its event. docs/formats.md lists the keys.
#pragma once

#include "core/status/journal.h"

namespace r7 {

/// The events that are no line of a journal.
namespace logged {
inline const QString module = "module";       // this module is at the station now
inline const QString left = "left";           // it is no longer
inline const QString verified = "verified";   // nothing but proofs, given or withdrawn
inline const QString writing = "writing";     // open until an entry ends it
inline const QString forced = "forced";       // likewise
inline const QString settled = "settled";     // only ends such entries
inline const QString inherited = "inherited"; // values of the file that were another module's
inline const QString accepted = "accepted";   // the user goes on without some entries
inline const QString unreadable = "unreadable";

// These are about the whole machine, so the loss of one keeps no station from being finished.
inline const QString machine = "machine"; // a copy has become a new machine
inline const QString note = "note";       // the user's own words
inline const QString details = "details"; // the heading of its reports
inline const QString report = "report";   // one was issued
} // namespace logged

/// The model's name in an entry, which is the same for its variants.
QString loggedName(const Model& model);
QString loggedTime(const QDateTime& time);

QJsonObject valuesToJson(const Model& model, const ParameterSet& values);
/// Without those that the model cannot have.
ParameterSet valuesFromJson(const Model& model, const QJsonValue& json);

/// All but its time and event.
QJsonObject factsOf(const Model& model, const JournalEntry& entry);
JournalEntry journalEntryOf(const Model& model, const QString& event, const QString& time, const QJsonObject& facts);
/// Appends `line`, or if it is journal::readings or journal::dated, completes the entry that it belongs to.
void addToJournal(std::vector<JournalEntry>& journal, JournalEntry line);

} // namespace r7
