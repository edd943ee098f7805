// The description of a model, which drives editors, files, links, the command line and reports.
#pragma once

#include "core/modules/chain.h"
#include "core/modules/channel.h"
#include "core/modules/guide.h"
#include "core/parameters/descriptor.h"

#include <QStringList>

namespace r7 {

struct Group {
    QString table;
    Text label;
};

enum class Route {
    Message, // a 7FH message, or the jack
    Jack,    // the jack alone
    Pulse,   // a rising edge of a DATA_RWA command bit
    Field,   // DATA_RWA command bits, held at a value
    Word,    // the DATA_RWA output word, held at a value
};

/// Something that a module does once, or for as long as it is told to.
struct Action {
    QString id;
    Text label;
    Text help;
    Route route = Route::Message;
    std::uint8_t command = 0; // for Route::Message
    QString bit;              // the profile's name for it, for Route::Pulse and Route::Field
    int dataOffset = 0;       // where the value goes in a DATA_RWA command
    int channels = 1;
    std::optional<Descriptor> value;
    bool held = false;  // drives an output, or changes what the controller sees, until released
    QString releasedBy; // the action that ends it, if letting go is not enough
    bool calibration = false;
    ParameterSet needs; // settings without which the module ignores it
    int firmware = 0;
    int measures = -1;            // the live channel that it takes its reference from, for its channel 0
    bool statesReading = false;   // its value is what that channel should read, in hundredths of a percent
    QStringList restsOn;          // settings that decide what its value means
    QStringList changes;          // the settings that it may change, within its channel's group if it has channels
    Text loses;                   // what cannot be undone
    bool valueIsOptional = false; // its factory value is what users nearly always mean
    /// For a value that is typed in its channel's unit: the counts. Throws if it is out of range.
    std::int64_t (*fromUnits)(double value, const ParameterSet& known) = nullptr;
    /// The lowest and highest value, where the settings decide them.
    std::pair<std::int64_t, std::int64_t> (*limits)(const ParameterSet& known) = nullptr;
    Expectation expects;
    QString upsetBy;   // an action that keeps the reading from what is expected, for as long as it is in force
    QString undoneBy;  // the action that ends this one's effect
    Text whileInForce; // what the user should know until then
    QString rival;     // a held action that should not be on together with this one
    Text ifRivalled;
};

/// "ch1.zero" for an action with channels: `name` within the group of that channel.
QString inChannelGroup(const Action& action, int channel, const QString& name);

/// Action::changes, as whole keys.
QStringList keysChangedBy(const Action& action, int channel);
/// "angle-offset", or "ch1.zero" for an action with channels.
QString actionKey(const Action& action, int channel);

/// "Channel 1 · Zero adjustment".
Text labelOf(const Action& action, int channel);

/// What a calibration or a check rests on. It lapses when any of this changes.
struct Grounds {
    QStringList settings;
    QStringList steps; // the actionKey() of an action, or the id of a procedure
};

/// An adjustment to one unit on one machine.
struct Calibration {
    QString step; // the one that makes it
    Grounds restsOn;
    bool isRequired = true;     // otherwise it counts only once it has been made
    QStringList sets;           // the values that it finds, which are right for no other module
    bool followsModule = false; // it holds at any station of any machine
};

struct Terminal {
    QString name;
    Text purpose;
};

struct Model {
    QString name;
    QString shortName;
    Text summary;
    std::uint32_t deviceCode = 0;
    std::uint8_t messageCode = 0; // 0 if the model takes no messages
    std::vector<Group> groups;
    std::vector<Descriptor> parameters; // in the manual's order
    std::vector<Action> actions;
    std::vector<Terminal> terminals; // I/O terminals 1 to 18
    /// Settings that switch rules off, for changes that have no legal order otherwise.
    ParameterSet detour;
    /// The settings that decide how a DATA_RWA response reads.
    QStringList layoutKeys;
    /// Where a DATA_RWA response echoes the command: first byte and count.
    std::pair<int, int> echo;
    /// What a replacement unit needs that no file can give it.
    std::vector<Text> recalibration;

    void (*rules)(const ParameterSet& values, std::optional<int> firmware,
                  Problems& out) = [](const ParameterSet&, std::optional<int>, Problems&) {};
    /// False if `values` choose a mode in which the key has no effect.
    bool (*isActive)(const QString& key, const ParameterSet& values) = [](const QString&, const ParameterSet&) {
        return true;
    };
    /// The live channels. `values` sets every key; see channelsOf().
    std::vector<Channel> (*layout)(const ParameterSet& values) = nullptr;

    /// The settings that turn counts into percent and engineering units.
    QStringList scaleKeys;
    /// The setting, and its value, under which 32-bit counts have no sign.
    std::pair<QString, std::int64_t> unsignedWhen;
    bool countsAreUnsigned(const ParameterSet& values) const {
        return numberOf(values, unsignedWhen.first) == unsignedWhen.second;
    }
    /// For the probes that learn the jack: the values that the mode settings take in turn, so that every other
    /// setting is in use at some time. Likewise for numbers that the rules tie to each other.
    std::map<QString, std::vector<std::int64_t>> probeModes;
    /// Why no module of this model can have sent this response, if there is a reason.
    Text (*impossible)(const Payload& response) = [](const Payload&) { return Text(); };

    std::vector<Procedure> procedures;
    /// Without any, each action gets a step.
    std::vector<GuidedStep> guide;
    /// What the values leave open about an option that no ID reveals, if anything.
    Text (*hiddenOption)(const ParameterSet& values) = [](const ParameterSet&) { return Text(); };
    /// What the steps' pictures show, under `settings` that set every key. `counts` are the first channel's.
    Shaft (*shaft)(const ParameterSet& settings, std::optional<double> counts) = nullptr;
    Counting (*counting)(const ParameterSet& settings) = nullptr;
    /// The settings that the X of a taught point depends on.
    QStringList teachingKeys;

    /// In the order of doing them.
    std::vector<Calibration> calibrations;
    /// What an accuracy check rests on, by channel. That of a channel which is not listed rests on everything.
    std::map<QString, Grounds> checkGrounds;
    /// The settings that decide what a channel's percent stands for or, without one, what a count does.
    std::map<QString, QStringList> unitGrounds;
    /// Of the live channels of every mode.
    std::vector<Chain> chains;
    /// The answers to `useQuestion`, if the model's channels can be used in more than one way.
    std::vector<Use> uses;
    Text useQuestion;
    /// Warnings about settings that break no rule, but that are likely to be regretted.
    void (*advise)(const ParameterSet& values, Problems& out) = [](const ParameterSet&, Problems&) {};

    /// An empty one for a question that is not answered. Throws with a suggestion if there is no such use.
    const Use& use(const QString& id) const;

    /// Both are null if there is none.
    const Procedure* procedure(const QString& id) const;
    const Descriptor* curve() const;
    /// Ignores letter case. Throws with a suggestion if there is no such key.
    const Descriptor& parameter(const QString& key) const;
    const Action& action(const QString& id) const;
    ParameterSet defaults() const;
    /// "Output · Gain": a label that is clear outside its group.
    Text fullLabel(const Descriptor& descriptor) const;
};

/// Throws if the description exceeds what frames, recordings and the window can hold.
void requireWithinLimits(const Model& model);
/// `text` for the window: with labels in place of the model's keys, and without hints at command-line flags.
QString withLabels(const Model& model, QString text);
/// Runs a procedure, and throws unless its values and units are legal.
Worked work(const Model& model, const Procedure& procedure, const Given& given);

/// "Channel 1 · Zero adjustment" for "ch1.zero". A step that the model lacks keeps its name.
Text labelOfStep(const Model& model, const QString& step);
Grounds groundsOfCheck(const Model& model, const QString& channel);
/// The calibrations and checks that a change of this setting outdates.
std::vector<Text> outdatedBy(const Model& model, const QString& key);
/// Whether the action only ends another one, and so needs no question.
bool isRelease(const Model& model, const Action& action);
/// For a channel of any mode.
Text labelOfChannel(const Model& model, const QString& channel);

/// The live channels under `known` settings, with factory defaults for the rest.
std::vector<Channel> channelsOf(const Model& model, const ParameterSet& known);
/// A sentence on the layout settings that had to be assumed; empty if none.
Text layoutAssumption(const Model& model, const ParameterSet& known);

/// Whether the scaling in use under `known` is missing from what was `read` from the module.
bool isScaleAssumed(const Model& model, const ParameterSet& read, const ParameterSet& known);
/// Which data the controller has selected, by the echoed command bits from `selectBit` up. 0 without such a bit.
int selectionIn(const Model& model, int selectBit, const Payload& response);

/// Every live channel but status words, in whichever mode it exists.
std::vector<Channel> measuredChannels(const Model& model);

} // namespace r7
