// The timeline of the machine or of one station. Comparing and restoring start from its entries.
#pragma once

#include "ui/history/comparison_pane.h"
#include "ui/session/session.h"

#include <QDialog>
#include <QPlainTextEdit>
#include <QRadioButton>

namespace r7::ui {

class HistoryDialog : public QDialog {
    Q_OBJECT

public:
    /// For the whole machine.
    HistoryDialog(Session& session, QWidget* parent);
    HistoryDialog(Session& session, const Station& station, QWidget* parent);

private:
    HistoryDialog(Session& session, int address, QWidget* parent);

    void arrange();
    void fetch();
    void list(std::vector<TimelineRow> rows);
    void showEntry();
    const TimelineRow* chosenRow() const;
    const ValueSource* chosenValues() const;
    std::vector<ValueSource> othersAt(const Station& station) const;
    void restore();
    void addNote();
    void setDate();

    Session& session_;
    std::vector<TimelineRow> rows_;
    QComboBox* scope_ = new QComboBox;
    QTreeWidget* timeline_ =
        table({Text::tr("Time"), Text::tr("Station"), Text::tr("What was done"), Text::tr("By")}, "history.timeline");
    QPlainTextEdit* entry_ = new QPlainTextEdit;
    QRadioButton* before_ = new QRadioButton(Text::tr("Values before it"));
    QRadioButton* after_ = new QRadioButton(Text::tr("Values after it"));
    ComparisonPane* comparison_ = new ComparisonPane;
    Message* message_ = new Message("history.message");
    QPushButton* note_ = button(Text::tr("Add a note…"), "history.note", this, [this] { addNote(); });
    QPushButton* date_ = button(Text::tr("Set the date…"), "history.date", this, [this] { setDate(); });
    QPushButton* restore_ =
        primary(button(Text::tr("Restore these values…"), "history.restore", this, [this] { restore(); }));
};

} // namespace r7::ui
