#include "core/modules/guide.h"

#include "core/modules/model.h"
#include "core/parameters/decimal.h"

#include <cmath>
#include <numeric>

namespace r7 {

Worked Procedure::run(Given given) const {
    const auto word = std::ranges::find(fields, Field::Kind::Word, &Field::kind);
    const QString typedUnit = given.typed.value(word - fields.begin()).trimmed();

    for (qsizetype i = 0; i < std::ssize(fields); ++i) {
        try {
            const QString typed =
                withoutUnit(given.typed.value(i), fields[i].unit.isEmpty() ? typedUnit : fields[i].unit);
            given.numbers.push_back(fields[i].kind == Field::Kind::Word ? 0 : parseReal(typed));
            if (std::abs(given.numbers.back()) > 1e12) {
                throw Error(ErrorCode::Invalid, Text::tr("The number is too large."));
            }
        } catch (const Error& error) {
            throw Error(error.code(), Text("%1: %2").arg(fields[i].label, error.text()));
        }
    }
    return work(given);
}

void requireFreshUnit(const Given& given, const QString& channel) {
    const auto own = given.units.find(channel);
    if (own == given.units.end() || !isStale(own->second, given.known)) {
        return;
    }

    QStringList changed;
    for (const auto& [key, value] : own->second.madeFor) {
        if (valueOf(given.known, key).value_or(value) != value) {
            changed << key;
        }
    }
    throw Error(ErrorCode::Invalid,
                Text::tr("The unit %1 is outdated, because %2 has changed since it was set. Set the unit again first.")
                    .arg(own->second.unit, changed.join(", ")));
}

double positive(const Given& given, std::size_t index) {
    if (given.numbers.at(index) < 1e-9) {
        throw Error(ErrorCode::Invalid,
                    Text::tr("%1 must be above zero.").arg(given.typed.at(static_cast<qsizetype>(index))));
    }
    return given.numbers[index];
}

void addUnitCalculators(Model& model, const QString& channel, const Text& label) {
    const auto unit = [channel](const Given& given) {
        return Worked{.units = {{channel, {given.typed[0].trimmed(), given.numbers[1], given.numbers[2]}}}};
    };
    model.procedures.push_back(
        {"unit-" + channel,
         Text::tr("Unit: %1").arg(label),
         Text::tr("Shows the channel in a unit of your own, such as kg or mm. The module is not changed."),
         {{"unit", Text::tr("Unit"), {}, Field::Kind::Word},
          {"zero", Text::tr("Value at %1 %").arg(0), "0"},
          {"full", Text::tr("Value at %1 %").arg(100)}},
         unit});

    model.procedures.back().present = [channel](const ChannelUnits& units) {
        const auto own = units.find(channel);
        if (own == units.end() || !own->second.full) {
            return QStringList();
        }
        return QStringList{own->second.unit, formatReal(own->second.zero), formatReal(*own->second.full)};
    };

    const auto round = [channel](const Given& given) {
        requireFreshUnit(given, channel);
        const auto own = given.units.find(channel);
        if (own == given.units.end() || !own->second.full) {
            throw Error(ErrorCode::Invalid, Text::tr("Give the channel a unit first."));
        }
        const double step = positive(given, 0);
        const double zero = own->second.zero / step;
        const double full = *own->second.full / step;
        Worked worked{{{channel + ".zero_scale", std::int64_t{std::llround(zero)}},
                       {channel + ".full_scale", std::int64_t{std::llround(full)}}}};
        worked.note = Text::tr("The controller's program must be changed to match.");
        if (std::abs(zero - std::round(zero)) + std::abs(full - std::round(full)) > 1e-6) {
            worked.note =
                sentences({Text::tr("The ends of the range are not whole counts, so they are rounded."), worked.note});
        }
        return worked;
    };
    model.procedures.push_back(
        {"round-" + channel,
         Text::tr("Round numbers for the controller: %1").arg(label),
         Text::tr("Sets the scaling so that one count is a round amount of the channel's unit, such as 0.01 kg."),
         {{"step", Text::tr("Value of one count")}},
         round});
}

Text TestLoad::text() const {
    const auto shown = [this](double value) { return withUnit(QString::number(value, 'g', 9), unit); };
    const Text text =
        isShared ? Text::tr("Test weight %1, full load %2 on both cells") : Text::tr("Test weight %1, full load %2");
    return text.arg(shown(weight), shown(full));
}

Text warmUpAdvice() {
    return Text::tr("Let the module warm up for ten minutes after power-on.");
}

QStringList calibrationsOf(const Model& model, const GuidedStep& step, int channel) {
    if (step.rows.empty()) {
        return {};
    }
    const Control& control = step.rows.front().front();
    const QString action = control.kind == Control::Kind::Work ? model.procedure(control.id)->action : control.id;
    const auto sent = std::ranges::find(model.actions, action, &Action::id);

    QStringList names;
    for (const int each : channelsWithin(model, channel)) {
        const QString name = sent != model.actions.end() && !sent->held ? actionKey(*sent, each) : control.id;
        if (std::ranges::count(model.calibrations, name, &Calibration::step) > 0) {
            names << name;
        }
    }
    return names;
}

QString calibrationOf(const Model& model, const GuidedStep& step, int channel) {
    return calibrationsOf(model, step, channel).value(0);
}

std::vector<GuidedStep> guideOf(const Model& model, const QString& use) {
    const std::vector<GuidedStep>& own = model.use(use).guide;
    return own.empty() ? guideOf(model) : own;
}

std::vector<int> guidedChannels(const Model& model, const QString& use) {
    const std::vector<int>& own = model.use(use).channels;
    return own.empty() ? channelsWithin(model, totalChannel) : own;
}

std::vector<int> channelsWithin(const Model& model, int channel) {
    if (channel != totalChannel) {
        return {channel};
    }
    std::vector<int> all(guidedChannels(model));
    std::iota(all.begin(), all.end(), 0);
    return all;
}

Text labelOfGuided(int channel) {
    return channel == totalChannel ? Text::tr("Both channels", "of a step") : Text::tr("Channel %1").arg(channel);
}

std::vector<GuidedStep> guideOf(const Model& model) {
    std::vector<GuidedStep> steps = model.guide;
    for (const Action& action : model.actions) {
        if (model.guide.empty() && !action.value) {
            steps.push_back({action.label, action.help, {{{Control::Kind::Run, action.id}}}});
        }
    }
    return steps;
}

int guidedChannels(const Model& model) {
    int count = 1;
    for (const Action& action : model.actions) {
        count = std::max(count, action.channels);
    }
    return count;
}

int checkedChannel(const Model& model, int channel) {
    return (model.guide.empty() ? 0 : model.guide.front().liveChannel) + channel;
}

} // namespace r7
