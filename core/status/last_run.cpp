#include "core/status/last_run.h"

#include "core/status/accuracy.h"
#include "core/status/facts.h"
#include "core/status/past.h"

#include <QJsonArray>

namespace r7 {
namespace {

/// A write that found nothing to change has set nothing up.
bool isWork(const Model& model, const Logged& logged) {
    const bool isIdle = logged->event == journal::write && logged->facts["changed"] == QJsonValue(QJsonArray());
    return isJournalEvent(model, logged->event) && logged->event != journal::read && !isIdle;
}

bool isReset(const Model& model, const Logged& logged) {
    const ParameterSet found =
        logged->facts["unexplained"].toBool() ? valuesFromJson(model, logged->facts["values"]) : ParameterSet();
    return !found.empty() && std::ranges::all_of(found, [&model](const auto& entry) {
        return entry.second == model.parameter(entry.first).factory;
    });
}

/// The logbook as it was while that module last ran the machine.
StationEntries whileRunning(const StationEntries& station, const QString& serial) {
    std::size_t end = station.entries.size();
    bool hasEnded = false;
    for (std::size_t at = 0; at < station.entries.size(); ++at) {
        const Logged& logged = station.entries[at];
        const bool isIts = logged->serial == serial;
        const bool isSeat = logged->event == logged::module && station.isOwn(logged);
        if (isIts && (isSeat || logged->event == journal::write || logged->event == journal::entered)) {
            end = station.entries.size();
            hasEnded = false;
        } else if (isIts ? logged->event == logged::left || isReset(*station.model, logged) : isSeat) {
            end = std::exchange(hasEnded, true) ? end : at;
        }
    }

    StationEntries running = station;
    running.entries.resize(end);
    return running;
}

} // namespace

ParameterSet LastRun::shared() const {
    ParameterSet values = file.values;
    std::erase_if(values, [this](const auto& entry) { return own.contains(entry.first); });
    return values;
}

std::optional<Replacement> replacementIn(const StationEntries& station, const QString& serial) {
    Replacement replaced{.serial = occupantOf(station).before(serial)};
    if (serial.isEmpty() || replaced.serial.isEmpty()) {
        return std::nullopt;
    }

    bool isThere = false;
    std::map<QString, Text> failures; // by channel
    for (const Logged& logged : station.entries) {
        if (!station.isOwn(logged)) {
            continue;
        }

        const bool isIts = logged->serial == serial;
        if (logged->event == logged::module && !std::exchange(isThere, isIts) && isIts) {
            const bool isSaved = !logged->by.isEmpty() || !logged->origin.isEmpty();
            replaced.time = isSaved ? QDateTime::fromString(logged->time, Qt::ISODateWithMs) : QDateTime();
        }
        if (logged->event == journal::check && !isIts) {
            const JournalEntry line{.event = journal::check, .detail = logged->facts["detail"].toString()};
            const AccuracyCheck check = checkIn(line).value_or(AccuracyCheck());
            replaced.checked << check.channel;
            failures[check.channel] =
                check.passes() || logged->serial != replaced.serial
                    ? Text()
                    : Text::tr("Its last check of %1 failed on %2, with an error of %3.")
                          .arg(labelOfChannel(*station.model, check.channel),
                               timeText(QDateTime::fromString(logged->time, Qt::ISODateWithMs)).left(10),
                               check.format(check.worstError()));
        }
    }

    replaced.checked.removeDuplicates();
    for (const auto& [channel, failure] : failures) {
        replaced.failure = sentences({replaced.failure, failure});
    }
    return replaced;
}

QString lastWorkedOn(const StationEntries& station, const QString& successor) {
    QString last;
    bool hasUnnamedWork = false; // it is about the next module that is identified
    for (const Logged& logged : station.entries) {
        if (!station.isOwn(logged)) {
            continue;
        }

        const bool isWorkedOn =
            isWork(*station.model, logged) || (logged->event == logged::module && std::exchange(hasUnnamedWork, false));
        if (isWorkedOn && logged->serial.isEmpty()) {
            hasUnnamedWork = true;
        } else if (isWorkedOn && logged->serial != successor) {
            last = logged->serial;
        }
    }

    // The first module may have come with the right values.
    const QString first = occupantOf(station).serials.value(0);
    return last.isEmpty() && first != successor ? first : last;
}

std::optional<LastRun> lastRunIn(const StationEntries& station, const QString& serial) {
    const Model& model = *station.model;
    const StationEntries running = whileRunning(station, serial);
    LastRun run{.file = {.model = &model, .serial = serial}, .own = ownKeysOf(station, serial)};

    ParameterSet written;
    for (const JournalEntry& line : journalIn(running, serial)) {
        run.time = line.time;
        if (line.event == journal::write) {
            written = line.verified;
        }
    }

    // A value that was read only roughly would be a guess.
    Proofs proofs = provenIn(running, serial);
    std::erase_if(proofs, [](const auto& entry) { return entry.second.resolution > 1; });
    std::erase_if(written, [&model](const auto& entry) { return model.parameter(entry.first).calibration; });
    run.file.values = proofs.empty() ? written : valuesIn(proofs); // the first journals came without proofs
    return serial.isEmpty() || run.file.values.empty() ? std::nullopt : std::optional(run);
}

QStringList ownKeysOf(const StationEntries& station, const QString& serial) {
    QStringList keys;
    for (const Descriptor& setting : station.model->parameters) {
        if (setting.calibration) {
            keys << setting.key;
        }
    }

    for (const JournalEntry& line : journalIn(whileRunning(station, serial), serial)) {
        const QString& step = line.result == JournalEntry::Result::DoneElsewhere ? line.detail : line.event;
        const auto made = std::ranges::find(station.model->calibrations, step, &Calibration::step);
        if (made != station.model->calibrations.end()) {
            keys += made->sets;
        }
    }
    keys.removeDuplicates();
    return keys;
}

ParameterSet departuresOf(const LastRun& run, const ParameterFile& file, const ParameterSet& held) {
    const ParameterSet after = merged(merged(file.model->defaults(), held), file.values);
    ParameterSet values = run.shared();
    std::erase_if(values, [&after](const auto& entry) { return valueOf(after, entry.first) == entry.second; });
    return values;
}

QStringList leftBehind(const LastRun& run, const ParameterFile& file) {
    const ParameterSet values = merged(file.values, run.file.values);
    QStringList keys = run.own;
    keys.removeIf([&](const QString& key) {
        const Value& factory = file.model->parameter(key).factory;
        return valueOf(values, key).value_or(factory) == factory;
    });
    return keys;
}

ParameterFile handedOver(ParameterFile file, const LastRun& run, const QString& serial) {
    for (const QString& key : leftBehind(run, file)) {
        file.values.erase(key);
    }
    std::erase_if(file.values, [&file](const auto& entry) { return file.model->parameter(entry.first).calibration; });

    if (!file.serial.isEmpty()) {
        file.serial = serial;
    }
    return file;
}

} // namespace r7
