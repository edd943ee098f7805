// Opening a logbook of ten years, adding to it, and asking it where each station stands.
#include "core/logbook/logbook.h"

#include "core/machine/folder.h"
#include "core/platform/text_file.h"
#include "core/status/facts.h"
#include "core/status/status.h"
#include "tests/bench/bench.h"

#include <QDirIterator>

namespace r7::bench {
namespace {

constexpr int stationCount = 62;

/// Writes, zeros and checks in turn.
JournalEntry lineNumber(int number) {
    const QDateTime time = QDateTime::fromSecsSinceEpoch(1'800'000'000 + number, Qt::UTC);
    if (number % 3 == 0) {
        return {.time = time, .event = journal::write, .verified = lc2().defaults(), .changed = QStringList()};
    }
    const ParameterSet basis = pickedFrom(lc2().defaults(), groundsOfCheck(lc2(), "ch0").settings);
    if (number % 3 == 1) {
        return {.time = time, .event = "ch0.zero", .before = "0.31 %", .after = "0.00 %", .basis = basis};
    }

    JournalEntry check =
        toJournal({"ch0", "%", 2, 0.1, true, false, {{0, 0}, {40, 40.01}, {80, 79.98}, {0, 0.01}}}, false);
    check.time = time;
    check.basis = basis;
    return check;
}

LogbookFilePtr entryNumber(const Logbook& logbook, int number) {
    const int station = firstStation + number % stationCount;
    const JournalEntry line = lineNumber(number / stationCount);
    return entryFile({.machine = QString(32, 'a'),
                      .station = station,
                      .model = "LC2",
                      .serial = "AB1234" + hex(station),
                      .file = hex(station) + parameterSuffix,
                      .event = number < stationCount ? logged::module : line.event,
                      .facts = factsOf(lc2(), line),
                      .by = "service@laptop",
                      .time = loggedTime(line.time),
                      .after = logbook.at(station).latest()});
}

std::vector<Subject> makeMachine(const QString& folder, int entries) {
    makeFolder(folder);
    Logbook sketch;
    LogbookCopy copy(folder + "/r7-logbook");
    for (int number = 0; number < entries; ++number) {
        const LogbookFilePtr file = entryNumber(sketch, number);
        sketch.add(file);
        copy.put(file, LogbookCopy::Flush::Later);
    }

    std::vector<Subject> subjects;
    for (int station = firstStation; station < firstStation + stationCount; ++station) {
        subjects.push_back({{.model = &lc2(), .station = station, .values = lc2().defaults()},
                            folder + '/' + hex(station) + parameterSuffix});
        writeFile(subjects.back().path, renderParameterFile(subjects.back().file).toUtf8());
    }
    return subjects;
}

void readPlainly(const QString& folder) {
    for (QDirIterator files(folder, QDir::Files); files.hasNext();) {
        QFile file(files.next());
        if (!file.open(QIODevice::ReadOnly) || file.readAll().isEmpty()) {
            throw std::runtime_error("an entry cannot be read");
        }
    }
}

QJsonObject figuresFor(const QString& folder, int entries) {
    const QString machine = folder + "/machine";
    const QString data = folder + "/data";
    const std::vector<Subject> subjects = makeMachine(machine, entries);
    visitFolder(BackupStore(data), machine);

    const auto open = [&] {
        Logbook logbook(Logbook::Scope::Machine, std::make_shared<LogbookCopy>(data + "/machines/" + QString(32, 'a')),
                        std::make_shared<LogbookCopy>(machine + "/r7-logbook"));
        logbook.refresh(Listing::Always);
        logbook.synchronize();
        return logbook;
    };
    std::optional<Logbook> opened;
    const std::vector<double> opening =
        medians(9, {[&] { opened = open(); }, [&] { readPlainly(machine + "/r7-logbook"); }, [&] { opened.reset(); }});

    const BackupStore store(data);
    const auto ask = [&] {
        for (const Subject& subject : subjects) {
            statusOf(subject.file, {}, {}, Record(store).historyOf(subject));
        }
    };
    const double asking = medians(5, {ask})[0];

    Logbook logbook = open();
    int number = entries;
    const double adding = medians(51, {[&] { logbook.add(entryNumber(logbook, number++)); }})[0];
    const double noting = medians(21, {[&] { Record(store).note(subjects.front(), lineNumber(++number)); }})[0];

    const QString name = "logbook_" + QString::number(entries);
    return {{name + "_open_ms", opening[0]},
            {name + "_plain_read_ms", opening[1]},
            {name + "_open_ratio", opening[0] / opening[1]},
            {name + "_status_of_62_ms", asking},
            {name + "_add_ms", adding},
            {name + "_note_ms", noting}};
}

} // namespace

QJsonObject logbookSpeed(const QString& folder) {
    QVariantMap figures = figuresFor(folder + "/small-logbook", 1000).toVariantMap();
    figures.insert(figuresFor(folder + "/large-logbook", 10'000).toVariantMap());
    return QJsonObject::fromVariantMap(figures);
}

} // namespace r7::bench
