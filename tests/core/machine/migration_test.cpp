// A laptop's whole record of one machine, as the release with file sheets left it. The sample is never regenerated.
#include "core/legacy/sheets.h"
#include "core/machine/folder.h"
#include "core/machine/record.h"
#include "core/platform/file_identity.h"
#include "core/platform/text_file.h"
#include "core/status/status.h"
#include "core/write/commit.h"
#include "core/write/saving_proof.h"
#include "tests/support/support.h"

#include <QCryptographicHash>
#include <QDirIterator>

namespace r7::test {
namespace {

class ReleasedRecords : public testing::Test {
protected:
    ReleasedRecords() {
        const QDir sample(sourcePath("tests/samples/laptop-sheets2"));
        for (QDirIterator files(sample.path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const QString name = sample.relativeFilePath(files.next());
            if (!name.startsWith("backups/files/")) {
                folder_.put(name, contentOf(sample.filePath(name)));
            }
        }

        const QDir sheets(sample.filePath("backups/files"));
        for (const QFileInfo& entry : sheets.entryInfoList(QDir::Files)) {
            if (const QJsonObject pointer = loadJson(entry.filePath()); pointer["format"] == 2) {
                rehome(pointer, loadJson(sheets.filePath(nameFor(pointer["identity"].toString()))));
            }
        }
    }

    static QString nameFor(const QString& text) {
        return QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).toHex().left(24) + ".json";
    }

    /// A sheet and its pointer are named after a file's identity and path, which no copy can share.
    void rehome(QJsonObject pointer, QJsonObject sheet) const {
        const QString path = folder_.path("winder/" + QFileInfo(sheet["path"].toString()).fileName());
        const QString identity = fileIdentity(path);
        pointer["identity"] = identity;
        sheet["identity"] = identity;
        sheet["path"] = path;
        sheet["folder"] = fileIdentity(folder_.path("winder"));

        saveJson(folder_.path("backups/files/" + nameFor(path)), pointer);
        saveJson(folder_.path("backups/files/" + nameFor(identity)), sheet);
    }

    Subject subject(const QString& name) const {
        const QString path = folder_.path("winder/" + name + ".r7.toml");
        return {loadParameterFile(path).file, path};
    }
    StationStatus statusAt(const QString& name) const {
        return statusOf(subject(name).file, {}, {}, record_.historyOf(subject(name)));
    }

    Folder folder_;
    BackupStore store_{folder_.path("backups")};
    Record record_{store_};
};

TEST_F(ReleasedRecords, ASheetNamesTheModuleWhoseTicksAndCalibrationCount) {
    const StationStatus arm = statusAt("03-dancer-arm");
    EXPECT_EQ(record_.unitFor(subject("03-dancer-arm")).serial, "SIM00003");
    EXPECT_EQ(arm.calibrations.at(0).name(), "done");
    EXPECT_TRUE(arm.isFinished);
}

TEST_F(ReleasedRecords, AFailedCheckAndAForcedOutputStayOpen) {
    const StationStatus scale = statusAt("04-web-tension");
    EXPECT_EQ(std::pair(scale.checks.size(), scale.check), std::pair(std::size_t{3}, CheckVerdict::Failed));
    EXPECT_EQ(std::ranges::count_if(scale.calibrations, &CalibrationStatus::isOpen), 0);

    const ForcedOutput forced = record_.historyOf(subject("04-web-tension")).forced.at(0);
    EXPECT_EQ(std::tuple(forced.action->id, forced.channel, forced.isKept), std::tuple("monitor-output", 1, true));
    EXPECT_EQ(store_.backups().size(), 3U);
}

TEST_F(ReleasedRecords, TicksAndACheckWithoutASerialNumberStayWithTheFile) {
    const StationStatus counter = statusAt("05-length-counter");
    EXPECT_EQ(countOf(counter.values, Standing::State::ByHand), 12);
    EXPECT_EQ(counter.check, CheckVerdict::Passed);
    EXPECT_TRUE(counter.isFinished);
}

TEST_F(ReleasedRecords, AFileThatOnlyNamesAModuleWithAFileIsACopy) {
    ParameterFile copy = subject("03-dancer-arm").file;
    copy.serial = "SIM00003";
    EXPECT_EQ(record_.unitFor({copy, folder_.put("next/03.r7.toml", renderParameterFile(copy).toUtf8())}).serial, "");
}

TEST_F(ReleasedRecords, AllOfItReachesTheFolderOnceAndTheOriginalsStay) {
    const QStringList names{"03-dancer-arm", "04-web-tension", "05-length-counter"};
    const auto verdicts = [&](const BackupStore& store, const QString& folder) {
        QStringList texts;
        for (const QString& name : names) {
            const Subject station{subject(name).file, folder_.path(folder + '/' + name + ".r7.toml")};
            const StationStatus status = statusOf(station.file, {}, {}, Record(store).historyOf(station));
            texts << summaryOf(status.values).english() + verdictName(status.check) + sentences(status.todo).english();
        }
        return texts;
    };
    const QStringList before = verdicts(store_, "winder");
    const auto originals = filesBelow(folder_.path("backups"));

    EXPECT_TRUE(visitFolder(store_, folder_.path("winder")).empty());
    const auto migrated = filesBelow(folder_.path("winder"));
    EXPECT_THAT(filesBelow(folder_.path("backups")), testing::IsSupersetOf(originals));

    copyOver(folder_.path("winder"), folder_.path("given"));
    const BackupStore fresh(folder_.path("fresh"));
    EXPECT_EQ(verdicts(store_, "winder"), before);
    EXPECT_EQ(verdicts(fresh, "given"), before);
    EXPECT_EQ(fresh.backupsOfFolder(folder_.path("given")).size(), 2U); // the third is a simulator's

    // As if it had been cut off before it could note that it was done, with half the folder still to write.
    QDir(folder_.path("backups/migrated")).removeRecursively();
    int count = 0;
    for (const auto& [name, bytes] : filesBelow(folder_.path("winder/r7-logbook"))) {
        ASSERT_TRUE(++count % 2 == 0 || QFile::remove(folder_.path("winder/r7-logbook/" + name)));
    }
    visitFolder(BackupStore(folder_.path("backups/.")), folder_.path("winder"));
    EXPECT_EQ(filesBelow(folder_.path("winder")), migrated);
}

TEST_F(ReleasedRecords, AJournalThatWasCutBringsNoPassBack) {
    const QString journal = folder_.path("backups/LC2-SIM00004/journal.jsonl");
    QByteArrayList lines = contentOf(journal).trimmed().split('\n');
    lines.removeLast(); // a simulator's, which leaves the failed check last
    writeFile(journal, lines.join('\n').chopped(20));

    const StationStatus scale = statusAt("04-web-tension");
    EXPECT_EQ(scale.check, CheckVerdict::Outdated);
    EXPECT_THAT(sentences(scale.todo), Says("could not be read"));
}

TEST(FirstRelease, AFileThatNamesItsModuleTakesItsJournalBackupAndInterruptedWriteAlong) {
    const Folder folder;
    copyOver(sourcePath("tests/samples/backups-format1"), folder.path("old"));
    for (const auto& [name, bytes] : filesBelow(folder.path("old"))) {
        folder.put("old/" + name, QByteArray(bytes)
                                      .replace(R"("simulated":true)", R"("simulated":false)")
                                      .replace("a simulated module", "a module"));
    }
    const ParameterFile file{.model = &lc2(), .station = 4, .serial = "SIM00004"};
    visitFolder(BackupStore(folder.path("old")), folder.put("m/a.r7.toml", renderParameterFile(file).toUtf8()));

    const BackupStore fresh(folder.path("fresh"));
    visitFolder(fresh, folder.path("m"));
    EXPECT_EQ(fresh.journal(unitOf(file)).at(1).detail, "25.00 %");
    EXPECT_EQ(recoveryFile(fresh.pending(unitOf(file)).value(), false).values,
              valuesOf(lc2(), "ch0.averaging=16 ch1.averaging=16"));
}

TEST(ReleasedTrialWrite, StillAwaitsItsPowerCycle) {
    const QString sample = sourcePath("tests/samples/saving-format1");
    const DeviceInfo device{.identity = unitOf({.model = &lc2(), .station = 4, .serial = "SIM00004"}),
                            .profile = loadProfile(sample + "/profile.toml")};
    EXPECT_TRUE(awaitsPowerCycle(BackupStore(sample), device));
}

} // namespace
} // namespace r7::test
