// A recording in a window of its own. It needs no link.
#pragma once

#include "ui/trend/trend_view.h"

#include <QWidget>

namespace r7::ui {

class ReplayWindow : public QWidget {
    Q_OBJECT

public:
    /// Deletes itself when it closes.
    ReplayWindow(std::unique_ptr<Recording> recording, QWidget* parent);
    ~ReplayWindow() override;

    /// Makes the widgets anew, in the present language and theme.
    void build();

private:
    std::unique_ptr<Recording> recording_;
    TrendView view_;
    QWidget* content_ = nullptr;
};

} // namespace r7::ui
