#include "tests/support/block_server.h"
#include "tests/ui/driver.h"
#include "tests/ui/linked_fixture.h"

namespace r7::test {
namespace {

TEST(ModuleReader, FindsItsModulesAgainAfterAStop) {
    BlockServer machine;
    Driver user;
    user.session().connectTo({parseLink(machine.link()), 100});
    const auto isEveryStation = [&user](bool failed) {
        const auto& stations = user.session().workspace.stations();
        return stations.size() == 3 && std::ranges::all_of(stations, [failed](const auto& entry) {
                   return entry.second->module && entry.second->module->failure.has_value() == failed;
               });
    };
    ASSERT_TRUE(eventually([&] { return isEveryStation(false); }));

    // Long enough for a read of them all to fail.
    machine.stop();
    user.session().reader.readAll();
    ASSERT_TRUE(eventually([&] { return isEveryStation(true) && !user.session().connection.isBusy(); }));

    machine.run();
    EXPECT_TRUE(eventually([&] { return isEveryStation(false); }));
}

TEST_F(Linked, ReadingAgainNeverOverwritesAnEdit) {
    connectTo("sim:?still");
    type("input.bias", "1");
    click("tool.write");
    confirmWrite();
    type("input.bias", "0"); // as it was first read
    click("tool.read");
    ASSERT_TRUE(eventually([this] { return !session().connection.isBusy(); }));
    EXPECT_EQ(textOf("input.bias"), "0.00");
}

TEST_F(Linked, AReplacementIsNoticedAndKeepsItsOwnCalibration) {
    connectTo("sim:?still");
    type("input.angle_offset", "30");
    type("input.gain", "2");
    inject("swapped-module@1");
    click("tool.read");
    click("notice.From the file…");
    shows("review.message", "Capture the angle offset");
    confirmPartialWrite();
    EXPECT_EQ(settingsOf(3), merged(styvs1().defaults(), valuesOf(styvs1(), "input.gain=2")));
}

} // namespace
} // namespace r7::test
