// check-controller and find, for whoever connects a controller.
#include "cli/commands/commands.h"
#include "cli/link/command_link.h"
#include "cli/terminal/console.h"
#include "core/device/access.h"
#include "core/watch/movement.h"
#include "transport/conformance.h"
#include "transport/watch/watch_link.h"

#include <QJsonArray>

namespace r7::cli {
namespace {

using namespace std::chrono;

QJsonObject ruleToJson(const Conformance& result) {
    QJsonArray rules;
    for (const Finding& finding : result.findings) {
        const QStringList names{"kept", "broken", "not-tried"};
        rules.push_back(QJsonObject{{"id", finding.id},
                                    {"rule", finding.rule.english()},
                                    {"verdict", names.at(static_cast<int>(finding.verdict))},
                                    {"detail", finding.detail.english()}});
    }

    QJsonObject abilities;
    for (const Ability& ability : result.abilities) {
        abilities[ability.id] = ability.present;
    }

    return {{"conforms", result.conforms()},
            {"rules", rules},
            {"abilities", abilities},
            {"request_ms", result.requestMs},
            {"mailbox_request_ms", result.exchangeMs}};
}

void printConformance(const Conformance& result) {
    std::vector<QStringList> rows;
    for (const Finding& finding : result.findings) {
        rows.push_back({verdictText(finding.verdict), finding.rule});
        if (!finding.detail.isEmpty()) {
            rows.push_back({{}, finding.detail});
        }
    }
    if (!result.abilities.empty()) {
        rows.push_back({QString()});
    }
    for (const Ability& ability : result.abilities) {
        rows.push_back({ability.present ? Text::tr("Yes") : Text::tr("No"), ability.label});
    }

    printTable(rows);
    print('\n' + summaryOf(result).str());
}

void printRegisters(const Movement& movement, const RegisterAddress& first, bool asJson) {
    QJsonArray json;
    std::vector<QStringList> rows{
        {{}, Text::tr("Register"), Text::tr("Value"), Text::tr("Hex"), Text::tr("Change"), {}}};
    for (std::size_t i = 0; i < movement.size(); ++i) {
        const RegisterAddress address = first.shifted(static_cast<int>(i));
        const bool moved = movement.state(i) == Movement::State::Moved;
        const auto value = static_cast<std::int16_t>(movement.value(i));
        rows.push_back({moved ? "*" : " ", address.text(), QString::number(value), hex(movement.value(i), 4),
                        QString::number(movement.travel(i)), stateText(movement.state(i))});
        json.push_back(QJsonObject{{"register", address.text()},
                                   {"address", address.number},
                                   {"value", value},
                                   {"travel", qint64{movement.travel(i)}},
                                   {"moved", moved}});
    }

    if (asJson) {
        printJson(json);
    } else {
        printTable(rows);
    }
}

} // namespace

ExitStatus runCheckController(const Arguments& arguments) {
    const Conformance result = checkController(parseLink(arguments.value("link")), linkSettings(arguments));
    if (arguments.json()) {
        printJson(ruleToJson(result));
    } else {
        printConformance(result);
    }

    for (const Text& note : result.notes) {
        tell(note);
    }
    return result.conforms() ? Done : LinkFailure;
}

ExitStatus runFind(const Arguments& arguments) {
    const int count = arguments.integer("count", 64, 1, longestRange);
    const RegisterAddress first = parseRegister(arguments.operands[0], count);
    const double seconds = arguments.seconds("duration").value_or(inputIsTerminal() ? 1e8 : 5);
    CommandLink connection(arguments, CommandLink::Purpose::Watch);
    tell(conversionOf(first));
    catchInterrupts();

    Movement movement;
    std::set<std::size_t> announced;
    const auto watchFor = [&](double length) {
        const Nanoseconds end = monotonicNow() + std::llround(length * oneSecond);
        do {
            movement.add(retrying([&] { return readRange(connection.link(), first, count); }));
            for (std::size_t i = 0; i < movement.size(); ++i) {
                if (movement.state(i) == Movement::State::Moved && announced.insert(i).second) {
                    tell(Text::tr("%1 moves.").arg(first.shifted(static_cast<int>(i)).text()));
                }
            }
            waitUntil(steady_clock::now() + milliseconds(40));
        } while (!interrupted() && monotonicNow() < end);
    };

    tell(Text::tr("Do not touch the machine for a moment…"));
    watchFor(std::min(1.0, seconds / 4));
    movement.begin();
    tell(Text::tr("Now turn the shaft, or change the load. Ctrl-C ends the search."));
    watchFor(seconds);

    printRegisters(movement, first, arguments.json());
    return Done;
}

} // namespace r7::cli
