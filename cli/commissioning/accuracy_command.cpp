// accuracy: a channel against known values.
#include "cli/commands/commands.h"
#include "cli/commissioning/guided.h"
#include "cli/commissioning/station_status.h"
#include "cli/link/command_link.h"
#include "cli/terminal/console.h"
#include "core/operate/check_job.h"
#include "core/parameters/decimal.h"
#include "core/status/upkeep.h"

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
    if (arguments.operands.size() == 1 && !arguments.has("file")) {
        throw Error(ErrorCode::Usage,
                    Text::tr("Give the values to apply, or name a file that has a plan with --file."));
    }

    CommandLink connection(arguments);
    const auto device = connection.open(connection.station());
    const Situation situation = connection.survey(*device);
    AccuracyCheck check = beginCheck(situation, arguments.operands[0]);
    const CheckPlan plan = planOf(situation.subject.file, check.channel);
    if (!plan.tolerance) {
        check.tolerance = numberIn(arguments.value("tolerance"), check, situation);
    } else if (arguments.has("tolerance") &&
               numberIn(arguments.value("tolerance"), check, situation) != *plan.tolerance) {
        tell(Text::tr("The file's plan decides, so the tolerance is ±%1.").arg(check.format(*plan.tolerance)));
    }
    check.asLeft = arguments.has("as-left");
    check.reference = arguments.has("reference") ? arguments.value("reference").simplified() : QString();

    AccuracyCheck planned = check;
    for (const QString& value : arguments.operands.mid(1)) {
        planned.points.push_back({numberIn(value, check, situation)});
    }
    if (planned.points.empty()) {
        for (const double applied : plan.points) {
            planned.points.push_back({applied});
        }
    }
    planned.requireComplete();
    if (plannedPointsTaken(plan, planned) < plan.points.size()) {
        tell(Text::tr("Without the planned values %1, a pass does not finish the station.").arg(pointsText(plan)));
    }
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
    const StationStatus status = statusNow(situation, connection.store());
    const CheckStatus saved = status.checks.empty() ? CheckStatus() : status.checks.back();
    if (arguments.json()) {
        printJson(withOutlook({{"passed", check.passes()},
                               {"unit", check.unit},
                               {"error", check.worstError()},
                               {"assumed", QJsonArray::fromStringList(check.assumed)},
                               {"blind_spot", check.blindSpot().english()},
                               {"hysteresis", check.hysteresis() ? QJsonValue(*check.hysteresis()) : QJsonValue()}},
                              saved));
    } else {
        print(check.verdict());
        if (const Text caveats = sentences({caveatsOf(situation.model(), check), outlookOf(saved)});
            !caveats.isEmpty()) {
            print(caveats);
        }
    }
    return check.passes() ? Done : Differences;
}

} // namespace r7::cli
