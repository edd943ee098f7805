// scan, info, alarms and read.
#include "cli/commands/commands.h"
#include "cli/link/command_link.h"
#include "cli/link/identity_json.h"
#include "cli/terminal/console.h"
#include "core/device/access.h"
#include "core/files/own_units.h"
#include "core/machine/folder.h"
#include "core/mechatrolink/id_table.h"
#include "core/modules/validation.h"
#include "core/write/plan.h"

#include <QFileInfo>
#include <QJsonArray>

namespace r7::cli {

ExitStatus runScan(const Arguments& arguments) {
    CommandLink connection(arguments);
    QJsonArray json;
    std::vector<QStringList> rows{
        {Text::tr("Station"), Text::tr("Model"), Text::tr("Serial number"), Text::tr("Firmware")}};
    ExitStatus status = Done;
    for (const ScanEntry& entry : scan(connection.link())) {
        const Identity& unit = entry.info.identity;
        QJsonObject object = toJson(unit);
        connection.mentionState(unit);

        if (entry.failure) {
            object["error"] = codeName(entry.failure->code());
            tell(entry.failure->text());
            rows.push_back({hex(unit.station), Text::tr("No answer")});
            status = LinkFailure;
        } else {
            rows.push_back(unit.model != nullptr
                               ? QStringList{hex(unit.station), unit.model->name, unit.serial, firmwareText(unit)}
                               : QStringList{hex(unit.station), describe(unit)});
        }
        json.push_back(object);
    }

    if (arguments.json()) {
        printJson(json);
    } else {
        printTable(rows);
    }
    return status;
}

ExitStatus runInfo(const Arguments& arguments) {
    CommandLink connection(arguments);
    const auto device = connection.open(connection.station());
    const Identity& unit = device->info().identity;
    QJsonArray ids;
    std::vector<QStringList> rows;
    if (device->info().diagnoses) {
        for (const IdValue& id : retrying(*device, [&] { return device->idTable(); })) {
            const m3::IdItem& item = *m3::idItem(id.code);
            const Text value = m3::formatId(item, id.bytes);
            rows.push_back({hex(id.code) + 'H', item.name, value});
            ids.push_back(QJsonObject{{"code", id.code},
                                      {"name", item.name.english()},
                                      {"value", value.english()},
                                      {"bytes", QString(id.bytes.toHex())}});
        }
    } else {
        rows.push_back({Text::tr("Firmware"), unit.firmware ? Text(firmwareText(unit)) : Text::tr("Unknown")});
        tell(Text::tr("The ID table, CMD_STAT and alarms need MECHATROLINK-III commands. Use an m3:// connection."));
    }

    if (arguments.json()) {
        QJsonObject json = toJson(unit);
        json["ids"] = ids;
        printJson(json);
    } else {
        print(describe(unit));
        printTable(rows, "  ");
    }
    return Done;
}

ExitStatus runAlarms(const Arguments& arguments) {
    CommandLink connection(arguments);
    const auto device = connection.open(connection.station());
    const auto read = [&] { return retrying(*device, [&] { return device->health(); }); };
    Health health = read();
    if (arguments.has("clear")) {
        if (health.status.commAlm() != 0) {
            tell(Text::tr("Clearing: %1").arg(m3::commAlmText(health.status.commAlm())));
        }
        retrying(*device, [&] { device->clearAlarms(); });
        health = read();
    }

    const m3::CmdStat status = health.status;
    QJsonArray codes;
    std::ranges::copy(health.alarms, std::back_inserter(codes));

    if (arguments.json()) {
        printJson(QJsonObject{{"station", device->info().identity.station},
                              {"cmd_stat", status.word},
                              {"cmdrdy", status.cmdRdy()},
                              {"cmd_alm", status.cmdAlm()},
                              {"comm_alm", status.commAlm()},
                              {"alarms", codes}});
    } else {
        printTable({{"CMD_STAT", hex(status.word, 4) + 'H'},
                    {"CMDRDY", status.cmdRdy() ? "1" : "0"},
                    {"CMD_ALM", hex(status.cmdAlm(), 1), m3::cmdAlmText(status.cmdAlm())},
                    {"COMM_ALM", hex(status.commAlm(), 1), m3::commAlmText(status.commAlm())},
                    {"ALM_RD", QString::number(codes.size()), m3::alarmsText(health.alarms)}});
    }
    return Done;
}

ExitStatus runRead(const Arguments& arguments) {
    const QString path = arguments.has("output") ? arguments.value("output") : QString();
    ParsedFile existing =
        QFileInfo(path).isFile() && QFileInfo(path).size() > 0 ? loadParameterFile(path) : ParsedFile();
    ParameterFile& file = existing.file;
    if (arguments.has("model")) {
        file.model = &modelNamed(arguments.value("model"));
    }
    CommandLink connection(arguments);
    Turn turn = connection.link().takeTurn();
    const auto device = connection.open(connection.station());
    const Identity& unit = device->info().identity;
    const bool variantStated = file.model != nullptr;
    if (!variantStated) {
        file.model = unit.model;
    }
    requireModel(unit, *file.model);
    const ParameterSet values = readModule(*device);
    turn.reset();
    const ParameterFile before = file;

    std::vector<const Descriptor*> unread;
    for (const Descriptor& descriptor : file.model->parameters) {
        const auto value = valueOf(values, descriptor.key);
        const auto kept = valueOf(file.values, descriptor.key);
        if (!value) {
            unread.push_back(&descriptor);
        } else if (!kept ||
                   !sameAtResolution(*kept, *value, reachOf(device->info().reach, descriptor.key).resolution)) {
            file.values[descriptor.key] = *value;
        }
    }
    file.station = unit.station;
    file.serial = unit.serial;
    if (!unread.empty()) {
        tell(Text::tr("Not read, because this connection cannot read them: %1. Use the configurator jack to read them.")
                 .arg(keyList(unread)));
    }
    if (const Text open = unit.model->hiddenOption(values); !variantStated && !open.isEmpty()) {
        tell(open);
    }
    trackUnits(before, file);
    Problems problems = validate(*file.model, file.values);
    std::ranges::move(staleUnits(file), std::back_inserter(problems));
    for (const Problem& problem : problems) {
        tell(describe(problem, hex(unit.station)));
    }

    const QString text = updateParameterFile(existing.source, file);
    const bool isOtherModule = !before.serial.isEmpty() && before.serial != file.serial;
    const bool losesValues = merged(file.values, before.values) != file.values;
    if (!existing.source.isEmpty() && (isOtherModule || losesValues || before.station != file.station)) {
        tell(
            sentences({isOtherModule ? Text::tr("The file was made for serial %1, but this module has serial %2.")
                                           .arg(before.serial, file.serial)
                                     : Text(),
                       Text::tr("The file's earlier content is kept in %1.").arg(keepFile(connection.store(), path))}));
    }
    if (!path.isEmpty()) {
        Record(connection.store()).saveFile(path, text);
    }
    tellIfAny(Record(connection.store()).noteVisit(path, device->info(), values, before.values));
    if (arguments.json()) {
        printJson(r7::toJson(file));
    } else if (path.isEmpty()) {
        printBytes(text.toUtf8());
    }
    return Done;
}

} // namespace r7::cli
