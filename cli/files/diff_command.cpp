// diff: two files, or files and their modules.
#include "cli/commands/commands.h"
#include "cli/link/command_link.h"
#include "cli/terminal/console.h"
#include "core/device/access.h"
#include "core/files/project.h"

#include <QFileInfo>
#include <QJsonArray>

namespace r7::cli {
namespace {

struct Report {
    QJsonObject json;
    bool equal = true;
};

Report compare(const Arguments& arguments, const QStringList& titles, const std::vector<DiffRow>& rows,
               bool withModule) {
    std::vector<QStringList> table{QStringList{QString()} + titles};
    QJsonArray differences;
    QJsonArray unread;
    for (const DiffRow& row : rows) {
        // A key that the file leaves unset makes no claim about the module.
        if (row.comparison == Comparison::Same || (withModule && row.comparison == Comparison::OnlyRight)) {
            continue;
        }

        const Descriptor& descriptor = *row.descriptor;
        const Text missing = withModule ? Text::tr("not read: this connection cannot read it") : Text::tr("Not set");
        const auto shown = [&](const std::optional<Value>& value) {
            return value ? withUnit(formatValue(descriptor, *value), descriptor.unit) : missing.str();
        };

        const auto json = [&](const std::optional<Value>& value) {
            return value ? valueToJson(descriptor, *value) : QJsonValue();
        };

        table.push_back({descriptor.key, shown(row.left), shown(row.right)});
        if (withModule && !row.right) {
            unread.push_back(descriptor.key);
        } else {
            differences.push_back(
                QJsonObject{{"key", descriptor.key}, {"left", json(row.left)}, {"right", json(row.right)}});
        }
    }

    const bool equal = table.size() == 1;
    const int same = countOf(rows, Comparison::Same);
    if (!arguments.json()) {
        if (!equal) {
            printTable(table);
        }
        print(equal ? Text::tr("%1: no differences in %2 values.").arg(titles[0], same)
                    : Text::tr("%1: %2 match, %3 differ, %4 not read")
                          .arg(titles[0], same, differences.size(), unread.size()));
    }
    return {{{"equal", equal}, {"differences", differences}, {"unread", unread}}, equal};
}

ExitStatus diffFiles(const Arguments& arguments) {
    std::array<ParameterFile, 2> sides;
    const auto isDefaults = [&](int side) {
        return arguments.operands[side] == "defaults" && !QFileInfo::exists("defaults");
    };

    for (const int side : {0, 1}) {
        sides.at(side) = loadParameterFile(arguments.operands[isDefaults(side) ? 1 - side : side]).file;
    }

    for (const int side : {0, 1}) {
        if (isDefaults(side)) {
            sides.at(side).values = sides.at(side).model->defaults();
        }
    }

    // The same code means 2 kHz on an LC2 and 1 Hz on an LC2/F1, so even those two cannot be compared.
    if (sides[0].model != sides[1].model) {
        throw Error(ErrorCode::WrongModel,
                    Text::tr("The files are for different models, %1 and %2, so they cannot be compared.")
                        .arg(sides[0].model->shortName, sides[1].model->shortName));
    }

    const Report report = compare(arguments, arguments.operands,
                                  diff(*sides[0].model, sides[0].values, sides[1].values), /*withModule=*/false);
    if (arguments.json()) {
        printJson(report.json);
    }
    return report.equal ? Done : Differences;
}

} // namespace

ExitStatus runDiff(const Arguments& arguments) {
    if ((arguments.operands.size() == 2) == arguments.has("link")) {
        throw Error(ErrorCode::Usage, Text::tr("Give two files, or one file or folder and --link."));
    }
    if (arguments.operands.size() == 2) {
        return diffFiles(arguments);
    }
    const std::vector<ProjectEntry> entries = loadProject(arguments.operands);
    const bool folder = QFileInfo(arguments.operands[0]).isDir();
    if (folder && arguments.has("station")) {
        throw Error(ErrorCode::Usage, Text::tr("--station goes with a single file."));
    }
    CommandLink connection(arguments);
    ExitStatus status = Done;
    QJsonArray json;
    for (const auto& [path, parsed] : entries) {
        const ParameterFile& file = parsed.file;
        try {
            const auto device = connection.open(arguments.has("station") ? connection.station() : file.station);
            requireModel(device->info().identity, *file.model);
            const ParameterSet values = readModule(*device);
            tellIfAny(Record(connection.store())
                          .noteVisit(arguments.has("station") ? QString() : path, device->info(), values, file.values));
            Report report = compare(arguments, {path, describe(device->info().identity)},
                                    diff(*file.model, file.values, values, device->info().reach), /*withModule=*/true);
            report.json["station"] = device->info().identity.station;
            json.push_back(report.json);
            status = std::max(status, report.equal ? Done : Differences);
        } catch (const Error& error) {
            if (!folder || error.code() == ErrorCode::Disconnected) {
                throw;
            }
            tell(describe({{}, error.text()}, path));
            json.push_back(QJsonObject{{"station", file.station}, {"equal", false}, {"error", codeName(error.code())}});
            status = std::max(status, exitStatusOf(error));
        }
    }

    connection.mentionUnfiled();
    if (arguments.json()) {
        printJson(folder ? QJsonValue(json) : json[0]);
    }
    return status;
}

} // namespace r7::cli
