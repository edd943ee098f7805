#include "transport/sim/sample_buffer.h"

#include "transport/modbus/live_registers.h"

namespace r7::sim {
namespace {

using namespace mailbox;

constexpr int historyDepth = 2048;

std::uint16_t word(std::int64_t value) {
    return static_cast<std::uint16_t>(value);
}

} // namespace

SampleBuffer::SampleBuffer(Rack& rack, int first, int end, int lanes)
    : rack_(rack), first_(first), pages_((end - first) / pageSize / lanes), registers_(std::max(0, end - first)),
      lanes_(lanes) {}

int SampleBuffer::offsetOf(const Lane& lane, int page) const {
    return (static_cast<int>(&lane - lanes_.data()) * pages_ + page) * pageSize;
}

Registers SampleBuffer::follow(int station) {
    auto lane = std::ranges::find(lanes_, station, &Lane::station);
    if (lane == lanes_.end()) {
        lane = std::ranges::min_element(lanes_, {}, &Lane::asked);
        *lane = {.station = station, .page = lane->page};
    }
    lane->asked = requests_++;

    return {word(first_ + offsetOf(*lane, 0)), word(pages_),         word(lane->page),
            word(rack_.cycle() / 1000),        word(rack_.cycles()), word(rack_.cycles() >> 16),
            word(std::ssize(lanes_)),          historyDepth};
}

std::optional<Registers> SampleBuffer::snapshot(int station, std::uint16_t what) {
    const auto lane = std::ranges::find(lanes_, station, &Lane::station);
    if (lane == lanes_.end()) {
        return std::nullopt;
    }

    lane->frozenUntil = what == resumeHistory ? 0 : rack_.now() + 5 * oneSecond;
    if (what >= resumeHistory) {
        return Registers{word(std::ssize(lane->history))};
    }

    const std::int64_t count = std::clamp<std::int64_t>(std::ssize(lane->history) - what, 0, 12);
    const std::int64_t cycle = lane->historyEnd - std::ssize(lane->history) + what;
    Registers run{word(cycle), word(cycle >> 16), word(count)};
    for (int i = 0; i < count; ++i) {
        std::ranges::copy(payloadRegisters(lane->history[what + i]), std::back_inserter(run));
    }
    return run;
}

void SampleBuffer::cyclePassed() {
    for (Lane& lane : lanes_) {
        const Module* module = rack_.find(lane.station);
        if (module == nullptr) {
            continue;
        }

        const m3::Frame frame = module->cyclicResponse();
        const bool current = module->connected && m3::cmdStat(frame).cmdAlm() < m3::CmdStat::firstAlarm;
        const auto payload = current ? std::optional(m3::payloadOf(frame)) : std::nullopt;
        addToRing(lane, payload, m3::controlWord(frame));
        addToHistory(lane, payload);
    }
}

void SampleBuffer::addToRing(Lane& lane, const std::optional<Payload>& payload, std::uint16_t cmdStat) {
    const auto cycle = static_cast<std::uint32_t>(rack_.cycles());
    const std::uint16_t kind = payload ? 0 : PageWithoutData;
    std::uint16_t* page = &registers_[offsetOf(lane, lane.page)];

    const int count = page[2] & PageCount;
    if (count == pageSamples || doubleWord(page) + count != cycle || page[3] != lane.station ||
        (page[2] & PageWithoutData) != kind) {
        if (count > 0) {
            page[2] |= PageClosed;
            lane.page = (lane.page + 1) % pages_;
            page = &registers_[offsetOf(lane, lane.page)];
        }
        std::ranges::copy(Registers{word(cycle), word(cycle >> 16), kind, word(lane.station)}, page);
    }

    std::ranges::copy(payloadRegisters(payload.value_or(Payload())),
                      page + pageHead + payloadRegisterCount * (page[2] & PageCount));
    page[4] = cmdStat;
    ++page[2];
}

void SampleBuffer::addToHistory(Lane& lane, const std::optional<Payload>& payload) const {
    if (rack_.now() < lane.frozenUntil) {
        return;
    }

    if (!payload || lane.historyEnd != rack_.cycles()) {
        lane.history.clear();
    }
    if (payload) {
        lane.history.push_back(*payload);
    }
    if (lane.history.size() > historyDepth) {
        lane.history.pop_front();
    }
    lane.historyEnd = rack_.cycles() + 1;
}

} // namespace r7::sim
