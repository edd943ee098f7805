// do: a module's own actions, and its guided steps.
#include "cli/commands/commands.h"
#include "cli/commissioning/guided.h"
#include "cli/link/connection.h"
#include "cli/terminal/console.h"
#include "core/device/access.h"
#include "core/files/csv.h"
#include "core/files/teaching_basis.h"
#include "core/modules/steadiness.h"
#include "core/operate/actions.h"
#include "core/operate/observation.h"
#include "core/parameters/decimal.h"
#include "core/platform/text_file.h"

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
    void assume(const QStringList& keys) {
        assumeSettings(arguments, model(), keys, connection.readAt(device->info().identity.station), known);
    }
};

/// None if there are no live values, which is no reason to withhold an action.
std::optional<Payload> liveResponse(const Job& job) {
    try {
        return job.device->latest();
    } catch (const Error&) {
        return std::nullopt;
    }
}

QJsonValue reportReading(const Job& job, const Text& when, const std::optional<Payload>& response) {
    if (!response) {
        return {};
    }

    QJsonObject json;
    QStringList values;
    for (const Channel& channel :
         channelsIn(*response, job.device->info().profile, channelsOf(job.model(), job.known))) {
        json[channel.id] = qint64{channel.read(*response)};
        values << channel.id + " = " + QString::number(channel.read(*response));
    }
    if (!job.arguments.json()) {
        print(when.arg(values.join(", ")));
    }
    return json;
}

Worked runProcedure(Job& job, const Procedure& procedure) {
    const int channels = procedure.action.isEmpty() ? 1 : job.model().action(procedure.action).channels;
    Given given{.channel = job.arguments.integer("channel", 0, 0, channels - 1),
                .typed = typedFor(job.arguments, procedure)};
    job.assume(procedure.restsOn);
    given.known = job.known;
    if (procedure.measures) {
        const std::vector<Channel> live = channelsOf(job.model(), job.known);
        given.reading = trustedMean(observe(job.connection.link(), *job.device, live, live.at(procedure.liveChannel)));
    }
    return work(job.model(), procedure, given);
}

/// Values that the link cannot set are for the checklist.
ExitStatus writeValues(Job& job, const Procedure& procedure, const Worked& worked) {
    const DeviceInfo& device = job.device->info();
    const ParameterFile file{.model = &job.model(), .station = device.identity.station, .values = worked.values};
    const Standings byHand = checklistOf(standingsOf(file, {}, {}, {}), device.reach);
    if (!byHand.empty()) {
        tell(sentences({Text::tr("This link cannot set these values."), checklistAdvice()}));
        printChecklists({{{file, {}, device.identity}, byHand}}, job.arguments.json());
    } else if (const ExitStatus status =
                   reviewAndCommit(job.connection, job.arguments, {planWrite(*job.device, file, {})});
               status != Done) {
        return status;
    }

    JournalEntry entry =
        journalOf(job.model(), procedure, job.known, worked.values, device.identity.simulated, worked.measured);
    entry.byHand = !byHand.empty();
    tellIfAny(Record(job.connection.store()).note(job.connection.subjectFor(device.identity), entry));
    storeWorked(job.arguments, worked);
    return Done;
}

ExitStatus keepPoint(Job& job, const Point& point) {
    const auto [x, y] = point;
    const QString row = csvRow({formatDecimal(x, 2), formatDecimal(y, 2)});
    if (job.arguments.has("output")) {
        const QString path = job.arguments.value("output");
        const QString header = csvRow({"X (%)", "Y (%)"});
        const QString old = QFileInfo::exists(path) ? readText(path, 1 << 20) : header;
        if (!old.startsWith(header.trimmed())) {
            throw Error(ErrorCode::File, Text::tr("%1 is not a list of taught points. Choose another name.").arg(path));
        }

        const ParameterFile basis = teachingBasis(job.model(), job.device->info().identity.serial, job.known);
        if (old.trimmed() != header.trimmed() && QFileInfo::exists(path + basisSuffix)) {
            requireSameBasis(loadParameterFile(path + basisSuffix).file, basis);
        } else {
            writeFile(path + basisSuffix, renderParameterFile(basis).toUtf8());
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

ActionRequest requestFor(const Job& job, const Action& action, const std::optional<Worked>& worked) {
    const Arguments& arguments = job.arguments;
    if (action.channels > 1 && !arguments.has("channel")) {
        throw Error(ErrorCode::Usage, Text::tr("This needs --%1. See --help for examples.").arg("channel"));
    }
    if ((!action.value && arguments.has("value")) || (arguments.has("keep") && action.releasedBy.isEmpty())) {
        throw Error(ErrorCode::Usage, Text::tr("%1 does not take --%2. See r7ctl do --help.")
                                          .arg(action.id, arguments.has("keep") ? "keep" : "value"));
    }
    ActionRequest request{&action,
                          arguments.integer("channel", 0, 0, action.channels - 1),
                          0,
                          job.known,
                          arguments.has("allow-unconfirmed"),
                          arguments.has("force")};
    if (worked) {
        request.value = worked->actionValue;
    } else if (action.fromUnits != nullptr) {
        request.value = action.fromUnits(parseReal(arguments.value("value")), job.known);
    } else if (!arguments.has("value") && action.valueIsOptional) {
        request.value = std::get<std::int64_t>(action.value->factory);
    } else if (action.value) {
        const QString text = arguments.value("value");
        const bool digit = action.route == Route::Field && text.size() == 1 && text[0].isDigit();
        request.value = digit ? text.toInt() : std::get<std::int64_t>(parseValue(*action.value, text));
    }
    return request;
}

/// Refuses a calibration on a reading that cannot be right, unless --force is given, and says what it costs.
void reviewReading(Job& job, const ActionRequest& request) {
    const Action& action = *request.action;
    const std::vector<Channel> channels = channelsOf(job.model(), job.known);
    std::vector<Text> doubts;
    try {
        if (action.measures >= 0) {
            const Channel& channel = channels.at(action.measures + request.channel);
            const Steadiness seen = observe(job.connection.link(), *job.device, channels, channel).steadiness;
            doubts =
                doubtsAbout(job.device->info(), request, retrying(*job.device, [&] { return job.device->latest(); }));
            if (!seen.steady) {
                tell(Text::tr("Warning: %1")
                         .arg(Text::tr("%1 is moving, by %2")
                                  .arg(channel.label, channel.bestScale().formatSpan(seen.spread))));
            }
        }
    } catch (const Error& error) {
        if (error.code() == ErrorCode::NoStation) {
            doubts.push_back(error.text());
        } else if (error.code() != ErrorCode::Unsupported) {
            throw;
        }
    }

    if (!doubts.empty() && !request.despiteDoubts) {
        doubts.insert(doubts.end(),
                      {action.loses, Text::tr("Nothing was sent. If the reading is right all the same, add --force.")});
        throw Error(ErrorCode::Refused, sentences(doubts));
    }
    doubts.push_back(action.loses);
    if (const Text warning = sentences(doubts); !warning.isEmpty()) {
        tell(Text::tr("Warning: %1").arg(warning));
    }
}

void noteReadings(Job& job, const ActionRequest& request, const std::optional<Payload>& before,
                  const std::optional<Payload>& after) {
    const Identity& unit = job.device->info().identity;
    const Channel channel =
        channelsOf(job.connection.fileFor(unit), job.known).at(std::max(0, request.action->measures) + request.channel);
    const bool isAssumed = isScaleAssumed(job.model(), job.connection.readAt(unit.station), job.known);

    tellIfAny(job.connection.store().noteReadings(unit, readingText(channel, isAssumed, before),
                                                  readingText(channel, isAssumed, after)));
}

QJsonValue hold(Job& job, const ActionRequest& request) {
    const double seconds = job.arguments.seconds("duration").value_or(inputIsTerminal() ? 1e8 : 5);
    const auto end = steady_clock::now() + duration_cast<steady_clock::duration>(duration<double>(seconds));
    job.connection.hurryFrom(monotonicNow() + std::llround(seconds * oneSecond));
    Hold held(openModule(job.connection.link(), job.device->info().identity.station));
    try {
        confirmUnit(*job.device); // the one that the user agreed to
        held.set(request);
        tell(Text::tr("OUTPUT ACTIVE: %1. Ctrl-C releases it.").arg(describe(request)));
        while (!interrupted() && steady_clock::now() < end) {
            held.refresh();
            waitUntil(std::min(end, steady_clock::now() + Hold::refreshInterval));
        }
    } catch (const Error&) {
        held.release(); // if this fails too, that is the more urgent news
        throw;
    }
    QJsonValue reading = reportReading(job, Text::tr("While held: %1"), liveResponse(job));
    if (isCyclic(*request.action) && !job.device->info().givesBack) {
        tell(Text::tr("Releasing: this controller takes its outputs back after two seconds."));
    }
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
        for (const Procedure& step : model->procedures) {
            if (!step.isCalculator) {
                rows.push_back({step.id, model->shortName, step.help});
            }
        }
    }
    return rows;
}

ExitStatus runDo(const Arguments& arguments) {
    Connection connection(arguments);
    Job job{arguments, connection, connection.open(connection.station())};
    const Procedure* procedure = job.model().procedure(arguments.operands[0]);
    procedure = procedure != nullptr && !procedure->isCalculator ? procedure : nullptr;
    const Action* action = procedure != nullptr ? nullptr : &job.model().action(arguments.operands[0]);
    job.known = connection.knownSettings(*job.device);
    std::optional<Worked> worked;
    if (procedure != nullptr) {
        worked = runProcedure(job, *procedure);
        if (worked->point) {
            return keepPoint(job, *worked->point);
        }
        if (!worked->values.empty()) {
            return writeValues(job, *procedure, *worked);
        }
        action = &job.model().action(procedure->action);
    }

    job.assume(action->restsOn);
    const ActionRequest request = requestFor(job, *action, worked);
    if (const auto obstacle = obstacleTo(job.device->info(), request)) {
        throw Error(*obstacle);
    }
    if (!action->bit.isEmpty() && !job.device->info().profile.confirmed) {
        tell(Text::tr("The positions of the command bits are assumed; the manual does not give them."));
    }
    tell(Text("%1: %2. %3").arg(describe(job.device->info().identity), describe(request), action->help));
    reviewReading(job, request);
    confirm(action->held ? Text::tr("This drives an output, and machinery may move. Arm it?")
                         : Text::tr("This acts on the machine at once. Go ahead?"),
            arguments.has("yes"));
    catchInterrupts();
    const std::optional<Payload> before = liveResponse(job);
    QJsonObject json{{"action", action->id},
                     {"station", job.device->info().identity.station},
                     {"before", reportReading(job, Text::tr("Before: %1"), before)}};
    if (action->held && !arguments.has("keep")) {
        json["held"] = hold(job, request);
    } else {
        tellIfAny(runAction(*job.device, request, connection.store()));
        if (action->held) {
            tell(Text::tr("OUTPUT ACTIVE: %1. It stays on until %2.").arg(describe(request), action->releasedBy));
        }
    }
    waitUntil(steady_clock::now() + milliseconds(70)); // the longest communication cycle
    const std::optional<Payload> after = liveResponse(job);
    json["after"] = reportReading(job, Text::tr("After: %1"), after);
    if (action->calibration) {
        noteReadings(job, request, before, after);
    }
    if (worked) {
        storeWorked(arguments, *worked);
    }
    if (arguments.json()) {
        printJson(json);
    }
    return Done;
}

} // namespace r7::cli
