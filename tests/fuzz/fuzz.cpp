// libFuzzer targets for every decoder and file reader. An Error is a right answer; anything else is a fault.
#include "core/files/curve_csv.h"
#include "core/files/profile.h"
#include "core/files/text_file.h"
#include "core/mechatrolink/explain.h"
#include "core/trend/trace.h"
#include "transport/sim/endpoint.h"

#include <QTemporaryFile>

#ifndef R7_FUZZ_TARGET
#define R7_FUZZ_TARGET "frames"
#endif

namespace r7 {
namespace {

void require(bool condition) {
    if (!condition) {
        std::abort();
    }
}

void frames(const QByteArray& bytes) {
    sim::Rack rack;
    for (const Model* model : allModels()) {
        for (const m3::Field& field : m3::explain(bytes, {model}).fields) {
            require(field.offset + field.size <= bytes.size());
        }
    }
    for (const auto& entry : rack.modules()) {
        entry.second->message(bytes);
        entry.second->command(m3::toFrame(bytes.leftJustified(16, '\0', true)));
    }
    m3::parseHex(QString::fromUtf8(bytes));
}

void parameterFile(const QByteArray& bytes) {
    ParsedFile parsed = parseParameterFile(decodeText(bytes));
    if (!parsed.complete) {
        return;
    }
    parsed.file.values = parsed.file.model->defaults();
    require(parseParameterFile(updateParameterFile(parsed.source, parsed.file)).file == parsed.file);
}

void curveCsv(const QByteArray& bytes) {
    const Fit fit = fitTable(parseCurveCsv(decodeText(bytes, Legacy::AsLatin1)),
                             3 + static_cast<int>(bytes.size() % 30), bytes.size() % 2 == 0);
    require(!checkValue(styvs1().parameter("input.linearization"), fit.table));
}

void recording(const QByteArray& bytes) {
    QTemporaryFile file;
    require(file.open() && file.write(bytes) == bytes.size() && file.flush());
    const auto opened = Recording::open(file.fileName());
    for (const auto& track : opened->tracks()) {
        track->columns(opened->origin(), opened->end(), 100);
        measure(*opened, {track->station(), track->channels()[0].id, Units::Engineering}, 0, opened->end());
    }
}

/// Each line is one Modbus request to the simulator's two register maps.
void registers(const QByteArray& bytes) {
    sim::Rack rack;
    sim::Endpoint controller(rack, sim::controllerMap(rack, 0));
    sim::Endpoint jack(rack, sim::jackMap(rack, 3 + static_cast<int>(bytes.size() % 3)));
    for (const QByteArray& request : bytes.split('\n')) {
        controller.serve(request);
        jack.serve(request);
    }
}

} // namespace
} // namespace r7

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace r7;
    static const std::map<QString, void (*)(const QByteArray&)> targets{{"frames", frames},
                                                                        {"parameter_file", parameterFile},
                                                                        {"curve_csv", curveCsv},
                                                                        {"recording", recording},
                                                                        {"registers", registers},
                                                                        {"profile", [](const QByteArray& bytes) { parseProfile(decodeText(bytes), "fuzz"); }}};
    try {
        targets.at(R7_FUZZ_TARGET)(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    } catch (const Error& error) {
        require(!error.text().isEmpty());
    }
    return 0;
}
