// Everything that outlives the widgets, which are rebuilt when the language or the theme changes.
#pragma once

#include "core/operate/job.h"
#include "ui/session/histories.h"
#include "ui/session/module_reader.h"
#include "ui/session/outputs.h"
#include "ui/session/questions.h"

namespace r7::ui {

class Session : public QObject {
    Q_OBJECT

public:
    Session();

    Notices notices;
    Workspace workspace; // the machine
    LiveData live{notices};
    BackupStore store;
    Keeper keeper;
    Connection connection;

    ModuleReader reader{*this};
    Questions questions{*this};
    Histories histories{*this};
    Outputs outputs{*this};

    bool isSimulated() const;
    /// A jack reaches one module, and a watch link those that it was told of.
    bool mayLackStations() const { return !connection.options().address.listsWholeMachine(); }
    Station::State conditionOf(const Station& station) const {
        return station.condition(isConnected(), mayLackStations());
    }

    /// The window shows either the overview or the current station.
    bool showsOverview() const { return showsOverview_; }
    void showOverview(bool shown);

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
    /// Fetches the current station's last cycles from the controller, and saves them as a recording at `path`.
    void snapshot(const QString& path, QObject* context, const std::function<void()>& done, const Failure& failed);

    // What the pages ask of the parts. Their headers say what each does.
    void connectTo(const ConnectOptions& options) { reader.connectTo(options); }
    void disconnectLink() { reader.disconnectLink(); }
    bool isConnected() const { return reader.isConnected(); }
    void readAll() { reader.readAll(); }
    void read(int address) { reader.read(address); }
    void setValues(int address, const std::optional<ParameterSet>& values) { reader.setValues(address, values); }
    void takeRead(const Identity& unit, const std::optional<ParameterSet>& values) { reader.takeRead(unit, values); }
    void updateRecord(Station& station, bool /*noteRead*/ = false) { histories.updateRecord(station); }
    void rereadLogbooks() { histories.rereadLogbooks(); }
    void recover(int address, bool finish) { histories.recover(address, finish); }
    void askWhichMachine(const OpenQuestion& question) { questions.askWhichMachine(question); }
    void askAboutGaps(const Station& station) { questions.askAboutGaps(station); }
    void hold(int address, const ActionRequest& request, QObject* context, const Failure& failed) {
        outputs.hold(address, request, context, failed);
    }
    void release() { outputs.release(); }
    bool isDriving() const { return outputs.isDriving(); }
    bool isHolding() const { return outputs.isHolding(); }
    std::vector<Text> stillForced() const { return outputs.stillForced(); }
    void cancelForced(const Identity& unit, const ForcedOutput& output) { outputs.cancelForced(unit, output); }

signals:
    void linkChanged();
    /// A few times a second while readings come, for what shows numbers.
    void liveChanged();
    void released();
    /// A button asks for this file to be reviewed and written, for a station's history, and so on.
    void writeRequested(const r7::ParameterFile& file);
    void historyRequested(int address);
    void replacementRequested(int address);
    void finderRequested();
    void overviewToggled();
    void faultsChanged(r7::ui::Station* station);
    void reportSaved();
    /// As if the Next button were pressed, once the logbook has been read again.
    void nextRequested();

private:
    using Phase = Completion (*)(Device&, const Proposal&, const BackupStore&, const Look&);
    void runPhase(Phase phase, const Proposal& proposal, QObject* context, const Completed& done,
                  const Failure& failed);
    void takeCompletion(const Proposal& proposal, const Completion& completion);

    bool showsOverview_ = false;
};

} // namespace r7::ui
