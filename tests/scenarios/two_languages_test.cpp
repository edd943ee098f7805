// Japanese everywhere that people read, and nowhere that programs do.
#include "tests/cli/ctl.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace r7::test {
namespace {

TEST_F(Ctl, FilesJsonAndStatusNeverDependOnLanguageOrLocale) {
    putFile("a.r7.toml", {.model = &styvs1(), .values = allChanged(styvs1())});
    folder_.put("bad.r7.toml", "format = 1\nmodel = \"LC2\"\nstation = 4\n[ch0]\ngain = 9\n");
    for (const auto& [line, status] : {std::pair{"new PA1J", 0},
                                       {"read --station 03", 0},
                                       {"show a.r7.toml --json", 0},
                                       {"check bad.r7.toml --json", 2},
                                       {"info --station 04 --json", 0},
                                       {"write a.r7.toml --dry-run --json", 0},
                                       {"fit --shape cone --points 4", 0},
                                       {"frames a.r7.toml --json", 0}}) {
        extra_.clear();
        const QString plain = ctl(line, status).out;
        for (const char* locale : {"ja_JP.UTF-8", "de_DE.UTF-8"}) {
            extra_.insert("LC_ALL", locale);
            EXPECT_EQ(ctl(line, status).out, plain) << line << ' ' << locale;
        }
    }
}

/// Each English text with its Japanese.
std::vector<std::pair<QString, QString>> catalogue() {
    std::vector<std::pair<QString, QString>> texts;
    QXmlStreamReader xml(contentOf(sourcePath("translations/r7studio_ja.ts")));
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement) {
            continue;
        }
        if (xml.name() == u"source") {
            texts.emplace_back(xml.readElementText(), QString());
        } else if (xml.name() == u"translation") {
            texts.back().second = xml.readElementText();
        }
    }
    return texts;
}

TEST(Translations, KeepEveryPlaceholder) {
    const auto placeholders = [](const QString& text) {
        QString found;
        for (const QChar digit : QString("123456789")) {
            found += text.contains('%' + QString(digit)) ? digit : u'-';
        }
        return found;
    };
    const auto texts = catalogue();
    for (const auto& [english, japanese] : texts) {
        EXPECT_EQ(placeholders(japanese), placeholders(english)) << english.toStdString();
    }
    EXPECT_GT(texts.size(), 1000);
}

TEST(Translations, KeepToTheGlossary) {
    const auto texts = catalogue();
    // A term in a flag, a key or a placeholder's name is not translated.
    const auto asWord = [](const QString& term) {
        return QRegularExpression(R"((?<![\w-])()" + term + '|' + term.left(1).toUpper() + term.mid(1) +
                                  R"()s?(?![\w=:]\S))");
    };

    int terms = 0;
    for (const QString& line : QString::fromUtf8(contentOf(sourcePath("docs/glossary.md"))).split('\n')) {
        const QStringList cells = line.split('|');
        if (cells.size() != 7 || cells[1] == " English " || cells[1] == " --- ") {
            continue;
        }
        ++terms;

        const QRegularExpression term = asWord(cells[1].trimmed());
        const QRegularExpression translated(cells[2].trimmed().replace("、", "|"));
        const QStringList avoided = cells[5].trimmed().split(", ", Qt::SkipEmptyParts);
        for (const auto& [english, japanese] : texts) {
            // A whole sentence may leave a subject to its context, so only labels must have the term.
            if (english.contains(term) && !english.endsWith('.')) {
                EXPECT_TRUE(japanese.contains(translated)) << (english + " / " + japanese + line).toStdString();
            }
            for (const QString& word : avoided) {
                const bool isEnglish = word.front().unicode() < 128;
                EXPECT_FALSE(isEnglish ? english.contains(asWord(word)) : japanese.contains(word))
                    << (word + " in " + english).toStdString();
            }
        }
    }
    EXPECT_GT(terms, 40);
}

TEST(Examples, DifferOnlyInTheirNamesBetweenTheLanguages) {
    const QStringList names = QDir(sourcePath("examples/winder")).entryList(QDir::Files);
    ASSERT_EQ(QDir(sourcePath("examples/winder-ja")).entryList(QDir::Files), names);
    for (const QString& name : names) {
        const ParameterFile english = loadParameterFile(sourcePath("examples/winder/" + name)).file;
        const ParameterFile japanese = loadParameterFile(sourcePath("examples/winder-ja/" + name)).file;
        EXPECT_EQ(japanese.values, english.values);
        EXPECT_EQ(japanese.station, english.station);
        EXPECT_NE(japanese.name, english.name);
    }
}

} // namespace
} // namespace r7::test
