#include "tests/ui/handover_fixture.h"

#include <QTextBrowser>

namespace r7::test {
namespace {

using testing::AllOf;

TEST_F(Handover, BannersMoveNothingAndF1OpensThePageForWhatIsShowing) {
    connectTo("sim:?still");
    openSteps();
    session().notices.post({"held", ui::Tone::Bad, "held", {{"Release", [] {}}}, false});
    const auto places = [this] {
        std::vector<QPoint> all;
        for (const char* name : {"do.angle-offset", "sim.unplug", "notice.Release"}) {
            QTest::qWait(1);
            all.push_back(find(name)->mapToGlobal(QPoint()));
        }
        return all;
    };
    const std::vector<QPoint> before = places();

    for (const QString id : {"a", "b"}) {
        session().notices.post({id, ui::Tone::Warning, id});
    }
    shows("notices", "1 more will be shown");
    EXPECT_EQ(places(), before);

    press(Qt::Key_F1);
    EXPECT_EQ(find<QTextBrowser>("manual.text")->source(), QUrl("qrc:/docs/styvs1.md"));
    EXPECT_THAT(find<QTextBrowser>("manual.text")->toPlainText(), Says("STYVS1"));
}

} // namespace
} // namespace r7::test
