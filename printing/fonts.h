// Chooses fonts so that kanji take their Japanese forms, whatever the system's language.
#pragma once

#include <QFont>

namespace r7 {

/// `font`, with a Japanese family first if the language is Japanese, and otherwise as the fallback for users' own text.
QFont withJapanese(QFont font);

} // namespace r7
