#include "tests/ui/connect/controller_fixture.h"
#include "tests/ui/handover_fixture.h"
#include "tests/ui/window_fixture.h"
#include "ui/connect/connect_dialog.h"

namespace r7::test {
namespace {

using testing::AllOf;

using testing::Not;

TEST_F(AtAController, WatchesAKeyenceControllerFromTheDialog) {
    const Simulator keyence({"--still", "--hostlink", "0"});
    press(Qt::Key_F3);
    clickRow("connect.kind", 2);
    type("connect.host", parseLink(keyence.watchLink("hostlink")).place().mid(8), false);
    choose("option.protocol", 3);
    choose("option.model", 1);
    type("connect.register", "MW1299", false);
    click("connect.go");
    shows("connect.problem", "like DM100");

    type("connect.register", "DM1299", false);
    click("connect.go");
    ASSERT_TRUE(eventually([this] { return session().isConnected(); }));
    clickRow("stations", 0);
    shows("live.1", "40.40 %");
}

TEST_F(Handover, NoFieldOfTheConnectDialogIsSqueezedByAChangeOfLink) {
    click("tool.connect");
    for (const int kind : {2, 1, 0, 1, 3, 2}) {
        clickRow("connect.kind", kind);
        click("connect.more");
        QTest::qWait(1);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        for (const QWidget* field :
             find("connect.more")->parentWidget()->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            const int needed =
                field->hasHeightForWidth() ? field->heightForWidth(field->width()) : field->minimumSizeHint().height();
            EXPECT_TRUE(!field->isVisible() || field->height() >= needed) << field->objectName().toStdString();
        }
    }
}

TEST_F(Window, TheConnectDialogFollowsThePorts) {
    std::vector<ui::SerialPort> ports;
    (new ui::ConnectDialog(&window, [&ports] { return ports; }))->open();
    clickRow("connect.kind", 0);
    click("connect.more");
    shows("connect.about", "R7 Studio's own");
    ports = {{"ttyUSB7", "FTDI FT232R"}};
    shows("connect.port", "ttyUSB7 – FTDI FT232R");
    choose("option.baud", 1);
    EXPECT_EQ(textOf("connect.address"), "jack:ttyUSB7?baud=9600");
    ports.clear();
    shows("connect.portNote", "ttyUSB7 was unplugged");
    type("option.unit", "0");
    shows("connect.problem", "1 to 247");
    click("connect.cancel");
}

} // namespace
} // namespace r7::test
