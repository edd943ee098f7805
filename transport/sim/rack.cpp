#include "transport/sim/rack.h"

#include "core/modules/catalog.h"

namespace r7::sim {

Rack::Rack(Nanoseconds cycle, Clock clock) : cycle_(cycle), clock_(std::move(clock)), start_(clock_()) {
    add(&styvs1(), 0x03);
    add(&lc2(), 0x04);
    add(&pa1j(), 0x05);
}

std::unique_ptr<Module> Rack::make(const Model* model, int station) {
    if (model == &lc2() || model == &lc2F1()) {
        return makeLc2(station, quirks);
    }
    if (model == &styvs1()) {
        return makeStyvs1(station, quirks);
    }
    return model == &pa1j() ? makePa1j(station, quirks) : std::make_unique<Module>(model, station, quirks);
}

Module& Rack::add(const Model* model, int station) {
    return *(modules_[station] = make(model, station));
}

Module* Rack::find(int station) {
    const auto found = modules_.find(station);
    return found == modules_.end() ? nullptr : found->second.get();
}

void Rack::standStill() {
    for (const auto& entry : modules_) {
        entry.second->standStill();
    }
}

void Rack::catchUp() {
    const std::int64_t due = (clock_() - start_) / cycle_;
    // After a long rest, longer strides keep the answer prompt. They are reported as missed cycles.
    const std::int64_t mostSteps = watched_.empty() && observers_.empty() ? 500 : 100'000;
    const std::int64_t stride = (due - cycles_) / mostSteps + 1;
    while (cycles_ < due) {
        const std::int64_t step = std::min(stride, due - cycles_);
        cycles_ += step;
        for (const auto& entry : modules_) {
            entry.second->advance(toSeconds(step * cycle_));
        }

        for (const auto& observer : observers_) {
            if (const auto alive = observer.lock()) {
                alive->cyclePassed();
            }
        }

        for (const int station : watched_) {
            if (const Module* module = find(station); module != nullptr && !unplugged) {
                const m3::Frame frame = module->cyclicResponse();
                const Sample sample{start_ + cycles_ * cycle_, m3::payloadOf(frame),
                                    static_cast<std::uint32_t>(step - 1)};
                const bool current = module->connected && m3::cmdStat(frame).cmdAlm() < m3::CmdStat::firstAlarm;
                readings_.push_back({station, sample, current, m3::controlWord(frame)});
            }
        }
    }
}

std::vector<Reading> Rack::takeReadings(const std::vector<int>& stations) {
    catchUp();
    watched_ = stations;
    return std::exchange(readings_, {});
}

void Rack::inject(const Fault& fault) {
    if (isHabit(fault.kind) && !fault.timed) {
        quirks.habits.insert(fault.kind);
    } else if (fault.kind <= FaultKind::Hang || fault.kind > FaultKind::NotASimulator) {
        faults_.push_back({fault.kind, fault.step + (fault.countsWrites ? writes_ : requests_), fault.countsWrites});
    }
    if (fault.kind == FaultKind::UnknownDevice) {
        add(nullptr, 0x10);
    }

    relaysMessages = relaysMessages && fault.kind != FaultKind::NoMessages;
    relaysCommands = relaysCommands && fault.kind != FaultKind::NoCommands;
    admitsToSimulating = admitsToSimulating && fault.kind != FaultKind::NotASimulator;
    for (const auto& [station, module] : modules_) {
        if (fault.kind == FaultKind::Unconnected) {
            module->connected = false;
        } else if (fault.kind == FaultKind::CommAlarm) {
            module->commAlm = 0x9;
        } else if (fault.kind == FaultKind::OldFirmware) {
            module->firmware = 100;
        }
    }
}

std::optional<FaultKind> Rack::nextRequest(bool changesModule) {
    ++requests_;
    writes_ += changesModule ? 1 : 0;
    const auto due = std::ranges::find_if(faults_, [&](const Fault& fault) {
        return fault.countsWrites ? changesModule && fault.step <= writes_ : fault.step <= requests_;
    });
    if (due == faults_.end()) {
        return std::nullopt;
    }
    const FaultKind kind = due->kind;
    faults_.erase(due);
    return kind;
}

void Rack::resetModule(int station) {
    std::unique_ptr<Module>& module = modules_.at(station);
    std::unique_ptr<Module> fresh = make(module->model, station);
    fresh->takePlaceOf(*module);
    module = std::move(fresh);
}

void Rack::swapModules() {
    for (const auto& [station, module] : modules_) {
        if (!shelf_.contains(station)) {
            (shelf_[station] = make(module->model, station))->serial = "SIM900" + hex(station);
        }
    }
    modules_.swap(shelf_);
}

} // namespace r7::sim
