#include "ui/connect/situations.h"

#include "core/mechatrolink/binding.h"
#include "core/modules/catalog.h"

namespace r7::ui {
namespace {

bool isSimulated(const ParameterFile& file) {
    const std::map<int, const Model*> rack{{3, &styvs1()}, {4, &lc2()}, {5, &pa1j()}};
    return rack.contains(file.station) && rack.at(file.station)->deviceCode == file.model->deviceCode;
}

} // namespace

std::vector<LinkSituation> linkSituations() {
    return {
        {Scheme::Jack, "plug", Text::tr("I have the configurator cable"),
         Text::tr("The cable in the module's configurator jack. A real module also needs a profile that was detected "
                  "from R7CFG: the built-in one is R7 Studio's own design."),
         Text::tr("Reads and writes the parameters that the profile has, one module at a time.")},
        {Scheme::M3, "controller", Text::tr("The controller runs the R7 Studio block"),
         Text::tr("Ethernet to the controller, which runs R7 Studio's function block and serves Modbus/TCP."),
         Text::tr("Shows every station live, calibrates, and writes some of the parameters.")},
        {Scheme::Watch, "trend", Text::tr("I only want to watch the controller's registers"),
         Text::tr("Ethernet to the controller, in Modbus/TCP or in Yaskawa's or Keyence's own protocol. R7 Studio "
                  "helps you to find each station's registers."),
         Text::tr("Shows live values, faults and trends, and checks accuracy. It never writes.")},
        {Scheme::Sim, "simulator", Text::tr("Try the simulator"), Text::tr("Nothing."),
         Text::tr("A synchro, two load cells and an encoder. Nothing real can move.")},
    };
}

Text reachFor(Scheme scheme, const std::vector<ParameterFile>& files) {
    if (files.empty()) {
        return {};
    }

    int values = 0;
    int byMessage = 0;
    for (const ParameterFile& file : files) {
        const ReachMap reach = m3::messageReach(*file.model);
        for (const auto& [key, value] : file.values) {
            ++values;
            byMessage += reachOf(reach, key).canWrite(value) ? 1 : 0;
        }
    }

    switch (scheme) {
    case Scheme::Jack:
        return Text::tr("With a complete profile, it writes all of their values: %1.").arg(values);
    case Scheme::M3:
        return Text::tr("It writes %1 of their %2 values. You enter any others in R7CFG, from a checklist.")
            .arg(byMessage, values);
    case Scheme::Watch:
        return Text::tr("Files that have a first register: %1 of %2. You enter all values in R7CFG, from a checklist.")
            .arg(std::ranges::count_if(files, [](const ParameterFile& file) { return file.registers.has_value(); }),
                 files.size());
    case Scheme::Sim:
        break;
    }
    return Text::tr("Files with a simulated module at their station: %1 of %2.")
        .arg(std::ranges::count_if(files, isSimulated), files.size());
}

} // namespace r7::ui
