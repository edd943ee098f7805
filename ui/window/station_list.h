// The stations, each with its model, name and state.
#pragma once

#include "ui/session/session.h"

#include <QListWidget>

namespace r7::ui {

class StationList : public QListWidget {
    Q_OBJECT

public:
    explicit StationList(Session& session);

private:
    void fill();
    void describe(QListWidgetItem& item, const Station& station);
    QListWidgetItem* itemOf(const Station* station) const;

    Session& session_;
};

} // namespace r7::ui
