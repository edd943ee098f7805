// The window's writers on a full disk. A file size limit stands for it.
#include "core/platform/places.h"
#include "core/platform/text_file.h"
#include "tests/ui/driver.h"
#include "ui/session/recovery.h"
#include "ui/settings/settings.h"

#include <QStandardPaths>

#include <csignal>
#include <sys/resource.h>

namespace r7::test {
namespace {

class DiskWithRoom {
public:
    explicit DiskWithRoom(rlim_t room) {
        std::signal(SIGXFSZ, SIG_IGN);
        getrlimit(RLIMIT_FSIZE, &before_);
        const rlimit limit{room, before_.rlim_max};
        setrlimit(RLIMIT_FSIZE, &limit);
    }
    DiskWithRoom(const DiskWithRoom&) = delete;
    DiskWithRoom& operator=(const DiskWithRoom&) = delete;
    ~DiskWithRoom() { setrlimit(RLIMIT_FSIZE, &before_); }

private:
    rlimit before_{};
};

class FullDiskWindow : public testing::Test, protected Driver {
protected:
    Folder folder_;
};

TEST_F(FullDiskWindow, SavingKeepsTheFileAndTheEdits) {
    const QByteArray old = renderParameterFile(fileOf(lc2(), 4, "ch0.gain=2")).toUtf8();
    window.files().open({folder_.put("a.r7.toml", old)});
    station().set(lc2().parameter("ch0.bias"), 5);

    for (const rlim_t room : {0, 40, 120}) {
        const DiskWithRoom disk(room);
        answer("OK");
        click("tool.save");
        EXPECT_THAT(lastQuestion, Says("File too large"));
        EXPECT_EQ(contentOf(folder_.path("a.r7.toml")), old);
        EXPECT_TRUE(station().isUnsaved());
    }
}

TEST_F(FullDiskWindow, ReportsChartsCurvesAndLogsLeaveTheOldFile) {
    connectTo("sim:?still");
    station().set(styvs1().parameter("input.linearization"), Table{{0, 0}, {10, 20}, {300, 300}});
    press(Qt::Key_L, Qt::ControlModifier);
    openTab(1);

    const auto saveOnAFullDisk = [this](const QString& name, const QString& control) {
        const DiskWithRoom disk(20);
        click(control);
        EXPECT_FALSE(QFileInfo::exists(folder_.path(name))) << name.toStdString();
    };

    click("tool.report");
    ASSERT_TRUE(eventually([this] { return find("report.save")->isEnabled(); }));
    pickPath(folder_.path("a.pdf"));
    saveOnAFullDisk("a.pdf", "report.save");
    shows("report.message", "File too large");
    click("report.close");

    pickPath(folder_.path("a.log"));
    answer("OK");
    saveOnAFullDisk("a.log", "log.save");
    EXPECT_THAT(lastQuestion, Says("File too large"));

    pickPath(folder_.path("a.csv"));
    saveOnAFullDisk("a.csv", "curve.export");
    shows("tabs", "File too large");
}

TEST_F(FullDiskWindow, TheTrendStopsAndKeepsItsHistory) {
    connectTo("sim:?cycle=125us");
    const Recording* spool = session().live.spool();
    const DiskWithRoom disk(spool->bytes() + 5000);

    shows("notices", "The trend has stopped");
    EXPECT_EQ(session().live.spool(), spool);
    EXPECT_GT(spool->stations().at(3)->size(), 100);
}

TEST_F(FullDiskWindow, ARecoveryFileStaysUntilItsEditsAreSafeElsewhere) {
    const QString path = ownFolder(QStandardPaths::AppDataLocation) + "/recovery/left.json";
    makeFolder(QFileInfo(path).path());
    writeFile(path, contentOf(sourcePath("tests/samples/format1.recovery.json")));
    ui::Recovery recovery(session());

    const DiskWithRoom disk(0);
    recovery.offerOrphans();
    click("notice.Recover");
    shows("notices", "would be lost in a crash");
    EXPECT_TRUE(QFile::remove(path));
}

TEST_F(FullDiskWindow, TheSettingsSurvive) {
    ui::keepSetting("folder", "/old");
    const QByteArray old = contentOf(ui::userSettings().fileName());
    {
        const DiskWithRoom disk(10);
        ui::keepSetting("folder", "/new");
    }
    EXPECT_EQ(contentOf(ui::userSettings().fileName()), old);
    EXPECT_EQ(ui::userSetting("folder"), "/new");
    ui::keepSetting("folder", QString());
}

} // namespace
} // namespace r7::test
