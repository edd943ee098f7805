// The values that are left to key into the vendor's tool, to tick off, print or save.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/controls.h"

#include <QDialog>

class QTreeWidgetItem;

namespace r7::ui {

class ChecklistDialog : public QDialog {
    Q_OBJECT
public:
    /// Deletes itself when it closes.
    ChecklistDialog(Session& session, const std::vector<Subject>& subjects, QWidget* parent);

private:
    void addList(const Checklist& list, const Proofs& proofs);
    void tick(QTreeWidgetItem* item);
    void count();
    void save();
    void goOn();

    Session& session_;
    std::vector<Checklist> lists_;
    QTreeWidget* tree_;
    Message* message_ = new Message("checklist.message");
    QPushButton* next_ = primary(button(Text::tr("Close and go on"), "checklist.next", this, [this] { goOn(); }));
};

/// Asks for a printer, and prints one of our documents. False if cancelled; throws if it fails.
bool printDocument(QWidget* parent, const QString& html);

} // namespace r7::ui
