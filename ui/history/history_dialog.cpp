#include "ui/history/history_dialog.h"

#include "core/machine/folder.h"
#include "ui/history/date_question.h"
#include "ui/widgets/form_dialog.h"

#include <QHeaderView>

namespace r7::ui {
namespace {

constexpr int wholeMachine = 0;
enum TimelineColumn { WhenColumn, WhereColumn, WhatColumn, WhoColumn };

/// The module first, if it has been read.
std::vector<ValueSource> presentValuesOf(const Station& station) {
    std::vector<ValueSource> sources;
    if (const ModuleState* module = station.linked(); module != nullptr && module->values) {
        sources.push_back({Text::tr("Module read at %1").arg(module->readAt.toString("HH:mm:ss")),
                           {.model = station.model(), .values = *module->values},
                           module->device.reach,
                           Text::tr("Not read")});
    }
    sources.push_back({Text::tr("File"), station.draft(), {}, Text::tr("Not set")});
    return sources;
}

QString wordsOf(const TimelineRow& row) {
    QStringList origin{row.time.isValid() ? timeText(row.time) : QString(), row.by,
                       row.serial.isEmpty() ? Text() : Text::tr("serial %1").arg(row.serial)};
    origin.removeAll(QString());

    QStringList lines{row.what, origin.join(" · ")};
    std::ranges::transform(row.details, std::back_inserter(lines), &Text::str);
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace

HistoryDialog::HistoryDialog(Session& session, QWidget* parent) : HistoryDialog(session, wholeMachine, parent) {}

HistoryDialog::HistoryDialog(Session& session, const Station& station, QWidget* parent)
    : HistoryDialog(session, station.address(), parent) {}

HistoryDialog::HistoryDialog(Session& session, int address, QWidget* parent) : QDialog(parent), session_(session) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Text::tr("History"));
    setProperty("manual", "machines#history");

    scope_->addItem(Text::tr("All stations"), wholeMachine);
    for (const auto& [at, station] : session.workspace.stations()) {
        if (station->model() != nullptr) {
            scope_->addItem(station->title(), at);
        }
    }
    scope_->setCurrentIndex(scope_->findData(address));
    arrange();

    connect(scope_, &QComboBox::currentIndexChanged, this, &HistoryDialog::fetch);
    connect(timeline_, &QTreeWidget::currentItemChanged, this, &HistoryDialog::showEntry);
    connect(after_, &QRadioButton::toggled, this, &HistoryDialog::showEntry);
    fetch();
}

void HistoryDialog::arrange() {
    scope_->setObjectName("history.scope");
    scope_->setAccessibleName(Text::tr("Stations"));
    scope_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    scope_->setMinimumContentsLength(24);
    timeline_->header()->setStretchLastSection(false);
    timeline_->header()->setSectionResizeMode(WhatColumn, QHeaderView::Stretch);
    timeline_->setColumnWidth(WhoColumn, px(90));
    entry_->setObjectName("history.entry");
    entry_->setAccessibleName(Text::tr("What was done"));
    entry_->setReadOnly(true);
    entry_->setTabChangesFocus(true);
    entry_->setMinimumHeight(px(90));
    before_->setObjectName("history.before");
    after_->setObjectName("history.after");
    after_->setChecked(true);

    QVBoxLayout* right = column({entry_, row({before_, after_, stretch()}), comparison_});
    right->setStretch(0, 2);
    right->setStretch(2, 3);
    QHBoxLayout* both = row({column({row({scope_, stretch(), note_}), timeline_}), right});
    both->setSpacing(14);
    both->setStretch(0, 1);
    both->setStretch(1, 1);
    QHBoxLayout* buttons = row(
        {message_, stretch(), date_, button(Text::tr("Close"), "history.close", this, [this] { reject(); }), restore_});
    buttons->setStretch(0, 100);

    setLayout(column({both, buttons}));
    layout()->setContentsMargins(16, 14, 16, 14);
    resize(roomFor(*this, 1240, 620));
    timeline_->setFocus();
}

void HistoryDialog::fetch() {
    const int scope = scope_->currentData().toInt();
    std::vector<TimelineStation> stations;
    std::vector<TimelineRow> present;
    for (const auto& [address, station] : session_.workspace.stations()) {
        if (station->model() == nullptr || (scope != wholeMachine && scope != address)) {
            continue;
        }

        stations.push_back(
            {station->subject(), station->linked() != nullptr ? std::optional(station->module->device) : std::nullopt});
        for (const ValueSource& source : scope == address ? presentValuesOf(*station) : std::vector<ValueSource>()) {
            present.push_back({.station = address, .icon = "file", .what = source.title, .after = source});
        }
    }

    const QString folder = session_.workspace.folder();
    note_->setEnabled(!folder.isEmpty());
    list(present);
    session_.keeper.run(
        this,
        [store = session_.store, stations, folder = scope == wholeMachine ? folder : QString()] {
            return timelineRows(store, stations, folder);
        },
        [this, present, scope](std::vector<TimelineRow> rows) {
            if (scope != scope_->currentData().toInt()) {
                return;
            }
            message_->say(Tone::Muted, rows.empty() ? Text::tr("Nothing has been done here yet.") : Text());
            rows.insert(rows.begin(), present.begin(), present.end());
            list(std::move(rows));
        },
        [this](const Error& error) { message_->say(Tone::Bad, error.text()); });
}

void HistoryDialog::list(std::vector<TimelineRow> rows) {
    {
        const QSignalBlocker quiet(timeline_);
        timeline_->clear();
        rows_ = std::move(rows);
        for (const TimelineRow& each : rows_) {
            const bool isPresent = each.icon == "file" || each.isOffered;
            auto* item = new QTreeWidgetItem(
                timeline_, QStringList{isPresent ? Text::tr("Now").str() : timeText(each.time).left(16),
                                       each.station != wholeMachine ? hex(each.station) : QString(),
                                       each.what.str().simplified(), each.by});
            item->setIcon(WhatColumn, icon(each.icon, each.icon == "error" ? Tone::Bad : Tone::Muted));
            item->setToolTip(WhatColumn, plainTip(each.what));
        }

        const auto newest = std::ranges::find_if(rows_, [](const TimelineRow& each) { return each.icon != "file"; });
        timeline_->setCurrentItem(
            timeline_->topLevelItem(newest == rows_.end() ? 0 : static_cast<int>(newest - rows_.begin())));
    }

    timeline_->setColumnHidden(WhereColumn, scope_->currentData() != wholeMachine);
    timeline_->resizeColumnToContents(WhenColumn);
    timeline_->resizeColumnToContents(WhereColumn);
    showEntry();
}

const TimelineRow* HistoryDialog::chosenRow() const {
    const int at = timeline_->currentIndex().row();
    return at >= 0 && at < std::ssize(rows_) ? &rows_[at] : nullptr;
}

const ValueSource* HistoryDialog::chosenValues() const {
    const TimelineRow* chosen = chosenRow();
    if (chosen == nullptr || !chosen->after) {
        return nullptr;
    }
    return chosen->before && before_->isChecked() ? &*chosen->before : &*chosen->after;
}

std::vector<ValueSource> HistoryDialog::othersAt(const Station& station) const {
    std::vector<ValueSource> others = presentValuesOf(station);
    if (chosenRow()->isOffered) {
        std::ranges::reverse(others); // where the file differs matters more than what the spare came with
    }
    others.push_back({Text::tr("Factory defaults"), {.model = station.model(), .values = station.model()->defaults()}});

    for (const TimelineRow& each : rows_) {
        const bool isNews =
            each.after && each.after->canRestore && each.after->file.values != others.back().file.values;
        if (each.station == station.address() && isNews) {
            others.push_back(*each.after);
        }
    }
    return others;
}

void HistoryDialog::showEntry() {
    const TimelineRow* chosen = chosenRow();
    const Station* station = chosen != nullptr ? session_.workspace.at(chosen->station) : nullptr;
    const ValueSource* values = station != nullptr ? chosenValues() : nullptr;
    entry_->setPlainText(chosen != nullptr ? wordsOf(*chosen) : QString());
    date_->setVisible(station != nullptr && chosen->mark);
    before_->setVisible(values != nullptr && chosen->before);
    after_->setVisible(values != nullptr && chosen->before);
    comparison_->setVisible(values != nullptr);
    if (values != nullptr) {
        comparison_->present(*values, othersAt(*station));
    }

    const bool isRestorable = values != nullptr && values->canRestore;
    restore_->setEnabled(isRestorable && station->linked() != nullptr);
    restore_->setToolTip(isRestorable && !restore_->isEnabled() ? Text::tr("Connect to the module first.") : Text());
}

void HistoryDialog::restore() {
    const int address = chosenRow()->station;
    const bool isOffered = chosenRow()->isOffered;
    const ValueSource source = *chosenValues();
    Session& session = session_;
    accept();
    if (isOffered) {
        emit session.replacementRequested(address);
        return;
    }

    ParameterFile file = source.file;
    file.station = address;
    std::erase_if(file.values, [&source](const auto& entry) { return source.own.contains(entry.first); });
    emit session.writeRequested(file);
}

void HistoryDialog::addNote() {
    auto* text = new QLineEdit;
    text->setObjectName("note.text");
    text->setMaxLength(longestNote);
    auto* form = new QFormLayout;
    text->setAccessibleName(Text::tr("Add a note"));
    form->addRow(label(scope_->currentText()));
    form->addRow(text);
    form->addRow(paragraph(Text::tr("A note cannot be changed later, and outdates no result. If you replaced a sensor, "
                                    "calibrate and check again.")));

    // Not on the keeper's thread: the words must stay in their field if they cannot be kept.
    const auto keep = [this, text] {
        r7::addNote(session_.store, session_.workspace.folder(), scope_->currentData().toInt(), text->text());
    };
    if (runForm(this, Text::tr("Add a note"), form, keep, Text::tr("Add"))) {
        session_.rereadLogbooks();
        fetch();
    }
}

void HistoryDialog::setDate() {
    const TimelineRow chosen = *chosenRow();
    if (Station* station = session_.workspace.at(chosen.station);
        station != nullptr && askForDate(session_, *station, {*chosen.mark}, this)) {
        fetch();
    }
}

} // namespace r7::ui
