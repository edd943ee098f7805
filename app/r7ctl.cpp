// The command line.
#include "cli/commands/commands.h"

#include <QGuiApplication>

#include <algorithm>

int main(int argc, char** argv) {
    // Only a PDF needs fonts. They come from a platform that wants no display.
    const bool needsFonts =
        std::any_of(argv, argv + argc, [](const char* word) { return QByteArray(word).toLower().endsWith(".pdf"); });
    if (needsFonts && QSysInfo::kernelType() == "linux") {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const std::unique_ptr<QCoreApplication> application =
        needsFonts ? std::make_unique<QGuiApplication>(argc, argv) : std::make_unique<QCoreApplication>(argc, argv);
    QCoreApplication::setApplicationName("r7studio"); // shares its backups with the window
    return r7::cli::runCtl(QCoreApplication::arguments());
}
