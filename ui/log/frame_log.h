// The frames that were sent and received, each decoded in words.
#pragma once

#include "ui/session/connection.h"

#include <QPlainTextEdit>

namespace r7::ui {

class FrameLog : public QWidget {
    Q_OBJECT

public:
    explicit FrameLog(Connection& connection);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QString allLines() const;

    Connection& connection_;
    QPlainTextEdit* text_ = new QPlainTextEdit;
};

} // namespace r7::ui
