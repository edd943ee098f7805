// accuracy: a channel against known values.
#include "cli/commands/commands.h"
#include "cli/commissioning/guided.h"
#include "cli/link/connection.h"
#include "cli/terminal/console.h"
#include "core/operate/check_job.h"
#include "core/parameters/decimal.h"

#include <QJsonArray>
#include <QJsonObject>

#include <iostream>

namespace r7::cli {
namespace {

double numberIn(const QString& typed, const AccuracyCheck& check, const Situation& situation) {
    try {
        return parseReal(withoutUnit(typed, check.unit));
    } catch (const Error& error) {
        const Text lack = Text::tr("A unit of your own is in the station's file. Name it with --file.");
        throw Error(error.code(), sentences({error.text(), situation.lacked.contains("file") ? lack : Text()}));
    }
}

} // namespace

void takeOnEnter(const Text& request, const std::function<void()>& take, const Text& ifStopped) {
    while (true) {
        tell(request);
        if (std::string line; !std::getline(std::cin, line)) {
            throw Error(ErrorCode::Usage, ifStopped);
        }

        try {
            take();
            return;
        } catch (const Error& error) {
            if (error.code() != ErrorCode::Refused && error.code() != ErrorCode::Invalid) {
                throw;
            }
            tell(error.text());
        }
    }
}

ExitStatus runAccuracy(const Arguments& arguments) {
    Connection connection(arguments);
    const auto device = connection.open(connection.station());
    const Situation situation = connection.survey(*device);
    AccuracyCheck check = beginCheck(situation, arguments.operands[0]);
    check.tolerance = numberIn(arguments.value("tolerance"), check, situation);
    check.asLeft = arguments.has("as-left");
    check.reference = arguments.has("reference") ? arguments.value("reference").simplified() : QString();

    AccuracyCheck planned = check;
    for (const QString& value : arguments.operands.mid(1)) {
        planned.points.push_back({numberIn(value, check, situation)});
    }
    planned.requireComplete();
    if (situation.lacked.contains("file")) {
        tell(
            Text::tr("The station's file was not given, so its units and settings are not used. Name it with --file."));
    }

    if (situation.model().use(situation.subject.file.use).isOneScale() && check.channel != "total") {
        tell(Text::tr(
            "The cells are one scale, so this channel carries only its share of a load. Check total instead."));
    }

    const Text request = check.isOutput
                             ? Text::tr("Have the controller drive the output until a meter reads %1, and press Enter.")
                             : Text::tr("Apply %1, wait until it is steady, and press Enter.");
    const Look look = patientLook(*device, connection.link());
    for (const AccuracyCheck::Point& point : planned.points) {
        takeOnEnter(
            request.arg(planned.format(point.applied)), [&] { addPoint(check, situation, point.applied, look); },
            Text::tr("The check was stopped. Nothing was saved."));
    }

    // The figures are shown even if they cannot be kept.
    if (!arguments.json()) {
        printTable(check.rows());
    }
    tellIfAny(saveCheck(*device, situation, check, connection.store()));
    if (arguments.json()) {
        printJson(QJsonObject{{"passed", check.passes()},
                              {"unit", check.unit},
                              {"error", check.worstError()},
                              {"assumed", QJsonArray::fromStringList(check.assumed)},
                              {"blind_spot", check.blindSpot().english()},
                              {"hysteresis", check.hysteresis() ? QJsonValue(*check.hysteresis()) : QJsonValue()}});
    } else {
        print(check.verdict());
        if (const Text caveats = caveatsOf(situation.model(), check); !caveats.isEmpty()) {
            print(caveats);
        }
    }
    return check.passes() ? Done : Differences;
}

} // namespace r7::cli
