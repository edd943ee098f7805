#include "cli/commands/commands.h"
#include "cli/terminal/typed_words.h"
#include "tests/cli/ctl.h"

namespace r7::test {
namespace {

QString plainLine(const QString& line) {
    return cli::plainWords(QString("r7ctl " + line).split(' '), cli::options(), {"scan", "write"}).mid(1).join('|');
}

TEST(TypedWords, AWideOrNoBreakSpaceSeparatesOptionsAndStaysInNames) {
    EXPECT_EQ(plainLine("ｓｃａｎ　－－ｊｓｏｎ"), "scan|--json");
    EXPECT_EQ(plainLine("write\u00A0第１　ライン\u00A0--link\u00A0sim:\u00A0-y"), "write|第１　ライン|--link|sim:|-y");
    EXPECT_EQ(plainLine("write ｓｃａｎ --note a　b"), "write|ｓｃａｎ|--note|a　b");
    EXPECT_THAT(failure([] { plainLine("write --note a　--yes"); }).text(), Says("Type a plain space"));
    EXPECT_EQ(plainLine("write --note －－ｙｅｓ -- －ｙ"), "write|--note|－－ｙｅｓ|--|－ｙ");
}

TEST_F(Ctl, KeywordsReadTheSameInFullWidth) {
    EXPECT_THAT(ctl("monitor --count １ --station ０４ --units ｐｅｒｃｅｎｔ --link sim:?ｃｙｃｌｅ=２ｍｓ").out,
                Says("ch0 (%)"));
    ctl("do ａｕｔｏ－ｚｅｒｏ --station 04 --channel ０ --yes --lang ｊａ");
}

} // namespace
} // namespace r7::test
