#include "core/status/todo.h"

namespace r7 {
namespace {

/// Whether the module was found changed, and no value has been entered since.
bool isJustChanged(const History& history) {
    const auto last = std::find_if(history.journal.rbegin(), history.journal.rend(), [](const JournalEntry& entry) {
        return entry.isUnexplained || entry.event == journal::entered;
    });
    if (last == history.journal.rend() || !last->isUnexplained) {
        return false;
    }
    return std::ranges::count(last.base(), history.journal.end(), journal::write, &JournalEntry::event) <= 1;
}

} // namespace

std::vector<Text> faultsThatCount(const Model& model, const StationStatus& status,
                                  const std::vector<LiveFault>& faults) {
    std::vector<Text> texts;
    for (const LiveFault& fault : faults) {
        // Only a model with several inputs can have one that is left open.
        const bool isLeftOpen = !model.uses.empty() && model.checkGrounds.contains(fault.id) &&
                                isMarkedUnused(status, groundsOfCheck(model, fault.id)) &&
                                lastCheckOf(status, fault.id) == nullptr && lastCheckOf(status, "total") == nullptr;
        if (!fault.isNotice && !isLeftOpen) {
            texts.push_back(fault.text(model));
        }
    }
    return texts;
}

QStringList foreignLeft(const ParameterFile& file, const StationStatus& status, const History& history) {
    QStringList keys = history.question ? QStringList() : foreignKeys(file, history);
    for (std::size_t i = 0; i < status.calibrations.size(); ++i) {
        if (status.calibrations[i].isOpen()) {
            keys.removeIf([&](const QString& key) { return file.model->calibrations[i].sets.contains(key); });
        }
    }
    return keys;
}

std::vector<Text> leftToDo(const ParameterFile& file, const StationStatus& status, const History& history) {
    std::vector<Text> todo = status.faults;
    todo.push_back(history.trouble);
    if (history.question) {
        todo.push_back(history.question->text());
    }
    if (!status.gaps.empty()) {
        todo.push_back(describe(status.gaps));
    }
    for (const ForcedOutput& output : history.forced) {
        todo.push_back(Text::tr("Cancel \"%1\", which may still be on.").arg(labelOf(*output.action, output.channel)));
    }
    if (history.interrupted) {
        todo.push_back(Text::tr("Finish or restore the interrupted write."));
    }

    if (isJustChanged(history) && !isFinished(status.values)) {
        todo.push_back(
            Text::tr("The module was reset, or changed with another tool, so its earlier ticks no longer count."));
    }
    todo.push_back(file.model->use(file.use).objection(file.values));
    if (status.values.empty()) {
        todo.push_back(Text::tr("Set the parameters in the file."));
    }
    if (const int count = countOf(status.values, Standing::State::Differs)) {
        todo.push_back(Text::tr("Write the values that differ from the module's: %1.").arg(count));
    }
    if (const int count = countOf(status.values, Standing::State::Open)) {
        todo.push_back(Text::tr("Write or enter the values that are not confirmed: %1.").arg(count));
    }
    for (const QString& key : status.foreign) {
        todo.push_back(
            Text::tr("\"%1\" in the file is another module's. Calibrate this one, or take it out of the file.")
                .arg(file.model->fullLabel(file.model->parameter(key))));
    }
    for (const auto& [channel, unit] : file.units) {
        if (isStale(unit, file.values)) {
            todo.push_back(
                Text::tr("The unit of %1 is outdated. Set it again.").arg(labelOfChannel(*file.model, channel)));
        }
    }

    for (const CalibrationStatus& calibration : status.calibrations) {
        if (calibration.isOpen()) {
            todo.push_back(calibration.text());
        }
    }
    for (const CheckStatus& each : status.checks) {
        if (each.counts && each.verdict() != CheckVerdict::Passed) {
            const Text label = labelOfChannel(*file.model, each.check.channel);
            todo.push_back(
                each.lapse.isEmpty()
                    ? Text::tr("%1 failed its accuracy check. Adjust it, and check again.").arg(label)
                    : Text::tr("Repeat the accuracy check of %1, which is outdated. %2").arg(label, each.lapse));
        }
    }
    for (const QString& channel : status.unchecked) {
        const Text job = file.checks.contains(channel) ? Text::tr("Make the planned accuracy check of %1.")
                                                       : Text::tr("Check the accuracy of %1 with the new module.");
        todo.push_back(job.arg(labelOfChannel(*file.model, channel)));
    }

    std::erase_if(todo, [](const Text& text) { return text.isEmpty(); });
    return todo;
}

} // namespace r7
