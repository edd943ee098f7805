#include "tests/ui/at_work_fixture.h"

#include <QComboBox>

namespace r7::test {
namespace {

TEST_F(AtWork, ThePlaceOutlastsALanguageAndAnotherStation) {
    openStep(0, 4);
    type("trim.meter0", "-9.95", false);
    openStep(1, 1);
    choose("channel", 1);
    type("weigh.weight", "35", false);

    click("tool.language");
    shows("steps", "スパン調整");
    for (int round = 0; round < 2; ++round) {
        EXPECT_EQ(find<QComboBox>("channel")->currentIndex(), 1);
        EXPECT_EQ(textOf("weigh.weight"), "35");
        clickRow("stations", 0);
        shows("trim.meter0", "-9.95");
        clickRow("stations", 1);
    }
    choose("channel", 0);
    EXPECT_EQ(textOf("weigh.weight") + textOf("weigh.full") + textOf("weigh.unit"), "");
}

} // namespace
} // namespace r7::test
