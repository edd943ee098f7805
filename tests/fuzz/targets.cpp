#include "tests/fuzz/targets.h"

#include "core/device/access.h"
#include "core/explain/explain.h"
#include "core/files/curve_csv.h"
#include "core/files/unsaved_edits.h"
#include "core/learn/exchanges.h"
#include "core/learn/foreign_report.h"
#include "core/machine/chronicle.h"
#include "core/mechatrolink/binding.h"
#include "core/platform/text_file.h"
#include "core/report/report.h"
#include "core/trend/packing.h"
#include "core/trend/sample_csv.h"
#include "core/watch/protocol.h"
#include "core/write/commit.h"
#include "transport/jack/jack_link.h"
#include "transport/link/link_address.h"
#include "transport/m3/m3_link.h"
#include "transport/sim/service.h"

#include <QDir>
#include <QTemporaryDir>
#include <QtEndian>

#include <numeric>
#include <stdexcept>

namespace r7::fuzz {
namespace {

void require(bool condition, const char* promise) {
    if (!condition) {
        throw std::logic_error(promise);
    }
}

QByteArrayList samples(const QString& folder, const QString& pattern) {
    QByteArrayList contents;
    for (const QFileInfo& file : QDir(R7_SOURCE_DIR "/" + folder).entryInfoList({pattern}, QDir::Files)) {
        contents << readBytes(file.filePath(), 1 << 20);
    }
    return contents;
}

/// Every four bytes of `edits` change one byte of something too long to be mutated whole: a place, then a mask.
std::map<qsizetype, char> masksFrom(const QByteArray& edits, qsizetype size) {
    std::map<qsizetype, char> masks;
    for (qsizetype at = 0; at + 4 <= edits.size(); at += 4) {
        masks[(qFromLittleEndian<std::uint32_t>(edits.constData() + at) & 0xFFFFFF) % size] = edits[at + 3];
    }
    return masks;
}

void frames(const QByteArray& bytes) {
    sim::Rack rack;
    for (const Model* model : allModels()) {
        for (const m3::FramePart& field : m3::explain(bytes, {model}).fields) {
            require(field.offset + field.size <= bytes.size(), "a field lies within the frame");
        }
    }
    for (const auto& entry : rack.modules()) {
        entry.second->message(bytes);
        entry.second->command(m3::toFrame(bytes.leftJustified(16, '\0', true)));
    }
    require(bytes.isEmpty() || m3::parseHex(m3::formatHex(bytes)) == bytes, "hex reads back");
}

void parameterFile(const QByteArray& bytes) {
    ParsedFile parsed = parseParameterFile(decodeText(bytes));
    if (!parsed.complete) {
        throwIfErrors(parsed.problems, ErrorCode::File);
        require(false, "an incomplete file says why");
    }
    parsed.file.values = parsed.file.model->defaults();
    require(parseParameterFile(updateParameterFile(parsed.source, parsed.file)).file == parsed.file,
            "a saved file reads back");
}

void profile(const QByteArray& bytes) {
    parseProfile(decodeText(bytes), "fuzz");
}

void curveCsv(const QByteArray& bytes) {
    const Fit fit = fitTable(parseCurveCsv(decodeText(bytes, Legacy::AsLatin1)),
                             3 + static_cast<int>(bytes.size() % 30), bytes.size() % 2 == 0);
    require(!checkValue(styvs1().parameter("input.linearization"), fit.table), "a fitted table is legal");
}

void recording(const QByteArray& bytes) {
    const QTemporaryDir folder;
    writeFile(folder.filePath("a"), bytes);
    const auto opened = Recording::open(folder.filePath("a"));
    const Nanoseconds middle = std::midpoint(opened->origin(), opened->end());
    const int width = qChecksum(bytes) % 2 == 0 ? 100 : 1000; // the first draws from summaries, the second from samples
    for (const auto& track : opened->tracks()) {
        for (const Column& column : track->columns(opened->origin(), opened->end(), width)) {
            require(column.x >= 0 && column.x < width && column.first >= opened->origin() &&
                        column.last >= opened->origin() && column.last <= opened->end(),
                    "a column lies within the range");
        }
        const Trace trace{track->station(), track->channels()[0].id, Units::Engineering};
        measure(*opened, trace, 0, middle);
        valueAt(*opened, trace, middle);
    }
    exportCsv(*opened, folder.filePath("b"), {.from = middle, .to = middle + oneSecond / 100});
}

/// Of format 1, with more than one group of samples.
void longRecording(const QByteArray& edits) {
    static const QByteArray whole = samples("tests/samples", "format1.r7rec").at(0);
    QByteArray bytes = whole;
    for (const auto& [at, mask] : masksFrom(edits, bytes.size())) {
        bytes[at] = static_cast<char>(bytes[at] ^ mask);
    }
    recording(bytes);
}

/// Damages the chunks' content and then makes their checksums right, so that the damage gets past them.
void packedRecording(const QByteArray& edits) {
    static const QByteArray whole = samples("tests/samples", "format2.r7rec").at(0);
    QByteArray bytes = whole;
    for (const auto& [at, mask] : masksFrom(edits, bytes.size())) {
        bytes[at] = static_cast<char>(bytes[at] ^ mask);
    }

    QByteArray signedAnew = bytes.first(fileHeadSize);
    while (signedAnew.size() < whole.size()) {
        const QByteArrayView rest = QByteArrayView(bytes).sliced(signedAnew.size());
        const auto head = rawValue<ChunkHead>(rest);
        const auto size = rawValue<ChunkHead>(QByteArrayView(whole).sliced(signedAnew.size())).size;
        signedAnew += framedChunk(RecordingFormat::Packed, head.type, head.track, rest.sliced(sizeof head, size));
    }
    recording(edits.size() % 4 == 0 ? bytes : signedAnew);
}

/// The bytes stand for the record of an interrupted write, for the journal, and for each sheet.
void backupRecords(const QByteArray& bytes) {
    const QTemporaryDir root;
    QDir(root.path()).mkdir("LC2-SIM00004");
    writeFile(root.filePath("LC2-SIM00004/pending.json"), bytes);
    writeFile(root.filePath("LC2-SIM00004/journal.jsonl"), bytes);
    writeFile(root.filePath("LC2-SIM00004/record.json"), bytes);
    writeFile(root.filePath("LC2-SIM00004/forced-ch0.monitor-output.json"), bytes);
    const BackupStore store(root.path());
    ReportEntry entry{{.model = &lc2(), .station = 4, .serial = "SIM00004", .values = lc2().defaults()}};
    addHistory(entry, store);
    reportHtml({entry}, {});
    const PendingWrite pending = store.pending(unitOf(entry.file)).value();
    require(!describe(pending).isEmpty() && recoveryFile(pending, true).model != nullptr, "a record names its model");
}

/// Each line is an entry, under the name that its content has, and the whole is one more under a name that it has not.
void logbook(const QByteArray& bytes) {
    const QTemporaryDir root;
    const QDir folder(root.filePath("m/r7-logbook"));
    makeFolder(folder.path());
    const auto put = [&folder](const QString& name, const QByteArray& content) {
        QFile file(folder.filePath(name));
        require(file.open(QIODevice::WriteOnly) && file.write(content) == content.size(), "the input is saved");
    };
    int number = 0;
    for (const QByteArray& line : bytes.split('\n').mid(0, 60)) {
        put(QString::number(++number) + ".json", line);
    }
    put("04-" + QString(32, 'a') + ".json", bytes);

    const BackupStore store(root.filePath("data"));
    for (const auto& [model, station] : {std::pair{&styvs1(), 3}, {&lc2(), 4}}) {
        ReportEntry entry{{.model = model, .station = station, .values = model->defaults()},
                          root.filePath("m/a.r7.toml")};
        addHistory(entry, store);
        require(station != 4 || !entry.status->isFinished, "a damaged entry keeps its station open");
        require(!reportHtml({entry}, {}).contains("<script"), "an entry's words stay text");
        chronicleOf(store, {{entry.file, entry.path}});
    }
}

void unsavedEdits(const QByteArray& bytes) {
    const std::vector<UnsavedEdit> edits = parseUnsavedEdits(bytes, "fuzz");
    for (const UnsavedEdit& edit : edits) {
        require(edit.original().model != nullptr, "an edit has a starting point");
        require(parseParameterFile(updateParameterFile(edit.source, edit.edited)).file == edit.edited,
                "a recovered edit can be saved");
    }
    require(parseUnsavedEdits(renderUnsavedEdits(edits), "fuzz").size() == edits.size(), "edits read back");
}

void capture(const QByteArray& bytes) {
    const learn::Capture read = learn::parseCapture(bytes);
    require(!summaryOf(read, trafficIn(read)).isEmpty(), "a capture is described");
    learn::foreignReport({{{.model = &lc2(), .values = lc2().defaults()}, read}});
}

void linkText(const QByteArray& bytes) {
    // The link's own text is the subject; a profile would be any file of this PC.
    parseLink(QString::fromUtf8(bytes).replace("profile", "x", Qt::CaseInsensitive));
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

/// Damages the bytes that a peer sends, counted over all of its replies.
class DamagingChannel : public PduChannel {
public:
    DamagingChannel(std::unique_ptr<PduChannel> peer, std::map<qsizetype, char> masks)
        : peer_(std::move(peer)), masks_(std::move(masks)) {}

    QByteArray transact(const QByteArray& request) override {
        QByteArray reply = peer_->transact(request);
        for (char& byte : reply) {
            if (const auto mask = masks_.find(passed_++); mask != masks_.end()) {
                byte = static_cast<char>(byte ^ mask->second);
            }
        }
        return reply;
    }

private:
    std::unique_ptr<PduChannel> peer_;
    std::map<qsizetype, char> masks_;
    qsizetype passed_ = 0;
};

/// Whatever a module claims to hold can be shown, planned against, backed up and read back.
void inspect(Link& link, int station) {
    const auto device = openModule(link, station);
    const Identity& unit = device->info().identity;
    const ParameterFile held{unit.model, unit.station, {}, {}, unit.serial, readModule(*device)};
    const Payload live = device->latest();
    for (const Channel& channel : channelsOf(*unit.model, held.values)) {
        channel.bestScale().format(static_cast<double>(channel.read(live)));
    }

    makePlan(device->info(), held.values, {.model = unit.model, .values = unit.model->defaults()}, {.partial = true});
    reportHtml({{held, {}, unit}}, {});
    const QTemporaryDir root;
    const BackupStore store(root.path());
    store.saveBackup(device->info(), held);

    const std::vector<Backup> backups = store.backups(unit);
    require(backups.size() == 1 && backups[0].file.serial == unit.serial, "a backup reads back");
    if (device->info().diagnoses) {
        device->health();
    }
}

/// The length chooses the module, and the jack or the mailbox.
void replies(const QByteArray& edits) {
    sim::Rack rack(1'000'000, [] { return Nanoseconds{}; });
    const int station = 3 + static_cast<int>(edits.size() % 3);
    const bool jack = edits.size() % 2 == 0;
    RegisterBus bus(std::make_unique<DamagingChannel>(
                        sim::localChannel(rack, jack ? sim::jackMap(rack, station) : sim::controllerMap(rack), jack),
                        masksFrom(edits, jack ? 512 : 8192)),
                    {std::chrono::milliseconds(0), [](const LogEntry& entry) { entry.line(); }});
    if (jack) {
        JackLink link(std::move(bus), jackCandidates({}));
        inspect(link, station);
    } else {
        M3Link link(Mailbox(std::move(bus), 1000), {});
        inspect(link, station);
    }
    require(rack.find(station)->writesTaken == 0, "reading writes nothing");
}

/// The bytes are a reply to each client, and a request to each of the simulator's servers.
void watchProtocols(const QByteArray& bytes) {
    sim::Rack rack;
    for (const sim::Service& service : {sim::memobusService(), sim::hostLinkService(), sim::modbusService()}) {
        sim::Endpoint endpoint(rack, sim::controllerMap(rack, 0), service.longestRead);
        if (const qsizetype size = service.requestSize(bytes); size > 0) {
            service.serve(endpoint, bytes.left(size));
        }
    }
    for (const Dialect* dialect : {&memobus(), &hostLink()}) {
        if (const Framing::Found found = dialect->framing.find(bytes); found.kind == Framing::Found::Reply) {
            require(found.size > 0 && found.size <= bytes.size(), "a reply lies within what came");
            require(dialect->values(found.body, {true}, 2).size() == 2, "a reply has the values that were asked for");
        }
    }
}

QByteArrayList fromHex(const QByteArrayList& lines) {
    QByteArrayList bytes;
    std::ranges::transform(lines, std::back_inserter(bytes), &QByteArray::fromHex);
    return bytes;
}

/// Runs of zeros, which as edits change nothing.
QByteArrayList noEdits() {
    QByteArrayList seeds;
    for (int size = 24; size < 30; ++size) {
        seeds << QByteArray(size, '\0');
    }
    return seeds;
}

QByteArrayList frameSeeds() {
    QByteArrayList seeds{m3::toBytes(m3::connect()), m3::toBytes(m3::dataRwa({})), m3::toBytes(m3::idRd(1, 0, 4)),
                         m3::readMemory(3, 4, 2)};
    const Descriptor& curve = styvs1().parameter("input.linearization");
    for (const auto& message : m3::writeMessages(styvs1(), 3, curve, Table{{0, 0}, {5000, 2000}, {10000, 10000}})) {
        seeds << m3::encode(message);
    }
    return seeds;
}

} // namespace

const std::vector<Target>& targets() {
    static const std::vector<Target> all{
        {"frames", frames, frameSeeds()},
        {"replies", replies, noEdits()},
        {"registers", registers, fromHex({"0300000021", "10002100030600010003 0010", "1000200001020001"})},
        {"watch_protocols", watchProtocols,
         fromHex(
             {"190000000000180000000000 0A0020090100020034127856", "110000000000160000000000 08002009100000000A00"}) +
             QByteArrayList{"00010 65535\r\n", "RDS W1A0.U 6\r"}},
        {"link",
         linkText,
         {"m3://[::1]:502?unit=1&base=1000", "watch://plc?model=PA1J&holding=9&counter=ring",
          "watch://[fe80::1%2]?protocol=hostlink&model=LC2&register=W1A0", "jack:COM3?baud=38400&parity=none",
          "sim:?cycle=125us&fault=busy@w3"}},
        {"parameter_file", parameterFile, samples("examples/winder", "*.toml") + samples("tests/samples", "*.r7.toml")},
        {"profile", profile,
         samples("resources/profiles", "*.toml") + samples("examples/profiles", "*.toml") +
             samples("tests/samples", "*.profile.toml")},
        {"capture", capture,
         samples("tests/samples/captures", "*") +
             QByteArrayList{"1\tTX: 1, 65, 1, 209, 144\n2\tRX: 1, 3, 2, 0, 33, 120, 92\n",
                            "IOCTL_SERIAL_SET_RTS\nb'\\x01\\x03\\0d\\x00\\x02\\x85\\xd4'\n"}},
        {"curve_csv", curveCsv, samples("examples", "*.csv")},
        {"recording",
         recording,
         {samples("tests/samples", "format1.r7rec").at(0).left(3000),
          samples("tests/samples", "format2.r7rec").at(0).left(3000)}},
        {"long_recording", longRecording, noEdits()},
        {"packed_recording", packedRecording, noEdits()},
        {"backup_records", backupRecords,
         samples("tests/samples/backups-format1/LC2-SIM00004", "*.json*") + samples("tests/samples", "*.jsonl") +
             samples("tests/samples/record-format1/LC2-SIM00004", "*.json")},
        {"logbook", logbook, {samples("tests/samples/logbook-format1/r7-logbook", "*.json").join()}},
        {"unsaved_edits", unsavedEdits, samples("tests/samples", "*.recovery.json")},
    };
    return all;
}

bool accepts(const Target& target, const QByteArray& bytes) {
    try {
        target.feed(bytes);
        return true;
    } catch (const Error& error) {
        require(!error.text().isEmpty(), "an error says something");
        return false;
    }
}

} // namespace r7::fuzz
