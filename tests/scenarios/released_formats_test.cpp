// What users stored with any release must keep opening. The samples are never regenerated.
#include "core/machine/chronicle.h"
#include "core/machine/record.h"
#include "core/status/status.h"
#include "core/trend/recording.h"
#include "core/write/commit.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

QString stored(const QString& name) {
    return sourcePath("tests/samples/" + name);
}

TEST(Format1, ParameterFile) {
    const ParameterSet changed =
        valuesOf(styvs1(), "input.gain=1.0101 input.linearization=[[10,5],[20,10],[50,20],[80,50]]");
    EXPECT_EQ(loadParameterFile(stored("format1.r7.toml")).file,
              (ParameterFile{&styvs1(), 3, "ダンサー", "Sample", "AB123456", merged(styvs1().defaults(), changed)}));
}

TEST(Format1, Profile) {
    const JackMap jack = *loadProfile(stored("format1.profile.toml")).jack;
    EXPECT_EQ(std::tuple(jack.line.baud, jack.lowWordFirst, jack.parameters.size(),
                         jack.parameters.at("position.max").address),
              std::tuple(19200, true, 7U, 2005));
}

TEST(Format1, BackupsPendingWriteAndJournal) {
    const BackupStore store(stored("backups-format1"));
    const Backup backup = store.backups().at(0);
    EXPECT_EQ(backup.file.values, lc2().defaults());
    EXPECT_EQ(backup.time.date(), QDate(2026, 12, 20));
    const PendingWrite pending = store.pending(unitOf(backup.file)).value();
    EXPECT_EQ(recoveryFile(pending, true).values, valuesOf(lc2(), "ch0.averaging=64 ch1.averaging=64"));
    EXPECT_EQ(recoveryFile(pending, false).values, valuesOf(lc2(), "ch0.averaging=16 ch1.averaging=16"));
    const std::vector<JournalEntry> journal = store.journal(unitOf(backup.file));
    EXPECT_EQ(journal.at(0).verified.at("ch1.averaging"), Value(64));
    EXPECT_EQ(journal.at(1).event + ' ' + journal.at(1).detail, "ch1.span 25.00 %");
}

TEST(Format1, Logbook) {
    const Folder laptop;
    const BackupStore store(laptop.path());
    const auto station = [](const QString& name) {
        const QString path = stored("logbook-format1/" + name + ".r7.toml");
        return Subject{loadParameterFile(path).file, path};
    };

    const History arm = Record(store).historyOf(station("03-dancer-arm"));
    EXPECT_EQ(std::tuple(arm.unit.serial, arm.isReplacement, arm.foreign),
              std::tuple(QString("SPARE003"), true, valuesOf(styvs1(), "input.angle_offset=33")));

    const Subject scale = station("04-web-tension");
    const History history = Record(store).historyOf(scale);
    const StationStatus status = statusOf(scale.file, {}, {}, history);
    EXPECT_EQ(status.calibrations.at(0).name() + ' ' + status.calibrations.at(1).name(), "done done_elsewhere");
    EXPECT_EQ(status.checks.at(0).check.verdict().english().left(27), "FAIL: largest error -1.60 %");
    EXPECT_EQ(std::pair(history.forced.at(0).channel, countOf(status.values, Standing::State::Open)), std::pair(1, 0));
    EXPECT_EQ(chronicleOf(store, {scale}).at(0).by, "Service <script>");
    EXPECT_EQ(store.backupsOfFolder(stored("logbook-format1")).size(), 2U);
    EXPECT_TRUE(filesBelow(laptop.path()).empty());
}

TEST(Format1, Recording) {
    const auto recording = Recording::open(stored("format1.r7rec"));
    const Track& track = *recording->tracks().at(0);
    const Summary all = track.summary(0, INT64_MAX);
    EXPECT_FALSE(recording->wasCut());
    EXPECT_EQ(std::tuple(all.count, all.last - all.first, all.extents[1]),
              std::tuple(16500, 16499 * Nanoseconds{125'000}, Extent{4040, 4040}));
    EXPECT_EQ(track.channels()[2].read(track.at(100).payload), 2425);
    EXPECT_EQ(std::tuple(track.info().file.serial, track.info().file.values), std::tuple("SIM00004", lc2().defaults()));
}

TEST(Format2, Recording) {
    const auto recording = Recording::open(stored("format2.r7rec"));
    const Track& track = *recording->tracks().at(0);
    const Summary all = track.summary(0, INT64_MAX);

    EXPECT_TRUE(recording->damageNotice().isEmpty());
    EXPECT_EQ(std::tuple(all.count, all.last - all.first, all.extents[1]),
              std::tuple(17000, 16999 * Nanoseconds{125'000}, Extent{4035, 4046}));
    EXPECT_EQ(track.summary(track.at(64).time, track.at(127).time).extents[1], (Extent{4037, 4041}));
    EXPECT_EQ(track.channels()[2].read(track.at(100).payload), 2425);
    EXPECT_EQ(recording->events().at(0).detail, "ロール交換");
}

TEST(Format4, ParameterFile) {
    const ParsedFile parsed = loadParameterFile(stored("format4.r7.toml"));
    ParameterFile file = parsed.file;
    EXPECT_EQ(file.use, "one_scale");
    EXPECT_EQ(updateParameterFile(parsed.source, file), parsed.source);

    file.use.clear();
    EXPECT_TRUE(updateParameterFile(parsed.source, file).startsWith("format = 2\n"));
}

TEST(Format2, ParameterFile) {
    const ParsedFile parsed = loadParameterFile(stored("format2.r7.toml"));
    ParameterFile file = parsed.file;
    EXPECT_EQ(file.units, (ChannelUnits{{"ch0", {"kg", 0, 500}}, {"total", {.unit = "N", .perCount = 0.49}}}));
    EXPECT_EQ(file.registers, (RegisterAddress{false, 100, RegisterAddress::Style::Yaskawa}));
    EXPECT_EQ(updateParameterFile(parsed.source, file), parsed.source);

    file.units.clear();
    file.registers.reset();
    EXPECT_TRUE(renderParameterFile(file).startsWith("format = 1\n"));
    EXPECT_TRUE(updateParameterFile(renderParameterFile(file), parsed.file).startsWith("format = 2\n"));
}

TEST(Format3, ParameterFile) {
    const ParsedFile parsed = loadParameterFile(stored("format3.r7.toml"));
    EXPECT_EQ(parsed.file.units.at("position").madeFor, valuesOf(pa1j(), "position.count_mode=3"));
    EXPECT_EQ(updateParameterFile(parsed.source, parsed.file), parsed.source);
}

} // namespace
} // namespace r7::test
