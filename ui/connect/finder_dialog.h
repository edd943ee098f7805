// Shows a range of a controller's registers live, and points out those that move when the user turns the shaft.
#pragma once

#include "core/watch/movement.h"
#include "ui/session/session.h"
#include "ui/widgets/controls.h"

#include <QDialog>

class QComboBox;
class QLineEdit;

namespace r7::ui {

class FinderDialog : public QDialog {
    Q_OBJECT

public:
    /// Needs an open watch:// link. Deletes itself when it closes.
    FinderDialog(Session& session, QWidget* parent);

private:
    void restart();
    void readRegisters();
    void showRegisters();
    void assign();
    void listChannels();
    void addStation(const Model& model, const RegisterAddress& first);

    Session& session_;
    QLineEdit* first_;
    QLineEdit* count_;
    QComboBox* channel_;
    QLineEdit* station_;
    QTreeWidget* rows_;
    Message* message_ = new Message("finder.message");
    QTimer next_;

    RegisterAddress address_;
    int size_ = 0;
    int search_ = 0; // tells an earlier search's answers from this one's
    int readings_ = 0;
    Movement movement_;
};

} // namespace r7::ui
