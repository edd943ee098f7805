// "Did you mean": the known word nearest to a misspelt one.
#pragma once

#include "core/diagnostics/text.h"

#include <QStringList>

namespace r7 {

/// A sentence that names the nearest of `known`, or lists them all if none is near.
Text suggest(const QString& word, const QStringList& known);

} // namespace r7
