// The command line.
#include "cli/commands/commands.h"

#include <QGuiApplication>

#include <algorithm>

int main(int argc, char** argv) {
    // Only a PDF needs fonts. They come from a platform that wants no display.
    const auto hasWord = [&](const auto& test) {
        return std::any_of(argv, argv + argc, [&test](const char* word) { return test(QByteArray(word).toLower()); });
    };

    const bool namesOutput =
        hasWord([](const QByteArray& word) { return word.startsWith("-o") || word.startsWith("--output"); });
    const bool needsFonts = hasWord(
        [namesOutput](const QByteArray& word) { return word.endsWith(".pdf") || (word == "report" && !namesOutput); });
    if (needsFonts && QSysInfo::kernelType() == "linux") {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }

    const std::unique_ptr<QCoreApplication> application =
        needsFonts ? std::make_unique<QGuiApplication>(argc, argv) : std::make_unique<QCoreApplication>(argc, argv);
    QCoreApplication::setApplicationName("r7studio"); // shares its backups with the window
    return r7::cli::runCtl(QCoreApplication::arguments());
}
