#include "ui/widgets/controls.h"

#include "core/diagnostics/flags.h"
#include "ui/widgets/plain_label.h"

#include <QCoreApplication>
#include <QHeaderView>
#include <QScreen>
#include <QScrollArea>
#include <QTimer>

namespace r7::ui {
namespace {

template <class Layout>
Layout* filled(std::initializer_list<Part> parts) {
    auto* layout = new Layout;
    layout->setContentsMargins({});
    layout->setSpacing(8);
    for (const Part& part : parts) {
        if (const auto* widget = std::get_if<QWidget*>(&part)) {
            layout->addWidget(*widget);
        } else if (const auto* inner = std::get_if<QLayout*>(&part)) {
            layout->addLayout(*inner);
        } else {
            layout->addStretch(std::get<int>(part));
        }
    }
    return layout;
}

} // namespace

QLabel* label(const QString& text, Tone tone) {
    auto* made = new PlainLabel(text);
    setTone(made, tone);
    return made;
}

QLabel* paragraph(const QString& text, Tone tone) {
    QLabel* made = label(text, tone);
    made->setWordWrap(true);
    return made;
}

QLabel* heading(const QString& text, double size) {
    QLabel* made = label(text);
    made->setFont(boldFont(size));
    return made;
}

void setTone(QLabel* label, Tone tone) {
    if (QPalette palette = label->palette(); palette.color(QPalette::Active, QPalette::WindowText) != colorOf(tone)) {
        palette.setColor(QPalette::WindowText, colorOf(tone));
        label->setPalette(palette);
    }
}

QString plainTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QPushButton* button(const QString& text, const QString& name, QObject* context, std::function<void()> clicked) {
    auto* made = new QPushButton(text);
    made->setObjectName(name);
    made->setAutoDefault(false); // Enter in a field must not set machinery off
    QObject::connect(made, &QPushButton::clicked, context, std::move(clicked));
    return made;
}

QPushButton* primary(QPushButton* button) {
    button->setProperty("primary", true);
    return button;
}

QToolButton* toolButton(const QString& iconName, const QString& text, const QString& name, bool iconOnly) {
    auto* made = new QToolButton;
    made->setObjectName(name);
    made->setIcon(icon(iconName));
    made->setIconSize({18, 18});
    made->setText(text);
    made->setAccessibleName(text);
    made->setToolTip(plainTip(text));
    made->setToolButtonStyle(iconOnly ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
    return made;
}

QToolButton* captionedTool(const QString& iconName, const QString& caption, const QString& text, const QString& name) {
    QToolButton* made = toolButton(iconName, text, name);
    made->setText(caption);
    made->setFont(scaledFont(0.85));
    made->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    made->setStyleSheet("QToolButton { padding: 1px 2px 0 2px }");
    return made;
}

QTreeWidget* table(const QStringList& titles, const QString& name) {
    auto* made = new QTreeWidget;
    made->setObjectName(name);
    made->setAccessibleName(titles.join(", "));
    made->setHeaderLabels(titles);
    made->setRootIsDecorated(false);
    made->setUniformRowHeights(true);
    made->header()->setSectionsMovable(false);
    return made;
}

void fitColumns(QTreeWidget* table) {
    for (int i = 0; i + 1 < table->columnCount(); ++i) {
        table->resizeColumnToContents(i);
        table->setColumnWidth(i, table->columnWidth(i) + 14);
    }
}

QHBoxLayout* row(std::initializer_list<Part> parts) {
    return filled<QHBoxLayout>(parts);
}

QVBoxLayout* column(std::initializer_list<Part> parts) {
    return filled<QVBoxLayout>(parts);
}

QFrame* card(QLayout* content) {
    auto* frame = new QFrame;
    frame->setProperty("card", true);
    frame->setLayout(content);
    content->setContentsMargins(14, 10, 14, 10);
    return frame;
}

QWidget* holding(QLayout* content) {
    auto* widget = new QWidget;
    widget->setLayout(content);
    return widget;
}

QWidget* scrolling(QLayout* content) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(holding(content));
    return area;
}

void bringIntoSight(QWidget* widget) {
    QTimer::singleShot(0, widget, [widget] {
        for (QWidget* outer = widget->parentWidget(); outer != nullptr && widget->isVisible();
             outer = outer->parentWidget()) {
            QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest); // each pass lays out one level more
            if (auto* area = qobject_cast<QScrollArea*>(outer)) {
                area->ensureWidgetVisible(widget, 0, 8);
            }
        }
    });
}

QSize roomFor(const QWidget& dialog, int width, int height) {
    const QSize frame(16, 48);
    return QSize(px(width), px(height)).boundedTo(dialog.screen()->availableSize() - frame);
}

QWidget* emptyState(const QString& iconName, const QString& title, const QString& advice) {
    auto* picture = new QLabel;
    picture->setPixmap(icon(iconName, Tone::Muted).pixmap(44, 44));
    QLabel* head = heading(title, 1.2);
    QLabel* text = paragraph(advice);
    for (QLabel* part : {picture, head, text}) {
        part->setAlignment(Qt::AlignCenter);
    }
    return holding(column({stretch(2), picture, head, text, stretch(3)}));
}

Message::Message(const QString& name, bool wraps) : text_(paragraph({}, Tone::Plain)) {
    setObjectName(name);
    text_->setWordWrap(wraps);
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    sign_->setFixedHeight(text_->fontMetrics().height());
    QHBoxLayout* layout = row({});
    layout->setSpacing(6);
    layout->addWidget(sign_, 0, wraps ? Qt::AlignTop : Qt::AlignVCenter);
    layout->addWidget(text_, 1);
    if (wraps) {
        text_->setAlignment(Qt::AlignTop);
    }
    setLayout(layout);
    hide();
}

void Message::keepToOneLine() {
    text_->setWordWrap(false);
    text_->setTextInteractionFlags(Qt::NoTextInteraction);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setFixedHeight(text_->fontMetrics().height() + 2);

    QSizePolicy policy = sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    setSizePolicy(policy);
}

void Message::say(Tone tone, const QString& text) {
    if (std::exchange(tone_, tone) != tone) {
        sign_->setPixmap(iconOf(tone).pixmap(16, 16));
        setTone(text_, tone == Tone::Accent ? Tone::Plain : tone);
    }
    text_->setText(withoutFlags(wording(text)));
    if (keepsInSight_ && !text.isEmpty()) {
        bringIntoSight(this);
    }
    // Showing a widget that has no parent yet would open it as a window.
    if (parentWidget() != nullptr || text.isEmpty()) {
        setVisible(!text.isEmpty());
    } else {
        setAttribute(Qt::WA_WState_ExplicitShowHide, false);
    }
}

bool attempt(Message* message, const std::function<void()>& operation) {
    try {
        message->clear();
        operation();
        return true;
    } catch (const Error& error) {
        message->say(Tone::Bad, error.text());
        return false;
    }
}

} // namespace r7::ui
