#include "transport/m3/mailbox.h"

#include "core/mechatrolink/explain.h"
#include "core/mechatrolink/frame.h"
#include "core/modules/catalog.h"

#include <QDeadlineTimer>

namespace r7 {
namespace {

constexpr int stationBits = 8;
constexpr int requestNumber = 32;
constexpr int requestBody = 33;
constexpr int answerNumber = 128;
constexpr int answerSize = 83;
constexpr int liveBlocks = 256;
constexpr int liveSize = 10;
constexpr int capacity = 160;

Error resultError(std::uint16_t result, int station) {
    switch (result) {
    case 1:
        return {
            ErrorCode::NoStation,
            Text::tr("The controller has no station %1. Check the rotary switches and the controller's network setup.")
                .arg(hex(station))};
    case 2:
        return {ErrorCode::NoAnswer,
                Text::tr("Station %1 did not answer the controller. Check its power and the MECHATROLINK cable.")
                    .arg(hex(station))};
    case 3:
        return {ErrorCode::Unsupported, Text::tr("The controller did not relay the request to station %1. Enable that "
                                                 "in its program, or use the configurator jack.")
                                            .arg(hex(station))};
    case 4:
        return {ErrorCode::Refused, Text::tr("The message is too long for the controller. Use fewer linearization "
                                             "points, or the configurator jack.")};
    default:
        return {ErrorCode::BadAnswer,
                Text::tr("The controller gave the unknown result %1. Check its mailbox program.").arg(result)};
    }
}

} // namespace

Mailbox::Header Mailbox::header() {
    const Registers head = bus_.read(base_, requestNumber + 1);
    if (head[0] != 0x5237 || head[1] != 0x4D33) {
        throw Error(ErrorCode::NotOurPeer,
                    Text::tr("There is no R7 Studio mailbox at register %1, so nothing was written. Check base= in the "
                             "link and that the controller runs the mailbox program; watch:// needs none.")
                        .arg(base_));
    }
    if (head[2] != 1) {
        throw Error(ErrorCode::NotOurPeer,
                    Text::tr("The mailbox has layout version %1, and this R7 Studio knows only 1. Please update it.")
                        .arg(head[2]));
    }
    Header header{(head[3] & 1) != 0, (head[3] & 2) != 0, (head[3] & 0x8000) != 0, std::min<int>(head[4], capacity), {},
                  head[requestNumber]};
    for (int station = firstStation; station <= lastStation; ++station) {
        if ((head[stationBits + station / 16] >> (station % 16) & 1) != 0) {
            header.stations.push_back(station);
        }
    }
    return header;
}

QByteArray Mailbox::exchange(Kind kind, int station, const QByteArray& request) {
    try {
        settle(station);
        fill(kind, station, request);
    } catch (const Error& error) {
        // Without its number the request does not exist for the controller.
        throw beforeSending(error);
    }
    Registers answer;
    try {
        answer = post();
    } catch (const Error& error) {
        throw Error(ErrorCode::NoAnswer, error.text()); // whatever failed, the request may be running
    }
    if (answer[1] != 0) {
        throw resultError(answer[1], station);
    }
    if (answer[2] > capacity) {
        throw Error(
            ErrorCode::BadAnswer,
            Text::tr(
                "The controller gave an answer of %1 bytes, more than the mailbox holds. Check its mailbox program.")
                .arg(answer[2]));
    }
    return m3::unpackBytes(&answer[3], answer[2]);
}

/// An unanswered number is still live. If our request were written under it, the controller could run it
/// under that number and again under ours, so a NOP goes through first.
void Mailbox::settle(int station) {
    number_ = header().request;
    answered_ = bus_.read(base_ + answerNumber, 1)[0];
    if (number_ != 0 && number_ != answered_) {
        fill(Kind::Command, station, m3::toBytes(m3::plainCommand(m3::Nop)));
        post();
    }
}

void Mailbox::fill(Kind kind, int station, const QByteArray& request) {
    Registers body{static_cast<std::uint16_t>(kind), static_cast<std::uint16_t>(station),
                   static_cast<std::uint16_t>(request.size())};
    const Registers bytes = m3::packBytes(request);
    body.insert(body.end(), bytes.begin(), bytes.end());
    bus_.write(base_ + requestBody, body);
}

Registers Mailbox::post() {
    do {
        ++number_;
    } while (number_ == 0 || number_ == answered_);
    bus_.write(base_ + requestNumber, {number_});
    const QDeadlineTimer deadline(settings().timeout);
    for (bool lastChance = false; !lastChance; std::this_thread::sleep_for(std::chrono::milliseconds(1))) {
        lastChance = deadline.hasExpired();
        if (Registers answer = bus_.read(base_ + answerNumber, answerSize); answer[0] == number_) {
            answered_ = number_;
            return answer;
        }
    }
    throw Error(ErrorCode::NoAnswer, Text::tr("The controller left the request unanswered for %1 ms. Check that its "
                                              "mailbox program is running, or allow more time.")
                                         .arg(settings().timeout.count()));
}

std::vector<Mailbox::Live> Mailbox::live(int first, int last) {
    const Registers registers = bus_.read(base_ + liveBlocks + liveSize * first, liveSize * (last - first + 1));
    std::vector<Live> blocks;
    for (std::size_t at = 0; at < registers.size(); at += liveSize) {
        const bool isData = (registers[at + 1] & 0xFF) == m3::DataRwa;
        blocks.push_back({registers[at], isData && registers[at + 9] == 0, m3::unpackBytes(&registers[at + 1], 16)});
    }
    return blocks;
}

} // namespace r7
