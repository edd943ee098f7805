// Runs the tests that drive the window. They need no display unless QT_QPA_PLATFORM asks for one.
#include "tests/support/support.h"
#include "ui/window/main_window.h"

#include <QApplication>

int main(int argc, char** argv) {
    const QTemporaryDir home = r7::test::isolate(argc, argv);
    qputenv("XDG_CACHE_HOME", home.path().toLocal8Bit());
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::setQuitOnLastWindowClosed(false);
    r7::ui::applyAppearance();
    return RUN_ALL_TESTS();
}
