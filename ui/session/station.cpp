#include "ui/session/station.h"

#include "core/modules/validation.h"
#include "core/platform/text_file.h"

namespace r7::ui {

class Station::Edit : public QUndoCommand {
public:
    Edit(Station& station, const QString& what, ParameterFile after)
        : QUndoCommand(what), station_(station), before_(station.draft_), after_(std::move(after)) {}

    void undo() override { station_.replaceDraft(before_); }
    void redo() override { station_.replaceDraft(after_); }

private:
    Station& station_;
    ParameterFile before_;
    ParameterFile after_;
};

Station::Station(ParameterFile values, bool isFile, QString path, QString source)
    : draft_(std::move(values)), saved_(draft_), isFile_(isFile), path_(std::move(path)), source_(std::move(source)) {}

QString Station::title() const {
    return hex(address()) + "  " +
           (!draft_.name.isEmpty() ? draft_.name.simplified()
            : model() != nullptr   ? model()->shortName
                                   : Text::tr("Unknown device").str());
}

void Station::replaceDraft(ParameterFile draft) {
    draft.station = address();
    std::erase_if(typos_, [&](const auto& typo) {
        return valueOf(draft.values, typo.first) != valueOf(draft_.values, typo.first);
    });
    std::erase_if(vouched, [&](const auto& entry) {
        return valueOf(draft.values, entry.first) != valueOf(draft_.values, entry.first);
    });
    draft_ = std::move(draft);
    emit changed();
}

void Station::edit(const Text& what, const std::function<void(ParameterFile&)>& change) {
    ParameterFile after = draft_;
    change(after);
    after.station = address();
    if (after != draft_) {
        undo_.push(new Edit(*this, what, std::move(after)));
    }
}

void Station::set(const Descriptor& descriptor, const std::optional<Value>& value) {
    dropTypo(descriptor.key);
    edit(model()->fullLabel(descriptor), [&](ParameterFile& file) {
        if (value) {
            file.values[descriptor.key] = *value;
        } else {
            file.values.erase(descriptor.key);
        }
    });
}

void Station::type(const Descriptor& descriptor, const QString& text) {
    try {
        set(descriptor, text.trimmed().isEmpty() ? std::nullopt : std::optional(parseValue(descriptor, text)));
    } catch (const Error& error) {
        typos_[descriptor.key] = {text, error.text()};
        emit changed();
    }
}

void Station::dropTypo(const QString& key) {
    if (typos_.erase(key) != 0) {
        emit changed();
    }
}

void Station::requireNoTypos() const {
    Problems problems;
    for (const auto& [key, typo] : typos_) {
        problems.push_back({model()->fullLabel(model()->parameter(key)), typo.problem});
    }
    throwIfErrors(problems, ErrorCode::Invalid, title());
}

Problems Station::problems() const {
    Problems all;
    for (const auto& [key, typo] : typos_) {
        all.push_back({key, typo.problem});
    }
    const ModuleState* state = linked();
    const ParameterSet present = state != nullptr ? state->values.value_or(ParameterSet()) : ParameterSet();
    std::ranges::move(validate(*model(), merged(present, draft_.values),
                               state != nullptr ? state->device.identity.firmware : std::nullopt),
                      std::back_inserter(all));
    return all;
}

void Station::adopt(const ParameterSet& values) {
    const ModuleState* state = linked();
    if (state == nullptr) {
        return;
    }
    edit(Text::tr("Take the module's values"), [&](ParameterFile& file) {
        for (const auto& [key, value] : values) {
            const Descriptor& descriptor = model()->parameter(key);
            const auto own = valueOf(file.values, key);
            if (checkValue(descriptor, value) ||
                (own && sameAtResolution(*own, value, reachOf(state->device.reach, key).resolution))) {
                continue;
            }
            file.values[key] = value;
            if (descriptor.calibration) {
                file.serial = state->device.identity.serial;
            }
        }
    });
}

void Station::save(const QString& path) {
    requireNoTypos();
    const QString text = updateParameterFile(source_, draft_);
    writeFile(path, text.toUtf8());
    source_ = text;
    path_ = path;
    saved_ = draft_;
    isFile_ = true;
    emit changed();
}

void Station::reload(const ParsedFile& parsed) {
    source_ = parsed.source;
    saved_ = parsed.file;
    typos_.clear();
    edit(Text::tr("Reload"), [&parsed](ParameterFile& file) { file = parsed.file; });
    emit changed();
}

void Station::setAddress(int address) {
    draft_.station = address;
    emit changed();
}

const ModuleState* Station::linked() const {
    return module && model() != nullptr && module->device.identity.model != nullptr &&
                   module->device.identity.deviceCode == model()->deviceCode
               ? &*module
               : nullptr;
}

ParameterSet Station::known() const {
    const ParameterSet own =
        merged(merged(draft_.values, model()->layoutKeys.isEmpty() ? ParameterSet() : stated), vouched);
    return linked() != nullptr && module->values ? merged(own, *module->values) : own;
}

void Station::moduleChanged() {
    if (!hasFile() && linked() != nullptr && module->values) {
        ParameterFile followed = draft_;
        followed.serial = module->device.identity.serial;
        followed.values = *module->values;
        std::erase_if(followed.values, [this](const auto& entry) {
            return checkValue(model()->parameter(entry.first), entry.second).has_value();
        });
        saved_ = draft_ = followed;
    }
    emit changed();
}

void Station::addReading(const Reading& reading) {
    constexpr Nanoseconds window = oneSecond * 7 / 10;
    if (!module) {
        return;
    }
    std::deque<Sample>& recent = module->recent;
    const bool wasLive = module->latest.has_value();
    module->cmdStat = reading.cmdStat;
    module->latest = reading.current ? std::optional(reading) : std::nullopt;
    if (!reading.current) {
        recent.clear();
    } else {
        recent.push_back(reading.sample);
    }
    while (recent.size() > 3 && recent.front().time < reading.sample.time - window) {
        recent.pop_front();
    }
    if (wasLive != reading.current) {
        emit changed();
    }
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

void Station::take(const Text& what, const Worked& worked) {
    edit(what, [&worked](ParameterFile& file) {
        file.values = merged(file.values, worked.values);
        for (const auto& [id, unit] : worked.units) {
            file.units[id] = unit;
        }
    });
}

Station::State Station::state(bool connected, bool elsewhere) const {
    const Standings standings = model() != nullptr ? standingsOf(draft_, readValues(), reach(), proofs) : Standings();
    const int byHand = countOf(standings, Standing::State::ByHand);
    const State finished{Tone::Accent, "history",
                         byHand > 0 ? Text::tr("By hand (%1)").arg(byHand) : Text::tr("Verified earlier")};
    if (!module) {
        if (connected && !elsewhere) {
            return {Tone::Bad, "error", Text::tr("Missing")};
        }
        return isFinished(standings)
                   ? finished
                   : State{Tone::Muted, "unplug", connected ? Text::tr("Not on this link") : Text::tr("Offline")};
    }
    if (module->interrupted) {
        return {Tone::Bad, "warning", Text::tr("Partly written")};
    }
    if (module->failure) {
        return {Tone::Bad, "unplug", Text::tr("Offline")};
    }
    if (model() == nullptr) {
        return {Tone::Muted, "info", Text::tr("Left alone")};
    }
    if (linked() == nullptr) {
        return {Tone::Bad, "error", Text::tr("Other model")};
    }
    if (!hasFile()) {
        return {Tone::Muted, "file", Text::tr("No file")};
    }
    if (const int different = countOf(standings, Standing::State::Differs)) {
        return {Tone::Warning, "differs", Text::tr("Differs (%1)").arg(different)};
    }
    if (const int unread = countOf(standings, Standing::State::Open)) {
        return {Tone::Muted, "info", Text::tr("Not read (%1)").arg(unread)};
    }
    if (draft_.values.empty()) {
        return {Tone::Muted, "info", Text::tr("No values")};
    }
    return countOf(standings, Standing::State::ReadNow) == std::ssize(standings)
               ? State{Tone::Good, "check", Text::tr("Matches")}
               : finished;
}

std::optional<Payload> Station::latest() const {
    return linked() != nullptr && module->latest ? std::optional(module->latest->sample.payload) : std::nullopt;
}

std::vector<Channel> Station::channels() const {
    std::vector<Channel> usual = channelsOf(draft_, known());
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
    TrackInfo info = r7::trackInfo(module->device, *model(), draft_.name, known(), readValues());
    info.file.units = draft_.units;
    return info;
}

} // namespace r7::ui
