#include "core/files/project.h"
#include "tests/support/support.h"

namespace r7::test {
namespace {

TEST(Project, WildcardsAreExpandedForShellsThatDoNot) {
    const QString folder = sourcePath("examples/winder/");
    EXPECT_EQ(expandFolders({folder + "03*.r7.toml"}), QStringList{folder + "03-dancer-arm.r7.toml"});
    EXPECT_EQ(expandFolders({folder + "x*.r7.toml"}), QStringList{folder + "x*.r7.toml"});
}

} // namespace
} // namespace r7::test
