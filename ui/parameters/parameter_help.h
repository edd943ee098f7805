// All about the focused parameter: what it does, its limits, which links reach it, and what a change costs.
#pragma once

#include "ui/parameters/chain_view.h"

#include <QFrame>

namespace r7::ui {

class ParameterHelp : public QFrame {
    Q_OBJECT

public:
    ParameterHelp(Session& session, Station& station);

    void explain(const Descriptor& descriptor);

signals:
    /// One of its buttons has changed the parameter.
    void used();

private:
    void refresh();

    Station& station_;
    const Descriptor* descriptor_ = nullptr;
    ChainView* chain_ = nullptr;
    QLabel* title_ = heading({}, 1);
    QLabel* help_ = paragraph({}, Tone::Plain);
    std::vector<QLabel*> facts_;
    QPushButton* reset_;
    QPushButton* take_;
};

} // namespace r7::ui
