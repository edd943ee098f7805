#include "core/write/commit.h"

#include "core/device/access.h"
#include "core/machine/record.h"
#include "core/write/saving_proof.h"

#include <QFile>
#include <QFileInfo>

namespace r7 {
namespace {

class Commit {
public:
    Commit(Device& device, const Plan& plan, const BackupStore& store, const Progress& progress)
        : device_(device), plan_(plan), store_(store), progress_(progress), unit_(plan.device.identity),
          after_(merged(plan.before, plan.target)) {}

    CommitResult run() {
        const Turn turn = device_.takeTurn();
        std::unique_ptr<QLockFile> lock;
        try {
            lock = store_.lock(unit_);
            earlier_ = store_.pending(unit_);
            check();
            if (plan_.steps.empty()) {
                return finish(Outcome::Unchanged, unchangedText(plan_));
            }
            record();
        } catch (const Error& error) {
            const bool flagged = earlier_ || error.code() == ErrorCode::PartlyWritten;
            return {flagged ? Outcome::PartlyWritten : Outcome::NotWritten,
                    Text::tr("%1 Nothing was written.").arg(error.text()), earlier_ ? earlier_->backupPath : QString()};
        }

        try {
            apply(plan_.steps, after_, /*forward=*/true);
        } catch (const Error& error) {
            return rollBack(error);
        }

        const Text written = Text::tr("Written and verified. Values changed: %1.").arg(plan_.changes.size());
        return finish(Outcome::Written, sentences({written, remainderText(plan_),
                                                   noteTrialWrite(store_, plan_.device, plan_.before, after_)}));
    }

private:
    /// The review may be minutes old.
    void check() {
        throwIfErrors(plan_.problems, ErrorCode::Invalid);
        if (earlier_) {
            for (const auto& entry : earlier_->target.values) {
                if (!plan_.target.contains(entry.first)) {
                    throw Error(ErrorCode::PartlyWritten,
                                Text::tr("%1 Finish or restore that write first.").arg(describe(*earlier_)));
                }
            }
        }

        progress_.report(0, 1, Text::tr("Checking the module"));
        if (!device_.info().identity.isSameUnit(unit_)) {
            throw Error(ErrorCode::OtherUnit,
                        Text::tr("The module was exchanged since the review. Review the write again."));
        }
        if (readSameUnit() != plan_.before) {
            throw Error(ErrorCode::Mismatch,
                        Text::tr("The module's values changed since the review. Review the write again."));
        }
        news_ = Record(store_).noteRead(plan_.device, plan_.before, plan_.file.values);
        stopIfCancelled();
    }

    void record() {
        ParameterFile old{.model = plan_.file.model,
                          .station = unit_.station,
                          .name = plan_.file.name,
                          .serial = unit_.serial,
                          .values = plan_.before};
        ParameterFile target = old;
        target.values.clear();
        for (const WriteStep& step : plan_.steps) {
            target.values[step.descriptor->key] = after_.at(step.descriptor->key);
        }

        if (earlier_) {
            // A half-written state is no place to go back to; the state before the earlier write is.
            if (QFile::exists(earlier_->backupPath)) {
                old.values = merged(old.values, recoveryFile(*earlier_, /*finish=*/false).values);
            }
            for (const auto& entry : earlier_->target.values) {
                target.values[entry.first] = after_.at(entry.first);
            }
        }
        backupPath_ = store_.saveBackup(plan_.device, old);
        store_.setPending(unit_, {QDateTime::currentDateTimeUtc(), backupPath_, target});
    }

    /// A parameter write may safely be repeated, unlike an action.
    void apply(const std::vector<WriteStep>& steps, const ParameterSet& expected, bool forward) {
        const int total = static_cast<int>(steps.size()) + 1;
        int done = 0;
        for (const WriteStep& step : steps) {
            if (forward) {
                stopIfCancelled();
            }
            const Text label = plan_.file.model->fullLabel(*step.descriptor);
            progress_.report(done++, total, (forward ? Text::tr("Writing %1") : Text::tr("Restoring %1")).arg(label));
            try {
                retrying(device_, [&] { device_.write(*step.descriptor, step.value); });
            } catch (const Error& error) {
                throw Error(error.code(), Text("%1: %2").arg(step.descriptor->key, error.text()));
            }
        }

        if (forward) {
            stopIfCancelled();
        }

        progress_.report(done, total, Text::tr("Reading back"));
        for (const DiffRow& row : diff(*plan_.file.model, expected, readSameUnit())) {
            if (row.comparison == Comparison::Same) {
                continue;
            }
            const auto shown = [&row](const std::optional<Value>& value) {
                return value ? formatValue(*row.descriptor, *value) : "?";
            };
            throw Error(
                ErrorCode::Mismatch,
                Text::tr("%1 reads back as %2, not %3.").arg(row.descriptor->key, shown(row.right), shown(row.left)));
        }
    }

    CommitResult rollBack(const Error& cause) {
        bool hadChanged = false;
        try {
            const ParameterSet found = readSameUnit();
            hadChanged = found != plan_.before;
            apply(orderWrites(*plan_.file.model, found, writableBefore()), plan_.before, /*forward=*/false);
            if (earlier_) {
                store_.setPending(unit_, *earlier_);
                return {Outcome::PartlyWritten, Text::join({cause.text(), describe(*earlier_)}, " "),
                        earlier_->backupPath};
            }
        } catch (const Error& second) {
            const Text also = second.code() == cause.code()
                                  ? Text::tr("The old values could not be restored.")
                                  : Text::tr("The old values could not be restored: %1").arg(second.text());
            return {Outcome::PartlyWritten,
                    Text::join({cause.text(), also,
                                Text::tr("The module may be partly written. Keep the machine stopped until it is "
                                         "finished or restored.")},
                               " "),
                    backupPath_};
        }

        const Text restored = (hadChanged ? Text::tr("%1 The old values were restored and verified.")
                                          : Text::tr("%1 The module was read again, and still has its old values."))
                                  .arg(cause.text());
        return {Outcome::Restored, sentences({restored, store_.clearPending(unit_)}), backupPath_, plan_.before};
    }

    CommitResult finish(Outcome outcome, const Text& message) {
        // The write is noted before its record goes, so that no crash leaves a result standing that it has outdated.
        std::vector<Text> parts{message};
        if (after_.empty()) {
            parts.push_back(store_.notePresence(unit_));
        } else {
            QStringList changed;
            for (const Change& change : plan_.changes) {
                changed << change.descriptor->key;
            }
            parts.push_back(store_.note(unit_, {.time = QDateTime::currentDateTimeUtc(),
                                                .event = journal::write,
                                                .simulated = unit_.simulated,
                                                .verified = after_,
                                                .changed = changed}));
            parts.push_back(Record(store_).noteRead(plan_.device, after_, outcome == Outcome::Written));
            if (parts.back().english() == parts[parts.size() - 2].english()) {
                parts.pop_back();
            }
        }

        if (news_.english() != parts.back().english()) {
            parts.push_back(news_);
        }
        parts.push_back(store_.clearPending(unit_));
        return {outcome, sentences(parts), backupPath_, after_, plan_.isComplete()};
    }

    ParameterSet writableBefore() const {
        ParameterSet values = plan_.before;
        std::erase_if(values, [this](const auto& entry) { return !reachOf(plan_.device.reach, entry.first).write; });
        return values;
    }

    ParameterSet readSameUnit() {
        return retrying(device_, [this] {
            ParameterSet values = device_.read();
            confirmUnit(device_);
            return values;
        });
    }

    void stopIfCancelled() const {
        if (progress_.cancelled()) {
            throw Error(ErrorCode::Cancelled, Text::tr("Cancelled."));
        }
    }

    Device& device_;
    const Plan& plan_;
    const BackupStore& store_;
    const Progress& progress_;
    const Identity& unit_;
    ParameterSet after_;
    std::optional<PendingWrite> earlier_;
    QString backupPath_;
    Text news_; // of what the module held before
};

} // namespace

CommitResult commit(Device& device, const Plan& plan, const BackupStore& store, const Progress& progress) {
    const auto awake = stayAwake();
    return Commit(device, plan, store, progress).run();
}

Text describe(const PendingWrite& write) {
    return Text::tr("A write to station %1 (serial %2) was interrupted at %3, so the module may be partly written.")
        .arg(hex(write.target.station), write.target.serial, timeText(write.started));
}

ParameterFile recoveryFile(const PendingWrite& write, bool finish) {
    if (finish) {
        return write.target;
    }
    if (!QFile::exists(write.backupPath)) {
        throw Error(ErrorCode::File,
                    Text::tr("The backup %1 is missing. Copy the machine's folder again from the PC that "
                             "began the write, or finish the write instead.")
                        .arg(QFileInfo(write.backupPath).fileName()));
    }
    ParameterFile file = loadBackup(write.backupPath).file;
    std::erase_if(file.values, [&write](const auto& entry) { return !write.target.values.contains(entry.first); });
    return file;
}

QString outcomeName(Outcome outcome) {
    switch (outcome) {
    case Outcome::Unchanged:
        return "unchanged";
    case Outcome::Written:
        return "written";
    case Outcome::NotWritten:
        return "not-written";
    case Outcome::Restored:
        return "restored";
    case Outcome::PartlyWritten:
        return "partly-written";
    }
    return {};
}

} // namespace r7
