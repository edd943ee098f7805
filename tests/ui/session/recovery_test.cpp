#include "core/platform/places.h"
#include "core/platform/text_file.h"
#include "tests/ui/driver.h"

#include <QDir>
#include <QStandardPaths>

namespace r7::test {
namespace {

using testing::Not;

TEST(Recovery, UnsavedEditsSurviveACrash) {
    const Folder folder;
    const QString path = folder.put("a.r7.toml", contentOf(sourcePath("examples/winder/03-dancer-arm.r7.toml")));
    {
        Driver crashing;
        crashing.window.files().open({path});
        crashing.type("input.gain", "1.5");
        const QDir kept(ownFolder(QStandardPaths::AppDataLocation) + "/recovery");
        ASSERT_TRUE(eventually([&] { return !kept.entryList({"*.json"}).isEmpty(); }));
    } // never closed

    Driver next;
    next.click("notice.Recover");
    next.shows("input.gain", "1.5000");
    EXPECT_EQ(next.station().path(), path);
    next.answer("Discard");
    EXPECT_TRUE(next.window.close());
}

TEST(Format1, RecoveryFile) {
    const QString folder = ownFolder(QStandardPaths::AppDataLocation) + "/recovery";
    QDir().mkpath(folder);
    writeFile(folder + "/old.json", contentOf(sourcePath("tests/samples/format1.recovery.json")));
    Driver driver;
    driver.click("notice.Recover");
    EXPECT_TRUE(driver.shows("ch0.bias", "1.25"));
    driver.answer("Discard");
    driver.window.close();
}

} // namespace
} // namespace r7::test
