// Keeps a copy of unsaved edits, and offers those that a crash left behind.
#pragma once

#include "ui/session/session.h"

namespace r7::ui {

class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Session& session);

    void offerOrphans();
    /// False if the edits could not be saved.
    bool saveNow();
    /// For an orderly end, at which the user has saved or discarded everything.
    void discard();

private:
    void recover(const QString& path);

    Session& session_;
    QString folder_;
    QString path_;
    std::unique_ptr<QLockFile> lock_;
    QByteArray written_;
    QTimer delay_;
};

} // namespace r7::ui
