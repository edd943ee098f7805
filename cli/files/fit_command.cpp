// fit: a linearization table from data or a shape.
#include "cli/commands/commands.h"
#include "cli/terminal/console.h"
#include "core/curve/shapes.h"
#include "core/files/curve_csv.h"
#include "core/files/parameter_file.h"
#include "core/files/teaching_basis.h"
#include "core/machine/record.h"
#include "core/parameters/decimal.h"

#include <QFileInfo>

#include <cmath>

namespace r7::cli {
namespace {

std::vector<Datum> dataToFit(const Arguments& arguments) {
    if (arguments.operands.isEmpty() != arguments.has("shape")) {
        throw Error(ErrorCode::Usage, Text::tr("Give either a CSV file or --shape."));
    }
    if (arguments.has("shape")) {
        const QString arm = arguments.has("arm") ? arguments.value("arm") : "0..90";
        return sampleShape(arguments.value("shape"),
                           {parseReal(arm.section("..", 0, 0)), parseReal(arm.section("..", 1))});
    }

    CsvOptions options;
    if (arguments.has("x-unit")) {
        options.x = parseColumnUnit(arguments.value("x-unit"));
    }
    if (arguments.has("y-unit")) {
        options.y = parseColumnUnit(arguments.value("y-unit"));
    }
    if (arguments.has("columns")) {
        options.columns = parseColumns(arguments.value("columns"));
    }
    return loadCurveCsv(arguments.operands[0], options);
}

} // namespace

ExitStatus runFit(const Arguments& arguments) {
    const int points = arguments.integer("points", mostPoints, fewestPoints, mostPoints);
    const std::vector<Datum> data = dataToFit(arguments);
    const Fit fit = fitTable(data, points, arguments.has("pin-ends"));
    const Descriptor& descriptor = *(*std::ranges::find_if(allModels(), &Model::curve))->curve();
    if (arguments.has("into")) {
        ParsedFile parsed = loadParameterFile(arguments.value("into"));
        if (const QString basis = arguments.operands.value(0) + basisSuffix;
            !arguments.operands.isEmpty() && QFileInfo::exists(basis)) {
            requireSameBasis(loadParameterFile(basis).file,
                             teachingBasis(*parsed.file.model, parsed.file.serial, parsed.file.values));
        }
        parsed.file.values[parsed.file.model->parameter(descriptor.key).key] = fit.table;
        Record(BackupStore()).saveFile(arguments.value("into"), updateParameterFile(parsed.source, parsed.file));
    }

    if (arguments.json()) {
        printJson(QJsonObject{{"points", valueToJson(descriptor, fit.table)},
                              {"max_error", std::round(fit.maxError * 1e7) / 1e9},
                              {"rows", qint64{std::ssize(data)}}});
    } else {
        print(tableText(fit.table, ',').trimmed());
    }

    tell(describe(fit, data.size()));
    if (fit.table.size() > surePoints) {
        tell(Text::tr(
            "The manual does not say whether one message can carry more than 16 points. To be safe, use --points 16."));
    }
    return Done;
}

} // namespace r7::cli
