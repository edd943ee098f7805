// The wizard that learns the jack, from the first page to a module read through the new profile.
#include "core/learn/probes.h"
#include "tests/core/learn/invented_module.h"
#include "tests/ui/driver.h"
#include "ui/review/review_dialog.h"
#include "ui/settings/settings.h"

#include <QSocketNotifier>

#include <fcntl.h>
#include <unistd.h>

namespace r7::test {
namespace {

class Learn : public testing::Test, protected Driver {};

TEST_F(Learn, FromCapturesToACheckedProfile) {
    const Folder folder;
    InventedMap map(styvs1(), 7);
    map.locks = true;
    map.save = InventedMap::Save::OwnFunction;
    InventedUnit bench(map, "AB12345", styvs1().defaults());
    const std::vector<ParameterFile> probes = learn::probesFor(styvs1());
    saveCaptures(bench, probes, folder.path());

    window.findChild<QAction*>("learn")->trigger();
    type("learn.serial", "AB12345", false);
    type("learn.firmware", "1.11", false);
    click("learn.next");
    shows("learn.message", "tick the box");
    click("learn.prepared");
    click("learn.next");
    shows("learn.changes", "Input · Angle span");
    const auto give = [&](std::size_t number, const char* verdict) {
        pickPath(folder.path(QString::number(number) + ".txt"));
        click("learn.capture");
        shows("learn.message", verdict);
    };
    give(2, "fits test set 2 better than test set 1");
    give(1, "Test set 1: The capture fits");
    give(2, "Test set 2: The capture fits");
    answer("Cancel");
    click("learn.next");
    EXPECT_THAT(lastQuestion, Says("only 2 of 9 test sets"));

    // Another day, with the first capture's file gone.
    answer("Close");
    click("learn.cancel");
    EXPECT_THAT(lastQuestion, Says("own settings back"));
    QFile::remove(folder.path("1.txt"));
    window.findChild<QAction*>("learn")->trigger();
    shows("learn.message", "captured: 2 of 9");
    click("learn.prepared");
    click("learn.next");
    shows("learn.step", "Step 2 of 5");
    for (std::size_t number = 3; number <= probes.size(); ++number) {
        give(number, "Modbus RTU");
    }
    click("learn.next");
    shows("learn.findings", "Detected 17 of 17");
    pickPath(folder.path("a jack.toml"));
    click("learn.next");

    const int line = ::posix_openpt(O_RDWR | O_NOCTTY);
    ASSERT_EQ(::unlockpt(line), 0);
    const QSocketNotifier requests(line, QSocketNotifier::Read);
    QObject::connect(&requests, &QSocketNotifier::activated, [&] {
        QByteArray request(256, '\0');
        request.resize(std::max<ssize_t>(0, ::read(line, request.data(), request.size())));
        if (!request.isEmpty()) {
            const QByteArray response = bench.serve(request);
            std::ignore = ::write(line, response.constData(), response.size());
        }
    });
    bench.writes.clear();
    type("learn.port", ::ptsname(line), false);
    click("learn.next");
    shows("learn.message", "compare first");
    click("learn.read");
    shows("learn.values",
          displayValue(styvs1().parameter("input.angle_span"), probes.back().values.at("input.angle_span")));
    click("learn.compared");
    click("learn.next");
    click("learn.next");
    shows("learn.message", "settings back first");
    click("learn.restored");
    click("learn.next");
    EXPECT_TRUE(bench.writes.empty());
    EXPECT_THAT(ui::recent("links").at(0), Says("a jack.toml"));

    // The module is the open file's station, and its first write leads to the proof of saving.
    window.files().open(
        {folder.put("4.r7.toml", renderParameterFile(fileOf(styvs1(), 4, "input.angle_span=90")).toUtf8())});
    connectTo(ui::recent("links").at(0));
    EXPECT_EQ(session().workspace.stations().size(), 1U);
    click("tool.write");
    const QWidget* review = find<ui::ReviewDialog>();
    const auto warns = [](const QLabel* each) {
        return each->text().contains("It is not yet confirmed that this profile saves");
    };
    ASSERT_TRUE(eventually([&] { return std::ranges::any_of(review->findChildren<QLabel*>(), warns); }));
    confirmWrite();
    bench.cyclePower();
    click("notice.I have done that: compare");
    shows("notices", "still there");
    EXPECT_EQ(loadProfile(folder.path("a jack.toml")).saving, Saving::Proven);
    session().connection.closeAndWait();
    ::close(line);
}

} // namespace
} // namespace r7::test
