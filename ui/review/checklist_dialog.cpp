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
        addList(lists_.emplace_back(Checklist{subject, checklistOf(standings, reach)}), history.proofs);
    }
    const auto print = [this] { attempt(message_, [this] { printDocument(this, checklistHtml(lists_)); }); };
    QVBoxLayout* content = column(
        {heading(Text::tr("Enter the remaining values in R7CFG"), 1.25), paragraph(checklistAdvice(), Tone::Plain),
         paragraph(Text::tr("Is the module already set up? Then change nothing in it. Close this, and put what R7CFG "
                            "shows into the file, under Parameters."),
                   Tone::Muted),
         tree_, message_,
         row({button(Text::tr("Print…"), "checklist.print", this, print),
              button(Text::tr("Save as…"), "checklist.save", this, [this] { save(); }), stretch(),
              button(Text::tr("Close"), "checklist.close", this, [this] { accept(); }), next_})});
    content->setContentsMargins(18, 14, 18, 14);
    setLayout(content);
    resize(roomFor(*this, 720, 640));

    next_->setHidden(qobject_cast<QDialog*>(parent) != nullptr); // that dialog has more to do
    tree_->setIndentation(18);
    tree_->expandAll();
    tree_->setColumnWidth(0, px(380));
    count();

    // A value that was read as different counts only once it is read as equal.
    for (const Checklist& list : lists_) {
        if (countOf(list.items, Standing::State::Differs) > 0) {
            next_->hide();
            connect(this, &QDialog::finished, &session,
                    [&session, address = list.subject.file.station] { session.read(address); });
        }
    }
    connect(tree_, &QTreeWidget::itemChanged, this, &ChecklistDialog::tick);
}

/// The values that are to be changed come first, with a tick each. Those at the factory's share one.
void ChecklistDialog::addList(const Checklist& list, const Proofs& proofs) {
    const Model& model = *list.subject.file.model;
    auto* head = new QTreeWidgetItem(tree_, QStringList{list.title()});
    head->setFont(0, boldFont(1));
    head->setFirstColumnSpanned(true);
    const auto makeTickable = [](QTreeWidgetItem* item, const Standings& standings) {
        QStringList keys;
        std::ranges::transform(standings, std::back_inserter(keys),
                               [](const Standing& each) { return each.descriptor->key; });
        item->setData(0, Qt::UserRole, keys);
        item->setCheckState(0,
                            countOf(standings, Standing::State::ByHand) == keys.size() ? Qt::Checked : Qt::Unchecked);
    };

    Standings rest;
    for (const Standing& standing : list.items) {
        if (isLeftAtFactory(standing, proofs)) {
            rest.push_back(standing);
            continue;
        }

        const std::vector<QStringList> rows = rowsOf(model, standing);
        auto* item = new QTreeWidgetItem(head, rows.front());
        item->setFont(1, boldFont(1));
        makeTickable(item, {standing});
        for (std::size_t i = 1; i < rows.size(); ++i) {
            new QTreeWidgetItem(item, rows[i]);
        }
    }
    if (rest.empty()) {
        return;
    }

    auto* together =
        new QTreeWidgetItem(head, QStringList{Text::tr("R7CFG shows the factory default for each of these:")});
    together->setFirstColumnSpanned(true);
    makeTickable(together, rest);
    for (const Standing& standing : rest) {
        auto* item = new QTreeWidgetItem(together, rowsOf(model, standing).front());
        item->setForeground(0, colorOf(Tone::Muted));
    }
}

void ChecklistDialog::tick(QTreeWidgetItem* item) {
    Checklist& list = lists_.at(tree_->indexOfTopLevelItem(item->parent()));
    const QStringList keys = item->data(0, Qt::UserRole).toStringList();
    const bool entered = item->checkState(0) == Qt::Checked;
    Session& session = session_;
    session.keeper.run(
        &session,
        [record = Record(session.store), subject = list.subject, keys, entered] {
            record.tick(subject, keys, entered);
            return true;
        },
        [&session, dialog = QPointer(this), &list, keys, entered, address = list.subject.file.station](bool) {
            if (Station* station = session.workspace.at(address)) {
                session.updateRecord(*station);
            }
            if (!dialog) {
                return;
            }
            for (Standing& standing : list.items) {
                if (keys.contains(standing.descriptor->key)) {
                    standing.state = entered ? Standing::State::ByHand : Standing::State::Open;
                }
            }
            dialog->count();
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
    next_->setEnabled(open == 0);
    message_->say(
        Tone::Accent,
        sentences({open > 0 ? Text::tr("Still to enter: %1.").arg(open) : Text::tr("No values are left to enter."),
                   Text::tr("Ticked values are reported as entered by hand, because they were not read back.")}));
}

void ChecklistDialog::goOn() {
    emit session_.nextRequested();
    accept();
}

void ChecklistDialog::save() {
    const QString path = pickSaveName(this, Text::tr("Checklist"), "checklist", {"PDF (*.pdf)", "HTML (*.html)"});
    if (!path.isEmpty() && attempt(message_, [&] { saveChecklist(lists_, path); })) {
        message_->say(Tone::Good, Text::tr("Saved %1.").arg(path));
    }
}

} // namespace r7::ui
