#include "ui/session/station.h"

#include "core/files/own_units.h"
#include "core/modules/validation.h"

namespace r7::ui {
namespace {

/// For a station whose values are all confirmed.
Station::State progressOf(const StationStatus& status, bool isKnown) {
    const int byHand = countOf(status.values, Standing::State::ByHand);
    const bool isAllRead = countOf(status.values, Standing::State::ReadNow) == std::ssize(status.values);
    Text values = isAllRead ? Text::tr("Matches") : Text::tr("Verified earlier");
    if (byHand > 0) {
        values = Text::tr("By hand (%1)").arg(byHand);
    }

    if (!isKnown) {
        return {Tone::Muted, "info", values};
    }
    if (status.isFinished) {
        const Text label = Text("%1 · %2").arg(Text::tr("Finished"), values);
        return isAllRead ? Station::State{Tone::Good, "check", label} : Station::State{Tone::Accent, "history", label};
    }
    if (!status.faults.empty()) {
        return {Tone::Warning, "info", Text("%1 · %2").arg(values, Text::tr("Not finished"))};
    }
    if (status.check == CheckVerdict::Failed) {
        return {Tone::Bad, "error", Text::tr("Check failed")};
    }
    if (status.check == CheckVerdict::Outdated) {
        return {Tone::Warning, "warning", Text::tr("Check outdated")};
    }
    return {Tone::Warning, "info", Text("%1 · %2").arg(values, Text::tr("%1 to do").arg(status.todo.size()))};
}

} // namespace

Station::Station(ParameterFile values, bool isFile, QString path, QString source)
    : EditedFile(std::move(values), isFile, std::move(path), std::move(source)) {
    connect(this, &Station::changed, this, &Station::takeChange); // before anything that shows it
    takeChange();
}

int Station::unsavedReadings() const {
    std::size_t count = 0;
    for (const auto& entry : checks) {
        count += entry.second.points.size();
    }
    return static_cast<int>(count);
}

void Station::draftChanging(const ParameterFile& next) {
    std::erase_if(vouched, [&](const auto& entry) {
        return valueOf(next.values, entry.first) != valueOf(draft().values, entry.first);
    });
}

void Station::addReading(const Reading& reading) {
    if (takeReading(reading)) {
        emit changed();
    }
}

Problems Station::problems() const {
    Problems all;
    for (const auto& [key, typo] : typos()) {
        all.push_back({key, typo.problem});
    }
    const ModuleState* connected = linked();
    const ParameterSet present = connected != nullptr ? connected->values.value_or(ParameterSet()) : ParameterSet();
    std::ranges::move(validate(*model(), merged(present, draft().values),
                               connected != nullptr ? connected->device.identity.firmware : std::nullopt),
                      std::back_inserter(all));
    std::ranges::move(staleUnits(draft()), std::back_inserter(all));
    return all;
}

void Station::adopt(const ParameterSet& values) {
    const ModuleState* connected = linked();
    if (connected == nullptr) {
        return;
    }

    edit(Text::tr("Take the module's values"), [&](ParameterFile& file) {
        for (const auto& [key, value] : values) {
            const Descriptor& descriptor = model()->parameter(key);
            const auto own = valueOf(file.values, key);
            if (checkValue(descriptor, value) ||
                (own && sameAtResolution(*own, value, reachOf(connected->device.reach, key).resolution))) {
                continue;
            }
            file.values[key] = value;
            if (descriptor.calibration) {
                file.serial = connected->device.identity.serial;
            }
        }
    });
}

const ModuleState* Station::linked() const {
    return module && model() != nullptr && module->device.identity.model != nullptr &&
                   module->device.identity.deviceCode == model()->deviceCode
               ? &*module
               : nullptr;
}

void Station::moduleChanged() {
    if (!hasFile() && linked() != nullptr && module->values) {
        ParameterFile followed = draft();
        followed.serial = module->device.identity.serial;
        followed.values = *module->values;
        std::erase_if(followed.values, [this](const auto& entry) {
            return checkValue(model()->parameter(entry.first), entry.second).has_value();
        });
        follow(followed);
    }
    emit changed();
}

Steadiness Station::steadiness(const Channel& channel) const {
    std::vector<std::int64_t> readings;
    if (linked() != nullptr) {
        for (const Sample& sample : module->recent) {
            readings.push_back(channel.read(sample.payload));
        }
    }
    return judge(readings, channel);
}

bool Station::canWrite(const ParameterSet& values) const {
    return std::ranges::all_of(
        values, [reach = reach()](const auto& entry) { return reachOf(reach, entry.first).canWrite(entry.second); });
}

Station::State Station::progress(bool connected, bool elsewhere) const {
    if (const std::optional<State> found = graveCondition(connected, elsewhere)) {
        return *found;
    }

    const StationStatus now = model() != nullptr ? status() : StationStatus();
    if (!module) {
        return isFinished(now.values)
                   ? progressOf(now, history.has_value())
                   : State{Tone::Muted, "unplug", connected ? Text::tr("Not on this connection") : Text::tr("Offline")};
    }
    if (!hasFile()) {
        return {Tone::Muted, "file", Text::tr("No file")};
    }

    if (const int different = countOf(now.values, Standing::State::Differs)) {
        return {Tone::Warning, "differs", Text::tr("Differs (%1)").arg(different)};
    }
    if (const int unread = countOf(now.values, Standing::State::Open)) {
        return {Tone::Muted, "info", Text::tr("Not confirmed (%1)").arg(unread)};
    }
    if (now.values.empty()) {
        return {Tone::Muted, "info", Text::tr("No values")};
    }
    return progressOf(now, history.has_value());
}

std::optional<Payload> Station::latest() const {
    return linked() != nullptr && module->latest ? std::optional(module->latest->sample.payload) : std::nullopt;
}

std::vector<Channel> Station::channels() const {
    std::vector<Channel> usual = channelsOf(draft(), known());
    const std::optional<Payload> response = latest();
    return response ? channelsIn(*response, module->device.profile, std::move(usual)) : usual;
}

void Station::requirePointsApply() const {
    if (!taught.empty() && taughtUnder.model != nullptr && linked() != nullptr) {
        requireSameBasis(taughtUnder, teachingBasis(*model(), module->device.identity.serial, known()));
    }
}

void Station::teach(const Point& point) {
    requirePointsApply();
    if (taught.empty()) {
        taughtUnder = teachingBasis(*model(), module->device.identity.serial, known());
    }
    taught.push_back(point);
    taughtUsed = false;
    emit changed();
}

TrackInfo Station::trackInfo() const {
    TrackInfo info = r7::trackInfo(module->device, *model(), draft().name, known(), readValues());
    info.file.units = draft().units;
    for (const auto& entry : unconfirmedUnits_) {
        info.withoutUnit << entry.first;
    }
    return info;
}

} // namespace r7::ui
