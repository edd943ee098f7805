// Tells a file or folder from a copy of it, wherever it is moved on its drive.
#pragma once

#include <QString>

namespace r7 {

/// Empty if there is no such file. A file that is replaced, as by an atomic save, gets another identity.
QString fileIdentity(const QString& path);

} // namespace r7
