// do: a module's own actions, and the STYVS1's guided steps.
#include "cli/commands.h"
#include "cli/connection.h"
#include "cli/console.h"
#include "core/commit/access.h"
#include "core/commit/actions.h"
#include "core/curve/calibration.h"
#include "core/files/csv.h"
#include "core/files/text_file.h"
#include "core/parameters/decimal.h"

#include <QFileInfo>

namespace r7::cli {
namespace {

using namespace std::chrono;

struct Job {
    const Arguments& arguments;
    Connection& connection;
    std::unique_ptr<Device> device;
    ParameterSet known;

    const Model& model() const { return *device->info().identity.model; }
};

/// Null if there are no live values, which is no reason to withhold an action.
QJsonValue reportReading(const Job& job, const Text& when) {
    try {
        const Payload payload = job.device->latest();
        QJsonObject json;
        QStringList values;
        for (const Channel& channel : channelsOf(job.model(), job.known)) {
            json[channel.id] = qint64{channel.read(payload)};
            values << channel.id + " = " + QString::number(channel.read(payload));
        }
        if (!job.arguments.json()) {
            print(when.arg(values.join(", ")));
        }
        return json;
    } catch (const Error&) {
        return {};
    }
}

double steadyInput(Job& job) {
    const Channel channel = channelsOf(job.model(), job.known).front();
    std::vector<std::int64_t> readings;
    for (int i = 0; i < 12; ++i) {
        readings.push_back(channel.read(retrying(*job.device, [&] { return job.device->latest(); })));
        waitUntil(steady_clock::now() + milliseconds(15));
    }
    const Steadiness result = judge(readings, channel);
    if (!result.steady) {
        throw Error(ErrorCode::Refused, Text::tr("The reading is not steady. Hold the shaft still, then try again."));
    }
    return result.mean;
}

ExitStatus writeValues(Job& job, ParameterSet values) {
    const ParameterFile file{
        .model = &job.model(), .station = job.device->info().identity.station, .values = std::move(values)};
    return reviewAndCommit(job.connection, job.arguments, {planWrite(*job.device, file, {})});
}

ExitStatus takeSpan(Job& job) {
    return writeValues(job, {{"input.angle_span", spanFromPosition(steadyInput(job), job.known)}});
}

ExitStatus trim(Job& job) {
    const QString text = normalizeTyped(job.arguments.value("value"));
    const QStringList readings = text.split(text.contains("..") ? ".." : ",");
    if (readings.size() != 2) {
        throw Error(ErrorCode::Usage, Text::tr("Give both meter readings, as in --value 4.02..19.95."));
    }
    return writeValues(job, trimOutput(parseReal(readings[0]), parseReal(readings[1]), job.known));
}

ExitStatus teach(Job& job) {
    const std::int64_t y = parsePercent(job.arguments.value("value"));
    const std::int64_t x = std::llround(inputBehind(steadyInput(job), job.known));
    const QString row = csvRow({formatDecimal(x, 2), formatDecimal(y, 2)});
    if (job.arguments.has("output")) {
        const QString path = job.arguments.value("output");
        const QString header = csvRow({"X (%)", "Y (%)"});
        const QString old = QFileInfo::exists(path) ? readText(path, 1 << 20) : header;
        if (!old.startsWith(header.trimmed())) {
            throw Error(ErrorCode::File, Text::tr("%1 is not a list of taught points. Choose another name.").arg(path));
        }
        writeFile(path, (old.trimmed() + "\r\n" + row).toUtf8());
    }
    if (job.arguments.json()) {
        printJson(QJsonObject{{"x", decimalToDouble(x, 2)}, {"y", decimalToDouble(y, 2)}});
    } else {
        print(row.trimmed());
    }
    return Done;
}

struct GuidedStep {
    QString id;
    Text help;
    ExitStatus (*run)(Job&);
};

const std::vector<GuidedStep>& guidedSteps() {
    static const std::vector<GuidedStep> steps{
        {"angle-span", Text::tr("Writes the span that makes the shaft's present position read 100 %."), takeSpan},
        {"teach",
         Text::tr("Prints a curve point for the present position and the true --value in percent; -o adds it to a CSV "
                  "for fit."),
         teach},
        {"trim-output",
         Text::tr("Writes output bias and gain from the meter's readings at 0 % and 100 %: --value LOW..HIGH."), trim},
    };
    return steps;
}

ActionRequest requestFor(const Job& job, const Action& action) {
    const Arguments& arguments = job.arguments;
    if (action.channels > 1 && !arguments.has("channel")) {
        throw Error(ErrorCode::Usage, Text::tr("This needs --%1. See --help for examples.").arg("channel"));
    }
    if ((!action.value && arguments.has("value")) || (arguments.has("keep") && action.releasedBy.isEmpty())) {
        throw Error(ErrorCode::Usage, Text::tr("%1 does not take --%2. See r7ctl do --help.")
                                          .arg(action.id, arguments.has("keep") ? "keep" : "value"));
    }
    ActionRequest request{&action, arguments.integer("channel", 0, 0, action.channels - 1), 0, job.known,
                          arguments.has("allow-unconfirmed")};
    if (action.route == Route::Word) {
        request.value = outputCounts(parseReal(arguments.value("value")), job.known);
    } else if (!arguments.has("value") && (action.id == "span" || action.id.endsWith("-detect"))) {
        request.value = std::get<std::int64_t>(action.value->factory); // a full load; detection on
    } else if (action.value) {
        const QString text = arguments.value("value");
        const bool digit = action.route == Route::Field && text.size() == 1 && text[0].isDigit();
        request.value = digit ? text.toInt() : std::get<std::int64_t>(parseValue(*action.value, text));
    }
    return request;
}

QJsonValue hold(Job& job, const ActionRequest& request) {
    const double seconds = job.arguments.seconds("duration").value_or(inputIsTerminal() ? 1e8 : 5);
    const auto end = steady_clock::now() + duration_cast<steady_clock::duration>(duration<double>(seconds));
    Hold held(openModule(job.connection.link(), job.device->info().identity.station));
    try {
        confirmUnit(*job.device); // the one that the user agreed to
        held.set(request);
        tell(Text::tr("OUTPUT ACTIVE: %1. Ctrl-C releases it.").arg(describe(request)));
        while (!interrupted() && steady_clock::now() < end) {
            waitUntil(std::min(end, steady_clock::now() + Hold::refreshInterval));
            held.refresh();
        }
    } catch (const Error&) {
        held.release(); // if this fails too, that is the more urgent news
        throw;
    }
    QJsonValue reading = reportReading(job, Text::tr("While held: %1"));
    held.release();
    tell(Text::tr("Released."));
    return reading;
}

} // namespace

std::vector<QStringList> actionHelp() {
    std::vector<QStringList> rows;
    for (const Model* model : allModels()) {
        if (modelWithId(mgVendorId, model->deviceCode) != model) {
            continue;
        }
        for (const Action& action : model->actions) {
            Text help = action.help;
            if (action.value) {
                help = Text("%1 --value: %2")
                           .arg(help,
                                action.route == Route::Word ? Text::tr("volts or mA") : allowedValues(*action.value));
            }
            rows.push_back({action.id, model->shortName, help});
        }
        for (const GuidedStep& step : guidedSteps()) {
            if (model == &styvs1()) {
                rows.push_back({step.id, model->shortName, step.help});
            }
        }
    }
    return rows;
}

ExitStatus runDo(const Arguments& arguments) {
    Connection connection(arguments);
    Job job{arguments, connection, connection.open(connection.station())};
    const auto guided = std::ranges::find(guidedSteps(), arguments.operands[0], &GuidedStep::id);
    const bool isGuided = guided != guidedSteps().end() && &job.model() == &styvs1();
    const Action* action = isGuided ? nullptr : &job.model().action(arguments.operands[0]);
    job.known = connection.knownSettings(*job.device);
    if (isGuided) {
        return guided->run(job);
    }

    const ActionRequest request = requestFor(job, *action);
    if (const auto obstacle = obstacleTo(job.device->info(), request)) {
        throw Error(*obstacle);
    }
    if (!action->bit.isEmpty() && !job.device->info().profile.confirmed) {
        tell(Text::tr("The positions of the command bits are assumed; the manual does not give them."));
    }
    tell(Text("%1: %2. %3").arg(describe(job.device->info().identity), describe(request), action->help));
    confirm(action->held ? Text::tr("This drives an output, and machinery may move. Arm it?")
                         : Text::tr("This acts on the machine at once. Go ahead?"),
            arguments.has("yes"));
    catchInterrupts();
    QJsonObject json{{"action", action->id},
                     {"station", job.device->info().identity.station},
                     {"before", reportReading(job, Text::tr("Before: %1"))}};
    if (action->held && !arguments.has("keep")) {
        json["held"] = hold(job, request);
    } else {
        runAction(*job.device, request, connection.store());
        if (action->held) {
            tell(Text::tr("OUTPUT ACTIVE: %1. It stays on until %2.").arg(describe(request), action->releasedBy));
        }
    }
    waitUntil(steady_clock::now() + milliseconds(70)); // the longest communication cycle
    json["after"] = reportReading(job, Text::tr("After: %1"));
    if (arguments.json()) {
        printJson(json);
    }
    return Done;
}

} // namespace r7::cli
