#include "ui/history/history_dialog.h"

#include "ui/review/value_rows.h"

#include <QFileInfo>

namespace r7::ui {

HistoryDialog::HistoryDialog(Session& session, const Station& station, QWidget* parent)
    : QDialog(parent), canRestore_(station.linked() != nullptr), all_(new QCheckBox(Text::tr("Show equal values too"))),
      rows_(table({{}, {}, {}}, "history.rows")),
      restore_(primary(button(Text::tr("Restore this backup…"), "history.restore", this,
                              [this, &session, address = station.address()] {
                                  ParameterFile file = sources_.at(list_->currentRow()).file;
                                  file.station = address;
                                  accept();
                                  emit session.writeRequested(file);
                              }))) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Text::tr("History of %1").arg(station.title()));
    setProperty("manual", "machines#compare");
    list_->setObjectName("history.sources");
    list_->setAccessibleName(Text::tr("History"));
    list_->setProperty("steps", true);
    list_->ensurePolished(); // or the rows are laid out without their padding
    list_->setFixedWidth(px(300));
    list_->setWordWrap(true);
    list_->setTextElideMode(Qt::ElideNone);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    against_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    against_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    against_->setObjectName("history.against");
    against_->setAccessibleName(Text::tr("Compared with"));
    collect(station);
    list_->setCurrentRow(0);
    against_->setCurrentIndex(1); // the module if it has been read, or else the defaults
    QVBoxLayout* left = column({list_});
    QVBoxLayout* right = column({row({label(Text::tr("Compared with")), against_, all_}), rows_, summary_});
    QHBoxLayout* both = row({left, right});
    both->setStretch(1, 1);
    setLayout(
        column({both, row({1, button(Text::tr("Close"), "history.close", this, [this] { reject(); }), restore_})}));
    layout()->setContentsMargins(16, 14, 16, 14);
    resize(roomFor(*this, 1080, 540));
    connect(list_, &QListWidget::currentRowChanged, this, &HistoryDialog::compare);
    connect(against_, &QComboBox::currentIndexChanged, this, &HistoryDialog::compare);
    connect(all_, &QCheckBox::toggled, this, &HistoryDialog::compare);
    compare();

    const ModuleState* module = station.linked();
    session.keeper.run(
        this,
        [store = session.store, subject = station.subject(),
         device = module != nullptr ? std::optional(module->device) : std::nullopt] {
            return backupsOf(store.at(subject), subject, device);
        },
        [this, left](const std::vector<Source>& backups) {
            list(backups);
            if (backups.empty()) {
                left->addWidget(paragraph(Text::tr("There are no backups yet. One is saved before every write.")));
            }
        },
        [this](const Error& error) { summary_->say(Tone::Bad, error.text()); });
}

/// Only a backup that is sure to be the right one is chosen for the user.
void HistoryDialog::list(const std::vector<Source>& sources) {
    for (const Source& source : sources) {
        sources_.push_back(source);
        new QListWidgetItem(icon(source.isBackup ? "history" : "file", Tone::Muted), source.title, list_);
        against_->addItem(QString(source.title).replace('\n', ", "));
        if (source.isSure) {
            list_->setCurrentRow(list_->count() - 1);
        }
    }
}

void HistoryDialog::collect(const Station& station) {
    const Model& model = *station.model();
    const ModuleState* module = station.linked();
    list({{Text::tr("File"), station.draft(), {}, Text::tr("Not set")}});
    if (module != nullptr && module->values) {
        list({{Text::tr("Module"),
               {.model = &model, .values = *module->values},
               module->device.reach,
               Text::tr("Not read")}});
    }
    list({{Text::tr("Factory defaults"), {.model = &model, .values = model.defaults()}}});
}

std::vector<HistoryDialog::Source> HistoryDialog::backupsOf(const BackupStore& store, const Subject& subject,
                                                            const std::optional<DeviceInfo>& device) {
    const Identity own = Record(store).unitFor(subject);
    const QString& serial = own.serial;
    std::optional<Backup> sure = store.latest(own);
    if (!sure && device) {
        sure = store.predecessors(device->identity, device->link).certain;
    }

    std::vector<Source> sources;
    for (const Backup& backup : store.backups()) {
        const ParameterFile& file = backup.file;
        // Backups of other units at this station are what a replacement is set up from.
        if (file.model->deviceCode != subject.file.model->deviceCode ||
            (file.serial != serial && file.station != subject.file.station)) {
            continue;
        }
        const Text unit = (file.serial == serial || serial.isEmpty() ? Text::tr("Backup of %1")
                                                                     : Text::tr("Backup of another module, %1"))
                              .arg(file.serial);
        const Text where = backup.simulated ? Text::tr("%1 (simulated)").arg(backup.link) : Text(backup.link);
        const QString copy = backup.automatic ? QString() : '\n' + QFileInfo(backup.path).fileName();
        sources.push_back(
            {.title =
                 (timeText(backup.time).left(19) + '\n' + unit.str() + '\n' + where.str().trimmed()).trimmed() + copy,
             .file = file,
             .absent = Text::tr("Not read"),
             .isBackup = true,
             .caution = device ? cautionAbout(backup, *device) : Text(),
             .isSure = sure && backup.automatic && sure->time == backup.time && sure->file.serial == file.serial});
    }
    return sources;
}

void HistoryDialog::compare() {
    const Source& left = sources_.at(std::max(0, list_->currentRow()));
    const Source& right = sources_.at(against_->currentIndex());
    const Model& model = *sources_.front().file.model;
    // A coarse reading must be the right side of the comparison, wherever it is shown.
    const bool swapped = !left.reach.empty();
    const std::vector<DiffRow> rows = swapped ? diff(model, right.file.values, left.file.values, left.reach)
                                              : diff(model, left.file.values, right.file.values, right.reach);
    rows_->clear();
    rows_->setHeaderLabels({Text::tr("Parameter"), left.title.section('\n', 0, 0), right.title.section('\n', 0, 0)});
    for (const DiffRow& line : rows) {
        if (line.comparison == Comparison::Same && !all_->isChecked()) {
            continue;
        }
        QTreeWidgetItem* item = valueRow(model, *line.descriptor, swapped ? line.right : line.left,
                                         swapped ? line.left : line.right, {left.absent, right.absent});
        item->setIcon(0, line.comparison == Comparison::Different
                             ? icon("differs", Tone::Warning)
                             : iconOf(line.comparison == Comparison::Same ? Tone::Good : Tone::Muted));
        rows_->addTopLevelItem(item);
    }
    rows_->expandAll();
    fitColumns(rows_);
    const int same = countOf(rows, Comparison::Same);
    const int different = countOf(rows, Comparison::Different);
    summary_->say(same > 0 && same == std::ssize(rows) ? Tone::Good : Tone::Accent,
                  Text::tr("%1 match, %2 differ, %3 on one side only.")
                      .arg(same, different, std::ssize(rows) - same - different));
    if (!left.caution.isEmpty()) {
        summary_->say(Tone::Warning, sentences({left.caution, summary_->text()}));
    }
    restore_->setEnabled(left.isBackup && canRestore_);
}

} // namespace r7::ui
