#include "transport/m3/m3_link.h"

#include "core/device/access.h"
#include "core/explain/explain.h"
#include "core/modules/catalog.h"
#include "transport/m3/kept_identities.h"
#include "transport/m3/m3_device.h"

namespace r7 {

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
    const Turn turn = takeTurn();
    auto device = std::make_unique<M3Device>(*this, station, profiles_);
    models_[station] = device->info().identity.model;
    return device;
}

Turn M3Link::takeTurn() {
    Turn turn = turn_.lock();
    if (!turn) {
        turn = Turn(this, [inner = mailbox_.takeTurn()](M3Link* link) mutable {
            link->scanned_.reset();
            inner.reset();
        });
        turn_ = turn;
    }
    return turn;
}

std::optional<Identity> M3Link::keptIdentity(int station) {
    return confirmedAt_[station] == mailbox_.standstills() ? fetchKept(station) : std::nullopt;
}

void M3Link::confirmKept(const Identity& actual) {
    if (const int now = mailbox_.standstills(); confirmedAt_[actual.station] != now) {
        if (const auto kept = fetchKept(actual.station); !kept || kept->isSameUnit(actual)) {
            confirmedAt_[actual.station] = now;
        }
    }
}

std::optional<Identity> M3Link::fetchKept(int station) {
    if (!mailbox_.abilities().has(mailbox::KeepsIdentities)) {
        return std::nullopt;
    }

    std::map<int, Identity> once;
    std::map<int, Identity>& fetched = scanned_ && !turn_.expired() ? *scanned_ : once;
    if (!fetched.contains(station)) {
        fetched = keptIdentities(mailbox_, station);
    }
    const auto found = fetched.extract(station);
    if (!found) {
        return std::nullopt;
    }

    mailbox_.settings().log(LogEntry::Direction::Received, {}, [&] {
        return Text::tr("Identity kept by the controller: %1").arg(describe(found.mapped()));
    });
    return found.mapped();
}

void M3Link::giveBack(int station) {
    mailbox_.settings().log(LogEntry::Direction::Sent, {},
                            [&] { return Text::tr("%1 Give the outputs back to the controller").arg(hex(station)); });
    mailbox_.ask(Mailbox::Kind::GiveBack, station);
}

QByteArray M3Link::exchange(Mailbox::Kind kind, int station, const QByteArray& request, Nanoseconds deadline) {
    const auto log = [&](const QByteArray& bytes, bool response) {
        mailbox_.settings().log(response ? LogEntry::Direction::Received : LogEntry::Direction::Sent, bytes, [&] {
            const Text summary = m3::explain(bytes, {models_[station], {}, response}).summary;
            return kind == Mailbox::Kind::Message ? summary : Text("%1 %2").arg(hex(station), summary);
        });
    };

    log(request, /*response=*/false);
    try {
        QByteArray response = mailbox_.exchange(kind, station, request, deadline);
        log(response, /*response=*/true);
        return response;
    } catch (const Error& error) {
        mailbox_.settings().log(LogEntry::Direction::Note, {}, [&] { return error.text(); });
        throw;
    }
}

m3::Frame M3Link::commandOnce(int station, const m3::Frame& frame, Nanoseconds deadline) {
    return mailbox_.settings().whileBusy([&] {
        const m3::Frame response = m3::toFrame(exchange(Mailbox::Kind::Command, station, m3::toBytes(frame), deadline));
        if (!m3::echoes(frame, response)) {
            throw Error(ErrorCode::BadAnswer, Text::tr("The response does not belong to the request. Check that no "
                                                       "other PC uses this connection, then try again."));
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

m3::Frame M3Link::command(int station, const m3::Frame& frame, Nanoseconds deadline) {
    m3::Frame response = commandOnce(station, frame, deadline);
    if (m3::cmdStat(response).cmdAlm() == m3::CmdStat::phaseError) {
        // A station that is no longer connected has been restarted or exchanged, and must not be driven on.
        if (mailbox_.settings().watchOnly || frame[0] == m3::DataRwa) {
            throw noLiveData(station);
        }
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
