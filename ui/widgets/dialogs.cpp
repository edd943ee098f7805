#include "ui/widgets/dialogs.h"

#include "core/diagnostics/flags.h"
#include "ui/settings/settings.h"
#include "ui/widgets/controls.h"

#include <QFileDialog>
#include <QMessageBox>

namespace r7::ui {
namespace {

void fill(QMessageBox& box, const QString& title, const QString& detail) {
    constexpr int mostLines = 12;
    box.setWindowTitle("R7 Studio");
    box.setTextFormat(Qt::PlainText);
    box.setText(title);
    box.setInformativeText(plainTip(detail.section('\n', 0, mostLines - 1)));
    if (detail.count('\n') >= mostLines) {
        box.setDetailedText(detail);
    }
}

QStringList run(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    const bool isFolder = dialog.fileMode() == QFileDialog::Directory;
    keepSetting("folder", isFolder ? dialog.selectedFiles().value(0) : dialog.directory().absolutePath());
    return dialog.selectedFiles();
}

QStringList pick(QWidget* parent, const QString& title, const QString& filter, QFileDialog::FileMode mode) {
    QFileDialog dialog(parent, title, userSetting("folder").toString(), filter);
    dialog.setFileMode(mode);
    return run(dialog);
}

QString endingOf(const QString& filter) {
    return filter.section('*', 1, 1).section(')', 0, 0).trimmed();
}

} // namespace

int ask(QWidget* parent, const QString& question, const QString& detail, const QStringList& answers) {
    QMessageBox box(parent);
    fill(box, question, detail);
    box.setIconPixmap(iconOf(Tone::Warning).pixmap(36, 36));
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers) {
        buttons << box.addButton(answer, QMessageBox::AcceptRole);
        buttons.back()->setObjectName(buttons.size() == 1 ? "yes" : "no"); // which gives it its letter in Japanese
    }
    box.setDefaultButton(box.addButton(QMessageBox::Cancel));
    box.defaultButton()->setObjectName("cancel");
    box.exec();
    return static_cast<int>(buttons.indexOf(box.clickedButton()));
}

bool attempt(QWidget* parent, const QString& title, const std::function<void()>& operation) {
    try {
        operation();
        return true;
    } catch (const Error& error) {
        QMessageBox box(parent);
        fill(box, title, withoutFlags(error.text()));
        box.setIconPixmap(iconOf(Tone::Bad).pixmap(36, 36));
        box.exec();
        return false;
    }
}

QStringList pickFiles(QWidget* parent, const QString& title, const QString& filter) {
    return pick(parent, title, filter, QFileDialog::ExistingFiles);
}

QString pickFile(QWidget* parent, const QString& title, const QString& filter) {
    return pick(parent, title, filter, QFileDialog::ExistingFile).value(0);
}

QString pickFolder(QWidget* parent, const QString& title) {
    return pick(parent, title, {}, QFileDialog::Directory).value(0);
}

QString pickSaveName(QWidget* parent, const QString& title, const QString& proposal, const QStringList& filters) {
    QFileDialog dialog(parent, title, userSetting("folder").toString());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.selectFile(proposal);

    QString path = run(dialog).value(0);
    if (path.isEmpty() || std::ranges::any_of(filters, [&](const QString& filter) {
            return path.endsWith(endingOf(filter), Qt::CaseInsensitive);
        })) {
        return path;
    }

    // The dialog has checked only the name as it was typed.
    path += endingOf(dialog.selectedNameFilter());
    const bool mayWrite = !QFileInfo::exists(path) ||
                          ask(parent, Text::tr("%1 already exists. Replace it?").arg(QFileInfo(path).fileName()), {},
                              {Text::tr("Replace")}) == 0;
    return mayWrite ? path : QString();
}

} // namespace r7::ui
