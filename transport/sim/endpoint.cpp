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
        QByteArray stale = std::exchange(late_, serial_ && reply.delivery == Delivery::Late ? reply.pdu : QByteArray());
        if (!stale.isEmpty()) {
            return stale;
        }
        if (reply.delivery == Delivery::None || reply.delivery == Delivery::Late) {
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

QByteArray Endpoint::answer(const QByteArray& request) {
    const auto function = static_cast<std::uint8_t>(request[0]);
    const Registers fields = registersFrom(request.mid(1, 4));
    try {
        if (function == RegisterBus::ReadHolding || function == RegisterBus::ReadInput) {
            if (request.size() != 5 || fields[1] < 1 || fields[1] > RegisterBus::longestRead) {
                throw RegisterBus::IllegalValue;
            }
            return request.left(1) + static_cast<char>(2 * fields[1]) + registerBytes(map_->read(fields[0], fields[1]));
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
    if (!fault || map_->absorb(*fault, writeAddress)) {
        return {Delivery::Whole, answer(request)};
    }
    Delivery delivery = Delivery::Whole;
    switch (*fault) {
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
