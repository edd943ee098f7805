// One station: its edited file and its connected unit, and all that needs both.
#pragma once

#include "core/files/teaching_basis.h"
#include "core/modules/faults.h"
#include "core/operate/situation.h"
#include "core/trend/poller.h"
#include "ui/session/connected_unit.h"
#include "ui/session/edited_file.h"
#include "ui/session/place.h"
#include "ui/theme/theme.h"

namespace r7::ui {

class Station : public EditedFile, public ConnectedUnit {
    Q_OBJECT

public:
    struct State {
        Tone tone;
        QString icon;
        Text label;
        Text detail; // the likely cause, and what to do
    };

    Station(ParameterFile values, bool isFile, QString path = {}, QString source = {});

    Place place;
    /// Taught points or a check's readings, which would be lost with the station.
    bool hasLoosePoints() const { return hasUnusedPoints() || unsavedReadings() > 0; }
    int unsavedReadings() const;

    Problems problems() const;
    /// Copies values from the module into the draft, as one undo step.
    void adopt(const ParameterSet& values);
    /// Throws if the module's settings have changed under the points so far.
    void requirePointsApply() const;
    void teach(const Point& point);

    /// The module, if it is one that this station's values are for.
    const ModuleState* linked() const;
    KnownSettings settings() const {
        return {.read = readValues(), .stated = merged(stated, vouched), .file = ownValues()};
    }
    ParameterSet known() const { return settings().values(*model()); }
    /// What the module is known to hold: read now or earlier, ticked off, or vouched for.
    ParameterSet confirmed() const;
    /// What the module will hold after a write, with defaults where nothing is known. For previews only.
    ParameterSet intended() const { return merged(merged(model()->defaults(), known()), draft().values); }
    /// Call after changing `module`.
    void moduleChanged();
    void addReading(const Reading& reading);
    ParameterSet readValues() const {
        return linked() != nullptr ? module->values.value_or(ParameterSet()) : ParameterSet();
    }
    bool isScaleAssumed() const { return r7::isScaleAssumed(*model(), readValues(), known()); }
    /// The live channels, as the newest response carries them.
    std::vector<Channel> channels() const;
    /// The same for showing: in percent or counts where the unit rests on a setting that is not confirmed.
    std::vector<Channel> shownChannels() const;
    /// Why one of them is shown without its unit; empty if none is.
    Text unitCaveat() const;
    /// The newest value of one of them, or a dash.
    QString valueText(const Channel& channel) const;
    std::optional<Payload> latest() const;

    /// As of the last updateFaults(), which is true if they have changed.
    const std::vector<LiveFault>& faults() const { return faults_; }
    bool updateFaults();
    /// Only while it is linked.
    TrackInfo trackInfo() const;
    Steadiness steadiness(const Channel& channel) const;

    StationStatus status() const;
    /// How far the work is: the status in a few words. `elsewhere` is for a link that need not have every station.
    State progress(bool connected, bool elsewhere = false) const;
    [[deprecated("It is called progress().")]] State state(bool connected, bool elsewhere = false) const {
        return progress(connected, elsewhere);
    }
    /// Whether anything is wrong with it now, however far the work is. Only a fault has Tone::Bad.
    State condition(bool connected, bool elsewhere = false) const;
    /// Only while it is linked.
    Situation situation(const History& kept) const { return {module->device, subject(), settings(), kept}; }

    Subject subject() const {
        return {draft(), path(), linked() != nullptr ? std::optional(module->device.identity) : std::nullopt, link};
    }
    ReachMap reach() const { return linked() != nullptr ? module->device.reach : ReachMap(); }
    bool canWrite(const ParameterSet& values) const;

signals:
    /// The channel or the step of `place`.
    void placeChanged();

private:
    /// The draft's, without another module's offset or trim.
    ParameterSet ownValues() const { return history ? withoutForeign(draft(), *history).values : draft().values; }
    void draftChanging(const ParameterFile& next) override;
    void takeChange();
    /// The part of the condition that also hides the progress.
    std::optional<State> graveCondition(bool connected, bool elsewhere) const;

    // These follow from the settings, and are kept since every reading needs them.
    std::vector<Channel> shown_;
    std::map<QString, QStringList> unconfirmedUnits_;
    bool isScaleAssumed_ = false;
    FaultBasis faultBasis_;
    std::vector<LiveFault> faults_;
};

} // namespace r7::ui
