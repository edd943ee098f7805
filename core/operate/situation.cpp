#include "core/operate/situation.h"

#include "core/device/access.h"
#include "core/diagnostics/suggestion.h"
#include "core/status/lapse.h"

namespace r7 {

ParameterSet Situation::basisFor(const Grounds& grounds) const {
    return pickedFrom(merged(valuesIn(history.proofs), known()), grounds.settings);
}

Text Situation::lackOfFile() const {
    if (!lacked.contains("file") || !isScaleAssumed()) {
        return {};
    }
    return Text::tr(
        "The station's file was not given, so the factory's scaling is assumed. Name the file with --file.");
}

void requireTarget(const ParameterFile& file, const Identity& unit, bool isAnyStation) {
    requireModel(unit, *file.model);
    if (!isAnyStation && file.station != unit.station) {
        throw Error(ErrorCode::Usage, Text::tr("The file is for station %1, but the module is at %2. Nothing was sent. "
                                               "Choose the right file, or add --force to store the result in this one.")
                                          .arg(hex(file.station), hex(unit.station)));
    }
}

Situation survey(Device& device, Subject subject, ParameterSet stated, const BackupStore& store, Text& warning) {
    const DeviceInfo& info = device.info();
    requireModel(info.identity, *subject.file.model);
    subject.unit = info.identity;
    subject.link = info.link;
    KnownSettings settings{.read = readModule(device), .stated = std::move(stated), .file = subject.file.values};
    retrying([&] { confirmUnit(device); });

    const Record record(store);
    warning = record.noteVisit(subject.path, info, settings.read, settings.file);
    const History history = record.historyOf(subject);
    settings.file = withoutForeign(subject.file, history).values;
    return {info, subject, settings, history};
}

Situation surveyAgain(Device& device, const Situation& earlier, const BackupStore& store, Text& warning) {
    if (!device.info().identity.isSameUnit(earlier.device.identity)) {
        throw otherUnit(device.info().identity, earlier.device.identity);
    }

    Situation now = survey(device, earlier.subject, earlier.settings.stated, store, warning);
    now.lacked = earlier.lacked;
    return now;
}

QStringList keysOvertakenBy(const Situation& situation, const QString& step) {
    const ParameterFile& file = situation.subject.file;
    const auto calibration = std::ranges::find(situation.model().calibrations, step.toLower(), &Calibration::step);
    if (calibration == situation.model().calibrations.end() || file.model == nullptr ||
        !valuesSetBy(*calibration, file).empty()) {
        return {};
    }

    QStringList keys = calibration->sets;
    keys.removeIf(
        [&](const QString& key) { return !file.values.contains(key) || situation.settings.read.contains(key); });
    return keys;
}

void markCalibration(const Situation& situation, const QString& step, JournalEntry::Result mark,
                     const BackupStore& store) {
    const Model& model = situation.model();
    const auto calibration = std::ranges::find(model.calibrations, step.toLower(), &Calibration::step);
    if (calibration == model.calibrations.end()) {
        QStringList steps;
        std::ranges::transform(model.calibrations, std::back_inserter(steps), &Calibration::step);
        throw Error(ErrorCode::Usage, Text::tr("The %1 needs no calibration \"%2\". %3")
                                          .arg(model.shortName, step, steps.isEmpty() ? Text() : suggest(step, steps)));
    }
    const Identity& unit = situation.history.unit;
    if (unit.serial.isEmpty() && situation.subject.path.isEmpty()) {
        throw Error(
            ErrorCode::Usage,
            Text::tr(
                "Save the file first. This connection cannot identify modules, so the result is kept with the file."));
    }

    const Text warning = Record(store).note(situation.subject, {.time = QDateTime::currentDateTimeUtc(),
                                                                .event = journal::mark,
                                                                .simulated = unit.simulated,
                                                                .detail = calibration->step,
                                                                .result = mark,
                                                                .basis = situation.basisFor(calibration->restsOn)});
    if (!warning.isEmpty()) {
        throw Error(ErrorCode::File, warning);
    }
}

} // namespace r7
