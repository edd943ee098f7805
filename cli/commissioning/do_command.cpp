// do: asks and shows for a module's actions and guided steps, which core/operate runs.
#include "cli/commands/commands.h"
#include "cli/commissioning/guided.h"
#include "cli/link/command_link.h"
#include "cli/link/stated_settings.h"
#include "cli/modules/write_review.h"
#include "cli/terminal/console.h"
#include "core/device/access.h"
#include "core/files/csv.h"
#include "core/files/teaching_basis.h"
#include "core/operate/actions.h"
#include "core/operate/job.h"
#include "core/parameters/decimal.h"
#include "core/platform/safe_file.h"
#include "core/platform/text_file.h"

#include <QFileInfo>

namespace r7::cli {
namespace {

std::int64_t valueFor(const Arguments& arguments, const Action& action, const ParameterSet& known) {
    if (action.fromUnits != nullptr) {
        return action.fromUnits(parseReal(arguments.value("value")), known);
    }
    if (!action.value) {
        return 0;
    }
    if (!arguments.has("value") && action.valueIsOptional) {
        return std::get<std::int64_t>(action.value->factory);
    }

    const QString text = arguments.value("value");
    const bool isDigit = action.route == Route::Field && text.size() == 1 && text[0].isDigit();
    return isDigit ? text.toInt() : std::get<std::int64_t>(parseValue(*action.value, text));
}

/// Adds to the situation what the user vouches for on the way.
bool isCancel(const QString& name) {
    return std::ranges::any_of(allModels(), [&name](const Model* model) {
        return std::ranges::count(model->actions, name.toLower().replace('_', '-'), &Action::releasedBy) > 0;
    });
}

Order orderFor(const Arguments& arguments, Situation& situation) {
    const Model& model = situation.model();
    const QString& name = arguments.operands[0];
    Order order{.procedure = model.procedure(name.toLower()), .allowUnconfirmed = arguments.has("allow-unconfirmed")};
    if (order.procedure == nullptr || order.procedure->isCalculator) {
        order.procedure = nullptr;
        order.action = &model.action(name);
    }

    int channels = 1;
    if (order.action != nullptr) {
        channels = order.action->channels;
        const bool keepsInVain = arguments.has("keep") && order.action->releasedBy.isEmpty();
        if (keepsInVain || (!order.action->value && arguments.has("value"))) {
            throw Error(ErrorCode::Usage, Text::tr("%1 does not take --%2. See r7ctl do --help.")
                                              .arg(order.action->id, keepsInVain ? "keep" : "value"));
        }
    } else {
        channels = order.procedure->action.isEmpty() ? 1 : model.action(order.procedure->action).channels;
        order.typed = typedFor(arguments, *order.procedure);
    }
    if (channels > 1 && !arguments.has("channel")) {
        throw Error(ErrorCode::Usage, Text::tr("This needs --%1. See --help for examples.").arg("channel"));
    }
    const bool isTotal = channels > 1 && normalizeTyped(arguments.value("channel")).toLower() == "total";
    order.channel = isTotal ? totalChannel : arguments.integer("channel", 0, 0, channels - 1);
    order.isValueAssumed = !arguments.has("value");

    const QStringList keys = order.action != nullptr ? order.action->restsOn : order.procedure->restsOn;
    ParameterSet known = situation.known();
    assumeSettings(arguments, model, keys, situation.settings.read, known);
    situation.settings.stated = merged(situation.settings.stated, pickedFrom(known, keys));
    if (order.action != nullptr) {
        order.value = valueFor(arguments, *order.action, known);
    }
    return order;
}

void takePositions(Order& order, const Situation& situation, const Look& look) {
    if (order.procedure == nullptr || order.channel != totalChannel) {
        return;
    }

    requireReady(situation, order);
    for (const Text& where : order.procedure->positions) {
        takeOnEnter(
            sentences({where, Text::tr("Wait until it is steady, and press Enter.")}),
            [&] { order.positions.push_back(takePosition(situation, look)); },
            Text::tr("The step was stopped. Nothing was sent."));
    }
}

void warnOfUnusedOptions(const Arguments& arguments, const Proposal& proposal, bool forcesStation) {
    const Action none;
    const Action& action = proposal.kind == Proposal::Kind::Act ? *proposal.request.action : none;
    const bool hasLayout = !proposal.situation.model().layoutKeys.isEmpty();
    const std::map<QString, bool> isUsed{
        {"channel", action.channels > 1},
        {"value", proposal.procedure == nullptr || !proposal.procedure->fields.empty()},
        {"duration", action.held && !arguments.has("keep")},
        {"keep", !action.releasedBy.isEmpty()},
        {"output", proposal.kind == Proposal::Kind::Point},
        {"into", changesFile(proposal)},
        {"allow-unconfirmed", !action.bit.isEmpty()},
        {"force", action.measures >= 0 || forcesStation},
        {"data-type", hasLayout},
        {"counter", hasLayout},
    };

    for (const auto& [option, used] : isUsed) {
        if (arguments.has(option) && !used) {
            const Text text =
                option == "into" ? Text::tr("Over this connection, %1 has no result to store, so --%2 changes no file.")
                                 : Text::tr("%1 does not use --%2.");
            tell(Text::tr("Warning: %1").arg(text.arg(arguments.operands[0], option)));
        }
    }
}

class Doing {
public:
    Doing(const Arguments& arguments, CommandLink& connection, Device& device, Proposal proposal)
        : arguments_(arguments), connection_(connection), device_(device), proposal_(std::move(proposal)),
          look_(patientLook(device, connection.link())) {}

    ExitStatus run() {
        switch (proposal_.kind) {
        case Proposal::Kind::Point:
            return keepPoint();
        case Proposal::Kind::Write:
            return write();
        case Proposal::Kind::Enter:
            return leaveToChecklist();
        case Proposal::Kind::Act:
            break;
        }
        return act();
    }

private:
    Completion carryOut() { return r7::carryOut(device_, proposal_, connection_.store(), look_); }

    ExitStatus write() {
        carryOut();
        Plan plan = planWrite(device_, proposal_.values(), {});
        plan.calibration = proposal_.procedure->id;

        const ExitStatus status = reviewAndCommit(connection_, arguments_, {plan});
        return status != Done ? status : finish(concludeWrite(device_, proposal_, connection_.store(), look_));
    }

    ExitStatus leaveToChecklist() {
        const Completion completion = carryOut();
        const ParameterFile file = proposal_.values();
        tell(sentences({Text::tr("This connection cannot set these values."), checklistAdvice()}));
        printChecklists({{{file, {}, device_.info().identity}, standingsOf(file, {}, {}, {})}}, arguments_.json());
        return finish(completion);
    }

    ExitStatus keepPoint() {
        const auto [x, y] = *proposal_.worked.point;
        const QString row = csvRow({formatDecimal(x, 2), formatDecimal(y, 2)});
        if (arguments_.has("output")) {
            appendPoint(arguments_.value("output"), row);
        }

        if (arguments_.json()) {
            printJson(QJsonObject{{"x", decimalToDouble(x, 2)}, {"y", decimalToDouble(y, 2)}});
        } else {
            print(row.trimmed());
        }
        return Done;
    }

    void appendPoint(const QString& path, const QString& row) const {
        const QString header = csvRow({"X (%)", "Y (%)"});
        const QString old = QFileInfo::exists(path) ? readText(path, 1 << 20) : header;
        if (!old.startsWith(header.trimmed())) {
            throw Error(ErrorCode::File, Text::tr("%1 is not a list of taught points. Choose another name.").arg(path));
        }

        const Situation& situation = proposal_.situation;
        const ParameterFile basis =
            teachingBasis(situation.model(), situation.device.identity.serial, situation.known());
        if (old.trimmed() != header.trimmed() && QFileInfo::exists(path + basisSuffix)) {
            requireSameBasis(loadParameterFile(path + basisSuffix).file, basis);
        } else {
            writeFile(path + basisSuffix, renderParameterFile(basis).toUtf8());
        }
        writeFile(path, (old.trimmed() + "\r\n" + row).toUtf8());
    }

    /// Refuses a calibration on a reading that cannot be right, unless --force is given, and says what it costs.
    void ask() {
        ActionRequest& request = proposal_.request;
        const Action& action = *request.action;
        if (!action.bit.isEmpty() && !device_.info().profile.confirmed) {
            tell(Text::tr("The positions of the command bits are assumed; the manual does not give them."));
        }
        tell(Text("%1: %2").arg(
            describe(device_.info().identity),
            sentences({Text::tr("%1.").arg(proposal_.title()), proposal_.effect.isEmpty() ? action.help : Text()})));
        tellIfAny(proposal_.effect);
        if (action.measures >= 0) {
            tell(warmUpAdvice());
        }

        const Text warning = sentences({sentences(proposal_.doubts), sentences(proposal_.cautions)});
        request.despiteDoubts = arguments_.has("force");
        if (!proposal_.doubts.empty() && !request.despiteDoubts) {
            throw Error(
                ErrorCode::Refused,
                sentences(
                    {warning, Text::tr("Nothing was sent. If you are sure that the reading is right, add --force.")}));
        }
        if (!warning.isEmpty()) {
            tell(Text::tr("Warning: %1").arg(warning));
        }

        confirm(action.held ? Text::tr("This drives an output, and machinery may move. Continue?")
                            : Text::tr("This changes the machine at once. Continue?"),
                arguments_.has("yes") || isRelease(proposal_.situation.model(), action));
        catchInterrupts();
    }

    ExitStatus act() {
        ask();
        const ActionRequest& request = proposal_.request;
        const Action& action = *request.action;
        QJsonObject json{{"action", action.id}, {"station", device_.info().identity.station}};

        Completion completion;
        if (action.held && !arguments_.has("keep")) {
            json["before"] = show(Text::tr("Before: %1"), latestOf(device_));
            json["held"] = hold();
            completion.after = latestOf(device_);
        } else {
            completion = carryOut();
            json["before"] = show(Text::tr("Before: %1"), completion.before);
            if (action.held) {
                tell(Text::tr("OUTPUT ACTIVE: %1. It stays on until %2.").arg(describe(request), action.releasedBy));
            }
        }
        json["after"] = show(Text::tr("After: %1"), completion.after);

        if (completion.reading != Completion::Reading::Unchecked) {
            json["as_expected"] = completion.reading == Completion::Reading::Right;
        }
        if (arguments_.json()) {
            printJson(json);
        }
        return finish(completion);
    }

    QJsonValue hold() {
        using namespace std::chrono;
        const ActionRequest& request = proposal_.request;
        const double seconds = arguments_.seconds("duration").value_or(inputIsTerminal() ? 1e8 : 5);
        const auto end = steady_clock::now() + duration_cast<steady_clock::duration>(duration<double>(seconds));
        connection_.hurryFrom(monotonicNow() + std::llround(seconds * oneSecond));

        Hold held(openModule(connection_.link(), device_.info().identity.station),
                  connection_.storeFor(device_.info().identity));
        try {
            confirmUnit(device_); // the one that the user agreed to
            held.set(request);
            tell(Text::tr("OUTPUT ACTIVE: %1. Ctrl-C releases it.").arg(describe(request)));
            if (const auto response = request.action->route == Route::Field ? latestOf(device_) : std::nullopt) {
                tellIfAny(rivalryIn(device_.info(), *response));
            }
            while (!interrupted() && steady_clock::now() < end) {
                held.refresh();
                waitUntil(std::min(end, steady_clock::now() + Hold::refreshInterval));
            }
            held.attend();
        } catch (const Error&) {
            held.release(); // if this fails too, that is the more urgent news
            throw;
        }

        QJsonValue reading = show(Text::tr("During the test: %1"), latestOf(device_));
        if (isCyclic(*request.action) && !device_.info().givesBack) {
            tell(Text::tr("Releasing the output. This controller takes over again after two seconds."));
        }
        held.release();
        tell(Text::tr("Released."));
        std::this_thread::sleep_for(2 * longestCycle); // for the release to show, also after Ctrl-C
        return reading;
    }

    QJsonValue show(const Text& when, const std::optional<Payload>& response) const {
        if (!response) {
            return {};
        }

        QJsonObject json;
        QStringList values;
        for (const Channel& channel : channelsIn(*response, device_.info().profile, proposal_.situation.channels())) {
            json[channel.id] = qint64{channel.read(*response)};
            values << channel.id + " = " + QString::number(channel.read(*response));
        }
        if (!arguments_.json()) {
            print(when.arg(values.join(", ")));
        }
        return json;
    }

    ExitStatus finish(const Completion& completion) const {
        tellIfAny(completion.remark);
        tellIfAny(completion.warning);

        const Subject& subject = proposal_.situation.subject;
        ParameterFile updated = subject.file;
        updateFile(updated, completion);
        if (arguments_.has("into") && changesFile(proposal_)) {
            editFile(arguments_.value("into"),
                     [&completion](ParameterFile& file) { return updateFile(file, completion); });
        } else if (updated.values != subject.file.values || updated.units != subject.file.units ||
                   updated.use != subject.file.use) {
            tell(subject.path.isEmpty()
                     ? Text::tr("The result was not stored in a file. To store it, use --into.")
                     : Text::tr("The result was not stored in %1. To store it, use --into.").arg(subject.path));
        }
        return completion.reading == Completion::Reading::Off ? Differences : Done;
    }

    const Arguments& arguments_;
    CommandLink& connection_;
    Device& device_;
    Proposal proposal_;
    Look look_;
};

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
    std::optional<ParameterFile> target;
    if (arguments.has("into")) {
        target = loadParameterFile(arguments.value("into")).file;
        SafeFile(arguments.value("into"))
            .write(renderParameterFile(*target).toUtf8()); // a trial, which is not committed
    }

    CommandLink connection(arguments);
    const Turn priority = isCancel(arguments.operands[0]) ? connection.link().takePriority() : Turn();
    const auto device = connection.open(connection.station());
    const Identity& unit = device->info().identity;
    if (target) {
        requireTarget(*target, unit, arguments.has("force") || !connection.tellsStation(device->info()));
    }

    // A calibration is refused even if this cancels the output: the user has been looking at a false reading.
    Situation situation = connection.survey(*device);
    connection.cancelAbandoned(*device);
    const Look look = patientLook(*device, connection.link());
    Order order = orderFor(arguments, situation);
    takePositions(order, situation, look);
    const Proposal proposal = propose(situation, order, look);

    warnOfUnusedOptions(arguments, proposal, target && target->station != unit.station);
    return Doing(arguments, connection, *device, proposal).run();
}

} // namespace r7::cli
