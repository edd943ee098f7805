// The samples were stored by a release that shifted readings, for a shaft and a counter that stood still.
#include "core/legacy/journal_file.h"
#include "core/status/status.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

ParameterFile exampleFile(const QString& name) {
    return loadParameterFile(sourcePath("examples/winder/" + name + ".r7.toml")).file;
}

CheckStatus storedCheck(const ParameterFile& file, const QByteArray& journal) {
    return statusOf(file, {}, {}, {.journal = parseJournal(unitOf(file), journal)}).checks.at(0);
}

TEST(ShiftedCheck, OfAShaftIsOutdatedIfAReadingLiesAtAnEnd) {
    ParameterFile arm = exampleFile("03-dancer-arm");
    arm.units["input"] = {"mm", 0, 800};
    QByteArray journal = contentOf(sourcePath("tests/samples/shifted-styvs1.journal.jsonl"));
    EXPECT_THAT(storedCheck(arm, journal).lapse, Says("may have shifted its readings"));

    journal.replace("[[0,0],[800,800],[0,0]]", "[[100,100.2],[700,700]]");
    EXPECT_EQ(storedCheck(arm, journal).verdict(), CheckVerdict::Passed);
}

TEST(ShiftedCheck, OfACounterIsOutdatedIfAReadingLiesBeyondItsLimits) {
    const ParameterFile counter = exampleFile("05-length-counter");
    QByteArray journal = contentOf(sourcePath("tests/samples/shifted-pa1j.journal.jsonl"));
    EXPECT_EQ(storedCheck(counter, journal).verdict(), CheckVerdict::Outdated);

    journal.replace("5010001", "5000000");
    EXPECT_EQ(storedCheck(counter, journal).verdict(), CheckVerdict::Passed);
}

} // namespace
} // namespace r7::test
