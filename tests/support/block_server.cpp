#include "tests/support/block_server.h"

#include "transport/sim/wire_server.h"

#include <QEventLoop>
#include <QTimer>

#include <future>

namespace r7::test {

BlockServer::BlockServer() {
    rack_.standStill();
    std::promise<int> ready;
    std::future<int> port = ready.get_future();

    thread_ = std::thread([this, ready = std::move(ready)]() mutable {
        QEventLoop loop;
        auto controller = std::make_unique<BlockController>(rack_, BlockSetup());
        controller->scansOnRequest(false);
        controller_ = controller.get();
        const sim::TcpServer server(rack_, std::move(controller), 0);
        QTimer scan;
        QObject::connect(&scan, &QTimer::timeout, [&] {
            const auto lock = rack_.lock();
            rack_.catchUp();
            if (stopping_) {
                loop.quit();
            }
        });
        scan.start(4);
        ready.set_value(server.port());
        loop.exec();
    });
    port_ = port.get();
}

BlockServer::~BlockServer() {
    stopping_ = true;
    thread_.join();
}

void BlockServer::move(int station, const QString& control, double value) {
    const auto lock = rack_.lock();
    sim::Module& module = *rack_.find(station);
    module.setControl(control, value);
    module.standStill(); // which also fills the moving average
}

void BlockServer::keyIn(int station, const ParameterSet& values) {
    const auto lock = rack_.lock();
    ParameterSet& settings = rack_.find(station)->settings;
    settings = merged(settings, values);
}

void BlockServer::swapModules() {
    const auto lock = rack_.lock();
    rack_.swapModules();
    rack_.standStill();
}

void BlockServer::resetModule(int station) {
    const auto lock = rack_.lock();
    rack_.resetModule(station);
}

void BlockServer::inject(const QString& fault) {
    const auto lock = rack_.lock();
    rack_.inject(sim::parseFault(fault));
}

void BlockServer::stop() {
    const auto lock = rack_.lock();
    controller_->stop();
}

void BlockServer::run() {
    const auto lock = rack_.lock();
    controller_->run(Resume::WithRestart);
}

void BlockServer::replug() {
    const auto lock = rack_.lock();
    rack_.unplugged = false;
}

} // namespace r7::test
