// Two values of one parameter, side by side in a table.
#pragma once

#include "core/modules/model.h"

#include <QTreeWidgetItem>

namespace r7::ui {

/// Columns: label, left, right. A curve gets a child row for each point that differs.
QTreeWidgetItem* valueRow(const Model& model, const Descriptor& descriptor, const std::optional<Value>& left,
                          const std::optional<Value>& right, const std::array<Text, 2>& absent = {});

} // namespace r7::ui
