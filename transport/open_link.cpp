#include "transport/open_link.h"

#include "transport/jack/jack_link.h"
#include "transport/m3/m3_link.h"
#include "transport/modbus/qt_channel.h"
#include "transport/sim/sim_link.h"
#include "transport/watch/watch_link.h"

namespace r7 {
namespace {

std::unique_ptr<Link> openJack(const LinkAddress& address, const LinkSettings& settings) {
    std::vector<Profile> candidates = jackCandidates(address.profiles);
    const LineSettings& usual = candidates.front().jack->line;
    const LineSettings line{address.baud.value_or(usual.baud),         address.parity.value_or(usual.parity),
                            address.stopBits.value_or(usual.stopBits), address.unit.value_or(usual.unit),
                            address.dtr ? address.dtr : usual.dtr,     address.rts ? address.rts : usual.rts};
    const Text silence = address.profiles.empty() ? builtInProfileNotice()
                                                  : Text::tr("Check [line] in %1.").arg(candidates.front().path);
    auto link = std::make_unique<JackLink>(RegisterBus(rtuChannel(address.target, line, silence, settings), settings),
                                           std::move(candidates));
    link->expect(address.expected);
    return link;
}

std::unique_ptr<RegisterReader> openReader(const LinkAddress& address, const LinkSettings& settings) {
    if (address.protocol == WatchProtocol::Modbus) {
        return modbusReader(openRegisters(address, settings));
    }

    const Dialect& dialect = address.protocol == WatchProtocol::HostLink ? hostLink() : memobus();
    return dialectReader(dialect,
                         address.protocol == WatchProtocol::MemobusUdp
                             ? udpChannel(address.target, address.port, dialect.framing, settings)
                             : tcpChannel(address.target, address.port, dialect.framing, settings),
                         settings);
}

} // namespace

std::shared_ptr<sim::Rack> makeRack(const LinkAddress& address) {
    auto rack = std::make_shared<sim::Rack>(address.cycle);
    if (address.still) {
        rack->standStill();
    }
    for (const QString& fault : address.faults) {
        rack->inject(sim::parseFault(fault));
    }
    return rack;
}

std::unique_ptr<Link> openLink(const LinkAddress& address, const LinkSettings& given, std::shared_ptr<sim::Rack> rack) {
    LinkSettings settings = given;
    settings.place = address.place();
    settings.insists = address.insists;
    settings.localPort = address.localPort;

    if (address.scheme == Scheme::Sim) {
        return sim::simLink(rack ? std::move(rack) : makeRack(address), address.profiles, settings);
    }
    if (address.scheme == Scheme::Jack) {
        return openJack(address, settings);
    }
    if (address.scheme == Scheme::Watch) {
        return watchLink(openReader(address, settings), address);
    }
    return std::make_unique<M3Link>(Mailbox(openRegisters(address, settings), address.base, address.inputBase),
                                    address.profiles);
}

RegisterBus openRegisters(const LinkAddress& address, const LinkSettings& given) {
    LinkSettings settings = given;
    settings.localPort = address.localPort;
    return {tcpChannel(address.target, address.port, address.unit.value_or(1), settings), settings};
}

} // namespace r7
