#include "core/modules/catalog.h"
#include "core/platform/places.h"
#include "tests/ui/driver.h"
#include "tests/ui/handover_fixture.h"
#include "tests/ui/keeping_fixture.h"
#include "tests/ui/window_fixture.h"
#include "ui/settings/settings.h"

#include <QAction>
#include <QDir>
#include <QMimeData>
#include <QStandardPaths>

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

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
        const QDir recovery(ownFolder(QStandardPaths::AppDataLocation) + "/recovery");
        ASSERT_TRUE(eventually([&] { return !QDir(recovery.path()).entryList({"*.json"}).isEmpty(); }));
    }

    Driver user;
    user.click("notice.Recover");
    user.shows("stations", "Unsaved|04");
    user.answer("Discard");
    EXPECT_TRUE(user.window.close());
}

TEST_F(Handover, AnIllegalValueOpensMarkedAndStationsAreCopiedAndRemoved) {
    const QString path = folder_.put("a.r7.toml", "format = 1\nmodel = \"STYVS1\"\nstation = 0x03\nname = "
                                                  "\"Arm\"\n[input]\nangle_span = 999 # mine\nangle_offset = 5\n");
    window.files().open({path});
    shows("row.input.angle_span", "360.00");
    EXPECT_THAT(failure([this] { station().save(station().path()); }).text(), Says("Angle span"));
    type("input.angle_span", "99");
    click("tool.save");
    EXPECT_THAT(contentOf(path), Says("angle_span = 99.00 # mine"));

    command("duplicate");
    EXPECT_EQ(station().title(), "04  Arm (copy)");
    EXPECT_EQ(station().draft().values, valuesOf(styvs1(), "input.angle_span=99"));
    click("tool.save");
    EXPECT_EQ(station().path(), folder_.path("04-Arm-(copy).r7.toml"));
    answer("Remove");
    command("remove");
    EXPECT_EQ(QDir(folder_.path()).entryList(QDir::Files), (QStringList{"04-Arm-(copy).r7.toml.removed", "a.r7.toml"}));
    EXPECT_EQ(session().workspace.stations().size(), 1);
}

TEST_F(Keeping, ReopeningAnEditedFileAfterSavingShowsTheEdits) {
    const QString path = folder_.put("a.r7.toml", renderParameterFile(fileOf(lc2(), 4, "ch0.gain=2")).toUtf8());
    window.files().open({path});
    station().set(lc2().parameter("ch0.gain"), 30000);

    answer("Save");
    window.files().open({path});
    EXPECT_EQ(station().draft().values.at("ch0.gain"), Value(30000));
    EXPECT_FALSE(station().isUnsaved());
}

TEST_F(Window, ClosingAsksAndSavesWhatIsStillBeingTypedWithTheComments) {
    const QString path = openCopy("03-dancer-arm");
    const QByteArray original = contentOf(path);
    type("input.angle_span", "123", false);
    answer("Cancel");
    EXPECT_FALSE(window.close());
    answer("Save");
    EXPECT_TRUE(window.close());
    EXPECT_EQ(contentOf(path), QByteArray(original).replace("240.00", "123.00"));
}

TEST_F(Window, ADroppedFolderIsAMachineThatIsWrittenInOneReview) {
    for (const QString& name : QDir(sourcePath("examples/winder")).entryList(QDir::Files)) {
        folder_.put(name, contentOf(sourcePath("examples/winder/" + name)));
    }

    folder_.put("gone.r7.toml", renderParameterFile(fileOf(lc2(), 9, "ch0.bias=1")).toUtf8());
    folder_.put("twin.r7.toml", renderParameterFile(fileOf(lc2(), 4, "ch0.bias=1")).toUtf8());
    connectTo("sim:?fault=unknown-device");
    QMimeData dropped;
    dropped.setUrls({QUrl::fromLocalFile(folder_.path())});

    QDragEnterEvent enter({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
    QDropEvent drop({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
    answer("OK");
    QApplication::sendEvent(&window, &enter);
    QApplication::sendEvent(&window, &drop);
    shows("stations", "Web tension, LC2, Differs (2)");
    EXPECT_THAT(lastQuestion, Says("Station 04 is also in"));
    EXPECT_THAT(textOf("stations"), testing::AllOf(Says("09  LC2, LC2, Missing"), Says("Unknown device")));

    press(Qt::Key_F6, Qt::ShiftModifier);
    click("review.write");
    shows("review.message", "05: Written and verified");
    EXPECT_THAT(textOf("review.message"), Says("09: The controller has no station 09"));

    shows("review.title", "Not every station was written");
    click("review.cancel");
    EXPECT_EQ(textOf("stations").count("Matches"), 3);

    click("tool.report");
    type("report.customer", "<b>Mill & Co.", false);
    pickPath(folder_.path("record.html"));
    click("report.save");
    EXPECT_THAT(contentOf(folder_.path("record.html")),
                testing::AllOf(Says("SIMULATED"), Says("&lt;b&gt;Mill &amp; Co."), Says("4 match, 0 differ"),
                               Says("Not verified")));
}

} // namespace
} // namespace r7::test
