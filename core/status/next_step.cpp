#include "core/status/next_step.h"

namespace r7 {
namespace {

using Next = NextStep::Kind;

std::optional<NextStep> settling(Standings open, const ReachMap& reach) {
    std::erase_if(open, [](const Standing& each) {
        return each.state != Standing::State::Open && each.state != Standing::State::Differs;
    });
    if (open.empty()) {
        return std::nullopt;
    }
    if (checklistOf(open, reach).size() < open.size()) {
        return NextStep{Next::Write, Text::tr("Write the parameters…")};
    }
    return NextStep{Next::Enter, Text::tr("Enter the remaining values in R7CFG…")};
}

/// Each step is done on every channel before the next, so that the weight goes on once.
std::optional<NextStep> calibrating(const ParameterFile& file, const StationStatus& status) {
    const auto firstOpen = std::ranges::find_if(status.calibrations, &CalibrationStatus::isOpen);
    if (firstOpen == status.calibrations.end()) {
        return std::nullopt;
    }

    const Model& model = *file.model;
    const std::vector<GuidedStep> guide = guideOf(model, file.use);
    for (int step = 0; step < std::ssize(guide); ++step) {
        for (const int channel : guidedChannels(model, file.use)) {
            const QStringList made = calibrationsOf(model, guide[step], channel);
            const auto open = std::ranges::find_if(status.calibrations, [&made](const CalibrationStatus& each) {
                return each.isOpen() && made.contains(each.step);
            });
            if (open != status.calibrations.end()) {
                const Text both = Text::join({labelOfGuided(channel), guide[step].title}, " · ");
                return NextStep{Next::Calibrate, channel == totalChannel ? both : open->label, channel, step};
            }
        }
    }
    return NextStep{Next::Calibrate, firstOpen->label};
}

NextStep checking(const ParameterFile& file, const ParameterSet& known, const StationStatus& status) {
    const Model& model = *file.model;
    const std::vector<Channel> channels = channelsOf(model, known);
    std::optional<NextStep> neverChecked;
    for (const int channel : guidedChannels(model, file.use)) {
        const Channel checked = measuredAt(channels, checkedChannel(model, channel));
        NextStep next{.kind = Next::Check,
                      .label = Text::join({checked.label, Text::tr("Accuracy check")}, " · "),
                      .channel = channel,
                      .step = static_cast<int>(guideOf(model, file.use).size())};

        const CheckStatus* last = lastCheckOf(status, checked.id);
        if ((last != nullptr && last->verdict() != CheckVerdict::Passed) || status.unchecked.contains(checked.id)) {
            return next;
        }
        if (last == nullptr && !neverChecked && !isMarkedUnused(status, groundsOfCheck(model, checked.id))) {
            next.isOptional = true;
            neverChecked = next;
        }
    }
    if (status.check <= CheckVerdict::Passed && status.unchecked.isEmpty()) {
        return neverChecked.value_or(NextStep());
    }

    // What is open is of a channel that has no step. A check of one scale's total settles those of its cells.
    if (model.use(file.use).isOneScale()) {
        return {Next::Check, Text::join({labelOfGuided(totalChannel), Text::tr("Accuracy check")}, " · "), totalChannel,
                static_cast<int>(guideOf(model, file.use).size())};
    }
    return {Next::None, Text::tr("Repeat the check in r7ctl")};
}

} // namespace

std::optional<NextStep> logbookStepOf(const StationStatus& status, const History& history) {
    if (history.question) {
        return NextStep{Next::Answer, Text::tr("Same machine, or a new one?")};
    }
    if (!status.gaps.empty()) {
        return NextStep{Next::AcceptGaps, Text::tr("Gap in the logbook…")};
    }
    return std::nullopt;
}

NextStep nextStepOf(const ParameterFile& file, const ParameterSet& known, const StationStatus& status,
                    const ReachMap& reach, const History& history) {
    const Model& model = *file.model;
    if (!history.forced.empty()) {
        return {Next::CancelOutput, Text::tr("Cancel the output")};
    }
    if (history.interrupted) {
        return {Next::Recover, Text::tr("Finish the interrupted write…")};
    }
    if (const auto next = logbookStepOf(status, history)) {
        return *next;
    }
    if (!history.displaced.isEmpty()) {
        return {Next::Replace, Text::tr("Set up the new module…")};
    }
    if (status.values.empty() || !model.use(file.use).objection(file.values).isEmpty()) {
        return {Next::SetParameters, Text::tr("Set the parameters")};
    }

    // A value that a calibration sets is settled by making that calibration, and only failing that by a write.
    Standings settings = status.values;
    std::erase_if(settings, [](const Standing& each) { return each.descriptor->calibration; });
    if (const auto next = settling(settings, reach)) {
        return *next;
    }
    if (!status.foreign.isEmpty() && std::ranges::none_of(status.calibrations, &CalibrationStatus::isOpen)) {
        const Text label = model.fullLabel(model.parameter(status.foreign.front()));
        return {Next::SetParameters, Text::tr("Correct \"%1\"").arg(label)};
    }
    if (std::ranges::any_of(file.units, [&file](const auto& entry) { return isStale(entry.second, file.values); })) {
        return {Next::SetUnit, Text::tr("Set the unit again…")};
    }

    NextStep next =
        calibrating(file, status).value_or(settling(status.values, reach).value_or(checking(file, known, status)));
    const bool isAStep = next.kind == Next::Calibrate || next.kind == Next::Check;
    if (isAStep && !model.uses.empty() && file.use.isEmpty()) {
        next = {.kind = Next::Calibrate, .label = model.useQuestion, .isOptional = next.isOptional};
    }
    return next;
}

} // namespace r7
