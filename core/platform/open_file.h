// What other programs may do to a file that this one keeps open.
#pragma once

#include <QString>

namespace r7 {

/// Marks the file as being written until the handle is closed. False if another handle has that mark.
/// A file system that keeps no such marks grants it.
bool claimFile(int handle);
/// False once the open file has been deleted, moved or replaced.
bool isFileAt(int handle, const QString& path);

} // namespace r7
