#include "transport/m3/m3_link.h"

#include "core/mechatrolink/explain.h"
#include "core/modules/catalog.h"
#include "transport/m3/m3_device.h"

namespace r7 {
namespace {

/// A controller that has stopped leaves its last response marked as current.
constexpr Nanoseconds frozenAfter = oneSecond / 2;

} // namespace

M3Link::~M3Link() {
    try {
        while (!connected_.empty()) {
            letGo(*connected_.begin());
        }
    } catch (const Error& error) {
        mailbox_.settings().log(LogEntry::Direction::Note, {}, [&] { return error.text(); });
    }
}

std::vector<int> M3Link::stations() {
    return mailbox_.header().stations;
}

std::unique_ptr<Device> M3Link::open(int station) {
    auto device = std::make_unique<M3Device>(*this, station, profiles_);
    models_[station] = device->info().identity.model;
    return device;
}

void M3Link::poll(const std::vector<int>& stations, std::vector<Reading>& out) {
    for (auto run = stations.begin(); run != stations.end();) {
        const int first = *run;
        const auto end = std::find_if(run, stations.end(), [first](int station) {
            return station < first || station >= first + Mailbox::longestLiveRun;
        });
        std::vector<Mailbox::Live> blocks;
        try {
            blocks = mailbox_.live(first, *std::max_element(run, end));
        } catch (const Error&) {
            cycles_.clear(); // an outage is not a run of missed cycles
            throw;
        }
        const Nanoseconds now = monotonicNow();
        for (; run != end; ++run) {
            const Mailbox::Live& block = blocks[*run - first];
            const auto last = cycles_.find(*run);
            const bool known = last != cycles_.end();
            const bool repeated = known && last->second.counter == block.counter;
            if (!block.current || (repeated && now - last->second.seen > frozenAfter)) {
                out.push_back({*run, {now}, false});
                if (!block.current) {
                    cycles_.erase(*run);
                }
            } else if (!repeated) {
                const m3::Frame frame = m3::toFrame(block.frame);
                const std::uint16_t missed = known ? block.counter - last->second.counter - 1 : 0;
                out.push_back({*run, {now, m3::payloadOf(frame), missed}, true, m3::controlWord(frame)});
                cycles_[*run] = {block.counter, now};
            }
        }
    }
}

QByteArray M3Link::exchange(Mailbox::Kind kind, int station, const QByteArray& request) {
    const auto log = [&](const QByteArray& bytes, bool response) {
        mailbox_.settings().log(response ? LogEntry::Direction::Received : LogEntry::Direction::Sent, bytes, [&] {
            const Text summary = m3::explain(bytes, {models_[station], {}, response}).summary;
            return kind == Mailbox::Kind::Message ? summary : Text("%1 %2").arg(hex(station), summary);
        });
    };
    log(request, false);
    try {
        QByteArray response = mailbox_.exchange(kind, station, request);
        log(response, true);
        return response;
    } catch (const Error& error) {
        mailbox_.settings().log(LogEntry::Direction::Note, {}, [&] { return error.text(); });
        throw;
    }
}

m3::Frame M3Link::commandOnce(int station, const m3::Frame& frame) {
    return mailbox_.settings().whileBusy([&] {
        const m3::Frame response = m3::toFrame(exchange(Mailbox::Kind::Command, station, m3::toBytes(frame)));
        if (!m3::echoes(frame, response)) {
            throw Error(ErrorCode::BadAnswer, Text::tr("The response does not belong to the request. Check that no "
                                                       "other PC uses this link, then try again."));
        }
        // Commands hold a level, so repeating one until CMDRDY rises is what a controller does anyway.
        if (frame[0] != m3::Disconnect && !m3::cmdStat(response).cmdRdy() &&
            m3::cmdStat(response).cmdAlm() < m3::CmdStat::firstAlarm) {
            throw Error(
                ErrorCode::Busy,
                Text::tr("Station %1 is not ready for commands. Wait a moment, then try again.").arg(hex(station)));
        }
        return response;
    });
}

m3::Frame M3Link::command(int station, const m3::Frame& frame) {
    m3::Frame response = commandOnce(station, frame);
    if (m3::cmdStat(response).cmdAlm() == m3::CmdStat::phaseError) {
        connected_.insert(station); // even if the answer is lost
        response = commandOnce(station, m3::connect());
        if (m3::cmdStat(response).cmdAlm() < m3::CmdStat::firstAlarm) {
            response = commandOnce(station, frame);
        } else {
            connected_.erase(station);
        }
    }
    if (const int alarm = m3::cmdStat(response).cmdAlm(); alarm >= m3::CmdStat::firstAlarm) {
        throw Error(ErrorCode::Refused,
                    Text("%1 %2: %3").arg(hex(station), m3::commandName(response[0]), m3::cmdAlmText(alarm)));
    }
    return response;
}

QByteArray M3Link::message(int station, const QByteArray& request) {
    return exchange(Mailbox::Kind::Message, station, request);
}

void M3Link::letGo(int station) {
    if (connected_.erase(station) != 0) {
        commandOnce(station, m3::plainCommand(m3::Disconnect));
    }
}

} // namespace r7
