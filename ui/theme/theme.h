// The window's palette, fonts and icons. Every other colour is derived here.
#pragma once

#include <QColor>
#include <QIcon>

namespace r7::ui {

enum class Tone { Plain, Muted, Accent, Good, Warning, Bad };

/// "system", "light" or "dark". Also picks the font for the present language.
void applyTheme(const QString& theme);

/// In percent. It takes effect with the next applyTheme().
void setTextSize(int percent);
/// A length that was chosen for the normal text size, at the present one.
int px(int length);

QColor colorOf(Tone tone);
/// The tone, faint enough to lie behind text.
QColor washOf(Tone tone);
QColor lineColor();
QColor seriesColor(int index);
QColor mix(const QColor& base, const QColor& with, double share);

QIcon icon(const QString& name, Tone tone = Tone::Plain);
/// The sign that goes with a tone, so that no state rests on colour alone.
QIcon iconOf(Tone tone);
QFont scaledFont(double factor, bool bold = false);
QFont boldFont(double factor);

} // namespace r7::ui
