// Compares any two of a station's file, module, defaults and backups, and restores a backup.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QListWidget>

namespace r7::ui {

class HistoryDialog : public QDialog {
    Q_OBJECT

public:
    HistoryDialog(Session& session, const Station& station, QWidget* parent);

private:
    struct Source {
        QString title;
        ParameterFile file;
        ReachMap reach;
        Text absent; // what it means for a key to be missing
        bool isBackup = false;
        Text caution;
        bool isSure = false;
    };

    static std::vector<Source> backupsOf(const BackupStore& store, const Subject& subject,
                                         const std::optional<DeviceInfo>& device);
    void collect(const Station& station);
    void list(const std::vector<Source>& sources);
    void compare();

    std::vector<Source> sources_;
    bool canRestore_;
    QListWidget* list_ = new QListWidget;
    QComboBox* against_ = new QComboBox;
    QCheckBox* all_;
    QTreeWidget* rows_;
    Message* summary_ = new Message("history.summary");
    QPushButton* restore_;
};

} // namespace r7::ui
