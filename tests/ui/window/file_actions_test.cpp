// The machine as the window's document.
#include "core/modules/catalog.h"
#include "tests/ui/driver.h"
#include "ui/settings/settings.h"

#include <QAction>
#include <QDir>
#include <QStandardPaths>

namespace r7::test {
namespace {

QString putMachine(const Folder& folder) {
    ParameterFile arm = fileOf(styvs1(), 3, "input.angle_span=200 input.angle_offset=33");
    arm.serial = "A03";
    folder.put("m/scale.r7.toml", renderParameterFile(fileOf(lc2(), 4, "ch0.averaging=4")).toUtf8());
    return folder.put("m/arm.r7.toml", renderParameterFile(arm).toUtf8() + "# mine\n");
}

class Document : public testing::Test, protected Driver {
protected:
    void command(const QString& name) { window.findChild<QAction*>(name)->trigger(); }
    QStringList files(const QString& machine) const { return QDir(folder_.path(machine)).entryList(QDir::Files); }

    Folder folder_;
    QString arm_ = putMachine(folder_);
};

TEST_F(Document, AFileOpensWithItsMachine) {
    window.files().open({folder_.path("m/scale.r7.toml")});
    EXPECT_EQ(std::pair(session().workspace.stations().size(), station().address()), std::pair(std::size_t{2}, 4));
    EXPECT_EQ(ui::recent("files").first(), folder_.path("m"));
    EXPECT_TRUE(window.windowTitle().startsWith("m[*]"));
}

TEST_F(Document, AStationNeverGetsASecondFile) {
    window.files().open({arm_});
    command("closeFile");
    connectTo("sim:?still");
    clickRow("stations", 0);
    answer("Cancel");
    click("tool.save");
    EXPECT_THAT(lastQuestion, Says("has the file arm.r7.toml"));
    EXPECT_EQ(files("m"), (QStringList{"arm.r7.toml", "scale.r7.toml"}));

    answer("Replace");
    click("tool.save");
    EXPECT_EQ(files("m"), (QStringList{"03-STYVS1.r7.toml", "arm.r7.toml.removed", "scale.r7.toml"}));
}

TEST_F(Document, AConflictCopyInTheFolderIsNamed) {
    ASSERT_TRUE(QFile::copy(arm_, QFileInfo(arm_).dir().filePath("arm.r7 (1).toml")));
    window.files().open({arm_});
    shows("notices", "is a second file for station 03");
}

TEST_F(Document, ANewMachineLikeThisOneHasNothingOfItsModules) {
    window.files().open({arm_});
    connectTo("sim:?still");
    QDir().mkpath(folder_.path("next"));
    pickPath(folder_.path("next"));
    command("copyMachine");

    EXPECT_FALSE(session().isConnected());
    EXPECT_EQ(session().workspace.folder(), folder_.path("next"));
    EXPECT_EQ(session().workspace.at(3)->draft(), fileOf(styvs1(), 3, "input.angle_span=200"));
    EXPECT_THAT(contentOf(folder_.path("next/arm.r7.toml")), Says("# mine"));
}

TEST(RecoveredEdits, ComeBackInTheirMachine) {
    const Folder folder;
    {
        Driver crashing;
        crashing.window.files().open({putMachine(folder)});
        crashing.type("input.angle_span", "100");
        const QDir recovery(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery");
        ASSERT_TRUE(eventually([&] { return !QDir(recovery.path()).entryList({"*.json"}).isEmpty(); }));
    }

    Driver user;
    user.click("notice.Recover");
    user.shows("stations", "Unsaved|04");
    user.answer("Discard");
    EXPECT_TRUE(user.window.close());
}

} // namespace
} // namespace r7::test
