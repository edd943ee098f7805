#include "cli/commands/commands.h"
#include "cli/terminal/output_queue.h"
#include "tests/cli/ctl.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Ctl, NewSetShowCheckAndDiff) {
    EXPECT_THAT(ctl("new styvs1").out, Says("# 60.00 to 360.00°"));
    ctl("new STYVS1 --station 1AH -o a.r7.toml");
    EXPECT_THAT(ctl("new LC2 -o a.r7.toml", 2).err, Says("--force"));
    ctl("diff a.r7.toml defaults");
    ctl("set a.r7.toml input.angle_span=180,5 OUTPUT.RANGE=4..20ma output.bias=-1 input.gain= name=Arm");

    const QJsonDocument shown = ctl("show a.r7.toml --json").json();
    EXPECT_EQ(shown["station"].toInt(), 26);
    EXPECT_EQ(shown["parameters"]["input.angle_span"].toDouble(), 180.5);
    EXPECT_EQ(shown["parameters"]["output.range"].toString(), "4..20mA");
    EXPECT_TRUE(shown["parameters"]["input.gain"].isUndefined());
    EXPECT_EQ(ctl("diff a.r7.toml defaults --json", 1).json()["differences"].toArray().size(), 4);

    const QByteArray before = contentOf(folder_.path("a.r7.toml"));
    EXPECT_THAT(ctl("set a.r7.toml input.bias=1 input.angle_span=5 input.gian=1", 2).err,
                AllOf(Says("60.00 to 360.00"), Says("Did you mean input.gain?"), Says("not saved")));
    EXPECT_EQ(contentOf(folder_.path("a.r7.toml")), before);

    folder_.put("b.r7.toml", QByteArray(before).replace("180.50", "999"));
    EXPECT_THAT(ctl("check a.r7.toml b.r7.toml none.r7.toml", 2).err,
                AllOf(Says("b.r7.toml:8: input.angle_span"), Says("no file none.r7.toml")));
    ctl("set b.r7.toml input.angle_span=180.5");
    ctl("diff a.r7.toml b.r7.toml");
}

TEST_F(Ctl, AConflictCopyIsNamedAndAnInputMethodsFileIsEditedInPlace) {
    const QByteArray typed = "format = 1\nmodel = \"LC2\"\nstation = 4\n\n[ch0]\naveraging\u3000=\u3000６４ # mine\n";
    folder_.put("a.r7.toml", typed);
    folder_.put("a.r7 (1).toml", typed);
    EXPECT_THAT(ctl("check .").err, Says("a.r7 (1).toml is a second file for station 04"));

    ctl("set a.r7.toml ch0.averaging=8");
    EXPECT_EQ(contentOf(folder_.path("a.r7.toml")), QByteArray(typed).replace("６４", "8"));
}

TEST_F(Ctl, WhatAJapaneseInputMethodTypesIsTaken) {
    putFile("a.r7.toml", fileOf(styvs1(), 3, "input.gain=1"));
    ctl("set a.r7.toml input.bias=１２．５％ output.bias＝−１２．５ input.angle_span=１８０度 serial=ＡＢ１２ "
        "name=Ａ系");
    const ParameterFile file = loadParameterFile(folder_.path("a.r7.toml")).file;

    EXPECT_EQ(file.values, valuesOf(styvs1(), "input.gain=1 input.bias=12.5 output.bias=-12.5 input.angle_span=180"));
    EXPECT_EQ(file.serial + file.name, "AB12Ａ系");
    ctl("set a.r7.toml input.angle_span=180％", 2);
    ctl("scan --link ｓｉｍ：");
}

} // namespace
} // namespace r7::test
