// The shipped controller block behind a socket, with modules that run in real time and do not admit to being simulated.
#pragma once

#include "tests/support/block_controller.h"

#include <atomic>
#include <thread>

namespace r7::test {

class BlockServer {
public:
    BlockServer();
    BlockServer(const BlockServer&) = delete;
    BlockServer& operator=(const BlockServer&) = delete;
    ~BlockServer();

    QString link() const { return "m3://127.0.0.1:" + QString::number(port_); }
    /// Turns a shaft, or puts on a load.
    void move(int station, const QString& control, double value);
    /// As with the vendor's tool, behind the program's back.
    void keyIn(int station, const ParameterSet& values);
    void swapModules();
    void resetModule(int station);
    void inject(const QString& fault);
    void replug();
    void stop();
    void run();

private:
    sim::Rack rack_{4'000'000};
    BlockController* controller_ = nullptr;
    int port_ = 0;
    std::atomic<bool> stopping_ = false;
    std::thread thread_;
};

} // namespace r7::test
