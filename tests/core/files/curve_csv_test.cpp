#include "core/files/csv.h"
#include "core/files/curve_csv.h"
#include "core/parameters/decimal.h"
#include "core/platform/text_file.h"
#include "tests/support/support.h"

#include <QStringEncoder>

#include <rapidcheck.h>

namespace r7::test {
namespace {

const std::vector<Datum> rows{{-500, 7}, {1050, 3000}, {6000, 5025}};

TEST(CurveCsv, ReadsAsPeopleSaveIt) {
    for (const char* text :
         {"-5,0.07\n10.5,30\n60,50.25", "x;y\r\n-5;0,07\r\n10,5;30\r\n60;50,25\r\n", "-5\t0,07\r10,5\t30\r60\t50,25\r",
          "-5  0.07\n10.5 30\n 60 50.25\n", "Tank 3\n\nIn,Out\n,\n-5,0.07\n\n10.5,30\n60,50.25\n,\n",
          "\"X\",\"Y\"\n\"-5\",\"0,07\"\n\"10,5\",\"30\"\n\"60\",\"50,25\"", "-5%,0.07 %\n10.5%,30%\n+60%,5.025E1%",
          "－５，０．０７\n１０．５，３０％\n６０，５０．２５", "No.,X (%),Y (%)\n1,-5,0.07\n2,10.5,30\n4,60,50.25",
          "1,-5,0.07\n2,10.5,30\n3,60,50.25", "sep=;\n;-5;0.07;a\n;10.5;30;b\n;60;50.25;",
          "Y,X\n0.07,-5\n30,10.5\n50.25,60", "temp,x,y\n20,-5,0.07\n21,10.5,30\n20,60,50.25",
          "\"Title, with\nbreak\"\n# note\n-5,0.07\n10.5,30\n60,50.25", "-5,000;0,070\n10,500;30,000\n60,000;50,250"}) {
        EXPECT_EQ(parseCurveCsv(text), rows) << text;
    }
}

TEST(CurveCsv, ReadsEveryEncoding) {
    const QString text = "液面,容量\r\n-5,0.07\r\n１０．５,30\r\n60,50.25\r\n";
    const Folder folder;
    for (const QByteArray& bytes :
         {byteOrderMark + text.toUtf8(), QByteArray(QStringEncoder("UTF-16LE", QStringConverter::Flag::WriteBom)(text)),
          QByteArray::fromHex(
              "897496ca2c976597ca0d0a2d352c302e30370d0a8250824f814482542c33300d0a36302c35302e32350d0a") /* CP932 */,
          QByteArray("H\xF6he,F\xFCllung\n-5,0.07\n10.5,30\n60,50.25")}) {
        EXPECT_EQ(loadCurveCsv(folder.put("a.csv", bytes)), rows);
    }
}

TEST(CurveCsv, OtherUnitsAreDeclared) {
    EXPECT_EQ(
        parseCurveCsv("-500,7\n1050,3000\n6000,5025", {parseColumnUnit("hundredths"), parseColumnUnit("hundredths")}),
        rows);
    EXPECT_EQ(
        parseCurveCsv("-10,4.0112\n21,8.8\n120,12.04", {parseColumnUnit("degrees:200"), parseColumnUnit("4..20")}),
        rows);
    EXPECT_EQ(parseCurveCsv("0.07,9,-5\n30,9,10.5\n50.25,9,60", {.columns = std::pair(2, 0)}), rows);
}

TEST(CurveCsv, RefusesWithRowAndRemedy) {
    const auto refusal = [](const char* text, const CsvOptions& options = {}) {
        return failure([&] { parseCurveCsv(text, options); }).text();
    };
    EXPECT_THAT(refusal("X,Y\n0,0\n1000,3000"), testing::AllOf(Says("Row 3"), Says("hundredths")));
    EXPECT_THAT(refusal("0,0\n1O,5\n20,10"), Says("Row 2: \"1O\" is not a number"));
    EXPECT_THAT(refusal("1O,5\n20,10\n30,20"), Says("Row 1: \"1O\" is not a number"));
    EXPECT_THAT(refusal("X,Y\nabout 0,0\n20,10\n30,20"), Says("Row 2: \"about 0\" is not a number"));
    EXPECT_THAT(refusal("X,Y\n0,zero\n20,10\n30,20"), Says("Row 2: \"zero\" is not a number"));
    EXPECT_THAT(refusal("0,0\n10,\n20,10"), Says("Row 2: X or Y is missing"));
    EXPECT_THAT(refusal("10,5,20,3\n30,5,40,1"), Says("4 columns"));
    EXPECT_THAT(refusal("0,0\n10,5,20\n30,40"), Says("Row 2: This row has more numbers"));
    EXPECT_THAT(refusal("1,5;2\n2.5;3"), Says("mixed"));
    EXPECT_THAT(refusal("0;0\n1,000;2,000", {{0, 10000}, {0, 10000}}), Says("thousands or decimals"));
    EXPECT_THAT(refusal("Angle (deg),Y\n0,0\n90,50"), Says("Give its unit"));

    for (const char* text : {"0,0\n#DIV/0!,5\n20,10", "0,0\n#N/A,#N/A\n20,10", "0,0\n####,5\n20,10"}) {
        EXPECT_THAT(refusal(text), Says("Row 2: \"#"));
    }
    EXPECT_THAT(refusal("hello"), Says("no row with two numbers"));
}

TEST(CurveCsv, AnyTableSurvivesAnyDialect) {
    EXPECT_TRUE(rc::check([](bool comma, bool crlf) {
        const auto percent = rc::gen::resize(100, rc::gen::inRange<std::int64_t>(lowestPercent, highestPercent + 1));
        Table table;
        for (const std::int64_t x :
             *rc::gen::container<std::set<std::int64_t>>(*rc::gen::inRange<std::size_t>(3, 33), percent)) {
            table.push_back({x, *percent});
        }
        QString text =
            tableText(table, QLatin1Char(comma ? *rc::gen::element(';', '\t') : *rc::gen::element(',', ';', '\t')));
        RC_ASSERT(exactTable(parseCurveCsv(text.replace('.', comma ? ',' : '.').replace("\n", crlf ? "\r\n" : "\n"))) ==
                  table);
    }));
}

TEST(Csv, UsersTextStaysText) {
    EXPECT_EQ(csvRow({"=1+1", "-15.00", "a,\"b\"", "@x", "-10..10V"}),
              "'=1+1,-15.00,\"a,\"\"b\"\"\",'@x,'-10..10V\r\n");
}

TEST(CurveCsv, AHeaderWithAnotherUnitIsRefusedUntilItIsDeclared) {
    for (const char* head : {"Input (mA)", "level [ft]", "Strom/mA", "litres", "液位（尺）", "x_psi"}) {
        const QString text = QString(head) + ",Level (%)\n4,0\n8,20\n20,100\n";
        EXPECT_THAT(failure([&] { parseCurveCsv(text); }).text(),
                    testing::AllOf(Says(foldToAscii(head)), Says("--x-unit")));
        EXPECT_EQ(parseCurveCsv(text, {parseColumnUnit("percent")})[0].x, 400);
        EXPECT_EQ(parseCurveCsv(text, {parseColumnUnit("4..20")})[1].x, 2500);
    }
    EXPECT_THAT(failure([] { parseCurveCsv("Level,Volume\n%,kg\n0,0\n50,20\n"); }).text(), Says("--y-unit"));
}

TEST(CurveCsv, TitlesAndHeadersMayHoldNumbers) {
    const std::vector<Datum> expected{{0, 50}, {5000, 4000}, {10000, 10000}};
    EXPECT_EQ(parseCurveCsv("Trim,-0.5,0,0.5\n0,0.4,0.5,0.6\n50,39,40,41\n100,99,100,100\n", {.columns = {{0, 2}}}),
              expected);
    for (const char* title : {"Tank,3\n", "2026,12\nX,Y\n", "Serial,1234,Rev,2\nX,Y\n", "タンク,2026,12\n",
                              "Jig,4\nShim,0.2,1\n\nX (%),Y (%)\n", "Shim,0.2,1\nGap,3,4\nx,y\n"}) {
        EXPECT_EQ(parseCurveCsv(QString(title) + "0,0.5\n50,40\n100,100\n"), expected) << title;
    }
    for (const char* typo : {"O,0\n", "1O,5\n", "n/a,0\n"}) {
        EXPECT_THAT(failure([typo] { parseCurveCsv(QString(typo) + "50,40\n100,100\n"); }).text(),
                    Says("not a number"));
    }
}

TEST(CurveCsv, AFirstRowWithBothValuesMistypedIsNoHeader) {
    EXPECT_THAT(failure([] { parseCurveCsv("X,Y\n▲5,▲5\n0,0\n50,40\n100,100\n"); }).text(), Says("Row 2"));
}

} // namespace
} // namespace r7::test
