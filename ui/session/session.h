// Everything that outlives the widgets, which are rebuilt when the language or the theme changes.
#pragma once

#include "core/operate/job.h"
#include "ui/session/connection.h"
#include "ui/session/keeper.h"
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
    Keeper keeper;
    Connection connection;

    /// Opens the link, finds its modules and reads them.
    void connectTo(const ConnectOptions& options);
    void disconnectLink();
    bool isConnected() const { return scanned_; }
    bool isSimulated() const;
    /// A jack reaches one module, and a watch link those that it was told of.
    bool mayLackStations() const { return !connection.options().address.listsWholeMachine(); }
    Station::State conditionOf(const Station& station) const {
        return station.condition(isConnected(), mayLackStations());
    }

    /// The window shows either the overview or the current station.
    bool showsOverview() const { return showsOverview_; }
    void showOverview(bool shown);
    /// Finds and reads every module again.
    void readAll();
    void read(int address);
    /// Asks for the review that finishes an interrupted write, or restores its backup.
    void recover(int address, bool finish);
    void setValues(int address, const std::optional<ParameterSet>& values);
    /// Takes values that were just read. If they are another unit's than was known, everything is read again.
    void takeRead(const Identity& unit, const std::optional<ParameterSet>& values);
    /// Fetches what the record knows of the station. Readings are noted as they are made, whatever `noteRead` says.
    void updateRecord(Station& station, bool noteRead = false);
    /// Takes in what other programs and PCs have added to the logbooks.
    void rereadLogbooks();
    /// These ask first.
    void askWhichMachine(const OpenQuestion& question);
    void askAboutGaps(const Station& station);
    /// Where a job on a linked station starts from. The job reads the logbook again before it acts.
    Situation situationOf(const Station& station) const;

    using Completed = std::function<void(const Completion&)>;
    /// These two run the core's job, and carry what it has changed into the station's file.
    void carryOut(const Proposal& proposal, QObject* context, const Completed& done, const Failure& failed);
    void concludeWrite(const Proposal& proposal, QObject* context, const Completed& done, const Failure& failed);
    ActionRequest request(const Station& station, const QString& action, int channel = 0, std::int64_t value = 0) const;
    /// carryOut(), for a bare action.
    void run(int address, const ActionRequest& request, QObject* context,
             const std::function<void(const std::optional<Payload>& after)>& done, const Failure& failed);
    /// Drives an output, with a banner, until release().
    void hold(int address, const ActionRequest& request, QObject* context, const Failure& failed);
    void release();
    /// Fetches the current station's last cycles from the controller, and saves them as a recording at `path`.
    void snapshot(const QString& path, QObject* context, const std::function<void()>& done, const Failure& failed);
    bool isDriving() const { return !held_.empty(); }
    /// Until the release is known to have worked.
    bool isHolding() const { return isDriving() || releasing_; }
    /// A sentence for each output that may still be forced on a unit that this window has met.
    std::vector<Text> stillForced() const;
    void cancelForced(const Identity& unit, const ForcedOutput& output);

signals:
    void linkChanged();
    /// A few times a second while readings come, for what shows numbers.
    void liveChanged();
    void released();
    /// A notice's button asks for these files to be reviewed and written, or for a station's history.
    void writeRequested(const r7::ParameterFile& file);
    void historyRequested(int address);
    void replacementRequested(int address);
    void finderRequested();
    void overviewToggled();
    void faultsChanged(r7::ui::Station* station);

private:
    void takeModules(const std::map<int, ModuleState>& modules);
    void takeBatch(const LinkWorker::Batch& batch);
    void markSilent();
    void followCurrent();
    LinkAddress withOpenFiles(LinkAddress address) const;
    void rewatch();
    void declare(const Station& station);
    void noticePending(Station& station);
    void proveSaving(int address);
    void noticeNewModules();
    void linkFailed(const Error& error);
    void showHeld();
    using Phase = Completion (*)(Device&, const Proposal&, const BackupStore&, const Look&);
    void runPhase(Phase phase, const Proposal& proposal, QObject* context, const Completed& done,
                  const Failure& failed);
    void takeCompletion(const Proposal& proposal, const Completion& completion);
    void updateRecords();
    struct Kept;
    void fetchRecord(Station& station, const std::function<bool(const History&)>& isNews);
    void takeRecord(Station& station, const Subject& subject, const Kept& kept);
    void noticeQuestions();
    void declareSame(const QString& folder);
    void declareNew(const QString& folder);
    void noticeForced();
    void showForced(const std::map<QString, std::vector<ForcedOutput>>& outputs);
    void showPending(Station& station, const std::optional<PendingWrite>& pending, const Text& trouble);
    void tick();

    bool showsOverview_ = false;
    bool scanned_ = false;
    bool wasDown_ = false;
    bool releasing_ = false;
    std::map<QString, Text> held_;
    std::map<QString, Identity> forcedUnits_;             // by the place of their notes
    std::map<QString, std::vector<ForcedOutput>> forced_; // likewise, as last read
    std::set<QString> forcedNotices_;
    std::set<QString> visited_;             // files whose folders were brought up to date
    std::set<QString> questions_;           // the folders that have a banner
    std::map<QString, QString> newModules_; // the banners about them, by id; one that was dismissed stays away
    QString backlog_;
    QTimer reread_;
    QTimer silence_;
    QTimer tick_;
};

} // namespace r7::ui
