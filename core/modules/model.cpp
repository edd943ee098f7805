#include "core/modules/model.h"

#include "core/diagnostics/flags.h"
#include "core/diagnostics/suggestion.h"
#include "core/modules/validation.h"

#include <QRegularExpression>

#include <algorithm>

namespace r7 {

const Descriptor& Model::parameter(const QString& key) const {
    QStringList keys;
    for (const Descriptor& descriptor : parameters) {
        if (descriptor.key.compare(key, Qt::CaseInsensitive) == 0) {
            return descriptor;
        }
        keys << descriptor.key;
    }
    throw Error(ErrorCode::Invalid,
                Text::tr("The %1 has no key %2. %3").arg(shortName, key.left(80), suggest(key, keys)));
}

const Action& Model::action(const QString& id) const {
    QStringList ids;
    for (const Action& candidate : actions) {
        if (candidate.id.compare(id, Qt::CaseInsensitive) == 0) {
            return candidate;
        }
        ids << candidate.id;
    }
    throw Error(ErrorCode::Usage, Text::tr("The %1 has no action %2. %3").arg(shortName, id, suggest(id, ids)));
}

const Use& Model::use(const QString& id) const {
    static const Use unstated;
    QStringList ids;
    for (const Use& candidate : uses) {
        if (candidate.id.compare(id, Qt::CaseInsensitive) == 0) {
            return candidate;
        }
        ids << candidate.id;
    }

    if (id.isEmpty()) {
        return unstated;
    }
    throw Error(ErrorCode::Invalid, Text::tr("The %1 has no use \"%2\". %3")
                                        .arg(shortName, id.left(80), ids.isEmpty() ? Text() : suggest(id, ids)));
}

QString inChannelGroup(const Action& action, int channel, const QString& name) {
    return action.channels > 1 ? "ch" + QString::number(channel) + '.' + name : name;
}

QStringList keysChangedBy(const Action& action, int channel) {
    QStringList keys;
    for (const QString& name : action.changes) {
        keys << inChannelGroup(action, channel, name);
    }
    return keys;
}

QString actionKey(const Action& action, int channel) {
    return inChannelGroup(action, channel, action.id);
}

Text labelOfStep(const Model& model, const QString& step) {
    if (const Procedure* procedure = model.procedure(step)) {
        return procedure->title;
    }
    for (const Action& action : model.actions) {
        for (int channel = 0; channel < action.channels; ++channel) {
            if (actionKey(action, channel) == step) {
                return labelOf(action, channel);
            }
        }
    }
    return step;
}

Text labelOfChannel(const Model& model, const QString& channel) {
    const std::vector<Channel> channels = measuredChannels(model);
    const auto found = std::ranges::find(channels, channel, &Channel::id);
    return found == channels.end() ? Text(channel) : found->label;
}

Grounds groundsOfCheck(const Model& model, const QString& channel) {
    if (const auto listed = model.checkGrounds.find(channel); listed != model.checkGrounds.end()) {
        return listed->second;
    }

    Grounds all;
    for (const Descriptor& descriptor : model.parameters) {
        all.settings << descriptor.key;
    }
    for (const Action& action : model.actions) {
        for (int number = 0; number < action.channels; ++number) {
            all.steps << actionKey(action, number);
        }
    }
    return all;
}

Text labelOf(const Action& action, int channel) {
    return action.channels > 1 ? Text::join({labelOfGuided(channel), action.label}, " · ") : action.label;
}

ParameterSet Model::defaults() const {
    ParameterSet values;
    for (const Descriptor& descriptor : parameters) {
        values[descriptor.key] = descriptor.factory;
    }
    return values;
}

Text Model::fullLabel(const Descriptor& descriptor) const {
    return Text::join({std::ranges::find(groups, descriptor.table(), &Group::table)->label, descriptor.label}, " · ");
}

std::vector<Channel> channelsOf(const Model& model, const ParameterSet& known) {
    return model.layout(merged(model.defaults(), known));
}

Text layoutAssumption(const Model& model, const ParameterSet& known) {
    std::vector<Text> assumed;
    for (const QString& key : model.layoutKeys) {
        if (!known.contains(key) && model.isActive(key, known)) {
            const Descriptor& descriptor = model.parameter(key);
            assumed.emplace_back(key + " = " + formatValue(descriptor, descriptor.factory));
        }
    }
    if (assumed.empty()) {
        return {};
    }
    return Text::tr("These settings are not in any frame, so the factory defaults are assumed: %1.")
        .arg(Text::join(assumed, ", "));
}

bool isScaleAssumed(const Model& model, const ParameterSet& read, const ParameterSet& known) {
    const ParameterSet values = merged(model.defaults(), known);
    return std::ranges::any_of(model.scaleKeys,
                               [&](const QString& key) { return !read.contains(key) && model.isActive(key, values); });
}

int selectionIn(const Model& model, int selectBit, const Payload& response) {
    return selectBit < 0 ? 0 : wordAt(response, model.echo.first) >> selectBit & 3;
}

std::vector<Channel> measuredChannels(const Model& model) {
    std::vector<ParameterSet> modes(1);
    for (const QString& key : model.layoutKeys) {
        for (const Choice& choice : model.parameter(key).choices) {
            modes.push_back({{key, choice.value}});
        }
    }

    std::vector<Channel> all;
    for (const ParameterSet& mode : modes) {
        for (const Channel& channel : channelsOf(model, mode)) {
            if (!channel.isStatus() && std::ranges::count(all, channel.id, &Channel::id) == 0) {
                all.push_back(channel);
            }
        }
    }
    return all;
}

const Procedure* Model::procedure(const QString& id) const {
    const auto found = std::ranges::find(procedures, id, &Procedure::id);
    return found == procedures.end() ? nullptr : &*found;
}

const Descriptor* Model::curve() const {
    const auto found = std::ranges::find(parameters, Kind::Curve, &Descriptor::kind);
    return found == parameters.end() ? nullptr : &*found;
}

void requireWithinLimits(const Model& model) {
    const auto require = [&model](bool holds, const Text& limit) {
        if (!holds) {
            throw Error(ErrorCode::Invalid,
                        Text::tr("The description of the %1 exceeds a limit: %2").arg(model.shortName, limit));
        }
    };
    const Text channelLimit = Text::tr("1 to %1 live channels of 2 or 4 bytes, within bytes 4 to 15").arg(maxChannels);
    require(model.layout != nullptr, channelLimit);
    require(model.terminals.size() == 18, Text::tr("18 terminals"));
    std::vector<ParameterSet> modes(1);
    for (const Descriptor& descriptor : model.parameters) {
        require(std::ranges::count(model.groups, descriptor.table(), &Group::table) == 1,
                Text::tr("a group for every parameter"));
        for (const Choice& choice : descriptor.choices) {
            modes.push_back({{descriptor.key, choice.value}});
        }
    }
    for (const GuidedStep& step : model.guide) {
        using enum GuidedStep::Picture;
        require((step.picture != Dial || model.shaft != nullptr) &&
                    (step.picture != Counting || model.counting != nullptr),
                Text::tr("a description for every picture"));
    }

    const auto fits = [](const Channel& channel) {
        return (channel.width == 2 || channel.width == 4) && channel.offset >= payloadStart &&
               channel.offset + channel.width <= payloadStart + std::ssize(Payload());
    };
    for (const ParameterSet& mode : modes) {
        const std::vector<Channel> channels = channelsOf(model, mode);
        require(!channels.empty() && channels.size() <= maxChannels && std::ranges::all_of(channels, fits),
                channelLimit);
    }
}

QString withLabels(const Model& model, QString text) {

    for (const Descriptor& descriptor : model.parameters) {
        if (text.contains(descriptor.key)) {
            text.replace(QRegularExpression("(?<![\\w./])" + QRegularExpression::escape(descriptor.key) + "(?!\\w)"),
                         model.fullLabel(descriptor));
        }
    }
    return withoutFlags(text);
}

Worked work(const Model& model, const Procedure& procedure, const Given& given) {
    Worked worked = procedure.run(given);
    Problems problems;
    for (const Problem& problem : validate(model, merged(given.known, worked.values))) {
        if (!worked.values.contains(problem.key)) {
            continue;
        }
        problems.push_back(problem);
        if (problem.warning) {
            worked.note = sentences({worked.note, problem.text});
        }
    }

    for (const Channel& channel : measuredChannels(model)) {
        const auto unit = worked.units.find(channel.id);
        if (const auto problem = unit == worked.units.end() ? std::nullopt : checkUnit(channel, unit->second)) {
            problems.push_back({{}, *problem});
        }
    }
    throwIfErrors(problems, ErrorCode::Invalid);
    return worked;
}

std::vector<Text> outdatedBy(const Model& model, const QString& key) {
    std::vector<Text> outdated;
    for (const Calibration& calibration : model.calibrations) {
        if (calibration.restsOn.settings.contains(key)) {
            outdated.push_back(labelOfStep(model, calibration.step));
        }
    }
    for (const Channel& channel : measuredChannels(model)) {
        if (groundsOfCheck(model, channel.id).settings.contains(key)) {
            outdated.push_back(Text::join({channel.label, Text::tr("Accuracy check")}, " · "));
        }
    }
    return outdated;
}

bool isRelease(const Model& model, const Action& action) {
    return std::ranges::count(model.actions, action.id, &Action::releasedBy) > 0;
}

} // namespace r7
