#include "tests/cli/travelling.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Travelling, LookingAtAnyMachineChangesNoByte) {
    commission("m", first_);
    const auto before = filesBelow(folder_.path("m"));
    const Simulator second(real("B"));

    EXPECT_EQ(finished("m" + at(first_)), "FFF");
    ctl("diff m" + at(second), 1);
    ctl("checklist m" + at(second), 1);
    EXPECT_EQ(finished("m" + at(second)), "---");

    EXPECT_EQ(finished("m"), "FFF");
    EXPECT_EQ(filesBelow(folder_.path("m")), before);
}

TEST_F(Travelling, AFolderThatCannotBeWrittenGetsItsEntriesLater) {
    folder_.put("m/r7-logbook", "in the way");
    EXPECT_THAT(ctl("checklist m/05.r7.toml --tick all").err, Says("safe on this PC, but have not reached"));
    EXPECT_EQ(finished("m"), "--F");

    ASSERT_TRUE(QFile::remove(folder_.path("m/r7-logbook")));
    EXPECT_EQ(ctl("check m").err, "");
    useLaptop("second");
    ctl("machine m same"); // it names no serial number
    EXPECT_EQ(finished("m"), "--F");
}

} // namespace
} // namespace r7::test
