// A command line as an input method types it, or as it is pasted from a mail.
#pragma once

#include "cli/terminal/arguments.h"

namespace r7::cli {

/// Gives options and `commands` in their plain form, and splits them from what a wide or no-break space has glued to
/// them. Names and texts stay as they are, but one that seems to hold an option is refused.
QStringList plainWords(const QStringList& words, const std::vector<Option>& known, QStringList commands = {});

} // namespace r7::cli
