// What the command line says about a module: its files, and the settings that the link cannot read.
#pragma once

#include "cli/terminal/arguments.h"
#include "core/status/history.h"

namespace r7::cli {

/// The parameter files and folders among the operands, and those after --file or else --into.
QStringList namedPaths(const Arguments& arguments);
/// Of several files, each is for its own station. A single one may stand in at whichever station is named.
std::optional<Subject> statedFile(const Arguments& arguments, const Model& model, std::optional<int> station);
/// What --data-type, --counter and --assume state.
ParameterSet flaggedSettings(const Arguments& arguments, const Model& model);
/// Those, over the values of --file.
ParameterSet statedSettings(const Arguments& arguments, const Model& model, std::optional<int> station = {});

/// Adds to `known` those of `keys` that the link cannot read: from --file or --assume, or by asking. Says which they
/// are.
void assumeSettings(const Arguments& arguments, const Model& model, const QStringList& keys, const ParameterSet& read,
                    ParameterSet& known);

} // namespace r7::cli
