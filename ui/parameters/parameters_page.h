// The Parameters tab: the station's own details, then its model's parameters in groups.
#pragma once

#include "ui/parameters/parameter_row.h"
#include "ui/session/session.h"

namespace r7::ui {

class ParametersPage : public QWidget {
    Q_OBJECT

public:
    ParametersPage(Session& session, Station& station);

    void focusSearch();

private:
    struct Section {
        QWidget* card;
        std::vector<ParameterRow*> rows;
    };

    QWidget* makeDetails();
    QLayout* makeRegisterRow(Message* problem);
    QLineEdit* makeTextField(const QString& name, const Text& title, QString ParameterFile::* member);
    void refresh();
    void applyFilter();

    Session& session_;
    Station& station_;
    QLineEdit* search_ = new QLineEdit;
    QComboBox* filter_ = new QComboBox;
    QLabel* readAt_ = label({}, Tone::Muted);
    Message* mismatch_ = new Message("mismatch");
    QLabel* nothing_;
    QWidget* details_ = nullptr;
    std::vector<Section> sections_;
};

} // namespace r7::ui
