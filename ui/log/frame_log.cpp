#include "ui/log/frame_log.h"

#include "core/platform/text_file.h"
#include "printing/fonts.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"

#include <QFontDatabase>

namespace r7::ui {

FrameLog::FrameLog(Connection& connection) : connection_(connection) {
    text_->setObjectName("log.text");
    text_->setAccessibleName(Text::tr("Frame log"));
    text_->setReadOnly(true);
    text_->setMaximumBlockCount(Connection::logCapacity);
    text_->setPlaceholderText(Text::tr("Commands and messages appear here. Live polling is left out unless it fails."));

    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setFamilies(QStringList{QFontInfo(font).family()} + withJapanese(font).families());
    font.setPointSizeF(scaledFont(0.9).pointSizeF());
    text_->setFont(font);

    QToolButton* save = toolButton("save", Text::tr("Save the log…"), "log.save");
    QToolButton* clear = toolButton("trash", Text::tr("Clear the log"), "log.clear");
    setLayout(row({text_, column({save, clear, stretch()})}));
    layout()->setContentsMargins(8, 2, 6, 6);
    connect(save, &QToolButton::clicked, this, [this] {
        const QString path = pickSaveName(this, Text::tr("Frame log"), "frames.log", {Text::tr("Log files (*.log)")});
        if (!path.isEmpty()) {
            attempt(this, Text::tr("The file was not saved."), [&] { writeFile(path, allLines().toUtf8() + '\n'); });
        }
    });
    connect(clear, &QToolButton::clicked, this, [this] {
        connection_.clearLog();
        text_->clear();
    });
    connect(&connection, &Connection::logged, this, [this](const LogEntry& entry) {
        if (isVisible()) {
            text_->appendPlainText(entry.line());
        }
    });
}

QString FrameLog::allLines() const {
    QStringList lines;
    for (const LogEntry& entry : connection_.log()) {
        lines << entry.line();
    }
    return lines.join('\n');
}

void FrameLog::showEvent(QShowEvent* /*event*/) {
    text_->setPlainText(allLines());
    text_->moveCursor(QTextCursor::End);
}

} // namespace r7::ui
