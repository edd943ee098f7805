// What a station's live data shows, and whether anything is wrong with it.
#include "core/device/access.h"
#include "core/files/own_units.h"
#include "core/operate/actions.h"
#include "core/status/lapse.h"
#include "core/status/station_faults.h"
#include "ui/session/station.h"

namespace r7::ui {

ParameterSet Station::confirmed() const {
    return KnownSettings{.read = readValues(), .stated = merged(stated, vouched), .file = valuesIn(proofs)}.values(
        *model());
}

void Station::takeChange() {
    unconfirmedUnits_.clear();
    if (model() == nullptr) {
        return;
    }

    const ParameterSet settings = known();
    QStringList withoutUnit;
    if (linked() != nullptr) {
        const ParameterSet held = confirmed();
        const Profile& profile = module->device.profile;
        const bool isAllConfirmed = isFinished(standingsOf(draft(), readValues(), reach(), proofs));
        faultBasis_ = faultBasisOf(draft(), profile, settings, held, isAllConfirmed);
        unconfirmedUnits_ = unconfirmedUnits(draft(), settings, held);
        if (module->values) {
            place.meet(*model(), module->device.identity.serial, *module->values);
        }
    }

    for (const auto& entry : unconfirmedUnits_) {
        withoutUnit << entry.first;
    }
    shown_ = withoutUnits(channelsOf(draft(), settings), withoutUnit);
    isScaleAssumed_ = isScaleAssumed();
    updateFaults();
}

std::vector<Channel> Station::shownChannels() const {
    const std::optional<Payload> response = latest();
    return response ? channelsIn(*response, module->device.profile, shown_) : shown_;
}

Text Station::unitCaveat() const {
    std::vector<Text> settings;
    for (const auto& entry : unconfirmedUnits_) {
        for (const QString& key : entry.second) {
            settings.push_back(model()->parameter(key).label);
        }
    }
    return settings.empty()
               ? Text()
               : Text::tr("Shown in % or counts until this is confirmed: %1.").arg(Text::join(settings, ", "));
}

QString Station::valueText(const Channel& channel) const {
    const std::optional<Payload> response = latest();
    return response ? readingText(channel, isScaleAssumed_, response) : "–";
}

bool Station::updateFaults() {
    std::vector<LiveFault> now;
    if (linked() != nullptr) {
        const Reading reading = module->latest.value_or(Reading{.current = false, .cmdStat = module->cmdStat});
        now = faultsOf(reading, module->device.profile, faultBasis_, faults_);
    }

    const auto titleIn = [](const LiveFault& fault) { return fault.title.english(); };
    const bool isSame = std::ranges::equal(now, faults_, {}, titleIn, titleIn);
    faults_ = std::move(now);
    return !isSame;
}

StationStatus Station::status() const {
    std::vector<LiveFault> faults = faults_;
    if (faults.empty() && linked() != nullptr && module->isSilent && !module->failure && !module->isNeverLive()) {
        faults.push_back(silenceAt({.station = address()}));
    }
    return statusOf(draft(), readValues(), reach(), history.value_or(History()), faults);
}

std::optional<Station::State> Station::graveCondition(bool connected, bool elsewhere) const {
    if (history && !history->forced.empty()) {
        return State{Tone::Bad, "warning", Text::tr("Output forced"),
                     Text::tr("The controller does not see the real input until the output is cancelled.")};
    }
    if (!module && connected && !elsewhere) {
        return State{
            Tone::Bad, "error", Text::tr("Missing"),
            Text::tr(
                "The controller has no module at this address. Check its power, its cable and its rotary switches.")};
    }
    if (!module) {
        return std::nullopt;
    }

    if (module->interrupted) {
        return State{Tone::Bad, "warning", Text::tr("Partly written"),
                     Text::tr("Keep the machine stopped until the write is finished or restored.")};
    }
    if (module->failure) {
        return State{Tone::Bad, "unplug", Text::tr("Offline"), module->isLinkLost ? Text() : module->failure->text()};
    }
    if (model() == nullptr) {
        return State{Tone::Muted, "info", Text::tr("Not supported"), describe(module->device.identity)};
    }
    if (linked() == nullptr) {
        const Text detail =
            Text::tr("The file is for a %1, but the module is %2. Check the file and the station address.");
        return State{Tone::Bad, "error", Text::tr("Other model"),
                     detail.arg(model()->shortName, describe(module->device.identity))};
    }
    return std::nullopt;
}

Station::State Station::condition(bool connected, bool elsewhere) const {
    const std::optional<State> found = graveCondition(connected, elsewhere);
    if (!faults_.empty() && !(module && module->isLinkLost)) {
        const Text label = found ? Text::join({found->label, titleOf(faults_)}, ", ") : titleOf(faults_);
        return {Tone::Bad, "error", label, sentences({found ? found->detail : Text(), adviceOn(faults_, *model())})};
    }
    if (found) {
        return *found;
    }

    if (!module) {
        return {Tone::Muted, "unplug", connected ? Text::tr("Not on this connection") : Text::tr("Not connected")};
    }
    if (!module->latest) {
        return {Tone::Muted, "info", Text::tr("No live data")};
    }
    if (!module->device.doubt.isEmpty()) {
        return {Tone::Warning, "warning", Text::tr("Check the address"), module->device.doubt};
    }
    return {Tone::Muted, "info", Text::tr("No fault seen"), unitCaveat()};
}

} // namespace r7::ui
