// The window.
#include "core/diagnostics/language.h"
#include "ui/widgets/dialogs.h"
#include "ui/window/main_window.h"
#include "ui/window/stop_signals.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv) {
    using namespace r7;
    const QByteArrayList onlyPrinting{"-h", "--help", "--help-all", "-v", "--version"};
    if (argc == 2 && onlyPrinting.contains(argv[1]) && QSysInfo::kernelType() == "linux") {
        qputenv("QT_QPA_PLATFORM", "offscreen"); // which wants no display
    }

    const QApplication application(argc, argv);
    QApplication::setApplicationName("r7studio");
    QApplication::setApplicationVersion(R7_VERSION);
    QApplication::setDesktopFileName("r7studio");
    ui::applyAppearance();

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"link", Text::tr("Connect to this link address at the start."), "LINK"});
    parser.addOption({"lang", Text::tr("The language of messages."), "en|ja"});
    parser.addPositionalArgument("FILE", Text::tr("A parameter file, a machine's folder or a recording."), "[FILE...]");
    parser.process(application);
    if (parser.isSet("lang")) {
        ui::attempt(nullptr, "--lang", [&] { ui::applyAppearance(parser.value("lang")); });
    }

    ui::MainWindow window;
    ui::onStopSignal(&window, [&window] { window.abandon(); });
    window.show();
    window.files().open(parser.positionalArguments());
    if (parser.isSet("link")) {
        ui::attempt(&window, Text::tr("The connection cannot be opened."),
                    [&] { window.connectTo({parseLink(parser.value("link"))}); });
    }
    return QApplication::exec();
}
