#include "tests/ui/keeping_fixture.h"

namespace r7::test {
namespace {

TEST_F(Keeping, TheTrendOutlivesAFailedConnectionAndIsOfferedAfterAnother) {
    connectTo("sim:");
    const Recording* spool = session().live.spool();
    ASSERT_TRUE(eventually([&] { return spool->stations().at(3)->size() > 10; }));

    window.connectTo({parseLink("jack:" + folder_.path("none")), 50});
    shows("notices", "no serial port");
    EXPECT_EQ(session().live.spool(), spool);

    const Simulator simulator;
    connectTo(simulator.link());
    pickPath(folder_.path("old.r7rec"));
    click("notice.Save as…");
    shows("notices", "Saved");
    EXPECT_GT(Recording::open(folder_.path("old.r7rec"))->stations().at(3)->size(), 10);
}

} // namespace
} // namespace r7::test
