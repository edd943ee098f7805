#include "ui/window/notice_bar.h"

#include "core/diagnostics/flags.h"
#include "ui/widgets/controls.h"

#include <QTimer>

namespace r7::ui {

NoticeBar::NoticeBar(Notices& notices) : notices_(notices), layout_(column({})) {
    setObjectName("notices");
    setLayout(layout_);
    layout_->setSpacing(0);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    connect(&notices, &Notices::changed, this, &NoticeBar::refresh);
    refresh();
}

void NoticeBar::refresh() {
    constexpr std::size_t mostShown = 2; // the rest move up as these are dealt with
    while (const std::unique_ptr<QLayoutItem> item{layout_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    for (std::size_t i = 0; i < std::min(mostShown, notices_.all().size()); ++i) {
        layout_->insertWidget(0, banner(notices_.all()[i])); // the bar grows upward, so the first keeps its place
    }
    if (notices_.all().size() > mostShown) {
        QLabel* more =
            label(Text::tr("%1 more will be shown after these.").arg(notices_.all().size() - mostShown), Tone::Muted);
        more->setContentsMargins(19, 2, 0, 2);
        layout_->insertWidget(0, more);
    }
}

QWidget* NoticeBar::banner(const Notice& notice) {
    auto* frame = new QFrame;
    frame->setObjectName("banner");
    frame->setStyleSheet(QString("#banner { background: %1; border-bottom: 1px solid %2; border-left: 5px solid %3 }")
                             .arg(washOf(notice.tone).name(), lineColor().name(), colorOf(notice.tone).name()));

    auto* sign = new QLabel;
    sign->setPixmap(iconOf(notice.tone).pixmap(20, 20));
    QLabel* text = paragraph(withoutFlags(notice.text).section('\n', 0, 3), Tone::Plain);
    if (!notice.closable) {
        text->setFont(boldFont(1));
    }

    QHBoxLayout* layout = row({sign});
    layout->addWidget(text, 1);
    for (const Notice::Choice& choice : notice.choices) {
        // From the event loop, since the choice may well remove this very button.
        layout->addWidget(button(choice.label, "notice." + choice.label.english(), this,
                                 [this, run = choice.run] { QTimer::singleShot(0, &notices_, run); }));
    }

    if (notice.closable) {
        QToolButton* close = toolButton("close", Text::tr("Dismiss"), "notice.close", true);
        connect(close, &QToolButton::clicked, this, [this, id = notice.id] { notices_.dismiss(id); });
        layout->addWidget(close);
    }

    layout->setContentsMargins(14, 5, 10, 5);
    frame->setLayout(layout);
    return frame;
}

} // namespace r7::ui
