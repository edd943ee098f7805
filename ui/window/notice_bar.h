// The banners above the pages.
#pragma once

#include "ui/session/notices.h"

#include <QVBoxLayout>
#include <QWidget>

namespace r7::ui {

class NoticeBar : public QWidget {
    Q_OBJECT

public:
    explicit NoticeBar(Notices& notices);

private:
    void refresh();
    QWidget* banner(const Notice& notice);

    Notices& notices_;
    QVBoxLayout* layout_;
};

} // namespace r7::ui
