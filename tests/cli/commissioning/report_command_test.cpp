#include "cli/commands/commands.h"
#include "tests/cli/commissioning/commissioning.h"
#include "tests/cli/travelling.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(Commissioning, OneDeadModuleDoesNotStopTheReportOfTheOthers) {
    putFile("m/09.r7.toml", fileOf(lc2(), 9, "ch0.averaging=64"));
    const QJsonValue stations = ctl("report m -o r.html --json" + link(), 3).json()["stations"];
    EXPECT_EQ(stations[1]["serial"].toString(), "SIM00004");
    EXPECT_THAT(stations[3]["todo"][0].toString(), Says("not answering"));
    EXPECT_THAT(firstPage(), Says("not answering"));
}

TEST_F(Travelling, TheNamesOfAReportStayWithTheirMachine) {
    commission("m", first_);
    ctl("report m -o r.csv --customer Mill --engineer Service");
    copy("m", "next");
    const auto heading = [this](const QString& folder) {
        ctl("report -o r.csv " + folder);
        return QString(contentOf(folder_.path("r.csv")));
    };
    EXPECT_THAT(heading("next"), Not(Says("Mill")));
    ctl("machine next new --yes");
    EXPECT_THAT(heading("next"), Not(Says("Mill")));

    useLaptop("second");
    EXPECT_THAT(heading("m"), AllOf(Says("Customer,Mill"), Says("Engineer,Service")));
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

TEST_F(Ctl, TheReportHasTheReferenceAndInJapaneseItsStampBoxes) {
    const Simulator simulator({"--still"});
    const QString link = " --link " + simulator.link();
    ParameterFile file = fileOf(lc2(), 4, "ch0.averaging=16");
    file.name = "<\"Roll\">";
    putFile("line 2/a.r7.toml", file);
    QProcess check;
    start(check, "accuracy ch0 ４０％ 41 --tolerance 1 --reference \"M1 No. 7\" --station 04" + link, true);
    check.write("\n\n");
    check.closeWriteChannel();
    EXPECT_EQ(finish(check).status, 0);

    ctl("report \"line 2\" -o a.html --lang ja" + link);
    EXPECT_THAT(
        contentOf(folder_.path("a.html")),
        testing::AllOf(Says("基準器: M1 No. 7"), Says(">承認</th>"), Says(">作成</th>"),
                       Says("data-machine=\"line 2\" data-part=\"04 LC2 &lt;&quot;Roll&quot;&gt;\" data-mark=\"")));
}

} // namespace
} // namespace r7::test
