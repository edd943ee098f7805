// Everything that outlives the widgets, which are rebuilt when the language or the theme changes.
#pragma once

#include "ui/session/connection.h"
#include "ui/session/live_data.h"
#include "ui/session/workspace.h"

namespace r7::ui {

class Session : public QObject {
    Q_OBJECT

public:
    Session();

    Notices notices;
    Workspace workspace;
    LiveData live{notices};
    BackupStore store;
    Connection connection;

    /// Opens the link, finds its modules and reads them.
    void connectTo(const ConnectOptions& options);
    void disconnectLink();
    bool isConnected() const { return scanned_; }
    bool isSimulated() const;
    /// Finds and reads every module again.
    void readAll();
    void read(int address);
    void setValues(int address, const std::optional<ParameterSet>& values);
    /// Adds what was read of the station to its record, and fetches what the record knows.
    void updateRecord(Station& station, bool noteRead = true);

    ActionRequest request(const Station& station, const QString& action, int channel = 0, std::int64_t value = 0) const;
    /// Runs it once, reads the module again, and carries what it changed into the station's values.
    void run(int address, const ActionRequest& request, QObject* context,
             const std::function<void(const std::optional<Payload>& after)>& done, const Failure& failed);
    /// Drives an output, with a banner, until release().
    void hold(int address, const ActionRequest& request, QObject* context, const Failure& failed);
    void release();
    /// Fetches the current station's last cycles from the controller, and saves them as a recording at `path`.
    void snapshot(const QString& path, QObject* context, const std::function<void()>& done, const Failure& failed);
    bool isHolding() const { return !held_.empty() || releasing_; }

signals:
    void linkChanged();
    /// A few times a second while readings come, for what shows numbers.
    void liveChanged();
    void released();
    /// A notice's button asks for these files to be reviewed and written, or for a station's history.
    void writeRequested(const r7::ParameterFile& file);
    void historyRequested(int address);
    void finderRequested();

private:
    void takeModules(const std::map<int, ModuleState>& modules);
    void takeBatch(const LinkWorker::Batch& batch);
    void markSilent();
    void followCurrent();
    LinkAddress withOpenFiles(LinkAddress address) const;
    void rewatch();
    void declare(const Station& station);
    void noticePending(Station& station);
    void noticeReplacement(const Station& station);
    void linkFailed(const Error& error);
    void showHeld();

    bool scanned_ = false;
    bool wasDown_ = false;
    bool releasing_ = false;
    std::map<QString, Text> held_;
    QTimer silence_;
    QTimer tick_;
};

} // namespace r7::ui
