#include "transport/m3/mailbox.h"

#include "core/explain/explain.h"
#include "core/modules/catalog.h"
#include "transport/m3/refusal.h"

#include <QCryptographicHash>
#include <QRandomGenerator>
#include <QSysInfo>
#include <QtEndian>

namespace r7 {
namespace {

using namespace mailbox;

bool isSigned(const Registers& head) {
    return head[0] == signature0 && head[1] == signature1;
}

/// The same for every program on this PC, and never 0. The boot's ID tells cloned laptops apart.
std::uint32_t ownMark() {
    static const QByteArray hash = QCryptographicHash::hash(QSysInfo::machineHostName().toUtf8() +
                                                                QSysInfo::machineUniqueId() + QSysInfo::bootUniqueId(),
                                                            QCryptographicHash::Sha256);
    return qFromLittleEndian<std::uint32_t>(hash.constData()) | 1;
}

Mailbox::Live liveBlock(const std::uint16_t* block) {
    Mailbox::Live live{.counter = block[0], .frame = m3::unpackBytes(block + 1, 16)};
    if ((block[1] & 0xFF) == m3::DataRwa && (block[9] & 0xFF) == 0) {
        live.cmdStat = block[2];
        live.current = m3::CmdStat{block[2]}.cmdAlm() < m3::CmdStat::firstAlarm;
    }
    return live;
}

} // namespace

Turn Mailbox::takeTurn() {
    ++turns_;
    return {this, [](Mailbox* mailbox) {
                if (--mailbox->turns_ == 0) {
                    mailbox->lock_.release();
                }
            }};
}

Turn Mailbox::takePriority() {
    ++priorities_;
    return {this, [](Mailbox* mailbox) { --mailbox->priorities_; }};
}

void Mailbox::keepLease() {
    const Turn turn = takeTurn();
    claim(header());
}

void Mailbox::forget() {
    checked_ = settled_ = false;
}

Registers Mailbox::read(int offset, int count, int block) {
    if (inInputs_) {
        return bus_.readBlocks(inputBase_.value_or(base_) + offset, count, block, RegisterBus::ReadInput);
    }
    return bus_.readBlocks(base_ + offset, count, block, RegisterBus::ReadHolding);
}

/// Some controllers' holding registers return only what the PC wrote. Those answer in input registers.
Registers Mailbox::findHead() {
    std::optional<Error> refusal;
    const bool usual = inInputs_ || inputBase_.has_value();
    for (const bool inputs : {usual, !usual}) {
        inInputs_ = inputs;
        try {
            // Many servers mirror their holding registers as input registers; only the flag says that it is meant.
            if (Registers head = read(0, requestNumber + 1);
                isSigned(head) && (!inputs || (head[flags] & AnswersInInputs) != 0)) {
                return head;
            }
        } catch (const Error& error) {
            if (error.code() != ErrorCode::Refused) {
                inInputs_ = usual;
                throw;
            }
            refusal = inputs == usual ? std::optional(error) : refusal;
        }
    }

    inInputs_ = false;
    throw refusal.value_or(
        Error(ErrorCode::NotOurPeer,
              Text::tr("There is no R7 Studio mailbox at register %1, so nothing was written. Check base= in the link "
                       "address, that the controller runs the mailbox program, and that its SetupError is 0. watch:// "
                       "works without it.")
                  .arg(base_)));
}

Mailbox::Header Mailbox::readHeader() {
    const Registers head = findHead();
    if (head[version] != 1) {
        throw Error(ErrorCode::NotOurPeer,
                    Text::tr("The mailbox has layout version %1, and this R7 Studio knows only 1. Please update it.")
                        .arg(head[version]));
    }

    Header header{.longestMessage = std::min<int>(head[longestMessage], capacity),
                  .request = head[requestNumber],
                  .flags = head[flags],
                  .state = head[state],
                  .owner = doubleWord(&head[owner]),
                  .leaseMs = head[owner + 2]};
    if (header.is(TellsCauses)) {
        header.endings = head[endings];
        header.cause = static_cast<Cause>(head[cause]);
    }
    header.relaysCommands = header.has(RelaysCommands);
    header.relaysMessages = header.has(RelaysMessages);
    header.simulator = header.has(Simulator);
    for (int station = firstStation; station <= lastStation; ++station) {
        if ((head[stationBits + station / 16] >> (station % 16) & 1) != 0) {
            header.stations.push_back(station);
        }
    }

    known_ = header;
    return header;
}

Mailbox::Header Mailbox::header() {
    if (turns_ == 0) {
        return readHeader();
    }

    // After a pause, the controller may have been restarted, or have admitted another PC.
    if (lock_.take(bus_.channel().peer(), settings()) || monotonicNow() - heard_ > oneSecond) {
        forget();
    }
    if (!checked_ || !known_) {
        readHeader();
        checked_ = true;
        heard_ = monotonicNow();
    }
    return *known_;
}

const Mailbox::Header& Mailbox::abilities() {
    if (!known_) {
        readHeader();
    }
    return *known_;
}

QByteArray Mailbox::exchange(Kind kind, int station, const QByteArray& request, Nanoseconds deadline) {
    const Turn turn = takeTurn();
    prepare(kind, station, request);
    if (monotonicNow() > deadline) {
        throw lapsedHold();
    }

    Registers answer;
    try {
        answer = post();
    } catch (const Error& error) {
        throw Error(ErrorCode::NoAnswer, error.text()); // whatever failed, the request may be running
    }

    if (answer[1] != Done) {
        throw refusal(answer[1], station);
    }
    if (answer[2] > capacity) {
        throw Error(
            ErrorCode::BadAnswer,
            Text::tr(
                "The controller gave an answer of %1 bytes, more than the mailbox holds. Check its mailbox program.")
                .arg(answer[2]));
    }
    return m3::unpackBytes(answer.data() + 3, answer[2]);
}

/// The header tells the cause. A controller that tells none still shows its key.
Error Mailbox::refusal(std::uint16_t result, int station) {
    Refusal refusal{.result = result, .station = station, .keyWasOn = !abilities().is(MaintenanceOff)};
    try {
        refusal.cause = readHeader().cause;
    } catch (const Error&) {
        forget(); // the refusal stands, whatever its cause
    }

    if (refusal.cause == Cause::Untold && abilities().is(MaintenanceOff)) {
        refusal.cause = Cause::Key;
    }
    return errorOf(refusal);
}

Registers Mailbox::ask(Kind kind, int station, const Registers& request) {
    return m3::packBytes(exchange(kind, station, m3::unpackBytes(request.data(), 2 * std::ssize(request))));
}

void Mailbox::prepare(Kind kind, int station, const QByteArray& request, std::optional<int> statedLength) {
    try {
        settle(station);
        fill(kind, station, request, statedLength);
    } catch (const Error& error) {
        forget();
        throw beforeSending(error); // without its number the request does not exist for the controller
    }
}

void Mailbox::claim(const Header& header) {
    constexpr int enoughMs = 2000;
    const auto isOurs = [](const Header& now) {
        if (now.owner != 0 && now.owner != ownMark()) {
            throw Error(ErrorCode::Busy,
                        Text::tr("Another PC is using this controller's mailbox. It is free five seconds "
                                 "after that PC's last request."))
                .exhausted();
        }
        return now.owner != 0 && now.leaseMs >= enoughMs;
    };
    if (!header.has(AdmitsOnePc) || isOurs(header)) {
        return;
    }

    const auto number = static_cast<std::uint16_t>(QRandomGenerator::global()->bounded(1, 0x10000));
    bus_.store(base_ + mailbox::claim,
               {static_cast<std::uint16_t>(ownMark()), static_cast<std::uint16_t>(ownMark() >> 16), number});

    const Deadline deadline(settings(), slowest_);
    for (int tries = 1; !isOurs(readHeader()); ++tries) {
        if (tries >= 3 && deadline.hasExpired()) {
            noteStandstill();
            throw Error(ErrorCode::NoAnswer,
                        Text::tr("The controller did not answer this PC's claim on the mailbox. Check that it is in "
                                 "RUN, and that its mailbox program is running."));
        }
        bus_.channel().rest(std::chrono::milliseconds(1));
    }
}

/// Two PCs that write at one moment could mix their requests, so this one waits for a pause in the other's work,
/// for as long as the timeout. Its numbers then keep far from the other's.
void Mailbox::awaitLull() {
    constexpr std::chrono::milliseconds lull{100};
    constexpr std::uint16_t farOff = 0x4000;

    const Deadline deadline(settings(), slowest_);
    std::uint16_t seen = answered_;
    while (readHeader().request != seen && !deadline.hasExpired()) {
        seen = known_->request;
        bus_.channel().rest(lull);
    }

    if (known_->request != answered_) {
        answered_ = read(answerNumber, 1)[0];
        number_ = known_->request + farOff;
    }
}

/// An unanswered number is still live. If our request were written under it, the controller could run it
/// under that number and again under ours, so a NOP goes through first.
void Mailbox::settle(int station) {
    const Header now = header();
    if (settled_) {
        return;
    }

    if (priorities_ > 0 && now.owner != 0 && now.owner != ownMark()) {
        awaitLull();
        return;
    }

    claim(now);
    const bool untouched = number_ != 0 && number_ == answered_ && known_->request == number_;
    if (!untouched) {
        const std::uint16_t found = known_->request;
        answered_ = read(answerNumber, 1)[0];
        number_ = found;
    }
    if (number_ != 0 && number_ != answered_) {
        fill(Kind::Command, station, m3::toBytes(m3::plainCommand(m3::Nop)));
        post();
    }
    settled_ = true;
}

void Mailbox::fill(Kind kind, int station, const QByteArray& request, std::optional<int> statedLength) {
    Registers body{static_cast<std::uint16_t>(kind), static_cast<std::uint16_t>(station),
                   static_cast<std::uint16_t>(statedLength.value_or(request.size()))};
    const Registers bytes = m3::packBytes(request);
    body.insert(body.end(), bytes.begin(), bytes.end());
    station_ = station;
    bus_.store(base_ + requestBody, body);
}

/// A controller that runs again later must not carry out what we have given up. To one that knows no withdrawal,
/// this is a give-back or an unknown kind.
void Mailbox::withdraw() {
    noteStandstill();
    fill(Kind::GiveBack, station_, {}, withdrawalLength);
}

Registers Mailbox::post() {
    do {
        ++number_;
    } while (number_ == 0 || number_ == answered_);
    auto unsure = qScopeGuard([this] { forget(); });
    bus_.store(base_ + requestNumber, {number_});

    const Deadline deadline(settings(), slowest_);
    for (int tries = 1;; ++tries) {
        // In process there is no timeout, and reading is what makes the simulated controller go on.
        const bool lastChance = deadline.hasExpired() && (settings().timeout.count() > 0 || tries >= 8);
        Registers answer = read(answerNumber, std::clamp(bus_.readSize(), 3, answerSize));
        if (answer[0] == number_) {
            const int size = 3 + (std::min<int>(answer[2], capacity) + 1) / 2;
            if (const int have = static_cast<int>(answer.size()); have < size) {
                std::ranges::copy(read(answerNumber + have, size - have), std::back_inserter(answer));
            }

            answered_ = number_;
            slowest_ = std::max(slowest_, deadline.elapsed());
            heard_ = monotonicNow();
            unsure.dismiss();
            return answer;
        }

        if (lastChance) {
            withdraw();
            throw Error(ErrorCode::NoAnswer,
                        Text::tr("The controller did not answer the request within %1 ms. Check that it is in RUN, and "
                                 "that its mailbox program is running. If so, increase the timeout.")
                            .arg(deadline.milliseconds()));
        }
        bus_.channel().rest(std::chrono::milliseconds(1));
    }
}

std::vector<Mailbox::Live> Mailbox::live(int first, int last) {
    // The compact layout has a block for each station that is present, and the usual one for each address.
    const bool compact = abilities().has(Compact);
    std::vector<int> served(last + 1);
    std::iota(served.begin(), served.end(), 0);
    if (compact) {
        served = known_->stations;
    }
    const auto begin = std::ranges::lower_bound(served, first);
    const int count = static_cast<int>(std::ranges::upper_bound(served, last) - begin);
    const Registers registers =
        read(liveBlocks + liveSize * static_cast<int>(begin - served.begin()), liveSize * count, liveSize);

    std::vector<Live> blocks(last - first + 1);
    for (int i = 0; i < count; ++i) {
        const std::uint16_t* block = &registers[liveSize * i];
        if (compact && block[9] >> 8 != begin[i]) {
            known_.reset();
            throw Error(ErrorCode::BadAnswer,
                        Text::tr("The controller's list of stations has changed. Connect again."));
        }
        blocks[begin[i] - first] = liveBlock(block);
        blocks[begin[i] - first].current &= compact || block[9] == 0;
    }
    return blocks;
}

} // namespace r7
