#include "ui/widgets/mnemonics.h"

#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

namespace r7::ui {
namespace {

bool isFree(QChar letter, const QString& taken) {
    return letter.unicode() < 128 && letter.isLetter() && !taken.contains(letter, Qt::CaseInsensitive);
}

/// The first letter of a word if one is free, else any. -1 if there is none.
qsizetype freeLetterIn(const QString& text, const QString& taken) {
    qsizetype found = -1;
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (!isFree(text[at], taken)) {
            continue;
        }
        if (at == 0 || text[at - 1] == ' ') {
            return at;
        }
        found = found < 0 ? at : found;
    }
    return found;
}

/// The widget's `name` is English, and gives a Japanese text the letter that the English one is likely to have.
QString withMnemonic(QString text, const QString& name, QString& taken) {
    if (text.isEmpty() || text.contains('&')) {
        return text;
    }

    const QString spare = "ABCDEFGHIJKLMOPQRSTUVWXZ"; // Y and N would be read as yes and no
    const bool isJapanese = std::ranges::any_of(text, [](QChar letter) { return letter.unicode() >= 0x3000; });
    const QString letters = isJapanese ? name.section('.', -1) + spare : text;
    const qsizetype at = freeLetterIn(letters, taken);
    if (at < 0) {
        return text;
    }

    taken += letters[at];
    if (!isJapanese) {
        return text.insert(at, '&');
    }
    return text.insert(text.size() - (text.endsWith("…") ? 1 : 0), QString("(&%1)").arg(letters[at].toUpper()));
}

} // namespace

void addMnemonics(QWidget& dialog) {
    QWidgetList controls;
    for (QWidget* widget : dialog.findChildren<QWidget*>()) {
        const auto* label = qobject_cast<QLabel*>(widget);
        if (widget->window() != &dialog) {
            continue;
        }
        if (widget->inherits("QPushButton") || widget->inherits("QCheckBox")) {
            controls.prepend(widget); // the closing buttons are made last, and choose first
        } else if (label != nullptr && label->buddy() != nullptr) {
            controls.append(widget);
        }
    }

    QString taken;
    for (const QWidget* control : controls) {
        taken += control->property("text").toString().section('&', 1).left(1);
    }
    for (QWidget* control : controls) {
        if (control->isVisibleTo(&dialog)) {
            const auto* label = qobject_cast<QLabel*>(control);
            const QString name = label != nullptr ? label->buddy()->objectName() : control->objectName();
            control->setProperty("text", withMnemonic(control->property("text").toString(), name, taken));
        }
    }
}

} // namespace r7::ui
