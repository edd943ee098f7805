// checklist: what is left to key into the vendor's tool.
#include "cli/commands/commands.h"
#include "cli/commissioning/guided.h"
#include "cli/link/command_link.h"
#include "cli/terminal/console.h"
#include "core/device/access.h"
#include "core/files/project.h"
#include "printing/report_file.h"

#include <QJsonArray>
#include <QJsonObject>

namespace r7::cli {
namespace {

QStringList keysNamed(const QStringList& names, const Checklist& list) {
    QStringList keys;
    for (const QString& name : names) {
        const QString key = name == "all" ? name : list.subject.file.model->parameter(name).key;
        const qsizetype before = keys.size();
        for (const Standing& item : list.items) {
            if (key == "all" || key == item.descriptor->key) {
                keys << item.descriptor->key;
            }
        }
        if (key != "all" && keys.size() == before) {
            throw Error(ErrorCode::Usage, Text::tr("%1 is not on the checklist.").arg(key));
        }
    }
    return keys;
}

Checklist checklistFor(const Arguments& arguments, const ProjectEntry& entry, std::optional<CommandLink>& connection) {
    Checklist list{{entry.parsed.file, entry.path}};
    const ParameterFile& file = list.subject.file;
    ParameterSet read;
    ReachMap reach;
    list.subject.link = connection ? connection->address().place() : QString();

    if (connection && !connection->lacks(file.station)) {
        const auto device = connection->open(file.station);
        list.subject.unit = device->info().identity;
        requireModel(*list.subject.unit, *file.model);
        read = readModule(*device);
        reach = device->info().reach;
        connection->noteRead(device->info(), read, entry.path);
    }

    const Record record(connection ? connection->store() : BackupStore());
    const auto items = [&] {
        const History history = record.historyOf(list.subject);
        return checklistOf(standingsOf(withoutForeign(file, history), read, reach, history.proofs), reach);
    };

    list.items = items();
    for (const auto& [option, entered] : {std::pair{"tick", true}, {"untick", false}}) {
        if (arguments.has(option)) {
            record.tick(list.subject, keysNamed(arguments.values(option), list), entered);
        }
    }
    list.items = items();
    return list;
}

} // namespace

void printChecklists(const std::vector<Checklist>& lists, bool json) {
    QJsonArray all;
    for (const Checklist& list : lists) {
        QJsonArray items;
        std::vector<QStringList> rows;
        for (const Standing& item : list.items) {
            const bool ticked = item.state == Standing::State::ByHand;
            items.push_back(QJsonObject{{"key", item.descriptor->key},
                                        {"value", valueToJson(*item.descriptor, item.value)},
                                        {"state", item.name()}});
            QStringList ends{ticked ? "[x]" : "[ ]", item.descriptor->key};
            for (const QStringList& row : rowsOf(*list.subject.file.model, item)) {
                rows.push_back({ends[0], row[0], row[1], ends[1]});
                ends.fill({});
            }
        }

        all.push_back(QJsonObject{{"station", list.subject.file.station}, {"items", items}});
        if (!json) {
            print(list.title());
            printTable(rows.empty() ? std::vector<QStringList>{{Text::tr("No values are left to enter.")}} : rows,
                       "  ");
        }
    }

    if (json) {
        printJson(all);
    }
}

ExitStatus runChecklist(const Arguments& arguments) {
    const std::vector<ProjectEntry> entries = loadProject(arguments.operands);
    if ((arguments.has("tick") || arguments.has("untick")) && entries.size() > 1) {
        throw Error(ErrorCode::Usage, Text::tr("With --tick or --untick, give only one file."));
    }

    std::optional<CommandLink> connection;
    if (arguments.has("link")) {
        connection.emplace(arguments);
    }

    std::vector<Checklist> lists;
    bool open = false;
    for (const ProjectEntry& entry : entries) {
        const Standings& items = lists.emplace_back(checklistFor(arguments, entry, connection)).items;
        open = open || countOf(items, Standing::State::ByHand) < std::ssize(items);
    }

    printChecklists(lists, arguments.json());
    if (open) {
        tell(checklistAdvice());
    }
    if (arguments.has("output")) {
        saveChecklist(lists, arguments.value("output"));
        tell(Text::tr("Saved %1.").arg(arguments.value("output")));
    }
    return open ? Differences : Done;
}

} // namespace r7::cli
