// What the user can say and ask about a machine's folder as a whole.
#pragma once

#include "core/machine/record.h"

namespace r7 {

/// Brings the logbook of a folder, or of a file's folder, up to date. If nothing is new, no byte changes there.
/// Returns what the user should know, and never throws.
std::vector<Text> visitFolder(const BackupStore& store, const QString& path);

/// For a folder, or a file's folder. None if its logbook cannot be read.
std::optional<OpenQuestion> questionAbout(const BackupStore& store, const QString& path);
/// It also takes back a new machine that an act has started unasked. False if neither was in question.
bool declareSame(const BackupStore& store, const QString& folder);

/// What a file has from one particular module.
struct ModuleValues {
    QString path;
    QStringList keys; // "serial" is one
};
/// Throws if a file cannot be read.
std::vector<ModuleValues> moduleValuesIn(const QString& folder);
ParameterFile withoutModuleValues(ParameterFile file);
/// Sets the logbook aside. The files stay as they are, but those values are not written to another module.
void declareNew(const BackupStore& store, const QString& folder);
/// Gives `target`, which must have no parameter files yet, those of `folder` without such values. It gets no logbook.
void copyAsNewMachine(const QString& folder, const QString& target);
/// Takes them out of the file, which is backed up first.
void removeModuleValues(const BackupStore& store, const QString& path);

/// Whether anything was ever noted for the folder, and it is known whose that is.
bool hasLogbook(const BackupStore& store, const QString& folder);
/// Those about the whole machine. None while it is not known whose the folder is.
Timeline generalEntries(const BackupStore& store, const QString& folder);
/// It changes no station's module. Throws while it is not known whose the folder is, and if it cannot be kept.
void addGeneralEntry(const BackupStore& store, const QString& folder, const QString& event, const QJsonObject& facts);

constexpr int longestNote = 2000;
/// `station` is 0 for the whole machine. A note outdates nothing.
void addNote(const BackupStore& store, const QString& folder, int station, const QString& text);

/// What to ask before acceptGaps().
Text gapWarning();
/// Notes that the user goes on without the entries that cannot be read at that station. Returns those.
std::vector<LogbookGap> acceptGaps(const BackupStore& store, const Subject& subject);

/// Backs up a station's file that is about to be changed. Returns where. Throws if it cannot be kept.
QString keepFile(const BackupStore& store, const QString& path);

} // namespace r7
