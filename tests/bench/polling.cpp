// The m3:// link through its worker and into a spool, against a bare Modbus read loop on the same server.
#include "tests/bench/bench.h"
#include "transport/link_worker.h"
#include "transport/sim/wire_server.h"

#include <QEventLoop>
#include <QModbusTcpClient>
#include <QTemporaryFile>
#include <QThread>

#include <future>

namespace r7::bench {
namespace {

constexpr std::chrono::milliseconds lap{400};
constexpr double lapsPerSecond = 2.5;

double bareReads(int port) {
    QEventLoop loop;
    QModbusTcpClient client;
    client.setConnectionParameter(QModbusDevice::NetworkAddressParameter, "127.0.0.1");
    client.setConnectionParameter(QModbusDevice::NetworkPortParameter, port);
    QObject::connect(&client, &QModbusDevice::stateChanged, &loop, &QEventLoop::quit);
    client.connectDevice();
    while (client.state() == QModbusDevice::ConnectingState) {
        loop.exec();
    }

    int reads = 0;
    const auto end = std::chrono::steady_clock::now() + lap;
    const std::function<void()> next = [&] {
        QModbusReply* reply = client.sendReadRequest({QModbusDataUnit::HoldingRegisters, 1000 + 256 + 10 * 4, 10}, 1);
        QObject::connect(reply, &QModbusReply::finished, &loop, [&, reply] {
            reads += reply->result().valueCount() == 10 ? 1 : 0;
            reply->deleteLater();
            std::chrono::steady_clock::now() < end ? next() : loop.quit();
        });
    };

    next();
    loop.exec();
    return reads * lapsPerSecond;
}

double ourSamples(int port) {
    QTemporaryFile spool;
    spool.open();
    const auto recording = NoisySource::start(spool.fileName());
    std::promise<Nanoseconds> started;
    Nanoseconds from = 0;
    {
        LinkWorker worker(parseLink(QString("m3://127.0.0.1:%1?interval=0").arg(port)), {}, {},
                          {[&](const LinkWorker::Batch& batch) { recording->add(batch.readings); }});
        worker.submit([&](LinkWorker::Context& context) {
            context.poller.watch({context.link.open(4)->info().identity});
            started.set_value(monotonicNow());
        });
        from = started.get_future().get();
        std::this_thread::sleep_for(lap + std::chrono::milliseconds(40));
    }

    return static_cast<double>(
               recording->tracks().front()->summary(from, from + std::chrono::nanoseconds(lap).count()).count) *
           lapsPerSecond;
}

} // namespace

QJsonObject pollEfficiency() {
    // One cycle passes with each request, so that every read is a new sample and only the client is measured.
    constexpr Nanoseconds cycle = 125'000;
    sim::Rack rack(cycle, [now = Nanoseconds{}]() mutable { return now += cycle; });
    std::promise<int> listening;
    const std::unique_ptr<QThread> server(QThread::create([&] {
        QEventLoop loop;
        const sim::TcpServer tcp(rack, sim::controllerMap(rack), 0);
        listening.set_value(tcp.port());
        loop.exec();
    }));
    server->start();

    const int port = listening.get_future().get();
    std::vector<std::array<double, 3>> laps;
    for (int round = 0; round < 11; ++round) {
        const double bare = std::async(std::launch::async, bareReads, port).get(); // on a thread of its own, as ours is
        const double ours = ourSamples(port);
        laps.push_back({ours / bare, ours, bare});
    }

    server->quit();
    server->wait();
    std::ranges::sort(laps);
    const auto [ratio, ours, bare] = laps[laps.size() / 2];
    return {{"poll_efficiency", ratio}, {"poll_samples_per_s", ours}, {"poll_baseline_per_s", bare}};
}

} // namespace r7::bench
