// What each of the session's jobs works with.
#pragma once

#include "ui/session/connection.h"
#include "ui/session/keeper.h"
#include "ui/session/live_data.h"
#include "ui/session/workspace.h"

namespace r7::ui {

class Session;

class SessionPart : public QObject {
protected:
    explicit SessionPart(Session& session);

    Session& session_;
    Notices& notices;
    Workspace& workspace;
    LiveData& live;
    BackupStore& store;
    Keeper& keeper;
    Connection& connection;
};

} // namespace r7::ui
