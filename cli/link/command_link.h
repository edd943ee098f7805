// The link that --link names, and the things that every command does with it.
#pragma once

#include "cli/terminal/arguments.h"
#include "core/files/project.h"
#include "core/operate/situation.h"
#include "core/released_names.h"
#include "transport/link/link_address.h"
#include "transport/link/link_settings.h"

namespace r7::cli {

class CommandLink {
public:
    enum class Purpose { Work, Watch };

    explicit CommandLink(const Arguments& arguments, Purpose purpose = Purpose::Work);

    /// From `time` on, waits are cut short as they are after Ctrl-C.
    void hurryFrom(Nanoseconds time) { hurryFrom_ = time; }

    Link& link() { return *link_; }
    const LinkAddress& address() const { return address_; }
    /// It knows the modules that were opened so far.
    const BackupStore& store() const { return store_; }
    /// The same for work on that unit, from the file that the command has for it.
    BackupStore storeFor(const Identity& unit) { return store_.at(namedFor(unit)); }
    /// Overrides namedFor().
    void workFrom(const Subject& subject) { chosen_[subject.unit->station] = subject; }

    /// From --station, or the only one on the link.
    int station();
    /// Opens a module, and says if it is simulated or has an interrupted write.
    std::unique_ptr<Device> open(int station);
    void mentionState(const Identity& unit);
    /// Adds what was read to the unit's record. `path` is its file, if there is one.
    void noteRead(const DeviceInfo& device, const ParameterSet& values, const QString& path);
    /// True for a station that this kind of link need not have, and does not.
    bool lacks(int station);
    /// What the link reads, laid over what the user states.
    ParameterSet knownSettings(Device& device);
    /// Reads the module and its history, for a calibration or a check.
    Situation survey(Device& device);
    /// False if the link only takes the user's word for which station it reaches.
    bool tellsStation(const DeviceInfo& device) const;
    /// For commands that change a module: cancels the outputs that were abandoned, and says so.
    void cancelAbandoned(Device& device);
    /// The one among --file and --into that is for this module, or else an empty one.
    ParameterFile fileFor(const Identity& unit) const;
    Subject subjectFor(const Identity& unit) const;
    /// What knownSettings() took from the module itself.
    const ParameterSet& readAt(int station) { return read_[station]; }
    /// With whichever file the command names for the unit's own station.
    Subject namedFor(const Identity& unit);
    /// How to finish or undo an interrupted write.
    Text recoveryAdvice(int station) const;

    /// If the command names a whole folder: each module on the link that has no file there.
    void mentionUnfiled();
    /// Names each output that may still be forced, and how to cancel it.
    void mentionForced(const Identity& unit);

private:
    ParameterSet statedFor(const Model& model) const;

    void mentionLayout(const Identity& unit, const ParameterSet& known) const;
    bool isInDoubt(const Identity& unit);
    void meet(const Identity& unit);
    void mentionIfNew(const Identity& unit);

    const Arguments& arguments_;
    LinkAddress address_;
    BackupStore store_;
    Nanoseconds hurryFrom_ = INT64_MAX;
    std::unique_ptr<Link> link_;
    bool saidSimulated_ = false;
    bool hasScanned_ = false;
    std::map<int, ParameterSet> read_;
    std::map<int, Identity> met_;
    std::map<int, Subject> chosen_;
    std::optional<std::vector<ProjectEntry>> named_;
};

/// From --timeout and --trace.
LinkSettings linkSettings(const Arguments& arguments);

} // namespace r7::cli
