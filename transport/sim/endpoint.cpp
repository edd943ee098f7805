#include "transport/sim/endpoint.h"

namespace r7::sim {
namespace {

class LocalChannel : public PduChannel {
public:
    LocalChannel(Rack& rack, std::unique_ptr<RegisterMap> map, bool serial)
        : endpoint_(rack, std::move(map)), serial_(serial) {}

    QByteArray transact(const QByteArray& request) override {
        const Reply reply = endpoint_.serve(request);
        if (reply.delivery == Delivery::Unplugged) {
            throw Error(ErrorCode::NoAnswer,
                        Text::tr("The simulated cable is unplugged. Plug it in again in the simulator panel."));
        }
        if (reply.delivery == Delivery::Dropped && !serial_) {
            throw ConnectionClosed(Text::tr("The simulated module did not answer."));
        }

        QByteArray stale = std::exchange(late_, serial_ && reply.delivery == Delivery::Late ? reply.pdu : QByteArray());
        if (!stale.isEmpty()) {
            return stale;
        }
        if (reply.delivery == Delivery::Cut) {
            return reply.pdu.chopped(1);
        }
        if (reply.delivery == Delivery::None || reply.delivery == Delivery::Late ||
            reply.delivery == Delivery::Dropped) {
            throw Error(ErrorCode::NoAnswer, Text::tr("The simulated module did not answer."));
        }
        return reply.delivery == Delivery::Corrupt ? '\x55' + reply.pdu : reply.pdu;
    }

private:
    Endpoint endpoint_;
    bool serial_;
    QByteArray late_;
};

} // namespace

void Endpoint::actOutHabits(int function, int count) {
    constexpr int registerLimit = 16;
    Quirks& quirks = rack_.quirks;
    const bool isRead = function == RegisterBus::ReadHolding || function == RegisterBus::ReadInput;

    if (quirks.has(FaultKind::AlwaysBusy) || quirks.busyExceptions > 0) {
        quirks.busyExceptions = std::max(0, quirks.busyExceptions - 1);
        throw RegisterBus::DeviceBusy;
    }
    if (quirks.has(FaultKind::FlakyGateway) && rack_.requests() % 7 == 0) {
        throw RegisterBus::GatewayTargetSilent;
    }
    if ((quirks.has(FaultKind::RegisterLimit) && function != RegisterBus::WriteSingle && count > registerLimit) ||
        (quirks.has(FaultKind::RefusedReads) && isRead)) {
        throw RegisterBus::IllegalValue;
    }
}

QByteArray Endpoint::answer(const QByteArray& request) {
    const auto function = static_cast<std::uint8_t>(request[0]);
    const Registers fields = registersFrom(request.mid(1, 4));
    try {
        actOutHabits(function, fields.size() == 2 ? fields[1] : 0);
        if (function == RegisterBus::ReadHolding || function == RegisterBus::ReadInput) {
            if (request.size() != 5 || fields[1] < 1 || fields[1] > longestRead_) {
                throw RegisterBus::IllegalValue;
            }
            const Registers values = function == RegisterBus::ReadInput ? map_->readInputs(fields[0], fields[1])
                                                                        : map_->read(fields[0], fields[1]);
            return request.left(1) + static_cast<char>(2 * fields[1]) + registerBytes(values);
        }

        if (function == RegisterBus::WriteSingle) {
            if (request.size() != 5) {
                throw RegisterBus::IllegalValue;
            }
            map_->write(fields[0], {fields[1]});
        } else if (function == RegisterBus::WriteMultiple) {
            if (request.size() < 8 || request.size() != 6 + 2 * fields[1]) {
                throw RegisterBus::IllegalValue;
            }
            map_->write(fields[0], registersFrom(request.mid(6)));
        } else {
            throw RegisterBus::IllegalFunction;
        }
        return request.left(5);
    } catch (const RegisterBus::Exception& exception) {
        return QByteArray(1, static_cast<char>(function | 0x80)) + static_cast<char>(exception);
    }
}

Reply Endpoint::serve(const QByteArray& request) {
    const auto lock = rack_.lock();
    rack_.catchUp();
    if (rack_.unplugged) {
        return {Delivery::Unplugged};
    }
    if (rack_.hung || request.isEmpty()) {
        return {Delivery::None};
    }

    const bool isWrite =
        request.size() >= 5 && (request[0] == RegisterBus::WriteMultiple || request[0] == RegisterBus::WriteSingle);
    const int writeAddress = isWrite ? registersFrom(request.mid(1, 2))[0] : -1;
    const std::optional<FaultKind> fault = rack_.nextRequest(isWrite && map_->changesModule(writeAddress));
    Reply reply = !fault || map_->absorb(*fault, writeAddress) ? Reply{Delivery::Whole, answer(request)}
                                                               : strike(*fault, request);
    reply.habits = rack_.quirks.habits;
    return reply;
}

Reply Endpoint::strike(FaultKind fault, const QByteArray& request) {
    if (isHabit(fault)) {
        rack_.quirks.habits.insert(fault);
    }

    Delivery delivery = Delivery::Whole;
    switch (fault) {
    case FaultKind::CutReply:
        delivery = Delivery::Cut;
        break;
    case FaultKind::DroppedConnection:
        delivery = Delivery::Dropped;
        break;
    case FaultKind::GatewayError:
        answer(request); // the request got through, and its answer did not
        return {Delivery::Whole,
                QByteArray(1, static_cast<char>(request[0] | 0x80)) + char{RegisterBus::GatewayTargetSilent}};
    case FaultKind::PeerBusy:
        rack_.quirks.busyExceptions = 3;
        break;
    case FaultKind::LostRequest:
        return {Delivery::None};
    case FaultKind::Hang:
        rack_.hung = true;
        return {Delivery::None};
    case FaultKind::Unplug:
        rack_.unplugged = true;
        return {Delivery::Unplugged};
    case FaultKind::SwappedModule:
        rack_.swapModules();
        return {Delivery::None};
    case FaultKind::LostAnswer:
        delivery = Delivery::None;
        break;
    case FaultKind::LateAnswer:
        delivery = Delivery::Late;
        break;
    case FaultKind::CorruptBytes:
        delivery = Delivery::Corrupt;
        break;
    case FaultKind::SplitReply:
        delivery = Delivery::Split;
        break;
    case FaultKind::Busy:
        rack_.quirks.busyAnswers = 3;
        break;
    case FaultKind::Refusal:
        rack_.quirks.refuseNextWrite = true;
        break;
    case FaultKind::NotStored:
        rack_.quirks.forgetNextWrite = true;
        break;
    case FaultKind::PointLimit:
        rack_.quirks.pointLimit = 16;
        break;
    default:
        break;
    }
    return {delivery, answer(request)};
}

std::unique_ptr<PduChannel> localChannel(Rack& rack, std::unique_ptr<RegisterMap> map, bool serial) {
    return std::make_unique<LocalChannel>(rack, std::move(map), serial);
}

} // namespace r7::sim
