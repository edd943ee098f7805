// The wizard that learns the jack, from the first page to a module read through the new profile.
#include "core/learn/probes.h"
#include "tests/core/learn/invented_module.h"
#include "tests/ui/driver.h"
#include "ui/settings/settings.h"

#include <QSocketNotifier>

#include <fcntl.h>
#include <unistd.h>

namespace r7::test {
namespace {

class Learn : public testing::Test, protected Driver {};

TEST_F(Learn, FromCapturesToACheckedProfile) {
    const Folder folder;
    const InventedMap map(styvs1(), 7);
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
    for (std::size_t number = 1; number <= probes.size(); ++number) {
        pickPath(folder.path(QString::number(number) + ".txt"));
        click("learn.capture");
        shows("learn.message", "Modbus RTU");
    }
    click("learn.next");
    shows("learn.findings", "Learned 17 of 17");
    pickPath(folder.path("a jack.toml"));
    click("learn.next");

    const int line = ::posix_openpt(O_RDWR | O_NOCTTY);
    ASSERT_EQ(::unlockpt(line), 0);
    const QSocketNotifier requests(line, QSocketNotifier::Read);
    QObject::connect(&requests, &QSocketNotifier::activated, [&] {
        QByteArray request(8, '\0');
        if (::read(line, request.data(), request.size()) == request.size()) {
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
    EXPECT_TRUE(bench.writes.empty());
    EXPECT_THAT(ui::recent("links").at(0), Says("a jack.toml"));
    ::close(line);
}

} // namespace
} // namespace r7::test
