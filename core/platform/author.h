// Who is at work.
#pragma once

#include <QString>

namespace r7 {

/// R7_ENGINEER, else the engineer's name in the window's settings, else "account@PC".
QString authorName();

} // namespace r7
