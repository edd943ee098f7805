#include "core/files/project.h"
#include "core/files/stray_files.h"
#include "tests/support/support.h"

#include <fstream>

namespace r7::test {
namespace {

const QByteArray arm = "format = 1\nmodel = \"STYVS1\"\nstation = 0x03\n";
const QByteArray scale = "format = 1\nmodel = \"LC2\"\nstation = 0x04\n";

TEST(StrayFiles, EachThatLooksLikeAStationsIsNamed) {
    const Folder folder;
    folder.put("arm.r7.toml", arm);
    folder.put("arm.r7 (conflicted copy 2026-03-02).toml", arm);
    folder.put("scale.r7.toml.txt", scale);
    folder.put("torn.r7 (1).toml", "format = ");
    folder.put("old.r7.toml.removed", scale);
    folder.put("other.toml", "title = \"not ours\"\n");

    EXPECT_THAT(strayFilesIn(folder.path()),
                testing::ElementsAre(Says("2026-03-02).toml is a second file for station 03"),
                                     Says("scale.r7.toml.txt holds station 04"), Says("torn.r7 (1).toml is not read")));
}

TEST(StrayFiles, ANameInShiftJisRefusesTheFolder) {
    if (QSysInfo::kernelType() == "winnt") {
        GTEST_SKIP() << "names are always Unicode there";
    }
    const Folder folder;
    folder.put("arm.r7.toml", arm);
    std::ofstream(folder.path().toStdString() + "/\x92\xA3\x97\xCD.r7.toml") << scale.toStdString();

    EXPECT_THAT(failure([&] { loadProject({folder.path()}); }).text(), Says("張力.r7.toml is not in UTF-8"));
}

TEST(StrayFiles, AZipIsToBeUnpacked) {
    const Folder folder;
    EXPECT_THAT(failure([&] { loadProject({folder.put("m.zip", "PK\x03\x04")}); }).text(), Says("Unpack it"));
}

} // namespace
} // namespace r7::test
