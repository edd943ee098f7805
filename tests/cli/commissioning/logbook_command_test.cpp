#include "tests/cli/travelling.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Travelling, TheTimelineHasChangesNotesAndDatesThatOutdateNothing) {
    commission("m", first_);
    ctl("logbook m --station 04 --note \"cell 1 replaced\"");
    ctl("logbook m --note moved");
    EXPECT_THAT(ctl("mark m/04.r7.toml ch0.zero done-elsewhere --date 2020/3/1").out,
                Says("done elsewhere on 2020-03-01"));
    EXPECT_EQ(finished("m"), "FFF");

    EXPECT_THAT(ctl("logbook m/04.r7.toml").out, AllOf(Says("Averaging: 16 → 64"), Says("Done elsewhere on 2020-03-01"),
                                                       Says("Note: cell 1 replaced"), Not(Says("moved"))));
    ASSERT_TRUE(QFile::remove(folder_.path("m/03.r7.toml")));
    EXPECT_THAT(ctl("logbook m").out, AllOf(Says("Note: moved"), Says("Angle span: 270.00° → 240.00°")));
}

} // namespace
} // namespace r7::test
