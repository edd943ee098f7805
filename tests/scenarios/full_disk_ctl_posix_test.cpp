// Every writer of r7ctl, with the disk running out at many sizes. A file size limit stands for the full disk.
#include "core/machine/backup_store.h"
#include "tests/cli/ctl.h"

#include <sys/resource.h>

namespace r7::test {
namespace {

class FullDisk : public Ctl {
protected:
    Result limited(const QString& line, rlim_t room, const QString& output = {}) const {
        QProcess process;
        process.setChildProcessModifier([room] {
            const rlimit limit{room, room};
            setrlimit(RLIMIT_FSIZE, &limit);
        });
        if (!output.isEmpty()) {
            process.setStandardOutputFile(folder_.path(output));
        }
        start(process, line);
        return finish(process);
    }

    /// Runs `line` once with room, to learn the size of `name`, and then with less and less.
    void sweep(const QString& line, const QString& name) {
        const QByteArray old = contentOf(folder_.path(name));
        ctl(line);
        const auto size = static_cast<rlim_t>(contentOf(folder_.path(name)).size());
        ASSERT_NE(contentOf(folder_.path(name)), old) << line.toStdString();

        for (const rlim_t room : {rlim_t{0}, rlim_t{1}, size / 2, size * 9 / 10}) {
            SCOPED_TRACE(line.toStdString() + " with room for " + std::to_string(room));
            folder_.put(name, old);
            const QStringList files = QDir(folder_.path()).entryList();

            const Result result = limited(line, room);
            EXPECT_EQ(result.status, 2);
            EXPECT_THAT(result.err, Says("File too large"));
            EXPECT_EQ(contentOf(folder_.path(name)), old);
            EXPECT_EQ(QDir(folder_.path()).entryList(), files);
        }
    }
};

TEST_F(FullDisk, AParameterFileSurvivesEveryCommandThatSavesIt) {
    for (const char* line : {"set a.r7.toml input.angle_span=180", "read --station 03 -o a.r7.toml",
                             "fit --shape cone --points 8 --into a.r7.toml", "new LC2 --force -o a.r7.toml"}) {
        putFile("a.r7.toml", fileOf(styvs1(), 3, "input.gain=2"));
        sweep(line, "a.r7.toml");
    }
}

TEST_F(FullDisk, ExportsAndReportsLeaveTheOldFile) {
    putFile("a.r7.toml", fileOf(lc2(), 4, "ch0.gain=2"));
    ctl("monitor --station 04 --link sim:?cycle=125us --count 800 --record a.r7rec");

    for (const auto& [line, name] : {std::pair{"export a.r7rec -o b.csv", "b.csv"},
                                     {"report a.r7.toml -o b.csv", "b.csv"},
                                     {"report a.r7.toml -o b.html", "b.html"}}) {
        folder_.put(name, "the old one");
        sweep(line, name);
    }
}

TEST_F(FullDisk, ARecordingThatCannotStartLeavesTheOldOne) {
    folder_.put("a.r7rec", "the old one");
    for (const rlim_t room : {0, 12, 40}) {
        EXPECT_EQ(limited("monitor --station 04 --count 5 --force --record a.r7rec", room).status, 2);
        EXPECT_EQ(contentOf(folder_.path("a.r7rec")), "the old one");
    }
}

TEST_F(FullDisk, OutputThatIsCutIsAFailure) {
    for (const char* line : {"monitor --station 04 --count 200", "new LC2", "scan --json"}) {
        const Result result = limited(line, 100, "out.txt");
        EXPECT_EQ(result.status, 2) << line;
        EXPECT_THAT(result.err, Says("could not be written: File too large"));
    }
}

TEST_F(FullDisk, NoModuleIsWrittenWithoutAWholeBackup) {
    const Simulator simulator;
    const QString link = " --link " + simulator.link();
    putFile("a.r7.toml", fileOf(lc2(), 4, "ch0.averaging=2"));

    rlim_t room = 0;
    for (; room < 5000; room += 150) {
        const Result result = limited("write a.r7.toml --yes" + link, room);
        if (result.status == 0) {
            break;
        }
        EXPECT_EQ(result.status, 3);
        EXPECT_THAT(result.err, testing::AllOf(Says("File too large"), Says("Nothing was written")));
        ctl("diff a.r7.toml" + link, 1);
    }

    EXPECT_GT(room, 300U);
    const QJsonArray backups = ctl("backups --json").json().array();
    ASSERT_FALSE(backups.isEmpty());
    for (const auto& backup : backups) {
        EXPECT_EQ(loadBackup(backup.toObject()["path"].toString()).file.values.size(), 4U);
    }
}

TEST_F(FullDisk, ADeviceIsWrittenToNeverReplaced) {
    EXPECT_THAT(ctl("new LC2 -o /dev/full", 2).err, Says("No space left"));
    EXPECT_FALSE(QFileInfo("/dev/full").isFile());
}

} // namespace
} // namespace r7::test
