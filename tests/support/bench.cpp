#include "tests/support/bench.h"

#include "transport/jack/jack_link.h"
#include "transport/m3/m3_link.h"
#include "transport/open_link.h"
#include "transport/sim/wire_server.h"

#include <QEventLoop>
#include <QTimer>

#include <future>

namespace r7::test {

Bench::Bench(Wire wire, const Model& model, int timeoutMs, const BlockSetup& setup)
    : model_(model), station_(usualStation(model)),
      rack_(std::make_shared<sim::Rack>(1'000'000, [this] { return now_.load(); })) {
    rack_->standStill();
    const LinkSettings settings{std::chrono::milliseconds(timeoutMs), [this](const LogEntry& entry) {
                                    if (logging) {
                                        log.push_back(entry);
                                    }
                                }};
    if (wire == Wire::Mailbox) {
        link_ = std::make_unique<M3Link>(
            Mailbox(RegisterBus(sim::localChannel(*rack_, sim::controllerMap(*rack_), false), settings), 1000),
            std::vector<Profile>());
    } else if (wire == Wire::Block) {
        auto controller = std::make_unique<BlockController>(*rack_, setup);
        block = controller.get();
        RegisterBus bus(sim::localChannel(*rack_, std::move(controller), false), settings);
        link_ = std::make_unique<M3Link>(Mailbox(std::move(bus), block->base()), std::vector<Profile>());
    } else if (wire == Wire::Jack) {
        link_ = std::make_unique<JackLink>(
            RegisterBus(sim::localChannel(*rack_, sim::jackMap(*rack_, station_), true), settings), jackCandidates({}));
    } else {
        link_ = openLink(parseLink(wire == Wire::Sim ? "sim:" : serve(wire)), settings, rack_);
    }
}

QString Bench::serve(Wire wire) {
    std::promise<int> ready;
    std::future<int> port = ready.get_future();
    server_ = std::thread([this, wire, ready = std::move(ready)]() mutable {
        QEventLoop loop;
        auto tcp =
            wire == Wire::Tcp ? std::make_unique<sim::TcpServer>(*rack_, sim::controllerMap(*rack_), 0) : nullptr;
        const auto serial =
            tcp ? nullptr : sim::servePseudoTerminal(*rack_, sim::jackMap(*rack_, station_), folder_.path("tty"));
        QTimer watch;
        QObject::connect(&watch, &QTimer::timeout, [&] {
            if (stopping_) {
                loop.quit();
            }
        });
        watch.start(2);
        ready.set_value(tcp ? tcp->port() : 0);
        loop.exec();
    });

    const int number = port.get();
    return wire == Wire::Tcp ? "m3://127.0.0.1:" + QString::number(number)
                             : "jack:" + folder_.path("tty") + "?baud=115200";
}

Bench::~Bench() {
    link_.reset();
    stopping_ = true;
    if (server_.joinable()) {
        server_.join();
    }
}

void Bench::pass(double seconds) {
    now_ += static_cast<Nanoseconds>(seconds * oneSecond);
    const auto lock = rack_->lock();
    rack_->catchUp();
}

void Bench::inject(const QString& fault) {
    const auto lock = rack_->lock();
    rack_->inject(sim::parseFault(fault));
}

std::int64_t Bench::channel(const QString& id) {
    const auto lock = rack_->lock();
    const std::vector<Channel> channels = channelsOf(model_, module().settings);
    return std::ranges::find(channels, id, &Channel::id)->read(module().response());
}

CommitResult Bench::write(const ParameterSet& values, const Progress& progress) {
    const auto device = open();
    return commit(*device,
                  planWrite(*device, {.model = &model_, .station = station_, .values = values}, {.partial = true}),
                  store_, progress);
}

} // namespace r7::test
