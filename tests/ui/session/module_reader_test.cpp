// The window through a controller's STOP and RUN.
#include "tests/support/block_server.h"
#include "tests/ui/driver.h"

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

} // namespace
} // namespace r7::test
