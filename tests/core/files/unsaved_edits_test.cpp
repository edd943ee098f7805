#include "core/files/unsaved_edits.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

const UnsavedEdit tension{"/machine/tension.r7.toml", "format = 1\nmodel = \"LC2\"\nstation = 4\nch0.bias = 1\n",
                          fileOf(lc2(), 4, "ch0.bias=2")};
const UnsavedEdit neverSaved{{}, {}, fileOf(styvs1(), 3, "input.gain=1.5")};

TEST(UnsavedEdits, ReadBackWithWhatTheyStartedFrom) {
    const auto edits = parseUnsavedEdits(renderUnsavedEdits({neverSaved, tension}), "a.json");
    ASSERT_THAT(edits, testing::ElementsAre(neverSaved, tension));
    EXPECT_EQ(edits[0].original(), (ParameterFile{.model = &styvs1(), .station = 3}));
    EXPECT_EQ(edits[1].original().values, valuesOf(lc2(), "ch0.bias=1"));
}

TEST(UnsavedEdits, TheTextOfAnotherModelIsNoStartingPoint) {
    EXPECT_EQ((UnsavedEdit{{}, tension.source, neverSaved.edited}.original()),
              (ParameterFile{.model = &styvs1(), .station = 3}));
}

TEST(UnsavedEdits, AreRefusedRatherThanRecoveredInPart) {
    const QByteArray good = renderUnsavedEdits({neverSaved, tension});
    for (const QByteArray& bytes : {good.chopped(9), QByteArray(good).replace("\"stations\"", "\"stationz\""),
                                    QByteArray(good).replace("\"format\": 1", "\"format\": 2"),
                                    QByteArray(good).replace("gain", "gaim"), renderUnsavedEdits({tension, tension})}) {
        EXPECT_THAT(failure([&] { parseUnsavedEdits(bytes, "a.json"); }).text(), Says("a.json is damaged"));
    }
}

} // namespace
} // namespace r7::test
