#include "core/status/station_faults.h"

namespace r7 {

FaultBasis faultBasisOf(const ParameterFile& file, const Profile& profile, const ParameterSet& known,
                        const ParameterSet& confirmed, bool isFileConfirmed) {
    const Model& model = *file.model;
    const Use& use = model.use(file.use);
    const ParameterSet settings = merged(known, confirmed);
    FaultBasis basis{.channels = channelsOf(file, settings),
                     .statusBits = profile.statusBits,
                     .areBitsConfirmed = profile.confirmed,
                     .areSettingsConfirmed = isFileConfirmed && !isScaleAssumed(model, confirmed, known),
                     .unused = use.unused,
                     .reliesOnSums = use.isOneScale()};

    for (const Channel& channel : basis.channels) {
        if (channel.isOutput && numberOf(settings, channel.id + ".enabled") == 0) {
            basis.unused << channel.id;
        }
    }
    return basis;
}

std::vector<LiveFault> faultsOf(const Reading& reading, const Profile& profile, FaultBasis basis,
                                const std::vector<LiveFault>& earlier) {
    std::vector<LiveFault> faults;
    if (reading.current) {
        basis.channels = channelsIn(reading.sample.payload, profile, std::move(basis.channels));
        faults = faultsIn(reading.sample.payload, basis, earlier);
    }

    const m3::CmdStat status{reading.cmdStat.value_or(0)};
    if (status.commAlm() >= m3::CmdStat::firstAlarm) {
        faults.push_back(
            {.id = "comm", .title = Text::tr("Communication alarm"), .remedy = {m3::commAlmText(status.commAlm())}});
    }
    if (status.cmdAlm() >= m3::CmdStat::firstAlarm) {
        faults.push_back(
            {.id = "cmd", .title = Text::tr("Command alarm"), .remedy = {m3::cmdAlmText(status.cmdAlm())}});
    }
    return faults;
}

LiveFault silenceAt(const Reading& reading) {
    return {.id = "silence", .title = Text::tr("No live data"), .remedy = {noLiveData(reading.station).text()}};
}

} // namespace r7
