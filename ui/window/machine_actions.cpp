#include "ui/window/machine_actions.h"

#include "core/diagnostics/language.h"
#include "core/machine/folder.h"
#include "core/platform/places.h"
#include "core/platform/text_file.h"
#include "ui/widgets/dialogs.h"

#include <QDir>

namespace r7::ui {

void newMachine(FileActions& files, QWidget* window) {
    if (const QString folder = pickFolder(window, Text::tr("Choose a folder for the machine")); !folder.isEmpty()) {
        files.startMachine(folder);
    }
}

void newMachineLikeThis(Session& session, FileActions& files, QWidget* window) {
    const QString original = session.workspace.folder();
    const QString title = Text::tr("New machine like this one");
    if (!session.workspace.unsaved().empty() &&
        ask(window, Text::tr("Save the changes first?"), Text::tr("The new machine is made from the saved files."),
            {Text::tr("Save")}) == 0) {
        files.saveAll();
    }

    const QString folder = session.workspace.unsaved().empty() ? pickFolder(window, title) : QString();
    if (!folder.isEmpty() && attempt(window, title, [&] { copyAsNewMachine(original, folder); })) {
        session.disconnectLink(); // those modules are the old machine's
        files.open({folder});
        session.notices.post(
            {"machine.copied", Tone::Good,
             Text::tr(
                 "The new machine has the same parameters, without serial numbers, angle offsets and output trims.")});
    }
}

void openExample(FileActions& files, QWidget* window) {
    const QString name = currentLanguage() == "ja" ? "winder-ja" : "winder";
    const QDir folder(ownFolder(QStandardPaths::AppDataLocation) + "/examples/" + name);
    const auto unpack = [&] {
        makeFolder(folder.path());
        for (const QFileInfo& file : QDir(":/examples/" + name).entryInfoList(QDir::Files)) {
            if (!folder.exists(file.fileName())) {
                writeFile(folder.filePath(file.fileName()), readBytes(file.filePath(), file.size()));
            }
        }
    };
    if (attempt(window, Text::tr("The file cannot be opened."), unpack)) {
        files.open({folder.path()});
    }
}

} // namespace r7::ui
