// The controller's block as PLCopen XML (TC6 2.01), for tools that import that but not plain text.
#pragma once

#include <QString>

namespace r7::st {

QString plcOpenXml(const QString& structuredText);

} // namespace r7::st
