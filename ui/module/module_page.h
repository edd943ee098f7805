// The Module tab: the front, CMD_STAT and alarms, the terminals and the ID table.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/controls.h"

namespace r7::ui {

class ModulePage : public QWidget {
    Q_OBJECT

public:
    ModulePage(Session& session, Station& station);

private:
    QWidget* makeTerminals() const;
    void readHealth(bool clearFirst);
    void readIds();
    void showStatus(m3::CmdStat status);

    Session& session_;
    Station& station_;
    QLabel* word_ = label({}, Tone::Muted);
    Message* command_ = new Message("module.cmdAlm");
    Message* communication_ = new Message("module.commAlm");
    Message* alarms_ = new Message("module.alarms");
    QTreeWidget* ids_;
};

} // namespace r7::ui
