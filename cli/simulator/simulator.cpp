#include "cli/simulator/simulator.h"

#include "cli/terminal/console.h"
#include "cli/terminal/typed_words.h"
#include "core/diagnostics/suggestion.h"
#include "core/modules/catalog.h"
#include "core/parameters/decimal.h"
#include "transport/link/link_address.h"
#include "transport/sim/wire_server.h"

#include <QCoreApplication>
#include <QTimer>

#include <iostream>

namespace r7::cli {
namespace {

using sim::Rack;

sim::Module& moduleFor(Rack& rack, const QString& text) {
    sim::Module* module = rack.find(parseStation(text.section('=', 0, 0).trimmed().section('.', 0, 0)));
    if (module == nullptr || module->model == nullptr) {
        throw Error(ErrorCode::Usage, Text::tr("There is no simulated module for \"%1\".").arg(text));
    }
    return *module;
}

/// "03.shaft=90", or "04.ch0.averaging=32" for a parameter.
void applySetting(Rack& rack, const QString& text) {
    const QString target = text.section('=', 0, 0).trimmed();
    sim::Module* module = &moduleFor(rack, text);
    const QString name = target.section('.', 1);
    if (name.contains('.')) {
        const Descriptor& descriptor = module->model->parameter(name);
        module->settings[descriptor.key] = parseValue(descriptor, text.section('=', 1));
    } else if (name == "serial") {
        module->serial = text.section('=', 1).trimmed();
    } else {
        module->setControl(name, parseReal(text.section('=', 1)));
    }
}

void readConsole(const std::shared_ptr<Rack>& rack) {
    for (std::string line; std::getline(std::cin, line);) {
        try {
            const auto lock = rack->lock();
            const QString text = QString::fromStdString(line).trimmed();
            rack->catchUp();

            if (text.startsWith("fault ")) {
                rack->inject(sim::parseFault(text.mid(6)));
            } else if (text.startsWith("reset ")) {
                rack->resetModule(moduleFor(*rack, text.mid(6)).station);
            } else if (text == "recover") {
                rack->unplugged = rack->hung = false;
                rack->quirks.habits.clear();
            } else {
                applySetting(*rack, text);
            }
            print("ok");
        } catch (const Error& error) {
            tell(error.text());
        }
    }
}

Text usage() {
    return Text::tr("Usage: %1").arg("r7sim [--m3 PORT] [--jack MODEL=PATH]... [OPTION...]");
}

void printHelp() {
    print(usage());
    print(simulatorSummary().str() + "\n\n" + Text::tr("Options:").str());
    std::vector<QStringList> rows;
    for (const Option& option : simulatorOptions()) {
        rows.push_back({option.synopsis(), option.help});
    }
    printTable(rows, "  ");
    print('\n' + Text::tr("Faults: %1").arg(sim::faultNames().join(", ")).str());
    print('\n' + Text::tr("Examples:").str() +
          "\n  r7sim --m3 1502\n  r7sim --jack PA1J=/tmp/encoder --fault lost-answer@w2");
}

int stationOf(const Rack& rack, const Model& model) {
    for (const auto& [station, module] : rack.modules()) {
        if (module->model != nullptr && module->model->deviceCode == model.deviceCode) {
            return station;
        }
    }
    return firstStation;
}

std::uint16_t parseAbilities(const QString& list) {
    using namespace mailbox;
    static const std::map<QString, int> known{{"none", 0},
                                              {"give-back", GivesBack},
                                              {"samples", BuffersSamples},
                                              {"identities", KeepsIdentities},
                                              {"one-pc", AdmitsOnePc},
                                              {"inputs", AnswersInInputs},
                                              {"compact", Compact}};

    std::uint16_t abilities = 0;
    for (const QString& name : list.toLower().split(',')) {
        const auto found = known.find(name.trimmed());
        if (found == known.end()) {
            throw Error(ErrorCode::Usage, Text("--abilities: %1").arg(suggest(name, QMap(known).keys())));
        }
        abilities |= found->second;
    }
    return abilities;
}

int serve(const Arguments& arguments) {
    if (!arguments.operands.isEmpty()) {
        throw Error(ErrorCode::Usage, usage());
    }
    const auto rack = std::make_shared<Rack>(parseCycle(arguments.has("cycle") ? arguments.value("cycle") : "1ms"));
    rack->abilities = parseAbilities(arguments.has("abilities") ? arguments.value("abilities")
                                                                : "give-back,samples,identities,one-pc");
    for (const QString& module : arguments.values("add")) {
        rack->add(&modelNamed(module.section('=', 0, 0)), parseStation(module.section('=', 1)));
    }
    if (arguments.has("still")) {
        rack->standStill();
    }
    for (const QString& setting : arguments.values("set")) {
        applySetting(*rack, setting);
    }
    for (const QString& fault : arguments.values("fault")) {
        rack->inject(sim::parseFault(fault));
    }

    catchInterrupts();
    std::vector<std::unique_ptr<QObject>> servers;
    const auto listen = [&]<class Server>(const QString& option, const sim::Service& service) {
        auto server =
            std::make_unique<Server>(*rack, sim::controllerMap(*rack, arguments.integer("base", 1000, 0, 49'152)),
                                     arguments.integer(option, 1502, 0, 0xFFFF), service);
        const QString place = "://127.0.0.1:" + QString::number(server->port());
        tell(option == "m3" ? "m3" + place : "watch" + place + "?protocol=" + option);
        servers.push_back(std::move(server));
    };
    const auto isGiven = [&arguments](const QString& option) { return arguments.has(option); };
    if (isGiven("m3") || std::ranges::none_of(QStringList{"jack", "memobus", "memobus-udp", "hostlink"}, isGiven)) {
        listen.operator()<sim::TcpServer>("m3", sim::modbusService());
    }
    if (isGiven("memobus")) {
        listen.operator()<sim::TcpServer>("memobus", sim::memobusService());
    }
    if (isGiven("memobus-udp")) {
        listen.operator()<sim::UdpServer>("memobus-udp", sim::memobusService());
    }
    if (isGiven("hostlink")) {
        listen.operator()<sim::TcpServer>("hostlink", sim::hostLinkService());
    }
    for (const QString& jack : arguments.values("jack")) {
        const QString path = jack.section('=', 1);
        if (path.isEmpty()) {
            throw Error(ErrorCode::Usage, Text::tr("Give --jack a model and a path, as in --jack LC2=/tmp/scale."));
        }
        servers.push_back(sim::servePseudoTerminal(
            *rack, sim::jackMap(*rack, stationOf(*rack, modelNamed(jack.section('=', 0, 0)))), path));
        tell("jack:" + path);
    }
    if (arguments.has("console")) {
        std::thread(readConsole, rack).detach(); // nothing can wake a blocked read
    }

    constexpr int tickMs = 50;
    const int replugTicks = static_cast<int>(arguments.seconds("replug").value_or(2) * 1000 / tickMs);
    QTimer tick;
    QObject::connect(&tick, &QTimer::timeout, [&rack, replugTicks, ticksOut = 0]() mutable {
        const auto lock = rack->lock();
        rack->catchUp();
        ticksOut = rack->unplugged ? ticksOut + 1 : 0;
        if (ticksOut > replugTicks) {
            rack->unplugged = false;
        }
        if (interrupted()) {
            QCoreApplication::quit();
        }
    });
    tick.start(tickMs);
    print("ready");
    return QCoreApplication::exec();
}

} // namespace

Text simulatorSummary() {
    return Text::tr(
        "Serves simulated modules: a STYVS1 at 03, an LC2 at 04 and a PA1J at 05. Prints \"ready\" once it does.");
}

const std::vector<Option>& simulatorOptions() {
    static const std::vector<Option> all{
        {"m3", "PORT",
         Text::tr("Serve the mailbox on this loopback port (1502 if nothing else is served; 0 picks one).")},
        {"memobus", "PORT", Text::tr("Serve the same registers as MW and IW, in Extended MEMOBUS over TCP.")},
        {"memobus-udp", "PORT", Text::tr("The same over UDP.")},
        {"hostlink", "PORT", Text::tr("Serve the same registers as DM and W, in Keyence host link.")},
        {"jack", "MODEL=PATH", Text::tr("Serve that module's jack on a pseudo-terminal linked at PATH.")},
        {"fault", "NAME[@STEP]",
         Text::tr("Cause a fault at the first write, at write N (@wN) or at Modbus request N (@N).")},
        {"abilities", "LIST",
         Text::tr("The controller's optional functions: none, or some of give-back, samples, identities, one-pc (these "
                  "four by default), inputs and compact.")},
        {"base", "N", Text::tr("The mailbox's first register (1000).")},
        {"replug", "S", Text::tr("How long the unplug fault lasts (2).")},
        {"add", "MODEL=S", Text::tr("Add a module at station S.")},
        {"set", "S.NAME=V",
         Text::tr("Set a control, such as 03.shaft=90, 04.load0=20 or 05.frequency=0, a parameter, or 04.serial.")},
        {"still", {}, Text::tr("No motion and no noise.")},
        {"console",
         {},
         Text::tr("Take lines on stdin: S.NAME=V, fault NAME, recover, or reset S for the factory state.")},
        {"cycle", "TIME", Text::tr("The communication cycle, 125us to 64ms (1ms).")},
        {"lang", "en|ja", Text::tr("The language of messages.")},
        {"help", {}, Text::tr("Show help."), "h"},
        {"version", {}, Text::tr("Show the version.")},
    };
    return all;
}

int runSimulator(const QStringList& typed) {
    prepareTerminal();
    try {
        const QStringList words = plainWords(typed, simulatorOptions());
        chooseLanguage(words);
        const Arguments arguments(words, simulatorOptions());
        if (arguments.has("help")) {
            printHelp();
        } else if (arguments.has("version")) {
            print("r7sim " R7_VERSION);
        } else {
            return serve(arguments);
        }
        return Done;
    } catch (const Error& error) {
        tell(error.text());
        return exitStatusOf(error);
    }
}

} // namespace r7::cli
