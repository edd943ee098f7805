// The commands that need no link.
#include "cli/commands/commands.h"
#include "cli/terminal/output_queue.h"
#include "tests/cli/ctl.h"

#include <future>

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

TEST_F(Ctl, AWrongOptionListsOnlyThoseOfItsCommand) {
    EXPECT_THAT(ctl("new LC2 --qqqq", 2).err, AllOf(Says("--station"), Not(Says("--link"))));
}

TEST_F(Ctl, NoOutputReplacesAnInput) {
    ctl("monitor --link sim: --station 03 --count 3 --record a.r7rec");
    const QByteArray before = contentOf(folder_.path("a.r7rec"));
    EXPECT_THAT(ctl("events a.r7rec -o ./a.r7rec --force", 2).err, Says("cannot be its output"));
    EXPECT_THAT(ctl("export a.r7rec -o a.r7rec", 2).err, Says("cannot be its output"));
    EXPECT_EQ(contentOf(folder_.path("a.r7rec")), before);
}

TEST_F(Ctl, AConflictCopyIsNamedAndAnInputMethodsFileIsEditedInPlace) {
    const QByteArray typed = "format = 1\nmodel = \"LC2\"\nstation = 4\n\n[ch0]\naveraging\u3000=\u3000６４ # mine\n";
    folder_.put("a.r7.toml", typed);
    folder_.put("a.r7 (1).toml", typed);
    EXPECT_THAT(ctl("check .").err, Says("a.r7 (1).toml is a second file for station 04"));

    ctl("set a.r7.toml ch0.averaging=8");
    EXPECT_EQ(contentOf(folder_.path("a.r7.toml")), QByteArray(typed).replace("６４", "8"));
}

TEST_F(Ctl, FramesAndDecodeServeAPlcProgrammer) {
    putFile("a.r7.toml", fileOf(styvs1(), 3, "input.angle_span=270 output.range=0..5V"));
    const QStringList lines = ctl("frames a.r7.toml").out.split('\n', Qt::SkipEmptyParts);
    EXPECT_EQ(lines.filter(QRegularExpression("^[^#]")),
              QStringList{"03 42 00 00 7F 00 00 21 00 00 00 06 00 02 01 02 69 78"});
    EXPECT_THAT(lines.last(), Says("output.range"));
    EXPECT_THAT(ctl("frames a.r7.toml --words").out, Says("\n4203 0000 007F 2100 0000 0600 0200 0201 7869\n"));
    EXPECT_THAT(ctl("decode 03420000 7f000021 0x00,0x00,00H,06 00 02 01 02 69 78").out,
                Says("Set Input · Angle span = 270.00°"));
    EXPECT_THAT(ctl("decode --model LC2 20 00 04 00 2C 01 64 00 C8 00 00 00 00 00 00 00").out,
                Says("Total = 300, Channel 0 = 100, Channel 1 = 200"));
    EXPECT_THAT(ctl("decode 03 42 00 00 7F 00 00 21 06 00 00 00 00 02 01 02 69 78", 2).err, Says("big-endian"));
    EXPECT_THAT(ctl("decode 0G", 2).err, Says("not hexadecimal"));
}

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

TEST_F(Ctl, ReportsStateWhatWasVerifiedAndKeepUsersTextAsText) {
    ParameterFile file =
        fileOf(styvs1(), 3, "input.angle_span=180 input.gain=1 input.linearization=[[0,0],[50,20],[100,100]]");
    file.name = "=<script>%1";
    putFile("a.r7.toml", file);
    ctl("report a.r7.toml -o a.html");
    EXPECT_THAT(contentOf(folder_.path("a.html")), AllOf(Says("=&lt;script&gt;%1"), Not(Says("<script>")),
                                                         Says("Not verified"), Says("● 180.00°"), Says("<img")));
    ctl("report a.r7.toml --link sim: -o a.csv");
    EXPECT_THAT(contentOf(folder_.path("a.csv")),
                AllOf(Says("'=<script>"), Says("SIMULATED"), Says("1 match, 2 differ"), Says("2,50.00,20.00")));
    ctl("report a.r7.toml -o a.pdf");
    EXPECT_TRUE(contentOf(folder_.path("a.pdf")).startsWith("%PDF"));
    ctl("report a.r7.toml -o a.doc", 2);
}

TEST_F(Ctl, UsageErrorsPointTheWay) {
    EXPECT_THAT(ctl("wrte a", 2).err, Says("Did you mean write?"));
    EXPECT_THAT(ctl("scan --lnk sim:", 2).err, Says("Did you mean --link?"));
    EXPECT_THAT(ctl("scan --yes", 2).err, Says("does not take --yes"));
    EXPECT_THAT(ctl("read", 2).err, Says("03, 04, 05"));
    for (const cli::Command& command : cli::commands()) {
        EXPECT_THAT(ctl(command.name + " --help").out, Says("  r7ctl " + command.name));
    }
}

TEST(OutputQueue, SaysWhenASlowReaderHasFilledItAndLosesNothingItTook) {
    std::promise<void> entered;
    std::promise<void> resume;
    QByteArray written;
    {
        cli::OutputQueue queue(
            [&, first = true](const QByteArray& bytes) mutable {
                if (std::exchange(first, false)) {
                    entered.set_value();
                    resume.get_future().wait();
                }
                written += bytes;
                return true;
            },
            4);
        queue.push("ab");
        entered.get_future().wait();
        EXPECT_TRUE(queue.hasRoom());
        queue.push("cdef");
        EXPECT_FALSE(queue.hasRoom());
        resume.set_value();
    }
    EXPECT_EQ(written, "abcdef");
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
