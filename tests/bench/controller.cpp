// The real programs behind a relay that adds 10 ms to each request, as a controller's scan does.
#include "core/modules/catalog.h"
#include "core/platform/text_file.h"
#include "tests/bench/bench.h"
#include "tests/bench/programs.h"
#include "ui/session/session.h"

namespace r7::bench {
namespace {

using std::chrono::milliseconds;

/// Samples and missed cycles in the output of r7ctl monitor.
std::pair<double, double> tally(const QByteArray& csv) {
    const QByteArrayList rows = csv.trimmed().split('\n').mid(1);
    double missed = 0;
    for (const QByteArray& row : rows) {
        missed += row.split(',').last().toDouble();
    }
    return {rows.size(), missed};
}

double missedInWindow(const QString& link) {
    ui::Session session;
    session.connectTo({parseLink(link)});
    QEventLoop loop;
    QTimer::singleShot(6000, &loop, &QEventLoop::quit);
    loop.exec();

    const Summary all = session.live.spool()->stations().at(3)->summary(0, INT64_MAX);
    return static_cast<double>(all.missed);
}

/// Requests and milliseconds for one poll of a machine of 62 stations, whose registers lie ten apart.
std::pair<double, double> watchSpeed(const QStringList& machine, const QString& protocol) {
    const Controller controller(machine, milliseconds(10), protocol == "modbus" ? "m3" : protocol);
    LinkAddress address = parseLink(controller.link().replace("m3:", "watch:") + "?protocol=" + protocol);
    std::vector<int> stations;
    for (int station = 3; station < 3 + 62; ++station) {
        stations.push_back(station);
        address.watched[station] = {
            &styvs1(), parseRegister((protocol == "hostlink" ? "DM" : "MW") + QString::number(1259 + 10 * station))};
    }

    constexpr double polls = 50;
    const auto link = openLink(address, {});
    std::vector<Reading> readings;
    const Nanoseconds started = monotonicNow();
    for (int poll = 0; poll < polls; ++poll) {
        link->poll(stations, readings);
    }
    return {controller.requests() / polls, toSeconds(monotonicNow() - started) * 1000 / polls};
}

} // namespace

QJsonObject controllerSpeed(const QString& folder) {
    QJsonObject figures;
    {
        Controller released({"--abilities", "none"});
        figures["plain_scan_requests_per_station"] = released.ctl("scan").requests / 3.0;
        figures["plain_read_requests"] = released.ctl("read --station 03").requests;
        figures["plain_change_requests"] = released.changeOneValue(folder).requests;
    }

    QStringList machine;
    for (int station = 6; station < 3 + 62; ++station) {
        machine << "--add" << "STYVS1=" + hex(station);
    }
    figures["scan_62_stations_s"] = Controller(machine).ctl("scan").seconds;

    for (const QString& protocol : protocolOptions()) {
        const auto [requests, ms] = watchSpeed(machine, protocol);
        figures["watch_62_requests_" + protocol] = requests;
        figures["watch_62_ms_" + protocol] = ms;
    }

    Controller usual({});
    figures["change_one_value_s"] = usual.changeOneValue(folder).seconds;
    figures["missed_at_1ms"] = tally(usual.ctl("monitor --station 03 --interval 0 --duration 5").output).second;
    figures["missed_at_1ms_in_the_window"] = missedInWindow(usual.link());

    // 125 registers hold 125 / 6 samples.
    const Controller::Run flooded =
        Controller({"--cycle", "125us"}).ctl("monitor --station 04 --interval 0 --duration 5");
    figures["samples_over_register_limit"] = tally(flooded.output).first / (flooded.requests * 125.0 / 6);

    const auto [samples, missed] =
        tally(Controller({"--cycle", "125us"}, {}).ctl("monitor --station 04 --interval 0 --duration 10").output);
    figures["loopback_8khz_samples"] = samples;
    figures["loopback_8khz_missed"] = missed;
    return figures;
}

} // namespace r7::bench
