// One station: the values being edited, their file, and what is known of the module at that address.
#pragma once

#include "core/files/teaching_basis.h"
#include "core/modules/steadiness.h"
#include "core/record/accuracy.h"
#include "core/record/backup_store.h"
#include "core/record/standing.h"
#include "core/trend/poller.h"
#include "ui/theme/theme.h"

#include <QUndoStack>

#include <deque>

namespace r7::ui {

struct ModuleState {
    DeviceInfo device;
    std::optional<Error> failure; // it could not be identified or read
    std::optional<ParameterSet> values;
    QDateTime readAt;
    bool interrupted = false;      // it has a pending write
    std::optional<Reading> latest; // none while there is no live data
    std::deque<Sample> recent;
    std::optional<std::uint16_t> cmdStat; // of the last reading, even one without data
};

class Station : public QObject {
    Q_OBJECT

public:
    /// Text in a field that is not a legal value. It blocks writing and saving until it is corrected.
    struct Typo {
        QString text;
        Text problem;
    };
    struct State {
        Tone tone;
        QString icon;
        Text label;
    };

    /// Without a model, the station is just a device that we do not know. Without `isFile`, its values follow the
    /// module until they are edited.
    Station(ParameterFile values, bool isFile, QString path = {}, QString source = {});

    int address() const { return draft_.station; }
    const ParameterFile& draft() const { return draft_; }
    const Model* model() const { return draft_.model; }
    const QString& path() const { return path_; }
    const QString& source() const { return source_; }
    bool hasFile() const { return isFile_ || draft_ != saved_ || undo_.count() > 0; }
    bool isUnsaved() const { return draft_ != saved_ || !typos_.empty(); }
    QUndoStack& undoStack() { return undo_; }
    /// "03 Dancer arm", or the model if there is no name.
    QString title() const;

    /// One undo step, unless nothing changes.
    void edit(const Text& what, const std::function<void(ParameterFile&)>& change);
    /// No value unsets the key.
    void set(const Descriptor& descriptor, const std::optional<Value>& value);
    /// Reads `text` as the key's value; empty text unsets it.
    void type(const Descriptor& descriptor, const QString& text);
    void dropTypo(const QString& key);
    const std::map<QString, Typo>& typos() const { return typos_; }
    /// Throws if there are any.
    void requireNoTypos() const;
    Problems problems() const;
    /// Copies values from the module into the draft, as one undo step.
    void adopt(const ParameterSet& values);
    /// The points that switching linearization off has put aside.
    Table spareTable;
    /// The positions taught so far, in the order of teaching.
    Table taught;
    ParameterFile taughtUnder; // see teachingBasis()
    bool taughtUsed = false;   // a table has been made of them
    bool hasUnusedPoints() const { return !taught.empty() && !taughtUsed; }
    /// Throws if the module's settings have changed under the points so far.
    void requirePointsApply() const;
    void teach(const Point& point);
    /// What the user has vouched for, of the settings that the link cannot read.
    ParameterSet vouched;

    void save(const QString& path);
    /// Takes over a file that changed on disk, as one undo step.
    void reload(const ParsedFile& parsed);
    /// Not an undo step: the workspace must agree to the address.
    void setAddress(int address);

    std::optional<ModuleState> module;
    /// Settings that the link's address states.
    ParameterSet stated;
    /// The module, if it is one that this station's values are for.
    const ModuleState* linked() const;
    /// The module's values, and the file's where the link cannot read them.
    ParameterSet known() const;
    /// What the module will hold after a write, with defaults where nothing is known. For previews only.
    ParameterSet intended() const { return merged(merged(model()->defaults(), known()), draft_.values); }
    /// Call after changing `module`.
    void moduleChanged();
    void addReading(const Reading& reading);
    ParameterSet readValues() const {
        return linked() != nullptr ? module->values.value_or(ParameterSet()) : ParameterSet();
    }
    bool isScaleAssumed() const { return r7::isScaleAssumed(*model(), readValues(), known()); }
    /// The live channels, as the newest response carries them.
    std::vector<Channel> channels() const;
    std::optional<Payload> latest() const;
    /// Only while it is linked.
    TrackInfo trackInfo() const;
    Steadiness steadiness(const Channel& channel) const;
    /// `elsewhere` is for a link that need not have every station.
    State state(bool connected, bool elsewhere = false) const;

    /// What was known before this link; the session keeps it current.
    Proofs proofs;
    Subject subject() const {
        return {draft_, path_, linked() != nullptr ? std::optional(module->device.identity) : std::nullopt};
    }
    ReachMap reach() const { return linked() != nullptr ? module->device.reach : ReachMap(); }
    bool canWrite(const ParameterSet& values) const;
    /// Puts a procedure's values and units into the draft, as one undo step.
    void take(const Text& what, const Worked& worked);
    /// Those under way, by live channel.
    std::map<int, AccuracyCheck> checks;

signals:
    void changed();

private:
    class Edit;
    void replaceDraft(ParameterFile draft);

    ParameterFile draft_;
    ParameterFile saved_;
    bool isFile_;
    QString path_;
    QString source_;
    std::map<QString, Typo> typos_;
    QUndoStack undo_;
};

} // namespace r7::ui
