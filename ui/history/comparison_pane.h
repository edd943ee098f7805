// Two sets of a station's values, side by side.
#pragma once

#include "ui/history/timeline_rows.h"
#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>

namespace r7::ui {

class ComparisonPane : public QWidget {
    Q_OBJECT

public:
    ComparisonPane();

    /// The user's choice among `others` stays, as long as they have it.
    void present(const ValueSource& left, const std::vector<ValueSource>& others);

private:
    void compare();

    ValueSource left_;
    std::vector<ValueSource> others_;
    QString chosen_;
    QComboBox* against_ = new QComboBox;
    QCheckBox* all_ = new QCheckBox(Text::tr("Show equal values too"));
    QTreeWidget* rows_ = table({{}, {}, {}}, "history.rows");
    Message* summary_ = new Message("history.summary");
};

} // namespace r7::ui
