#include "core/platform/text_file.h"
#include "tests/support/support.h"
#include "transport/link/link_address.h"

#include <QDir>

namespace r7::test {
namespace {

TEST(Windows, LongJapanesePathsWorkInLinksToo) {
    const Folder folder;
    const QString deep = folder.path(QString("巻取機の設定 " + QString(60, 'x') + '/').repeated(5));
    makeFolder(deep);
    const QString path = QDir::toNativeSeparators(deep + "表.toml");
    writeFile(path, contentOf(sourcePath("tests/samples/format1.profile.toml")));
    const LinkAddress address = parseLink("jack:COM12?profile=" + path);
    EXPECT_EQ(address.target, "COM12");
    EXPECT_EQ(address.profiles.size(), 1);
}

} // namespace
} // namespace r7::test
