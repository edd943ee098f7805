// A module's past follows it from one logbook to the next. Each entry is repeated there at most once.
#pragma once

#include "core/machine/post.h"

namespace r7 {

/// All that counts for the module at `from`, in its order: it has not moved, and only has a second file.
/// The earliest entries come after `roots`.
void sharePast(const Post& from, const Post& to, const QString& serial, const QStringList& roots);
/// What belongs to the module itself: its values, its trim, and any open write or forced output.
void carryPast(const Post& from, const Post& to, const QString& serial);
void copyBackups(const Post& from, const Post& to, const Identity& unit);

/// Whether anything was done there, and not only read.
bool hasActs(const Post& post);
/// The id of each entry by its first id.
QHash<QString, QString> repeatedIn(const Post& post);
/// An id for something that is no entry of any logbook, so that it too is repeated only once.
QString standInId(const QString& what);
/// Every key of the model, for `facts["withdrawn"]`.
QJsonArray everyKeyOf(const Model& model);

} // namespace r7
