#include "transport/m3/sample_stream.h"

#include "transport/modbus/live_registers.h"

namespace r7 {
namespace {

using namespace mailbox;

Error badBuffer() {
    return {ErrorCode::BadAnswer,
            Text::tr("The controller's sample buffer does not keep to the layout. Run r7ctl check-controller.")};
}

Payload payloadAt(const Registers& registers, int at) {
    return payloadFrom({registers.begin() + at, registers.begin() + at + payloadRegisterCount});
}

} // namespace

bool CycleClock::adjust(std::uint32_t cycle, Nanoseconds from, Nanoseconds to) {
    constexpr Nanoseconds slack = oneSecond / 50;
    const Nanoseconds expected = timeOf(cycle);
    const Nanoseconds error = std::clamp(expected, from - length_ - slack, to + slack) - expected;
    if (std::abs(error) > oneSecond) {
        return false;
    }

    const Nanoseconds most = std::min(std::abs(expected - time_) / 500, length_ / 2);
    time_ = expected + std::clamp(error, -most, most);
    cycle_ = cycle;
    return true;
}

SampleStream::SampleStream(Mailbox& mailbox, int station, std::optional<CycleClock>& clock)
    : mailbox_(mailbox), station_(station) {
    const Nanoseconds asked = monotonicNow();
    const Registers answer = mailbox.ask(Mailbox::Kind::Follow, station);
    if (answer.size() < 8 || answer[1] < 2 || answer[2] >= answer[1] || answer[3] == 0 ||
        answer[0] + answer[1] * pageSize > 0x10000) {
        throw badBuffer();
    }

    ring_ = answer[0];
    pages_ = answer[1];
    page_ = answer[2];
    const Nanoseconds length = Nanoseconds{answer[3]} * 1000;
    const std::uint32_t present = doubleWord(&answer[4]);
    lanes_ = answer[6];
    depth_ = answer[7];

    moved_ = monotonicNow();
    if (!clock || clock->length() != length || !clock->adjust(present, asked, moved_)) {
        clock.emplace(present, length, moved_);
    }
    next_ = present + 1;
    horizon_ = clock->timeOf(present);
}

/// A page that takes several requests may be reused between them, which its head shows afterwards.
Registers SampleStream::readPage() {
    const int offset = ring_ + page_ * pageSize;
    Registers page = mailbox_.read(offset, std::max(pageHead, mailbox_.bus().readSize()));
    if (mailbox_.bus().readSize() == pageSize) {
        return page;
    }

    const int size = pageHead + payloadRegisterCount * std::min(page[2] & PageCount, pageSamples);
    if (const int have = static_cast<int>(page.size()); have < size) {
        std::ranges::copy(mailbox_.read(offset + have, size - have), std::back_inserter(page));
    }
    if (doubleWord(mailbox_.read(offset, 2).data()) != doubleWord(page.data())) {
        page[2] = 0;
    }
    return page;
}

void SampleStream::takeSamples(const Registers& page, const CycleClock& clock, std::vector<Reading>& out) {
    const std::uint32_t first = doubleWord(page.data());
    const int count = page[2] & PageCount;
    const bool hasData = (page[2] & PageWithoutData) == 0;

    for (int i = std::max(0, static_cast<std::int32_t>(next_ - first)); i < count; ++i) {
        const std::uint32_t cycle = first + i;
        horizon_ = std::max(horizon_ + 1, clock.timeOf(cycle));
        if (hasData) {
            out.push_back({.station = station_,
                           .sample = {horizon_, payloadAt(page, pageHead + payloadRegisterCount * i), cycle - next_},
                           .cmdStat = page[4]});
        } else if (i == count - 1) {
            out.push_back({.station = station_, .sample = {horizon_}, .current = false, .cmdStat = page[4]});
        }
        next_ = cycle + 1;
    }
}

SampleStream::Progress SampleStream::read(CycleClock& clock, std::vector<Reading>& out) {
    const Nanoseconds asked = monotonicNow();
    const Registers page = readPage();
    const Nanoseconds now = monotonicNow();
    const int count = page[2] & PageCount;
    if (count > pageSamples) {
        throw badBuffer();
    }

    // A page that ends before the cycle that is wanted is from the ring's last lap.
    const auto fresh = static_cast<std::int32_t>(doubleWord(page.data()) + count - next_);
    const bool closed = (page[2] & PageClosed) != 0;
    if (count == 0 || fresh < 0 || (fresh == 0 && !closed)) {
        return now - moved_ > oneSecond / 2 ? Progress::Stalled : Progress::CaughtUp;
    }
    if (page[3] != station_) {
        return Progress::TakenOver;
    }

    const std::uint32_t last = doubleWord(page.data()) + count - 1;
    const bool inStep = closed ? clock.timeOf(last) < now + oneSecond : clock.adjust(last, asked, now);
    if (!inStep) {
        return Progress::Stalled;
    }

    takeSamples(page, clock, out);
    moved_ = now;
    if (!closed) {
        return Progress::CaughtUp;
    }
    page_ = (page_ + 1) % pages_;
    return Progress::Behind;
}

std::vector<Reading> SampleStream::snapshot(const CycleClock& clock, int count) {
    const Turn turn = mailbox_.takeTurn();
    const auto ask = [this](int what) {
        return mailbox_.ask(Mailbox::Kind::Snapshot, station_, {static_cast<std::uint16_t>(what)});
    };

    const Registers frozen = ask(freezeHistory);
    if (frozen.empty()) {
        throw badBuffer();
    }

    std::vector<Reading> readings;
    std::optional<std::uint32_t> expected;
    for (int index = std::max(0, frozen[0] - count); index < frozen[0];) {
        if (const auto& stopping = mailbox_.settings().stopping; stopping && stopping()) {
            break;
        }
        const Registers run = ask(index);
        if (run.size() < 3 || run[2] == 0 || std::ssize(run) < 3 + payloadRegisterCount * run[2] ||
            expected.value_or(doubleWord(run.data())) != doubleWord(run.data())) {
            throw badBuffer();
        }

        for (int i = 0; i < run[2]; ++i) {
            readings.push_back(
                {station_, {clock.timeOf(doubleWord(run.data()) + i), payloadAt(run, 3 + payloadRegisterCount * i)}});
        }
        expected = doubleWord(run.data()) + run[2];
        index += run[2];
    }

    ask(resumeHistory);
    return readings;
}

} // namespace r7
