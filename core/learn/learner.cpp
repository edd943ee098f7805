#include "core/learn/learner.h"

#include "core/learn/identity.h"
#include "core/learn/lesson_fit.h"
#include "core/learn/probes.h"
#include "core/learn/procedure.h"
#include "core/modules/validation.h"
#include "core/parameters/decimal.h"

namespace r7::learn {
namespace {

void learnLine(const Material& material, JackMap& jack, std::vector<Text>& notes) {
    SeenLine line = material.line;
    for (const Lesson& lesson : material.lessons) {
        line = line.completedBy(lesson.capture.line);
    }

    jack.line = {line.baud.value_or(jack.line.baud),
                 line.parity.value_or(jack.line.parity),
                 line.stopBits.value_or(jack.line.stopBits),
                 1,
                 line.dtr,
                 line.rts};
    if (line.switchesRts) {
        notes.push_back(describe(line));
    }
    if (!line.baud || !line.parity || !line.stopBits) {
        notes.push_back(Text::tr("Not all line settings are in the captures, so these are assumed: %1")
                            .arg(describe(SeenLine{jack.line.baud, jack.line.parity, jack.line.stopBits})));
    }
}

/// The writes must be the fixed ones, then the value if there is one, then one code.
std::optional<ActionMapping> mappingOf(const ActionLesson& lesson, const JackMap& jack) {
    const Traffic traffic = trafficIn(lesson.capture);
    const auto isForOthers = [&jack](const Exchange& exchange) {
        return !exchange.onlyReads() && exchange.unit != jack.line.unit;
    };
    if (!traffic.unread.isEmpty() || std::ranges::any_of(traffic.exchanges, isForOthers)) {
        return std::nullopt;
    }

    std::vector<WriteRequest> writes = writesIn(traffic);
    ActionMapping mapping;
    mapping.before =
        writes.size() > jack.before.size() && std::equal(jack.before.begin(), jack.before.end(), writes.begin());
    if (mapping.before) {
        writes.erase(writes.begin(), writes.begin() + std::ssize(jack.before));
    }
    mapping.after =
        writes.size() > jack.after.size() && std::equal(jack.after.rbegin(), jack.after.rend(), writes.rbegin());
    if (mapping.after) {
        writes.resize(writes.size() - jack.after.size());
    }

    const bool hasValue = lesson.action->value.has_value();
    const auto isPlain = [&](const WriteRequest& write) {
        return write.count == 1 && write.function == writes[0].function &&
               requestsFor(jack.requests, {write.address}).empty();
    };
    if (writes.size() != (hasValue ? 2 : 1) || !std::ranges::all_of(writes, isPlain)) {
        return std::nullopt;
    }
    if (hasValue && (writes[0].values[0] != static_cast<std::uint16_t>(lesson.value) || lesson.value == 0 ||
                     writes[0].address == writes[1].address)) {
        return std::nullopt;
    }

    mapping.address = writes.back().address;
    mapping.code = writes.back().values[0];
    mapping.function = writes.back().function;
    if (hasValue) {
        mapping.valueAddress = writes[0].address;
    }
    return mapping;
}

void learnActions(const Material& material, const Model& model, JackMap& jack, std::vector<Text>& notes) {
    for (const ActionLesson& lesson : material.actions) {
        const auto mapping = mappingOf(lesson, jack);
        const auto isSame = [&mapping](const auto& other) {
            return other.second.address == mapping->address && other.second.code == mapping->code;
        };
        if (mapping && std::ranges::none_of(jack.actions, isSame)) {
            jack.actions[actionKey(*lesson.action, lesson.channel)] = *mapping;
        } else {
            notes.push_back(Text::tr("The action %1 was not detected. Its capture must contain exactly one write of "
                                     "its own code, after one write of its value if it has a value.")
                                .arg(actionKey(*lesson.action, lesson.channel)));
        }
    }

    for (const ActionLesson& lesson : material.actions) {
        const QString key = actionKey(*lesson.action, lesson.channel);
        const QString ending = lesson.action->releasedBy.isEmpty()
                                   ? key
                                   : actionKey(model.action(lesson.action->releasedBy), lesson.channel);
        if (!jack.actions.contains(ending) && jack.actions.erase(key) > 0) {
            notes.push_back(
                Text::tr("The action %1 cannot be used until %2, which ends it, is detected too.").arg(key, ending));
        }
    }
}

/// Values that would settle the gap, best first.
std::vector<Value> settlingValues(const Evidence& evidence, const Descriptor& descriptor,
                                  const std::vector<ParameterFile>& standard) {
    const auto timesSeen = [&](const Value& value) {
        return std::ranges::count_if(evidence.probes(), [&](const CapturedProbe& probe) {
            return valueOf(probe.values, descriptor.key) == value;
        });
    };

    std::vector<Value> values;
    values.reserve(standard.size());
    for (const ParameterFile& probe : standard) {
        values.push_back(probe.values.at(descriptor.key));
    }
    if (descriptor.kind == Kind::Number) {
        values.emplace_back(std::get<std::int64_t>(values.back()) + 1);
    }
    std::ranges::stable_sort(values, {}, timesSeen);
    return values;
}

/// Choices and signs that cannot be told apart must not change together again, so only one of those changes.
std::optional<ParameterFile> furtherProbe(const Evidence& evidence, const Learned& learned, const ParameterFile& last) {
    const std::vector<ParameterFile> standard = probesFor(evidence.model());
    ParameterFile probe = last;
    probe.name = "Probe " + QString::number(evidence.probes().size() + 1);

    bool choiceChanged = false;
    for (const Gap& gap : learned.gaps) {
        const Descriptor& descriptor = *gap.descriptor;
        const bool isUnplacedChoice = (!descriptor.choices.empty() || descriptor.min < 0) &&
                                      !learned.profile.jack->parameters.contains(descriptor.key);
        if (!gap.probeHelps || (isUnplacedChoice && choiceChanged)) {
            continue;
        }

        for (const Value& value : settlingValues(evidence, descriptor, standard)) {
            const ParameterSet values = merged(probe.values, {{descriptor.key, value}});
            if (values != probe.values && !hasErrors(brokenRules(evidence.model(), values))) {
                probe.values = values;
                choiceChanged = choiceChanged || isUnplacedChoice;
                break;
            }
        }
    }
    return probe.values == last.values ? std::nullopt : std::optional(probe);
}

std::vector<Gap> gapsOf(const Model& model, const Matches& matches) {
    std::vector<Gap> gaps;
    for (const Descriptor& descriptor : model.parameters) {
        if (matches.gaps.contains(descriptor.key)) {
            gaps.push_back(matches.gaps.at(descriptor.key));
            continue;
        }

        const RegisterMapping& mapping = matches.found.at(descriptor.key).mapping;
        std::vector<Text> unseen;
        for (std::size_t i = 0; i < mapping.codes.size(); ++i) {
            if (mapping.codes[i] == unseenCode) {
                unseen.push_back(descriptor.choices[i].label);
            }
        }
        if (!unseen.empty()) {
            gaps.push_back({.descriptor = &descriptor,
                            .reason = Text::tr("No test set had these choices: %1.").arg(Text::join(unseen, ", ")),
                            .probeHelps = true});
        } else if (descriptor.kind == Kind::Curve && mapping.points < int{mostPoints}) {
            gaps.push_back({.descriptor = &descriptor,
                            .reason = Text::tr("No test set had more than %1 points.").arg(mapping.points),
                            .probeHelps = true});
        } else if (mapping.coarser > 1) {
            gaps.push_back(
                {&descriptor,
                 Text::tr("R7CFG writes it only in steps of %1.")
                     .arg(formatDecimal(mapping.coarser, descriptor.kind == Kind::Curve ? 2 : descriptor.decimals))});
        }
    }
    return gaps;
}

/// A count's sign depends on the counter, which must therefore be readable whatever it is.
void dropUnsignable(const Model& model, Matches& matches) {
    const auto counter = matches.found.find(model.unsignedWhen.first);
    if (counter != matches.found.end() && std::ranges::count(counter->second.mapping.codes, unseenCode) == 0) {
        return;
    }
    for (const auto& [key, match] : std::map(matches.found)) {
        if (match.mapping.type.signedOnLinear) {
            matches.leaveOut(model.parameter(key),
                             Text::tr("Its sign depends on the counter type, which was not detected."));
        }
    }
}

} // namespace

ActionLesson actionNamed(const Model& model, const QString& text) {
    const QString key = text.section(':', 0, 0).trimmed().toLower();
    const Action& action = model.action(key.section('.', -1));
    for (int channel = 0; channel < action.channels; ++channel) {
        const bool isWritten = action.route == Route::Message || action.route == Route::Jack;
        if (isWritten && key == actionKey(action, channel) && action.value.has_value() == text.contains(':')) {
            return {&action, channel,
                    action.value ? std::get<std::int64_t>(parseValue(*action.value, text.section(':', 1))) : 0};
        }
    }
    throw Error(ErrorCode::Usage, Text::tr("\"%1\" cannot be detected. Give a calibration with its channel and its "
                                           "value, as in angle-offset, ch1.zero or ch0.span:40.")
                                      .arg(text.left(40)));
}

bool isModbus(const std::vector<Lesson>& lessons) {
    return std::ranges::all_of(lessons, [](const Lesson& lesson) { return trafficIn(lesson.capture).isModbus(); });
}

void requireReadable(const std::vector<Lesson>& lessons) {
    const auto isForeign = [](const Lesson& lesson) { return !trafficIn(lesson.capture).isModbus(); };
    const bool areAllForeign = std::ranges::all_of(lessons, isForeign);
    for (const Lesson& lesson : lessons) {
        if (isForeign(lesson) && (!lesson.capture.isSure || !areAllForeign)) {
            throw Error(ErrorCode::File, r7::describe(Problem{{}, foreignVerdict({.isSure = false})}, lesson.name));
        }
    }
}

Learned learnProfile(const Material& material) {
    if (!isModbus(material.lessons)) {
        requireReadable(material.lessons);
        throw Error(ErrorCode::Unsupported, Text::tr("The traffic is not Modbus RTU."));
    }

    const Evidence evidence(material.lessons);
    for (std::size_t i = 0; i < material.lessons.size(); ++i) {
        try {
            checkLesson(material.lessons, i);
        } catch (const Error& error) {
            throw Error(error.code(), r7::describe(Problem{{}, error.text()}, material.lessons[i].name));
        }
    }

    const Model& model = evidence.model();
    Matches matches = matchParameters(evidence);
    JackMap jack{.lowWordFirst = matches.lowWordFirst};
    const std::vector<Text> unrepeated = learnProcedure(evidence, matches, jack);
    dropUnsignable(model, matches);

    Learned learned{.profile = builtInProfile(model), .gaps = gapsOf(model, matches)};
    if (matches.found.empty()) {
        throw Error(ErrorCode::Invalid,
                    sentences({Text::tr("No parameter was detected. Check that each capture belongs to its test set."),
                               Text("%1: %2").arg(model.fullLabel(*learned.gaps.front().descriptor),
                                                  learned.gaps.front().reason)}));
    }
    for (const auto& [key, match] : matches.found) {
        jack.parameters[key] = match.mapping;
    }

    learned.notes = learnIdentity(evidence, material.serial.trimmed(), material.firmware, jack);
    std::ranges::copy(unrepeated, std::back_inserter(learned.notes));
    learnLine(material, jack, learned.notes);
    jack.line.unit = evidence.unit();
    learnActions(material, model, jack, learned.notes);

    learned.profile.model = &model;
    learned.profile.jack = jack;
    learned.profile.saving = Saving::Unproven;
    learned.furtherProbe = furtherProbe(evidence, learned, material.lessons.back().file);
    learned.profile = parseProfile(learned.text(), {}); // what is used is what the file says
    return learned;
}

QString Learned::text() const {
    QStringList header{
        "Learned by R7 Studio from captures of the vendor's tool. The bit positions are still assumptions."};
    for (const Gap& gap : gaps) {
        header << "Left out, in whole or in part: " + gap.descriptor->key + ". " + gap.reason.english();
    }
    for (const Text& note : notes) {
        header << note.english();
    }
    return renderProfile(profile, header);
}

Text describe(const Learned& learned, const Gap& gap) {
    const Text label = learned.profile.model->fullLabel(*gap.descriptor);
    const bool isPartial = learned.profile.jack->parameters.contains(gap.descriptor->key);
    return (isPartial ? Text::tr("%1 was detected only in part. %2") : Text::tr("%1 was not detected. %2"))
        .arg(label, gap.reason);
}

Text summaryOf(const Learned& learned) {
    const JackMap& jack = *learned.profile.jack;
    return Text::tr("Detected %1 of %2 parameters. Actions: %3.")
        .arg(jack.parameters.size(), learned.profile.model->parameters.size(), jack.actions.size());
}

Text caveat() {
    return Text::tr("We have not seen the real protocol: detection was tested on invented maps only. Before you write, "
                    "read the module with the profile, and compare every value with R7CFG's screen.");
}

} // namespace r7::learn
