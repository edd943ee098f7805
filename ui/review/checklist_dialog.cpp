#include "ui/review/checklist_dialog.h"

#include "printing/report_file.h"
#include "ui/widgets/dialogs.h"

#include <QPrintDialog>
#include <QPrinter>
#include <QTreeWidget>

namespace r7::ui {

bool printDocument(QWidget* parent, const QString& html) {
    QPrinter printer;
    printer.setPageMargins({15, 14, 15, 12}, QPageLayout::Millimeter);
    if (QPrintDialog(&printer, parent).exec() != QDialog::Accepted) {
        return false;
    }
    printHtml(html, printer);
    return true;
}

ChecklistDialog::ChecklistDialog(Session& session, const std::vector<Subject>& subjects, QWidget* parent)
    : QDialog(parent), session_(session), tree_(table({Text::tr("Parameter"), Text::tr("Value")}, "checklist.items")) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Text::tr("Checklist"));
    setProperty("manual", "stock-modules#enter-the-remaining-values");
    for (const Subject& subject : subjects) {
        const Station* station = session.workspace.at(subject.file.station);
        const ReachMap reach = station != nullptr ? station->reach() : ReachMap();
        const ParameterSet read = station != nullptr ? station->readValues() : ParameterSet();
        const History history = station != nullptr ? station->history.value_or(History()) : History();
        const Standings standings = standingsOf(withoutForeign(subject.file, history), read, reach, history.proofs);
        lists_.push_back({subject, checklistOf(standings, reach)});
    }
    const auto print = [this] { attempt(message_, [this] { printDocument(this, checklistHtml(lists_)); }); };
    QVBoxLayout* content =
        column({heading(Text::tr("Enter the remaining values in R7CFG"), 1.25),
                paragraph(checklistAdvice(), Tone::Plain), tree_, message_,
                row({button(Text::tr("Print…"), "checklist.print", this, print),
                     button(Text::tr("Save as…"), "checklist.save", this, [this] { save(); }), stretch(),
                     primary(button(Text::tr("Close"), "checklist.close", this, [this] { accept(); }))})});
    content->setContentsMargins(18, 14, 18, 14);
    setLayout(content);
    resize(roomFor(*this, 680, 540));
    fill();
    // A value that was read as different counts only once it is read as equal.
    for (const Checklist& list : lists_) {
        if (countOf(list.items, Standing::State::Differs) > 0) {
            connect(this, &QDialog::finished, &session,
                    [&session, address = list.subject.file.station] { session.read(address); });
        }
    }
    connect(tree_, &QTreeWidget::itemChanged, this, &ChecklistDialog::tick);
}

void ChecklistDialog::fill() {
    tree_->setIndentation(18);
    for (const Checklist& list : lists_) {
        auto* head = new QTreeWidgetItem(tree_, QStringList{list.title()});
        head->setFont(0, scaledFont(1, true));
        head->setFirstColumnSpanned(true);
        for (const Standing& standing : list.items) {
            const std::vector<QStringList> rows = rowsOf(*list.subject.file.model, standing);
            auto* item = new QTreeWidgetItem(head, rows.front());
            item->setFont(1, scaledFont(1, true));
            item->setCheckState(0, standing.state == Standing::State::ByHand ? Qt::Checked : Qt::Unchecked);
            for (std::size_t i = 1; i < rows.size(); ++i) {
                new QTreeWidgetItem(item, rows[i]);
            }
        }
    }
    tree_->expandAll();
    tree_->setColumnWidth(0, px(380));
    count();
}

void ChecklistDialog::tick(QTreeWidgetItem* item) {
    Checklist& list = lists_.at(tree_->indexOfTopLevelItem(item->parent()));
    Standing& standing = list.items.at(item->parent()->indexOfChild(item));
    const bool entered = item->checkState(0) == Qt::Checked;
    Session& session = session_;
    session.keeper.run(
        &session,
        [record = Record(session.store), subject = list.subject, key = standing.descriptor->key, entered] {
            record.tick(subject, {key}, entered);
            return true;
        },
        [&session, dialog = QPointer(this), &standing, entered, address = list.subject.file.station](bool) {
            if (Station* station = session.workspace.at(address)) {
                session.updateRecord(*station);
            }
            if (dialog) {
                standing.state = entered ? Standing::State::ByHand : Standing::State::Open;
                dialog->count();
            }
        },
        [&session, dialog = QPointer(this), item, entered](const Error& error) {
            if (!dialog) {
                session.notices.post({"record", Tone::Bad, error.text()});
                return;
            }
            const QSignalBlocker quiet(dialog->tree_);
            item->setCheckState(0, entered ? Qt::Unchecked : Qt::Checked);
            dialog->message_->say(Tone::Bad, error.text());
        });
}

void ChecklistDialog::count() {
    std::ptrdiff_t open = 0;
    for (const Checklist& list : lists_) {
        open += std::ssize(list.items) - countOf(list.items, Standing::State::ByHand);
    }
    message_->say(
        Tone::Accent,
        sentences({open > 0 ? Text::tr("Still to enter: %1.").arg(open) : Text::tr("No values are left to enter."),
                   Text::tr("Ticked values are reported as entered by hand, because they were not read back.")}));
}

void ChecklistDialog::save() {
    const QString path = pickSaveName(this, Text::tr("Checklist"), "checklist", {"PDF (*.pdf)", "HTML (*.html)"});
    if (!path.isEmpty() && attempt(message_, [&] { saveChecklist(lists_, path); })) {
        message_->say(Tone::Good, Text::tr("Saved %1.").arg(path));
    }
}

} // namespace r7::ui
