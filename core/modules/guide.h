// Guided steps and calculators, described once for the window and the command line.
#pragma once

#include "core/modules/steadiness.h"
#include "core/modules/units.h"
#include "core/parameters/descriptor.h"

#include <functional>

namespace r7 {

/// In place of an action's channel: all of them, as one scale. Their total comes just before them among the live
/// channels.
constexpr int totalChannel = -1;

/// Something that the user types.
struct Field {
    enum class Kind { Number, InChannelUnit, Word };
    QString name;
    Text label;
    QString initial;
    Kind kind = Kind::Number;
    /// For a meter's reading: the setting that holds the counts to drive meanwhile, and the words for that.
    QString driveAt;
    Text driveLabel;
    QString driveName;
    QString unit; // which may be typed after the number
};

/// What a step's live channel should read afterwards.
struct Expectation {
    struct Facts {
        ParameterSet known;
        int channel = 0;
        std::int64_t value = 0; // the action's
        double reading = 0;     // in counts, for where more than one reading would be right
    };
    /// In counts. None if the known settings do not tell.
    std::optional<double> (*counts)(const Facts& facts) = nullptr;
    Text ifOff; // the likely cause of any other reading
};

/// The cells' readings with the test weight at one place of a scale.
struct WeightPosition {
    std::vector<Steadiness> cells;
    QString basis; // changes with anything that makes the readings useless
};

/// What a span was made with.
struct TestLoad {
    double weight = 0;
    double full = 0;
    QString unit;
    bool isShared = false; // by both cells

    /// "Test weight 40 kg, full load 100 kg".
    Text text() const;
};

struct Given {
    ParameterSet known;
    ChannelUnits units;
    int channel = 0;
    double reading = 0;                    // the steady mean in counts, if the procedure measures
    QStringList typed;                     // one for each field
    std::vector<double> numbers;           // the same, read; 0 for a word
    std::vector<WeightPosition> positions; // for totalChannel. Without any, the rest is only checked.
};

struct Worked {
    ParameterSet values;
    ChannelUnits units;
    std::int64_t actionValue = 0;
    std::optional<Point> point; // of the curve
    Text note;
    QString measured;                        // what an outside instrument read, for the record
    std::vector<std::int64_t> channelValues; // for totalChannel, in place of `actionValue`
    std::optional<TestLoad> load;
    QString use;              // see Use
    std::vector<Text> doubts; // why the result may be wrong
};

/// Works out settings from what is typed and measured. It touches neither a module nor a file.
struct Procedure {
    QString id;
    Text title;
    Text help;
    std::vector<Field> fields;
    std::function<Worked(const Given&)> work;
    bool isCalculator = true; // it needs no module
    QStringList restsOn;      // settings that must be read or vouched for
    int liveChannel = 0;
    bool measures = false;
    QString action; // runs with the worked value; or, if it is held, drives the output for the fields

    /// What the fields hold at first, where the file's units say more than their `initial`; else empty.
    std::function<QStringList(const ChannelUnits&)> present;

    Expectation expects;         // once its values are written
    bool derivesUnit = false;    // from the settings, so that the unit is right only under them
    std::vector<Text> positions; // for totalChannel: where the weight goes for each reading

    /// Reads the fields, naming the one that is wrong, and does the work.
    Worked run(Given given) const;
};

struct Control {
    enum class Kind {
        Run,     // an action that runs once, with a field if it has a value
        Drive,   // a held action with a field
        Choices, // a held action with a button for each value
        Work,    // a procedure
        Teach,   // a procedure that gives a point, and the list of points
    };
    Kind kind = Kind::Run;
    QString id;
    Field field;
    Text button; // in place of the action's label
};

struct GuidedStep {
    enum class Picture { None, Dial, Counting, Alarms };
    Text title;
    Text instruction;
    std::vector<std::vector<Control>> rows;
    int liveChannel = 0; // for channel 0 of the actions
    Picture picture = Picture::None;
    std::optional<int> channel; // if it is for that one, whichever the other steps are for
};

/// A way of using a module's channels, which decides the steps.
struct Use {
    QString id;
    Text label;
    Text help;
    std::vector<int> channels;     // that the steps are done for
    QStringList unused;            // live channels that mean nothing then
    std::vector<GuidedStep> guide; // in place of the model's, if there are any
    /// Why the settings do not suit it, if they do not.
    Text (*objection)(const ParameterSet& values) = [](const ParameterSet&) { return Text(); };

    bool isOneScale() const { return channels == std::vector{totalChannel}; }
};

/// For Picture::Dial, and for curves that are given in degrees.
struct Shaft {
    double span = 360; // in degrees
    bool isClockwise = true;
    std::optional<double> angle; // none if the reading does not tell
    bool mayBeBeyond = false;    // the curve is flat from that angle on
};

/// For Picture::Counting.
struct Counting {
    Text mode;
    int edges = 0; // those that count, from bit 0 up: A rises, B rises, A falls, B falls
    bool isAssumed = false;
};

struct Model;

/// The model's own steps, or one for each action that needs no value.
std::vector<GuidedStep> guideOf(const Model& model);
std::vector<GuidedStep> guideOf(const Model& model, const QString& use);
/// The channels that the steps are done for.
std::vector<int> guidedChannels(const Model& model, const QString& use);
/// The actions' channels that `channel` stands for.
std::vector<int> channelsWithin(const Model& model, int channel);
/// "Channel 0", or "Both channels".
Text labelOfGuided(int channel);
/// Those of the model's calibrations that the step's first control makes.
QStringList calibrationsOf(const Model& model, const GuidedStep& step, int channel);
/// How many channels the steps are done for.
int guidedChannels(const Model& model);
/// The one of the model's calibrations that the step's first control makes; empty if there is none.
QString calibrationOf(const Model& model, const GuidedStep& step, int channel);
/// The index of the live channel whose accuracy is checked after the steps of `channel`.
int checkedChannel(const Model& model, int channel);

/// The unit of a channel that has a percent, and scaling that gives the controller round numbers in that unit.
void addUnitCalculators(Model& model, const QString& channel, const Text& label);
/// Throws if the channel's unit was made for other settings than the given ones.
void requireFreshUnit(const Given& given, const QString& channel);
/// The field's number. Throws unless it is above zero.
double positive(const Given& given, std::size_t index);

Text warmUpAdvice();

void guideStyvs1(Model& model);
void guideLc2(Model& model);
void guidePa1j(Model& model);

} // namespace r7
