#include "ui/history/comparison_pane.h"

#include "ui/review/value_rows.h"

namespace r7::ui {

ComparisonPane::ComparisonPane() {
    against_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    against_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    against_->setObjectName("history.against");
    against_->setAccessibleName(Text::tr("Compared with"));
    setLayout(column({row({label(Text::tr("Compared with")), against_, all_}), rows_, summary_}));

    connect(against_, &QComboBox::activated, this, [this] {
        chosen_ = against_->currentText();
        compare();
    });
    connect(all_, &QCheckBox::toggled, this, &ComparisonPane::compare);
}

void ComparisonPane::present(const ValueSource& left, const std::vector<ValueSource>& others) {
    left_ = left;
    others_ = others;
    against_->clear();
    for (const ValueSource& other : others) {
        against_->addItem(other.title);
    }

    const int usual = others.front().title == left.title ? 1 : 0;
    against_->setCurrentIndex(against_->findText(chosen_) < 0 ? usual : against_->findText(chosen_));
    compare();
}

void ComparisonPane::compare() {
    const ValueSource& left = left_;
    const ValueSource& right = others_.at(against_->currentIndex());
    const Model& model = *right.file.model;

    // A coarse reading must be the right side of the comparison, wherever it is shown.
    const bool swapped = !left.reach.empty();
    const std::vector<DiffRow> rows = swapped ? diff(model, right.file.values, left.file.values, left.reach)
                                              : diff(model, left.file.values, right.file.values, right.reach);

    rows_->clear();
    rows_->setHeaderLabels({Text::tr("Parameter"), left.title, right.title});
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

    std::vector<Text> own;
    for (const QString& key : left.own) {
        if (valueOf(left.file.values, key).value_or(model.parameter(key).factory) != model.parameter(key).factory) {
            own.push_back(model.fullLabel(model.parameter(key)));
        }
    }
    const Text leftOut =
        own.empty() ? Text()
                    : Text::tr("Left out, because they belonged to the old module: %1.").arg(Text::join(own, ", "));
    if (const Text caution = sentences({left.caution, leftOut}); !caution.isEmpty()) {
        summary_->say(Tone::Warning, sentences({summary_->text(), caution}));
    }
}

} // namespace r7::ui
