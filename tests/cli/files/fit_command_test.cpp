#include "cli/commands/commands.h"
#include "tests/cli/ctl.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Ctl, FitPrintsAndStoresATable) {
    folder_.put("a.csv", "No.;X;Y\n1;-500;-500\n2;1000;3000\n3;6000;5000\n");
    EXPECT_THAT(ctl("fit a.csv", 2).err, Says("Row 2"));
    ctl("new STYVS1 -o a.r7.toml");
    const QJsonDocument fit = ctl("fit a.csv --x-unit hundredths --y-unit hundredths --json --into a.r7.toml").json();
    EXPECT_EQ(fit["points"], QJsonDocument::fromJson("[[-5,-5],[10,30],[60,50]]").array());
    EXPECT_EQ(fit["max_error"].toDouble(1), 0);
    EXPECT_EQ(ctl("show a.r7.toml --json").json()["parameters"]["input.linearization"], fit["points"]);
    EXPECT_EQ(ctl("fit --shape cone --points 7 --json").json()["points"].toArray().size(), 7);
}

} // namespace
} // namespace r7::test
