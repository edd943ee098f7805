#include "tests/cli/ctl.h"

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
    EXPECT_THAT(contentOf(folder_.path("a.html")), testing::AllOf(Says("lang=\"ja\""), Says("試運転報告書")));
    EXPECT_THAT(ctl("show a.r7.toml --lang en").out, Says("Angle offset"));
}

} // namespace
} // namespace r7::test
