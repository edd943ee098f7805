// The first page: the ways in.
#pragma once

#include "ui/window/commands.h"

#include <QWidget>

namespace r7::ui {

QWidget* makeStartPage(Commands& commands, FileActions& files);

} // namespace r7::ui
