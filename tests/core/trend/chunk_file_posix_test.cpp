// What only POSIX lets another program do to a file that is open.
#include "core/platform/text_file.h"
#include "core/trend/sample_csv.h"
#include "tests/core/trend/recorded.h"

namespace r7::test {
namespace {

class RunningRecording : public testing::Test {
protected:
    RunningRecording() {
        recording_->declare({fileOf(lc2(), 4, "")});
        recording_->add(std::array{reading(4, 0, 6, 2, 1)});
        recording_->flush();
    }

    Text goOn() {
        return failure([this] { recording_->add(std::array{reading(4, oneSecond, 6, 2, 2)}); }).text();
    }

    Folder folder_;
    QString path_ = folder_.path("a.r7rec");
    std::unique_ptr<Recording> recording_ = Recording::create(path_, recordingStart, 0);
};

TEST_F(RunningRecording, ThatIsDeletedStopsAndIsRescued) {
    QFile::remove(path_);

    EXPECT_THAT(goOn(), testing::AllOf(Says("was deleted, moved or replaced"), Says("a-rescued.r7rec")));
    EXPECT_THAT(failure([this] { recording_->finish(); }).text(), Says("a-rescued.r7rec"));
    EXPECT_EQ(samplesOf(*Recording::open(folder_.path("a-rescued.r7rec")), 4).size(), 2U);
    EXPECT_EQ(filesBelow(folder_.path()).size(), 1U);
}

TEST_F(RunningRecording, ThatIsReplacedOverwritesNothing) {
    writeFile(path_, "theirs");
    folder_.put("a-rescued.r7rec", "older");

    EXPECT_THAT(goOn(), Says("a-rescued-2.r7rec"));
    EXPECT_EQ(contentOf(path_) + contentOf(folder_.path("a-rescued.r7rec")), "theirsolder");
}

TEST_F(RunningRecording, ThatIsEmptiedSaysSo) {
    QFile::resize(path_, 0);

    EXPECT_THAT(goOn(), Says("Another program has written into"));
}

TEST(OpenedRecording, ThatChangesExportsNothing) {
    const Folder folder;
    record(folder.path("a"), fileOf(pa1j(), 5, ""), unevenNoise(20'000));
    const auto recording = Recording::open(folder.path("a"));
    QFile::resize(folder.path("a"), 5000);

    EXPECT_THAT(failure([&] { exportCsv(*recording, folder.path("a.csv"), {}); }).text(), Says("has changed"));
    EXPECT_FALSE(QFile::exists(folder.path("a.csv")));
}

} // namespace
} // namespace r7::test
