// A fixture with the shipped controller program, a module behind it and a PC before it.
#pragma once

#include "core/mechatrolink/binding.h"
#include "core/operate/actions.h"
#include "tests/support/bench.h"
#include "transport/m3/m3_link.h"

namespace r7::test {

class Running : public testing::Test {
protected:
    void start(const Model& model, const BlockSetup& setup = {}) {
        bench_ = std::make_unique<Bench>(Wire::Block, model, 0, setup);
    }
    Bench& bench() { return *bench_; }
    BlockController& block() { return *bench_->block; }
    M3Link& link() { return dynamic_cast<M3Link&>(bench_->link()); }
    int station() { return bench_->module().station; }
    void turnKey(bool on) { block().variable("Maintenance") = on ? 1 : 0; }
    std::int32_t& ofStation(const QString& member) {
        return block().variable(QString("Stations[%1].").arg(station() - 3) + member);
    }

    ActionRequest action(const QString& id, std::int64_t value = 0, int channel = 0) {
        return {&bench_->module().model->action(id), channel, value, bench_->module().settings, true};
    }
    QByteArray message(const QString& id, std::int64_t value = 0, int channel = 0) {
        const Model& model = *bench_->module().model;
        return m3::encode(m3::actionMessage(model, station(), model.action(id), channel, value));
    }

    /// As a PC leaves it that knows no withdrawal, or that dies: numbered, and not waited for.
    void leaveRequest(Mailbox::Kind kind, const QByteArray& bytes) {
        Mailbox& box = link().mailbox();
        const Turn turn = box.takeTurn();
        box.prepare(kind, station(), bytes);
        box.bus().store(box.base() + mailbox::requestNumber, {0x7001});
    }
    void scans(int count) {
        for (int i = 0; i < count; ++i) {
            block().scan();
        }
    }

private:
    std::unique_ptr<Bench> bench_;
};

} // namespace r7::test
