// Simulated modules on a clock that the test turns, and any kind of link to them.
#pragma once

#include "core/device/access.h"
#include "core/write/commit.h"
#include "tests/support/block_controller.h"
#include "tests/support/support.h"
#include "transport/link/link_settings.h"
#include "transport/sim/rack.h"

#include <atomic>
#include <thread>

class QEventLoop;

namespace r7::test {

/// Tcp and Serial cross a socket or a pseudo-terminal; the rest run in this process. Block is the mailbox as the
/// shipped controller program serves it.
enum class Wire { Sim, Mailbox, Jack, Tcp, Serial, Block };

class Bench {
public:
    Bench(Wire wire, const Model& model, int timeoutMs = 0, const BlockSetup& setup = {});
    Bench(const Bench&) = delete;
    Bench& operator=(const Bench&) = delete;
    ~Bench();

    sim::Rack& rack() { return *rack_; }
    Link& link() { return *link_; }
    const BackupStore& store() const { return store_; }
    sim::Module& module() { return *rack_->find(station_); }
    std::unique_ptr<Device> open() { return openModule(*link_, station_); }

    void pass(double seconds);
    void inject(const QString& fault);
    std::int64_t channel(const QString& id);
    CommitResult write(const ParameterSet& values, const Progress& progress = {});
    CommitResult write(const QString& assignments) { return write(valuesOf(model_, assignments)); }

    std::vector<LogEntry> log;
    bool logging = false;
    BlockController* block = nullptr;

private:
    QString serve(Wire wire);

    const Model& model_;
    int station_;
    std::atomic<Nanoseconds> now_ = 0;
    Folder folder_;
    BackupStore store_{folder_.path("backups")};
    std::shared_ptr<sim::Rack> rack_;
    std::unique_ptr<Link> link_;
    std::atomic<bool> stopping_ = false;
    std::thread server_;
};

} // namespace r7::test
