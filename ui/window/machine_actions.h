// The ways to begin a machine: empty, like the open one, or as the example.
#pragma once

#include "ui/window/file_actions.h"

namespace r7::ui {

void newMachine(FileActions& files, QWidget* window);
void newMachineLikeThis(Session& session, FileActions& files, QWidget* window);
/// The user's own copy of it, which is made the first time.
void openExample(FileActions& files, QWidget* window);

} // namespace r7::ui
