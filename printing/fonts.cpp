#include "printing/fonts.h"

#include "core/diagnostics/language.h"

#include <QStringList>

namespace r7 {

QFont withJapanese(QFont font) {
    // Families that are not installed are skipped.
    const QStringList japanese{"Noto Sans CJK JP", "Noto Sans JP", "Yu Gothic UI",
                               "Meiryo UI",        "IPAexGothic",  "Hiragino Sans"};
    const QStringList own{font.family()};
    font.setFamilies(currentLanguage() == "ja" ? japanese + own : own + japanese);
    return font;
}

} // namespace r7
