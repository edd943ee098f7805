// Input that could be misread without a word.
#include "core/curve/fit.h"
#include "core/curve/linearization.h"
#include "core/files/curve_csv.h"
#include "core/parameters/decimal.h"
#include "core/platform/text_file.h"
#include "tests/support/baselines.h"
#include "tests/support/support.h"

#include <random>

namespace r7::test {
namespace {

/// A tank's table: straight stretches of very different slopes, in rounded litres.
std::vector<Datum> tank(std::mt19937& random, int direction) {
    std::vector<Datum> rows;
    double level = 0;
    double slope = 1;
    for (int row = 0; row <= 40; ++row) {
        rows.push_back({250.0 * row, level});
        slope = random() % 6 == 0 ? std::pow(10.0, -static_cast<double>(random() % 250) / 100) : slope;
        level += std::ceil(300 * slope);
    }
    for (Datum& row : rows) {
        row.y = 5000 + direction * (9000 * row.y / level - 4500);
    }
    return rows;
}

TEST(Fit, KeepsMonotonicDataMonotonicAndStaysAheadOfDouglasPeucker) {
    std::mt19937 random(9);
    for (int round = 0; round < 120; ++round) {
        const int direction = round % 3 == 0 ? -1 : 1;
        const int points = 4 << round % 4;
        const std::vector<Datum> rows = tank(random, direction);
        const Fit fit = fitTable(rows, points, round % 5 == 0);

        for (std::size_t i = 1; i < fit.table.size(); ++i) {
            EXPECT_GE(direction * (fit.table[i].y - fit.table[i - 1].y), 0) << "round " << round;
        }
        EXPECT_LE(fit.maxError, worstError(douglasPeucker(rows, points), rows) + 0.5) << "round " << round;
    }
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

TEST(Numbers, TenPointZeroZeroZeroIsRefusedWhenTypedAndWarnedOfWhenStored) {
    const Descriptor& scale = lc2().parameter("ch0.full_scale");
    EXPECT_THAT(failure([&] { parseValue(scale, "10.000"); }).text(), Says("Type 10000 or 10"));
    EXPECT_EQ(parseValue(scale, "10.0"), Value(10));
    EXPECT_EQ(parseValue(lc2().parameter("ch0.bias"), "10.000"), Value(1000));

    for (const char* literal : {"10.000", "\"10.000\""}) {
        const ParsedFile parsed =
            parseParameterFile(QString("format = 1\nmodel = 'LC2'\nstation = 4\n[ch0]\nfull_scale = ") + literal);
        EXPECT_EQ(parsed.file.values.at("ch0.full_scale"), Value(10));
        EXPECT_FALSE(hasErrors(parsed.problems));
        EXPECT_THAT(parsed.problems.at(0).text, Says("If you mean 10000"));
    }
}

TEST(ParameterFile, AnInputMethodsSpacesAndDigitsArePlainExceptInNames) {
    const QString typed =
        "format\u00A0= 1\nmodel = 'LC2'\nstation = 4\nname = \"秤\u3000１\"\n[ch0]\naveraging\u3000＝\u3000６４\n";
    const ParsedFile parsed = parseParameterFile(typed);
    EXPECT_TRUE(parsed.problems.empty());
    EXPECT_EQ(parsed.file.name, "秤\u3000１");
    EXPECT_EQ(parsed.file.values, valuesOf(lc2(), "ch0.averaging=64"));
}

TEST(ParameterFile, CommonSlipsGetTheirFix) {
    for (const auto& [lines, fix] : {std::pair{"station = 03", "station = 0x03"},
                                     {"station = 1A", "station = 0x1A"},
                                     {"station = 3\n[input]\nname = 'Arm'", "above the first table"},
                                     {"station =\u200B3", "invisible"},
                                     {"station = 3\n\u200B", "invisible"}}) {
        const ParsedFile parsed = parseParameterFile(QString("format = 1\nmodel = 'STYVS1'\n") + lines);
        EXPECT_THAT(parsed.problems.at(0).text, Says(fix));
    }
    EXPECT_THAT(failure([] { decodeText(QByteArray("PK\x03\x04\x14\0\0\0", 8), Legacy::AsLatin1); }).text(),
                Says("CSV UTF-8"));
}

} // namespace
} // namespace r7::test
