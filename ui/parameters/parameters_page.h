// The Parameters tab: the model's parameters in groups, and beside them all about the focused one.
#pragma once

#include "ui/parameters/parameter_help.h"
#include "ui/parameters/parameter_row.h"
#include "ui/session/session.h"

namespace r7::ui {

class ParametersPage : public QWidget {
    Q_OBJECT

public:
    ParametersPage(Session& session, Station& station);

    void focusSearch();

signals:
    void curveRequested();

protected:
    /// Moving into a styled parent may have reset the rows' colours.
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    struct Section {
        QWidget* card;
        std::vector<ParameterRow*> rows;
        QToolButton* unfold = nullptr; // in place of the rows, while none of them is used
        bool isUnfolded = false;
    };

    QWidget* makeNaming();
    QWidget* makeDetails();
    QWidget* makeSection(const Group& group);
    void explain(ParameterRow& line);
    QLayout* makeRegisterRow(Message* problem);
    QLineEdit* makeTextField(const QString& name, const Text& title, QString ParameterFile::* member);
    void refresh();
    void applyFilter();
    bool isFolded(const Section& section) const;

    Session& session_;
    Station& station_;
    QLineEdit* search_ = new QLineEdit;
    QComboBox* filter_ = new QComboBox;
    QLabel* readAt_ = label({}, Tone::Muted);
    Message* mismatch_ = new Message("mismatch");
    QLabel* nothing_;
    std::vector<QWidget*> details_;
    ParameterHelp* help_;
    ParameterRow* explained_ = nullptr;
    std::vector<Section> sections_;
};

} // namespace r7::ui
