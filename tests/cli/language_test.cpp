// Japanese everywhere that people read, and nowhere that programs do.
#include "tests/cli/ctl.h"

#include <QXmlStreamReader>

namespace r7::test {
namespace {

TEST_F(Ctl, SpeaksJapaneseOnRequestOrByTheSystem) {
    EXPECT_THAT(ctl("write --help --lang ja").out, Says("バックアップ"));
    ctl("new STYVS1 -o a.r7.toml");
    if (QSysInfo::kernelType() == "winnt") {
        GTEST_SKIP() << "no variable sets the language of Windows";
    }
    extra_.insert("LC_ALL", "ja_JP.UTF-8");
    EXPECT_THAT(ctl("show a.r7.toml").out, testing::AllOf(Says("角度オフセット"), Says("折れ線リニアライズ")));
    EXPECT_THAT(ctl("set a.r7.toml station=F0", 2).err, Says("局アドレス"));
    ctl("report a.r7.toml -o a.html");
    EXPECT_THAT(contentOf(folder_.path("a.html")), testing::AllOf(Says("lang=\"ja\""), Says("試運転記録")));
    EXPECT_THAT(ctl("show a.r7.toml --lang en").out, Says("Angle offset"));
}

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

TEST(Translations, KeepEveryPlaceholder) {
    const auto placeholders = [](const QString& text) {
        QString found;
        for (const QChar digit : QString("123456789")) {
            found += text.contains('%' + QString(digit)) ? digit : u'-';
        }
        return found;
    };
    QXmlStreamReader xml(contentOf(sourcePath("translations/r7studio_ja.ts")));
    QString source;
    int checked = 0;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement) {
            continue;
        }
        if (xml.name() == u"source") {
            source = xml.readElementText();
        } else if (xml.name() == u"translation") {
            EXPECT_EQ(placeholders(xml.readElementText()), placeholders(source)) << source.toStdString();
            ++checked;
        }
    }
    EXPECT_GT(checked, 1000);
}

} // namespace
} // namespace r7::test
