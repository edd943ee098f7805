#include "ui/review/review_dialog.h"

#include "core/device/access.h"
#include "core/write/consequences.h"
#include "ui/review/checklist_dialog.h"
#include "ui/review/value_rows.h"

namespace r7::ui {
namespace {

/// Green means that every value of the file was verified.
Tone toneOf(const CommitResult& result, const Plan& plan) {
    if (!result.succeeded()) {
        return Tone::Bad;
    }
    if (result.complete) {
        return Tone::Good;
    }
    return remainderText(plan).isEmpty() ? Tone::Accent : Tone::Warning; // what a link cannot do is normal
}

} // namespace

ReviewDialog::ReviewDialog(Session& session, const std::vector<ParameterFile>& files, QWidget* parent)
    : QDialog(parent), session_(session),
      tree_(table({Text::tr("Parameter"), Text::tr("In the module"), Text::tr("New value")}, "review.changes")),

      calibration_(new QCheckBox(Text::tr("Write the other module's calibration too"))),
      cancel_(button(Text::tr("Cancel"), "review.cancel", this, [this] { reject(); })),
      write_(primary(button(Text::tr("Write to the module"), "review.write", this, [this] {
          next_ = 0;
          setStage(Stage::Writing);
          writeNext();
      }))) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(session.isSimulated() ? Text::tr("%1 (simulated)").arg(Text::tr("Review and write"))
                                         : Text::tr("Review and write"));
    for (const ParameterFile& file : files) {
        entries_.push_back({file});
    }
    title_->setObjectName("review.title");

    calibration_->setObjectName("review.calibration");
    progress_->setTextVisible(false);
    progress_->setFixedSize(140, 8);
    doing_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    tree_->setIndentation(18);
    QHBoxLayout* buttons = row({progress_, doing_, cancel_, write_});
    buttons->setStretch(1, 1);
    messageArea_ = scrolling(column({messages_, stretch()}));
    QHBoxLayout* rest = row({rest_, checklist_});
    rest->setStretch(0, 1);
    QVBoxLayout* content = column({title_, tree_, rest, messageArea_, calibration_, buttons});
    content->setStretch(1, 1);
    content->setContentsMargins(18, 14, 18, 14);
    setLayout(content);

    calibration_->hide();
    checklist_->hide();
    setProperty("manual", "safety");
    resize(roomFor(*this, 760, 540));
    connect(tree_, &QTreeWidget::itemChanged, this, &ReviewDialog::takeChoice);
    connect(&session.workspace, &Workspace::stationChanged, this, &ReviewDialog::showRest);
    connect(calibration_, &QCheckBox::toggled, this, [this] {
        replan();
        fillTree();
    });
    session.release();
    setStage(Stage::Reading);
    readNext();
}

ReviewDialog::~ReviewDialog() {
    *cancelled_ = true;
}

void ReviewDialog::setStage(Stage stage) {
    stage_ = stage;
    const bool working = stage == Stage::Reading || stage == Stage::Writing;
    progress_->setVisible(working);
    checklist_->setEnabled(!working);
    progress_->setRange(0, 0);
    doing_->clear();
    if (working) {
        title_->setText(stage == Stage::Reading ? Text::tr("Reading the module first…") : Text::tr("Writing…"));
    }

    for (QWidget* choice : std::initializer_list<QWidget*>{tree_, calibration_, write_}) {
        choice->setEnabled(stage == Stage::Reviewing);
    }

    if (stage == Stage::Done) {
        const QSignalBlocker quiet(tree_);
        for (QTreeWidgetItemIterator item(tree_); *item != nullptr; ++item) {
            (*item)->setFlags(Qt::ItemIsEnabled);
        }
        tree_->setEnabled(true);
        tree_->headerItem()->setText(1, Text::tr("Before the write"));
        write_->hide();
        cancel_->setText(Text::tr("Close"));
        cancel_->setEnabled(true);
    }
    cancel_->setDefault(true);
    cancel_->setFocus();
}

void ReviewDialog::readNext() {
    if (next_ == entries_.size()) {
        setStage(Stage::Reviewing);
        replan();
        fillTree();
        return;
    }
    const auto proceed = [this] {
        ++next_;
        readNext();
    };
    const auto refuse = [this, proceed](const Error& error) {
        entries_[next_].failure = error;
        entries_[next_].included = false;
        proceed();
    };

    const Station* station = session_.workspace.at(entries_[next_].file.station);
    session_.connection.run(
        this,
        [file = entries_[next_].file, path = station != nullptr ? station->path() : QString(),
         draft = station != nullptr && station->hasFile() ? station->draft().values : ParameterSet(),
         record = Record(session_.store)](LinkWorker::Context& worker) {
            const Plan plan = planWrite(*openModule(worker.link, file.station), file, {});
            const Text news = record.noteVisit(path, plan.device, plan.before, merged(draft, file.values));
            return std::tuple(plan, record.historyOf({file, path, plan.device.identity}), news);
        },
        [this, proceed, refuse](const std::tuple<Plan, History, Text>& found) {
            const auto& [plan, history, news] = found;
            session_.takeRead(plan.device.identity, plan.before);
            if (unit_ && !unit_->isSameUnit(plan.device.identity)) {
                refuse(otherUnit(plan.device.identity, *unit_));
                return;
            }

            entries_[next_].plan = plan;
            entries_[next_].history = history;
            entries_[next_].news = news;

            if (!plan.leftOut.empty() || !foreignKeys(plan.file, history).isEmpty()) {
                calibration_->show();
            }
            proceed();
        },
        refuse);
}

void ReviewDialog::fillTree() {
    const QSignalBlocker quiet(tree_);
    tree_->clear();
    for (const Entry& entry : entries_) {
        auto* head = new QTreeWidgetItem(
            tree_,
            QStringList{entry.plan ? describe(entry.plan->device.identity)
                                   : Text::tr("%1 at %2").arg(entry.file.model->shortName, hex(entry.file.station))});
        if (!entry.file.name.isEmpty()) {
            head->setText(0, entry.file.name.simplified() + " – " + head->text(0));
        }

        head->setFont(0, boldFont(1));
        head->setFirstColumnSpanned(true);
        if (!entry.plan) {
            head->setIcon(0, iconOf(Tone::Bad));
            continue;
        }
        if (entries_.size() > 1) {
            head->setCheckState(0, entry.included ? Qt::Checked : Qt::Unchecked);
        }

        // Rows that were unticked stay in the list.
        const Plan all = makePlan(entry.plan->device, entry.plan->before, entry.file,
                                  {.partial = true,
                                   .withCalibration = calibration_->isChecked(),
                                   .foreign = foreignKeys(entry.file, entry.history)});
        const Station* station = session_.workspace.at(entry.file.station);
        const std::vector<Channel> channels =
            channelsOf(station != nullptr && station->linked() != nullptr ? station->draft() : entry.file,
                       merged(all.before, entry.file.values));
        for (const Change& change : all.changes) {
            QTreeWidgetItem* item = valueRow(*entry.file.model, *change.descriptor, change.from, change.to);
            item->setText(2, displayWithUnit(*change.descriptor, change.to, channels));
            item->setData(0, Qt::UserRole, change.descriptor->key);
            item->setCheckState(0, entry.excluded.contains(change.descriptor->key) ? Qt::Unchecked : Qt::Checked);
            item->setFont(2, boldFont(1));
            head->addChild(item);
        }

        if (all.changes.empty()) {
            (new QTreeWidgetItem(head, QStringList{all.unreachable.empty()
                                                       ? Text::tr("Nothing to change.")
                                                       : Text::tr("This connection has nothing to write")}))
                ->setForeground(0, colorOf(Tone::Muted));
            head->child(0)->setFirstColumnSpanned(true);
        }
    }

    tree_->expandAll();
    tree_->setColumnWidth(0, px(330));
    tree_->setColumnWidth(1, px(190));
}

void ReviewDialog::takeChoice(QTreeWidgetItem* item) {
    Entry& entry = entries_.at(tree_->indexOfTopLevelItem(item->parent() != nullptr ? item->parent() : item));
    const bool ticked = item->checkState(0) == Qt::Checked;
    const QString key = item->data(0, Qt::UserRole).toString();
    if (key.isEmpty()) {
        entry.included = ticked;
    } else if (ticked) {
        entry.excluded.erase(key);
    } else {
        entry.excluded.insert(key);
    }
    replan();
}

void ReviewDialog::replan() {
    std::size_t changes = 0;
    bool blocked = false;
    bool beyondReach = false;
    bool settles = false; // an interrupted write is closed even if nothing is left to send
    for (Entry& entry : entries_) {
        if (!entry.plan) {
            continue;
        }

        entry.plan = makePlan(entry.plan->device, entry.plan->before, entry.file,
                              {.partial = true,
                               .withCalibration = calibration_->isChecked(),
                               .excluded = entry.excluded,
                               .namesUnreachable = false,
                               .foreign = foreignKeys(entry.file, entry.history)});
        entry.plan->calibration = step_;
        if (!entry.included) {
            continue;
        }

        const Station* station = session_.workspace.at(entry.file.station);
        changes += entry.plan->changes.size();
        beyondReach = beyondReach || !entry.plan->unreachable.empty();
        blocked = blocked || hasErrors(entry.plan->problems);
        settles = settles || entry.history.interrupted ||
                  (station != nullptr && station->module && station->module->interrupted);
    }

    blocked = blocked || std::ranges::all_of(entries_, [](const Entry& entry) { return entry.failure.has_value(); });
    if (blocked) {
        title_->setText(Text::tr("This cannot be written yet"));
    } else if (changes > 0) {
        title_->setText(Text::tr("Changes to write: %1").arg(changes));
    } else {
        title_->setText(beyondReach ? Text::tr("This connection has nothing to write")
                                    : Text::tr("Nothing to change."));
    }
    write_->setEnabled(!blocked && (changes > 0 || settles));
    showMessages();
}

int ReviewDialog::leftToEnter() const {
    int left = 0;
    for (const Entry& entry : entries_) {
        if (!entry.plan || !entry.included) {
            continue;
        }
        const Plan& plan = *entry.plan;
        const Station* station = session_.workspace.at(entry.file.station);
        const Proofs& proofs = station != nullptr && station->history ? station->proofs : entry.history.proofs;
        for (const Standing& each :
             standingsOf(withoutForeign(entry.file, entry.history), plan.before, plan.device.reach, proofs)) {
            const bool isOpen = each.state == Standing::State::Open || each.state == Standing::State::Differs;
            left += isOpen && std::ranges::count(plan.unreachable, each.descriptor) > 0 ? 1 : 0;
        }
    }
    return left;
}

void ReviewDialog::showRest() {
    const bool hasRest = stage_ != Stage::Reading && std::ranges::any_of(entries_, [](const Entry& entry) {
                             return entry.plan && entry.included && !entry.plan->unreachable.empty();
                         });
    checklist_->setVisible(hasRest);
    if (!hasRest) {
        rest_->clear();
    } else if (const int left = leftToEnter()) {
        rest_->say(Tone::Muted,
                   Text::tr("Values of these stations that this connection cannot write, left for the checklist: %1.")
                       .arg(left));
    } else {
        rest_->say(Tone::Muted, Text::tr("The values that this connection cannot write are already confirmed."));
    }
}

void ReviewDialog::showMessages() {
    showRest();
    while (const std::unique_ptr<QLayoutItem> item{messages_->takeAt(0)}) {
        delete item->widget();
    }

    const auto add = [this](Tone tone, QString text) {
        for (const Entry& entry : entries_) {
            text = withLabels(*entry.file.model, text);
        }
        auto* message = new Message("review.message");
        messages_->addWidget(message);
        message->say(tone, text);
    };

    for (const Entry& entry : entries_) {
        const QString prefix = entries_.size() > 1 ? hex(entry.file.station) : QString();
        if (entry.failure) {
            add(Tone::Bad, describe({{}, entry.failure->text()}, prefix));
        }
        if (entry.result) {
            add(toneOf(*entry.result, *entry.plan), describe({{}, entry.result->message}, prefix));
        }
        if (!entry.plan || !entry.included) {
            continue;
        }

        Problems problems = entry.plan->problems;
        if (!entry.news.isEmpty()) {
            problems.insert(problems.begin(), Problem::caution({}, entry.news));
        }

        std::ranges::move(consequencesOf(*entry.plan, entry.history), std::back_inserter(problems));
        for (const Problem& problem : problems) {
            // What was left undone is still worth knowing afterwards.
            if (!entry.result || problem.key.isEmpty()) {
                add(problem.warning ? Tone::Warning : Tone::Bad, describe({problem.key, problem.text}, prefix));
            }
        }
    }

    if (write_->isEnabled()) {
        add(Tone::Accent, Text::tr("Stop the machine first: the new values act on it at once. A backup is saved, and "
                                   "every value is read back."));
    }

    // As tall as the messages need, and scrolling only if they would crowd out the changes.
    int needed = 0;
    for (int i = 0; i < messages_->count(); ++i) {
        needed += messages_->itemAt(i)->widget()->heightForWidth(width() - 60) + messages_->spacing();
    }
    messageArea_->setFixedHeight(std::min(needed, height() * 2 / 5));
}

void ReviewDialog::showChecklist() {
    std::vector<Subject> subjects;
    for (const Entry& entry : entries_) {
        const Station* station = session_.workspace.at(entry.file.station);
        if (entry.plan && !entry.plan->unreachable.empty()) {
            subjects.push_back({entry.file, station != nullptr ? station->path() : QString(),
                                entry.plan->device.identity, entry.plan->device.link});
        }
    }
    (new ChecklistDialog(session_, subjects, this))->open();
}

void ReviewDialog::showOutcome() {
    bool good = true;
    bool flagged = false;
    bool complete = true;
    bool wrote = false;
    bool isWholeForLink = true;
    for (const Entry& entry : entries_) {
        good = good && !entry.failure && (!entry.result || entry.result->succeeded());
        flagged = flagged || (entry.result && entry.result->outcome == Outcome::PartlyWritten);
        complete = complete && entry.result && entry.result->complete;
        isWholeForLink = isWholeForLink && entry.result && remainderText(*entry.plan).isEmpty();
        wrote = wrote || (entry.result && entry.result->outcome == Outcome::Written);
    }

    setStage(Stage::Done);
    if (flagged) {
        title_->setText(Text::tr("Partly written: keep the machine stopped"));
    } else if (!good) {
        title_->setText(entries_.size() > 1 ? Text::tr("Not every station was written")
                                            : Text::tr("The write did not succeed"));
    } else if (complete) {
        title_->setText(Text::tr("Written and verified"));
    } else if (wrote && isWholeForLink) {
        title_->setText(Text::tr("Written and verified: all values that this connection can write"));
    } else {
        title_->setText(wrote ? Text::tr("Written and verified in part; other values are not confirmed")
                              : Text::tr("Nothing was written."));
    }

    Tone tone = isWholeForLink ? Tone::Plain : Tone::Warning;
    if (!good) {
        tone = Tone::Bad;
    } else if (complete) {
        tone = Tone::Good;
    }
    setTone(title_, tone);

    showMessages();
    emit writeEnded(flagged);
    if (leadsOn_ && isPlainSuccess()) {
        session_.notices.post({"written", Tone::Good, title_->text()});
        if (leftToEnter() > 0) {
            emit session_.nextRequested();
        }
        accept();
    }
}

bool ReviewDialog::isPlainSuccess() const {
    return std::ranges::all_of(entries_, [](const Entry& entry) {
        const Text plain =
            Text::tr("Written and verified. Values changed: %1.").arg(entry.plan ? entry.plan->changes.size() : 0);
        return entry.result && entry.result->message.english() == plain.english() &&
               consequencesOf(*entry.plan, entry.history).empty();
    });
}

void ReviewDialog::writeNext() {
    while (next_ < entries_.size() && !entries_[next_].included) {
        ++next_;
    }

    if (next_ == entries_.size()) {
        showOutcome();
        return;
    }

    const Progress progress{[this, send = session_.connection.messenger(this)](int done, int total, const Text& doing) {
                                send([this, done, total, doing] {
                                    progress_->setRange(0, total);
                                    progress_->setValue(done);
                                    doing_->setText(doing);
                                });
                            },
                            [cancelled = cancelled_] { return cancelled->load(); }};
    const Station* station = session_.workspace.at(entries_[next_].file.station);
    const BackupStore store = station != nullptr ? session_.store.at(station->subject()) : session_.store;
    session_.connection.run(
        this,
        [plan = *entries_[next_].plan, store, progress](LinkWorker::Context& worker) {
            return commit(*openModule(worker.link, plan.device.identity.station), plan, store, progress);
        },
        [this](const CommitResult& result) { takeResult(result); },
        [this](const Error& error) {
            takeResult({Outcome::NotWritten, Text::tr("%1 Nothing was written.").arg(error.text())});
        });
}

void ReviewDialog::takeResult(const CommitResult& result) {
    Entry& entry = entries_[next_];
    entry.result = result;
    const int address = entry.file.station;
    if (result.outcome != Outcome::NotWritten) {
        QStringList keys;
        for (const Change& change : entry.plan->changes) {
            keys << change.descriptor->key;
        }
        if (!keys.isEmpty()) {
            session_.live.mark(Event::Kind::Write, address, keys.join(' '));
        }
        session_.takeRead(entry.plan->device.identity, result.values);
    }

    if (!result.succeeded() && result.outcome != Outcome::PartlyWritten) {
        session_.read(address); // the unit or its values may have changed since the review
    }
    if (result.succeeded()) {
        session_.notices.dismiss("replacement." + hex(address));
        if (!entry.history.displaced.isEmpty()) {
            session_.histories.updateRecords(); // the other stations are no longer among strangers
        }
        emit written(*entry.plan);
    }

    {
        const QSignalBlocker quiet(tree_);
        tree_->topLevelItem(static_cast<int>(next_))->setIcon(0, iconOf(toneOf(result, *entry.plan)));
    }
    ++next_;
    writeNext();
}

void ReviewDialog::reject() {
    if (!isWriting()) {
        QDialog::reject();
        return;
    }
    *cancelled_ = true;
    cancel_->setEnabled(false);
    session_.connection.hurry();
    title_->setText(Text::tr("Cancelling, and restoring the old values…"));
}

} // namespace r7::ui
