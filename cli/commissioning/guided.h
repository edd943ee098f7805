// What the commands that run procedures or end in a checklist share.
#pragma once

#include "cli/terminal/arguments.h"
#include "core/status/standing.h"

namespace r7::cli {

/// From --value: once for each field, or all in one, separated by commas or two points.
QStringList typedFor(const Arguments& arguments, const Procedure& procedure);
/// Saves the file as `change` leaves it, and shows the warning that it returns and those about stale units.
ParameterFile editFile(const QString& path, const std::function<Text(ParameterFile&)>& change, bool dryRun = false);
/// Puts the values and units into the file that --into names, if it names one.
void storeWorked(const Arguments& arguments, const Worked& worked);
/// Says `request`, waits for a line on the standard input, and calls `take`; again for as long as the reading is moving
/// or faulty. So a test rig can drive it too. Throws `ifStopped` at the end of the input.
void takeOnEnter(const Text& request, const std::function<void()>& take, const Text& ifStopped);
void printChecklists(const std::vector<Checklist>& lists, bool json);

} // namespace r7::cli
