// The small parts that every page is made of. All of them show text as plain text.
#pragma once

#include "core/diagnostics/error.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QFrame>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>
#include <QTreeWidget>

#include <functional>
#include <variant>

namespace r7::ui {

QLabel* label(const QString& text = {}, Tone tone = Tone::Plain);
QLabel* paragraph(const QString& text = {}, Tone tone = Tone::Muted);
QLabel* heading(const QString& text, double size = 1.1);
void setTone(QLabel* label, Tone tone);
/// Qt guesses whether a tooltip is HTML; this makes sure that it shows as typed.
QString plainTip(const QString& text);

QPushButton* button(const QString& text, const QString& name, QObject* context, std::function<void()> clicked);
QPushButton* primary(QPushButton* button);
/// With `iconOnly`, the text is still its tooltip and accessible name.
QToolButton* toolButton(const QString& iconName, const QString& text, const QString& name, bool iconOnly = false);
/// For a crowded row of tools: a short caption under the icon, and the whole of `text` as its tooltip.
QToolButton* captionedTool(const QString& iconName, const QString& caption, const QString& text, const QString& name);
QTreeWidget* table(const QStringList& titles, const QString& name);
void fitColumns(QTreeWidget* table);

/// A widget, a layout, or a stretch factor that stands for empty space.
using Part = std::variant<QWidget*, QLayout*, int>;
inline Part stretch(int share = 1) {
    return share;
}
QHBoxLayout* row(std::initializer_list<Part> parts);
QVBoxLayout* column(std::initializer_list<Part> parts);
QFrame* card(QLayout* content);
QWidget* holding(QLayout* content);
QWidget* scrolling(QLayout* content);
/// Scrolls the areas around it, once they are laid out.
void bringIntoSight(QWidget* widget);
/// A size for a dialog, at the present text size and within its screen.
QSize roomFor(const QWidget& dialog, int width, int height);

/// What a page shows when it has nothing else: why, and what to do.
QWidget* emptyState(const QString& iconName, const QString& title, const QString& advice);

/// A sentence with the sign of its tone. Hidden while it is empty.
class Message : public QWidget {
    Q_OBJECT

public:
    explicit Message(const QString& name = {}, bool wraps = true);
    void say(Tone tone, const QString& text);
    /// Keeps to one line of a fixed height, whatever is said. The tooltip has what does not fit.
    void keepToOneLine();
    /// Whatever is said from now on is scrolled into sight.
    void keepInSight() { keepsInSight_ = true; }
    void clear() { say(Tone::Plain, {}); }
    QString text() const { return text_->text(); }

    /// Rewords whatever is said.
    std::function<QString(const QString&)> wording = std::identity();

private:
    QLabel* sign_ = new QLabel;
    QLabel* text_;
    Tone tone_ = Tone::Plain;
    bool keepsInSight_ = false;
};

/// Runs `operation`, and shows an Error in `message`. True if there was none.
bool attempt(Message* message, const std::function<void()>& operation);

} // namespace r7::ui
