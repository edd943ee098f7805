#include "core/files/profile.h"
#include "core/files/project.h"
#include "core/platform/text_file.h"
#include "tests/support/baselines.h"
#include "tests/support/support.h"

#include <QStringEncoder>

#include <rapidcheck.h>

namespace r7::test {
namespace {

const QString sample = R"(# Line 2, 巻取機
format = 1
model = "R7G4HML3-6-STYVS1"
station = 0x1A
name = "ダンサー #1 🔧"   # by the door

[input]
angle_span = 270.00  # measured
direction = "ccw"
linearization = [
    [10.00, 5.00],  # low end
    [20.00, 10.00],
    [50.07, 20.00],
]
)";

QString problemsOf(const QString& source) {
    QStringList lines;
    for (const Problem& problem : parseParameterFile(source).problems) {
        lines << describe(problem, "f");
    }
    return lines.join('\n');
}

TEST(ParameterFile, AnAbsentKeyIsUnset) {
    const ParsedFile parsed = parseParameterFile(sample);
    EXPECT_TRUE(parsed.problems.empty());
    EXPECT_EQ(parsed.file.station, 26);
    EXPECT_EQ(parsed.file.values,
              (ParameterSet{{"input.angle_span", 27000},
                            {"input.direction", 1},
                            {"input.linearization", Table{{1000, 500}, {2000, 1000}, {5007, 2000}}}}));
}

TEST(ParameterFile, EveryErrorIsReportedWithFileLineKeyAndRemedy) {
    EXPECT_EQ(problemsOf("format = 1\nmodel = \"styvs1\"\nstation = 3\n[input]\nangle_spam = 1\ngain = "
                         "1.00005\nangle_span = 59.99\ndirection = \"left\"\n[outptu]\nrange = \"0..5V\"\n"),
              "f:5: input.angle_spam: The STYVS1 has no key input.angle_spam. Did you mean input.angle_span?\n"
              "f:6: input.gain: 1.00005 lies between two steps of 0.0001. Allowed: -3.2000 to 3.2000.\n"
              "f:7: input.angle_span: 59.99 is out of range. Allowed: 60.00 to 360.00°.\n"
              "f:8: input.direction: \"left\" is not one of the choices. Allowed: cw, ccw.\n"
              "f:10: outptu.range: The STYVS1 has no key outptu.range. Did you mean output.range?");
}

TEST(ParameterFile, RefusalsNameTheirCause) {
    const QString head = "format = 1\nmodel = \"LC2\"\nstation = 4\n";
    EXPECT_THAT(problemsOf("format = 99\nanything = 1"), Says("newer R7 Studio"));
    EXPECT_THAT(problemsOf(""), Says("model is missing"));
    EXPECT_THAT(problemsOf("format = 1\nmodel = \"LC2\""), Says("station is missing"));
    EXPECT_THAT(problemsOf(head + "[ch0]\nbias = 1,5"), Says("decimal point"));
    EXPECT_THAT(problemsOf(head + "[ch0]\nｂias = 1"), Says("full-width"));
    EXPECT_THAT(problemsOf(head + "[ch0]\nbias = 1\nBIAS = 2"), Says("twice"));
    EXPECT_THAT(problemsOf(head + "[ch0]\nbias = nan"), Says("not a number"));
    EXPECT_THAT(problemsOf(head + "[common]\nlowpass = \"1Hz\""), Says("2Hz, 2kHz"));
    EXPECT_THAT(problemsOf(head + "x = " + QString(5000, '[')), Says("limit of 8"));
    EXPECT_THAT(problemsOf(head + QString("a.").repeated(5000) + "b = 1"), Says("limit of 8"));
    EXPECT_EQ(problemsOf(head + "notes = \"[[[[[[[[[[..........\" # {{{{{{{{{{"), "");
    EXPECT_THAT(problemsOf("format = 1\nmodel = \"LC2\"\nstation = 10"), Says("rotary switches must show 0A"));

    const Folder folder;
    EXPECT_THAT(failure([&] { loadParameterFile(folder.put("big.r7.toml", QByteArray(300'000, '#'))); }).text(),
                Says("256 KiB"));
    EXPECT_THAT(failure([&] {
                    loadParameterFile(folder.put("latin.r7.toml", head.toUtf8() + "name = \"Temp\xE9rature\""));
                }).text(),
                Says("Save it as UTF-8"));
}

TEST(ParameterFile, HandEditedFilesReadLikeCleanOnes) {
    const QString text = QString(sample).remove(" 🔧");
    const ParameterFile clean = parseParameterFile(text).file;
    const auto encoded = [&](const char* name, QStringConverter::Flags flags = {}) {
        return QByteArray(QStringEncoder(name, flags)(text));
    };

    const Folder folder;
    for (const QByteArray& bytes :
         {encoded("UTF-8", QStringConverter::Flag::WriteBom), encoded("UTF-16LE", QStringConverter::Flag::WriteBom),
          encoded("UTF-16BE", QStringConverter::Flag::WriteBom), encoded("UTF-16LE"),
          text.toUtf8()
              .replace("巻取機", QByteArray::fromHex("8aaa8ee68b40"))
              .replace("ダンサー", QByteArray::fromHex("835f83938354815b")) /* CP932 */,
          text.toUtf8().replace("\n", "\r\n"), text.toUtf8().replace("\n", "\r"),
          text.toUpper().replace("0X", "0x").toUtf8(), text.toUtf8().replace("R7G4HML3-6-STYVS1", "styvs1")}) {
        EXPECT_EQ(loadParameterFile(folder.put("a.r7.toml", bytes)).file, clean);
    }
}

TEST(TextFile, AReasonThatIsASentenceGetsNoSecondFullStop) {
    EXPECT_THAT(writeError("a.csv", "Access denied.").text(), Says("a.csv: Access denied. Check"));
    EXPECT_THAT(writeError("a.csv", "Permission denied").text(), Says("a.csv: Permission denied. Check"));
}

TEST(TextFile, HalfWidthKanaAreReadButKoreanIsNotTakenForThem) {
    EXPECT_EQ(decodeText("name = \xC0\xDE\xDD\xBB\xB0"), "name = ﾀﾞﾝｻｰ");
    EXPECT_EQ(failure([] { decodeText("name = \xBF\xA5\xB4\xA4\xBC\xAB \xB3\xD1\xB7\xBB"); }).code(), ErrorCode::File);
}

TEST(ParameterFile, SavingTouchesOnlyWhatChanged) {
    ParameterFile file = parseParameterFile(sample).file;
    EXPECT_EQ(updateParameterFile(sample, file), sample);
    file.values["input.angle_span"] = 18050;
    file.name = "x\"y";
    const QString expected = QString(sample).replace("270.00", "180.50").replace("\"ダンサー #1 🔧\"", R"("x\"y")");
    EXPECT_EQ(updateParameterFile(sample, file), expected);
    EXPECT_EQ(updateParameterFile(QString(sample).replace("\n", "\r\n"), file),
              QString(expected).replace("\n", "\r\n"));
}

TEST(ParameterFile, AnyEditReadsBackAndKeepsEveryComment) {
    EXPECT_TRUE(rc::check([] {
        const QString inlined = "# Line 2\nformat = 1 # by the door\nmodel = 'styvs1' # measured\nstation = 3\ninput = "
                                "{ gain = 2, bias = 1 } # low end";
        const QString source =
            *rc::gen::element(sample, sample.trimmed(), inlined,
                              QString(inlined).replace("input = { gain = 2, bias = 1 }", "input.gain = 2\n[output]"));
        ParameterFile file = parseParameterFile(source).file;
        file.notes = QString::fromLatin1(QByteArray::fromStdString(*rc::gen::string<std::string>()));

        for (const auto& [key, value] : allChanged(styvs1())) {
            const int choice = *rc::gen::resize(100, rc::gen::inRange(0, 3));
            if (choice == 0) {
                file.values.erase(key);
            } else if (choice == 1) {
                file.values[key] = value;
            }
        }

        const QString saved = updateParameterFile(source, file);
        RC_ASSERT(parseParameterFile(saved).file == file);
        for (const char* comment : {"# Line 2", "# by the door", "# measured", "# low end"}) {
            RC_ASSERT(saved.contains(comment));
        }
    }));
}

TEST(ParameterFile, DamagedTextIsRefusedOrSurvivesSaving) {
    EXPECT_TRUE(rc::check([](std::uint16_t at, char with) {
        QString text = sample;
        text[at % text.size()] = QLatin1Char(with);
        const ParsedFile parsed = parseParameterFile(text);
        RC_ASSERT((parsed.complete ? parseParameterFile(renderParameterFile(parsed.file)).file == parsed.file
                                   : hasErrors(parsed.problems)));
    }));
}

TEST(ParameterFile, SavingOverADamagedTextKeepsItsCommentsAndReadsBack) {
    const ParameterFile file = fileOf(lc2(), 4, "ch0.bias=1");
    const QString saved = updateParameterFile(QString("for#mat\t1") + QChar(0) + "\x1A by the door\n", file);
    EXPECT_TRUE(saved.startsWith("#mat\t1 by the door\n"));
    EXPECT_EQ(parseParameterFile(saved).file, file);
}

TEST(ParameterFile, AFailedSaveLeavesNothingBehind) {
    const Folder folder;
    EXPECT_THAT(failure([&] { writeFile(folder.path("missing/a.r7.toml"), "x"); }).text(), Says("Cannot write"));
    EXPECT_TRUE(QDir(folder.path()).isEmpty());
}

TEST(Project, TheExamplesAreValidAndDuplicateStationsAreNot) {
    EXPECT_EQ(loadProject({sourcePath("examples/winder")}).size(), 3U);
    const Folder folder;
    folder.put("a.r7.toml", sample.toUtf8());
    folder.put("b.r7.toml", sample.toUtf8());
    EXPECT_THAT(failure([&] { loadProject({folder.path()}); }).text(), Says("Station 1A is also in"));
}

TEST(Profile, BuiltInOnesAreUnconfirmedAndMapEverything) {
    for (const Model* model : allModels()) {
        const Profile& profile = builtInProfile(*model);
        EXPECT_FALSE(profile.confirmed);
        EXPECT_EQ(profile.jack->parameters.size(), model->parameters.size());
        for (const Action& action : model->actions) {
            EXPECT_TRUE(action.route == Route::Word || profile.commandBits.contains(action.bit) ||
                        profile.jack->actions.contains(actionKey(action, action.channels - 1)));
        }
    }
}

TEST(Profile, MistakesAreRefused) {
    const QString good = readText(sourcePath("resources/profiles/pa1j.toml"), 1 << 20);
    const auto with = [&](const char* from, const char* to) {
        return failure([&] { parseProfile(QString(good).replace(from, to), "p"); }).text();
    };
    EXPECT_THAT(with("position.min = 103", "position.min = 102"), Says("already belongs to"));
    EXPECT_THAT(with("position.min =", "position.mim ="), Says("Did you mean parameters.position.min?"));
    EXPECT_THAT(with("0x5237, 0x5354, 0x5544, 0x494F, 0x0200", "0, 0"), Says("not all zero"));
    EXPECT_THAT(with("latch = 3", "latch = 2"), Says("already in use"));
    EXPECT_THAT(with("serial = 8", ""), Says("required"));
    EXPECT_THAT(with("\"none\"", "\"mark\""), Says("none, even, odd"));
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
