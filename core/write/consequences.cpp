#include "core/write/consequences.h"

#include "core/status/lapse.h"
#include "core/status/status.h"

namespace r7 {
namespace {

JournalEntry writeOf(const Plan& plan) {
    JournalEntry write{.event = journal::write, .changed = QStringList()};
    for (const Change& change : plan.changes) {
        write.verified[change.descriptor->key] = change.to;
        *write.changed << change.descriptor->key;
    }
    return write;
}

/// The ticks that the write leaves to be made.
JournalEntry ticksOf(const Plan& plan, const History& history) {
    JournalEntry ticks{.event = journal::entered};
    for (const Standing& each :
         standingsOf(withoutForeign(plan.file, history), plan.before, plan.device.reach, history.proofs)) {
        const bool isOpen = each.state == Standing::State::Open || each.state == Standing::State::Differs;
        if (isOpen && std::ranges::count(plan.unreachable, each.descriptor) > 0) {
            ticks.verified[each.descriptor->key] = each.value;
        }
    }
    return ticks;
}

} // namespace

Problems consequencesOf(const Plan& plan, const History& history) {
    // Judged by the module's own values, since the file already has the new ones.
    const Model& model = *plan.file.model;
    StationStatus before =
        statusOf({.model = &model, .values = plan.before, .use = plan.file.use}, plan.before, {}, history);

    std::vector<Text> lacking;
    for (CalibrationStatus& status : before.calibrations) {
        if (status.step == plan.calibration) {
            status.state = CalibrationStatus::State::Unused; // the write makes it anew
        } else if (status.isOpen()) {
            lacking.push_back(status.label);
        }
    }
    const std::vector<Text> byWrite = outdatedBy(model, before, {writeOf(plan)});
    std::vector<Text> byTicks = outdatedBy(model, before, {ticksOf(plan, history)});
    std::erase_if(byTicks, [&byWrite](const Text& each) {
        return std::ranges::count(byWrite, each.english(), &Text::english) > 0;
    });

    Problems warnings;
    if (history.isAmongStrangers) {
        warnings.push_back(Problem::caution(
            {}, Text::tr("None of the connected modules is in this folder's logbook. If this "
                         "is another machine, do not write: copy the folder, and make the copy a new machine.")));
    }
    if (!history.displaced.isEmpty()) {
        warnings.push_back(
            Problem::caution({}, Text::tr("This write notes the module in place of serial %1, whose calibrations "
                                          "and checks then no longer count.")
                                     .arg(history.displaced)));
    }
    if (history.question) {
        warnings.push_back(Problem::caution({}, Text::tr("The folder's logbook is not known to be about these modules. "
                                                         "This write makes the folder a new machine.")));
    }
    const auto warn = [&warnings](const Text& text, const std::vector<Text>& results) {
        if (!results.empty()) {
            warnings.push_back(Problem::caution({}, text.arg(Text::join(results, ", "))));
        }
    };
    if (history.isReplacement && !plan.isOtherUnit()) {
        warn(Text::tr("This module is a replacement, and still needs these calibrations: %1."), lacking);
    }
    warn(Text::tr("After this write, these are outdated and must be repeated: %1."), byWrite);
    warn(Text::tr("Once you enter the remaining values in R7CFG, these are outdated and must be repeated: %1."),
         byTicks);
    return warnings;
}

} // namespace r7
