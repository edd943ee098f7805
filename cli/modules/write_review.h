// The review before a write, and the write.
#pragma once

#include "cli/link/command_link.h"
#include "core/write/commit.h"

namespace r7::cli {

/// Shows the plans, asks once, and commits each. Nothing is written if any plan has an error.
ExitStatus reviewAndCommit(CommandLink& connection, const Arguments& arguments, const std::vector<Plan>& plans,
                           std::vector<std::unique_ptr<Device>> devices = {});

} // namespace r7::cli
