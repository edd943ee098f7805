#include "tests/ui/linked_fixture.h"
#include "ui/module/front_view.h"

namespace r7::test {
namespace {

TEST_F(Linked, TheModuleTabShowsAndClearsAnAlarm) {
    connectTo("sim:?fault=comm-alarm");
    openTab(4);
    shows("module.ids", "Device name|R7G4HML3-6-STYVS1");
    shows("module.terminals", "12|IO|Current output");
    shows("module.commAlm", "Command data did not arrive");
    EXPECT_TRUE(eventually([this] { return ui::statusLeds(station())[1].lit == true; }));
    EXPECT_FALSE(ui::statusLeds(station())[3].lit.has_value());
    click("module.clear");
    shows("module.commAlm", "Normal");
}

} // namespace
} // namespace r7::test
