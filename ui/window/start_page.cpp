#include "ui/window/start_page.h"

#include "ui/widgets/controls.h"

#include <QDir>
#include <QMenu>

namespace r7::ui {
namespace {

QPushButton* tile(const QString& name, const QString& iconName, const QString& title, const QString& detail,
                  const std::function<void(QPushButton*)>& clicked) {
    auto* made = new QPushButton;
    made->setObjectName(name);
    made->setProperty("tile", true);
    made->setAccessibleName(title);
    made->setAccessibleDescription(detail);
    made->setAutoDefault(true);
    made->setFixedSize(px(380), px(92));

    auto* picture = new QLabel;
    picture->setPixmap(icon(iconName, Tone::Accent).pixmap(32, 32));
    QVBoxLayout* words = column({stretch(), heading(title), paragraph(detail), stretch()});
    words->setSpacing(2);

    QHBoxLayout* layout = row({picture});
    layout->addLayout(words, 1);
    layout->setContentsMargins(18, 4, 14, 4);
    layout->setSpacing(16);
    made->setLayout(layout);
    QObject::connect(made, &QPushButton::clicked, made, [made, clicked] { clicked(made); });
    return made;
}

QLayout* recentList(FileActions& files) {
    QVBoxLayout* list = column({heading(Text::tr("Recent"), 1)});
    list->setSpacing(0);
    for (const QString& path : recent("files").mid(0, 4)) {
        const QFileInfo file(path);
        QToolButton* entry =
            toolButton(file.isDir() ? "folder" : "file", QString(file.fileName()).replace('&', "&&"), "recent");
        entry->setToolTip(plainTip(QDir::toNativeSeparators(path)));
        QObject::connect(entry, &QToolButton::clicked, entry, [&files, path] { files.open({path}); });
        list->addLayout(
            row({entry,
                 label(entry->fontMetrics().elidedText(QDir::toNativeSeparators(file.path()), Qt::ElideMiddle, 420),
                       Tone::Muted),
                 stretch()}));
    }

    if (list->count() == 1) {
        list->addWidget(
            label(Text::tr("Files that you open appear here. You can also drop them on this window."), Tone::Muted));
    }
    return list;
}

} // namespace

QWidget* makeStartPage(Commands& commands, FileActions& files) {
    const auto triggers = [](QAction* action) { return [action](QPushButton*) { action->trigger(); }; };
    auto* logo = new QLabel;
    logo->setPixmap(icon("r7studio").pixmap(64, 64));

    QVBoxLayout* name =
        column({heading("R7 Studio", 2.2),
                label(Text::tr("Set up, calibrate and watch R7G4HML3 MECHATROLINK-III I/O modules."), Tone::Muted)});
    name->setSpacing(0);
    QHBoxLayout* title = row({logo, name, stretch()});
    title->setSpacing(16);

    auto* tiles = new QGridLayout;
    tiles->setSpacing(12);
    tiles->addWidget(tile("start.simulate", "simulator", Text::tr("Try the simulated modules"),
                          Text::tr("A synchro, two load cells and an encoder. Nothing real can move."),
                          triggers(commands.simulate)),
                     0, 0);
    tiles->addWidget(tile("start.connect", "plug", Text::tr("Connect to a machine"),
                          Text::tr("Through its controller, or a module's configurator jack."),
                          triggers(commands.connectLink)),
                     0, 1);
    tiles->addWidget(
        tile("start.new", "new", Text::tr("New"),
             Text::tr("A machine, or one parameter file with a model's factory defaults."),
             [&commands](QPushButton* from) { commands.newMenu->popup(from->mapToGlobal(from->rect().center())); }),
        1, 0);
    tiles->addWidget(
        tile("start.open", "folder", Text::tr("Open"), Text::tr("A parameter file, a machine's folder or a recording."),
             [&commands](QPushButton* from) { commands.openMenu->popup(from->mapToGlobal(from->rect().center())); }),
        1, 1);

    QVBoxLayout* content = column({stretch(2), title, tiles, recentList(files), stretch(3),
                                   paragraph(Text::tr("R7 Studio follows the manuals, but has not been tried on a "
                                                      "physical module. It is not a product of MG Co."))});
    content->setSpacing(24);

    QHBoxLayout* centred = row({stretch(), content, stretch()});
    centred->setContentsMargins(16, 16, 16, 16);
    return scrolling(centred);
}

} // namespace r7::ui
