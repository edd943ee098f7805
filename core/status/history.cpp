#include "core/status/history.h"

namespace r7 {

Text OpenQuestion::text() const {
    if (original.isEmpty()) {
        return Text::tr("This folder's logbook comes from another PC, and names no serial number. Is this the same "
                        "machine, or a new one? Until you say, its results do not count.");
    }
    if (original == folder) {
        return Text::tr(
            "This folder has no logbook, but this PC has that of an earlier folder at this place. Is this the "
            "same machine, or a new one? Until you say, its results do not count.");
    }
    return Text::tr("This folder's logbook was last used at %1. Is this the same machine, or a new one? Until you say, "
                    "its results do not count.")
        .arg(original);
}

Text Replacement::text() const {
    return time.isValid() ? Text::tr("Replaced serial %1 on %2.").arg(serial, timeText(time).left(10))
                          : Text::tr("In place of serial %1, which the logbook still has there.").arg(serial);
}

Text newModuleText(const History& history) {
    if (history.displaced.isEmpty()) {
        return {};
    }
    return Text::tr("Station %1 has a new module: serial %2 in place of %3.")
        .arg(hex(history.unit.station), history.unit.serial, history.displaced);
}

Identity unitOf(const ParameterFile& file) {
    return {file.station, file.model, mgVendorId, file.model->deviceCode, {}, file.serial};
}

Text describe(const LogbookGap& gap) {
    switch (gap.kind) {
    case LogbookGap::Kind::Missing:
        return Text::tr("The logbook entry %1 is missing.").arg(gap.id);
    case LogbookGap::Kind::Damaged:
        return Text::tr("The logbook entry %1 is damaged.").arg(gap.id);
    case LogbookGap::Kind::Newer:
        return Text::tr("The logbook entry %1 needs a newer version of R7 Studio.").arg(gap.id);
    case LogbookGap::Kind::Unreadable:
        break;
    }
    return Text::tr("Something that was noted about this module earlier could not be read.");
}

Text describe(const std::vector<LogbookGap>& gaps) {
    const Text more =
        gaps.size() > 1 ? Text::tr("Further entries that cannot be read: %1.").arg(gaps.size() - 1) : Text();
    return sentences({describe(gaps.front()), more,
                      Text::tr("Copy the folder again from a PC that has it all, repeat the calibrations and the "
                               "check, or accept the gap.")});
}

QStringList foreignKeys(const ParameterFile& file, const History& history) {
    QStringList keys;
    for (const auto& [key, value] : history.foreign) {
        const auto proof = history.proofs.find(key);
        const bool isHeld = proof != history.proofs.end() && agree(proof->second, {.value = value});
        if (valueOf(file.values, key) == value && !isHeld) {
            keys << key;
        }
    }
    return keys;
}

ParameterFile withoutForeign(ParameterFile file, const History& history) {
    for (const QString& key : foreignKeys(file, history)) {
        file.values.erase(key);
    }
    return file;
}

ParameterSet valuesSetBy(const Calibration& calibration, const ParameterFile& file) {
    const ParameterSet values = pickedFrom(file.values, calibration.sets);
    const bool isFactory = std::ranges::all_of(
        values, [&file](const auto& entry) { return entry.second == file.model->parameter(entry.first).factory; });
    return isFactory ? ParameterSet() : values;
}

} // namespace r7
