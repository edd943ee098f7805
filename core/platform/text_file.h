// Reads text however it was saved, and writes files so that a crash leaves the old or the new one.
#pragma once

#include "core/diagnostics/error.h"

#include <QByteArray>

#include <optional>

namespace r7 {

enum class Legacy {
    Refuse,   // the words matter, so an encoding that cannot be told is an error
    AsLatin1, // only the digits matter
};

/// UTF-8, UTF-16 or UTF-32 with a byte-order mark; UTF-8, UTF-16 or CP932 without.
QString decodeText(const QByteArray& bytes, Legacy legacy = Legacy::Refuse);
/// None if the bytes are not valid in it.
std::optional<QString> decodeCp932(const QByteArray& bytes);

/// Refuses a file of more than `limit` bytes without reading it all.
QByteArray readBytes(const QString& path, qint64 limit);
QString readText(const QString& path, qint64 limit, Legacy legacy = Legacy::Refuse);

/// Replaces the file atomically. It is on the disk when this returns.
void writeFile(const QString& path, const QByteArray& bytes);
Error writeError(const QString& path, const QString& reason);
/// Why a file cannot be made in `folder`, for callers that are told only that it cannot.
QString whyUnwritable(const QString& folder);
/// Makes the folder and those above it, or throws.
void makeFolder(const QString& path);

/// Makes the folder's entries survive a power cut. Returns the reason if that failed, otherwise nothing.
QString syncFolder(const QString& path);
/// Likewise for what has been written to an open file.
QString syncHandle(int handle);

} // namespace r7
