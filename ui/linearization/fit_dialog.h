// Makes a table from measurements or a shape, showing its error before it is used.
#pragma once

#include "core/files/curve_csv.h"
#include "ui/linearization/curve_chart.h"
#include "ui/session/station.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/number_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QSpinBox>

namespace r7::ui {

/// The degrees that 100 % will stand for once the station's values are written.
double spanOf(const Station& station);

class FitDialog : public QDialog {
    Q_OBJECT

public:
    /// Stores the table in `station` if the user takes it.
    FitDialog(Station& station, QWidget* parent);

    void useText(const QString& text, const QString& name);
    void useFile(const QString& path);

private:
    struct UnitChoice {
        QComboBox* kind;
        NumberField* zero;
        NumberField* full;
        QWidget* range;
    };
    using Loader = std::function<std::vector<Datum>(const CsvOptions&)>;

    UnitChoice addUnit(const QString& axis);
    NumberField* addNumber(const QString& name, const Text& title, const QString& text);
    ColumnUnit unitOf(const UnitChoice& choice) const;
    void useData(Loader loader, const QString& name);
    void start();
    std::function<std::vector<Datum>()> source() const;

    double span_;
    QFormLayout* form_ = new QFormLayout;
    QComboBox* source_ = new QComboBox;
    QPushButton* browse_ = nullptr;
    UnitChoice x_{};
    UnitChoice y_{};
    NumberField* columns_ = nullptr;
    NumberField* armFrom_ = nullptr;
    NumberField* armTo_ = nullptr;
    QSpinBox* points_ = new QSpinBox;
    QCheckBox* pin_;
    CurveChart* chart_ = new CurveChart(/*editable=*/false);
    Message* result_ = new Message("fit.result");
    QPushButton* use_ = nullptr;
    Loader loader_;
    Table table_;
    bool running_ = false;
    bool stale_ = false;
};

} // namespace r7::ui
