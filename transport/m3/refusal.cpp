#include "transport/m3/refusal.h"

#include "core/modules/catalog.h"

namespace r7::mailbox {
namespace {

Text whyNotRelayed(const Refusal& refusal) {
    const QString station = hex(refusal.station);
    switch (refusal.cause) {
    case Cause::Key:
        return refusal.keyWasOn ? Text::tr("The controller's maintenance input was switched off during the "
                                           "work. To finish, switch it on and repeat the operation.")
                                : Text::tr("The controller's maintenance input is off, so it relays nothing "
                                           "that changes a module. Switch it on, then try again.");
    case Cause::NeverDisplace:
        return Text::tr("The controller relays no commands now, because its program has set NeverDisplace. Have it "
                        "cleared, or use the configurator jack.");
    case Cause::Foreign:
        return Text::tr("The controller relays nothing to station %1, because it has another maker's ID or is run as a "
                        "drive. If it is no R7G4HML3, take it out of the block's list of stations.")
            .arg(station);
    case Cause::NoFreeFrame:
        return Text::tr("The controller's program needs every frame to station %1, and with the maintenance input off "
                        "none is taken from it. Switch that input on, or wait until the program's command is steady.")
            .arg(station);
    case Cause::HookMissing:
        return Text::tr("The block's Message variable is not connected (hook 2), so no parameter can be read "
                        "or written through this controller.");
    case Cause::StationIsRun:
        return Text::tr("The controller's program runs station %1, so only that program may disconnect it.")
            .arg(station);
    case Cause::UnknownRequest:
        return Text::tr("The controller does not know this request, or its program has switched that ability off. "
                        "Connect again, so that its abilities are read afresh.");
    default:
        return Text::tr("The controller did not relay the request to station %1. Enable that "
                        "in its program, or use the configurator jack.")
            .arg(station);
    }
}

Text whyNoAnswer(const Refusal& refusal) {
    const QString station = hex(refusal.station);
    switch (refusal.cause) {
    case Cause::OffLine:
        return Text::tr("Station %1 did not answer the controller. Check its power and the MECHATROLINK cable.")
            .arg(station);
    case Cause::NoResponse:
        return Text::tr("Station %1 is on line, but did not respond to the command. Check that the controller's "
                        "program sends the block's Command, and not its own frame (hook 1).")
            .arg(station);
    case Cause::HookFailed:
        return Text::tr("Station %1 is on line, but the controller's program reports that the message failed (hook 2). "
                        "Check that this controller can send 42H messages.")
            .arg(station);
    case Cause::HookSlow:
        return Text::tr("Station %1 is on line, but the controller's program did not finish the message in time "
                        "(hook 2). Check that it sets Done or Failed, or raise MessageLimitMs and the timeout.")
            .arg(station);
    case Cause::Restart:
        return Text::tr("The controller was restarted, and dropped the request.");
    case Cause::Withdrawn:
        return Text::tr("The controller dropped the request, because it had stood still or another took its place.");
    default:
        return Text::tr("Station %1 did not answer the controller. Check its power and the MECHATROLINK cable, and "
                        "that the controller has not just been restarted.")
            .arg(station);
    }
}

} // namespace

Error errorOf(const Refusal& refusal) {
    switch (refusal.result) {
    case NoStation:
        return {ErrorCode::NoStation, Text::tr("The controller has no station %1 in its list. Check the "
                                               "address, and that the controller's program lists it.")
                                          .arg(hex(refusal.station))};
    case NoAnswer:
        return {ErrorCode::NoAnswer, whyNoAnswer(refusal)};
    case NotRelayed:
        return {ErrorCode::Unsupported, whyNotRelayed(refusal)};
    case TooLong:
        if (refusal.cause == Cause::LongResponse) {
            return {ErrorCode::Refused, Text::tr("The module's response is longer than the mailbox holds. Check that "
                                                 "the controller's program gives ResponseLength in bytes, or use the "
                                                 "configurator jack.")};
        }
        return {ErrorCode::Refused, Text::tr("The message is too long for the controller. Use fewer linearization "
                                             "points, or the configurator jack.")};
    default:
        return {ErrorCode::BadAnswer,
                Text::tr("The controller gave the unknown result %1. Check its mailbox program.").arg(refusal.result)};
    }
}

} // namespace r7::mailbox
