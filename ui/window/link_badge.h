// Says at all times which link is open, and whether it is simulated, busy or being recorded.
#pragma once

#include "ui/session/session.h"

#include <QLabel>

namespace r7::ui {

class LinkBadge : public QLabel {
    Q_OBJECT

public:
    explicit LinkBadge(Session& session);

private:
    void refresh();

    Session& session_;
};

} // namespace r7::ui
