#include "tests/ui/overview/overview_fixture.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Overview, EachWayOfConnectingSaysWhatItCanDoForTheFiles) {
    follow("04", "Connect");
    int row = 0;
    for (const char* says :
         {"all of their values: 30", "writes 6 of their 30 values", "first register: 0 of 3", "station: 3 of 3"}) {
        clickRow("connect.kind", row++);
        shows("connect.about", says);
    }
    click("connect.go");
    shows("linkBadge", "SIMULATED");
    shows("card.05", "No fault seen");
}

} // namespace
} // namespace r7::test
