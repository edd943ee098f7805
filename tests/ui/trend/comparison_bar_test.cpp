#include "tests/ui/trend/trend_fixture.h"

namespace r7::test {
namespace {

using testing::AllOf;

TEST_F(Trend, ASecondRecordingIsLaidOverTheFirst) {
    connectTo("sim:?still");
    clickRow("stations", 1);
    openTab(3);
    shows("trend.channels", "04 Total|");
    click("trend.spectrum");
    pickPath(sourcePath("tests/samples/format1.r7rec"));
    click("analysis.compare");
    shows("analysis.figures", "format1.r7rec: Mean");
    choose("analysis.kind", 4);
    type("compare.shift", "5000");
    shows("analysis.caveats", "Align it differently");
}

} // namespace
} // namespace r7::test
