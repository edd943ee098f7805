#include "cli/link/stated_settings.h"

#include "cli/terminal/console.h"
#include "core/files/project.h"
#include "core/operate/assumptions.h"
#include "core/operate/situation.h"
#include "core/parameters/decimal.h"
#include "core/write/plan.h"

#include <QFileInfo>

namespace r7::cli {

QStringList namedPaths(const Arguments& arguments) {
    QStringList paths = arguments.operands;
    paths.removeIf(
        [](const QString& path) { return !path.endsWith(".toml", Qt::CaseInsensitive) && !QFileInfo(path).isDir(); });
    return paths + arguments.values(arguments.has("file") ? "file" : "into");
}

std::optional<Subject> statedFile(const Arguments& arguments, const Model& model, std::optional<int> station) {
    const QStringList paths = expandFolders(arguments.values("file"));
    std::optional<Subject> stated;
    for (const QString& path : paths) {
        ParameterFile file = loadParameterFile(path).file;
        if (file.model->deviceCode == model.deviceCode && station.value_or(file.station) == file.station) {
            if (stated && stated->file.station == file.station && !arguments.values("file").contains(path)) {
                throw Error(ErrorCode::File, describe({{}, duplicateStation(file.station, stated->path)}, path));
            }
            file.values = merged(stated ? stated->file.values : ParameterSet(), file.values);
            stated = {file, path};
        } else if (arguments.has("station") && paths.size() == 1) {
            throw Error(ErrorCode::WrongModel,
                        Text::tr("The file is for a %1, but the module is %2. Check the file and the station address.")
                            .arg(file.model->shortName, model.shortName));
        }
    }
    return stated;
}

ParameterSet flaggedSettings(const Arguments& arguments, const Model& model) {
    ParameterSet stated;
    for (const QString& key : model.layoutKeys) {
        const Descriptor& descriptor = model.parameter(key);
        if (const QString option = descriptor.name().replace('_', '-'); arguments.has(option)) {
            stated[key] = parseValue(descriptor, arguments.value(option));
        }
    }

    for (const QString& assignment : arguments.values("assume")) {
        if (assignment != "defaults") {
            const QString typed = normalizeTyped(assignment);
            const Descriptor& descriptor = model.parameter(typed.section('=', 0, 0).trimmed());
            stated[descriptor.key] = parseValue(descriptor, typed.section('=', 1));
        }
    }
    return stated;
}

ParameterSet statedSettings(const Arguments& arguments, const Model& model, std::optional<int> station) {
    const KnownSettings settings{.stated = flaggedSettings(arguments, model),
                                 .file = statedFile(arguments, model, station).value_or(Subject()).file.values};
    return settings.values(model);
}

void assumeSettings(const Arguments& arguments, const Model& model, const QStringList& keys, const ParameterSet& read,
                    ParameterSet& known) {
    const bool takesDefaults = arguments.values("assume").contains("defaults");
    std::vector<const Descriptor*> open;
    for (const Assumption& each : assumptionsFor(model, keys, read, known)) {
        const Descriptor& descriptor = *each.descriptor;
        std::optional<QString> typed = QString();
        if (!each.isStated && !takesDefaults) {
            typed = prompt(
                Text::tr("This connection cannot read \"%1\" (%2). Which value is set in the module? [%3]")
                    .arg(model.fullLabel(descriptor), allowedValues(descriptor), formatValue(descriptor, each.value)));
        }

        if (typed) {
            known[descriptor.key] = typed->isEmpty() ? each.value : parseValue(descriptor, *typed);
        } else {
            open.push_back(&descriptor);
        }
    }

    if (!open.empty()) {
        throw Error(ErrorCode::Unsupported,
                    Text::tr("This step needs %1, which this connection cannot read. Give them in the module's file "
                             "(--file) or with --assume KEY=VALUE. For the factory defaults, use --assume defaults.")
                        .arg(keyList(open)));
    }
    if (const Text text = describe(model, assumptionsFor(model, keys, read, known)); !text.isEmpty()) {
        tell(text);
    }
}

} // namespace r7::cli
