#include "ui/linearization/fit_dialog.h"

#include "core/curve/shapes.h"
#include "core/parameters/decimal.h"
#include "ui/session/outcome.h"
#include "ui/widgets/dialogs.h"

#include <QFileInfo>
#include <QListView>

namespace r7::ui {

/// 0 for a model without a shaft.
double spanOf(const Station& station) {
    const Model& model = *station.model();
    return model.shaft != nullptr ? model.shaft(station.intended(), std::nullopt).span : 0;
}

FitDialog::FitDialog(Station& station, QWidget* parent)
    : QDialog(parent), span_(spanOf(station)), pin_(new QCheckBox(Text::tr("Keep the end points on the data"))) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Text::tr("Fit a table"));
    setProperty("manual", "linearization#fit");
    source_->setObjectName("fit.source");
    source_->addItem(Text::tr("Measured data"));
    for (const Shape& shape : shapes()) {
        source_->addItem(shape.label, shape.id);
    }

    browse_ = button(Text::tr("Choose a CSV file…"), "fit.browse", this, [this] {
        if (const QString path =
                pickFile(this, Text::tr("Measured data"), Text::tr("CSV and text files (*.csv *.tsv *.txt)"));
            !path.isEmpty()) {
            useFile(path);
        }
    });
    form_->setRowWrapPolicy(QFormLayout::WrapAllRows);
    form_->setContentsMargins({});
    form_->addRow(Text::tr("Source"), source_);
    form_->addRow(browse_);
    x_ = addUnit("X");
    y_ = addUnit("Y");

    if (const auto own = station.draft().units.find(station.channels().front().id);
        own != station.draft().units.end() && own->second.full && !isStale(own->second, station.intended())) {
        const QSignalBlocker quietZero(y_.zero);
        const QSignalBlocker quietFull(y_.full);
        y_.zero->setText(QString::number(own->second.zero, 'g', 12));
        y_.full->setText(QString::number(*own->second.full, 'g', 12));
    }

    columns_ = addNumber("fit.columns", Text::tr("Columns of X and Y, such as 2,3"), {});
    columns_->setPlaceholderText(Text::tr("Automatic"));
    armFrom_ = addNumber("fit.from", Text::tr("The arm's angle at %1 % (°)").arg(0), "0");
    armTo_ = addNumber("fit.to", Text::tr("The arm's angle at %1 % (°)").arg(100), "90");
    points_->setObjectName("fit.points");
    points_->setRange(fewestPoints, mostPoints);
    points_->setValue(surePoints);
    pin_->setObjectName("fit.pin");
    form_->addRow(Text::tr("Maximum points"), points_);
    form_->addRow(pin_);
    use_ = primary(button(Text::tr("Use this table"), "fit.use", this, [this, target = QPointer(&station)] {
        if (target) {
            target->set(*target->model()->curve(), table_);
        }
        accept();
    }));

    QWidget* options = holding(form_);
    options->setFixedWidth(px(280));
    chart_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setLayout(column({row({options, chart_}), result_,
                      row({stretch(), button(Text::tr("Cancel"), "fit.cancel", this, [this] { reject(); }), use_})}));
    layout()->setContentsMargins(16, 14, 16, 14);
    resize(roomFor(*this, 940, 600));
    connect(source_, &QComboBox::currentIndexChanged, this, &FitDialog::start);
    connect(points_, &QSpinBox::valueChanged, this, &FitDialog::start);
    connect(pin_, &QCheckBox::toggled, this, &FitDialog::start);
    start();
}

NumberField* FitDialog::addNumber(const QString& name, const Text& title, const QString& text) {
    auto* field = new NumberField(name, title, text);
    connect(field, &QLineEdit::textChanged, this, &FitDialog::start);
    form_->addRow(title, field);
    return field;
}

FitDialog::UnitChoice FitDialog::addUnit(const QString& axis) {
    UnitChoice choice{new QComboBox, new NumberField("fit.zero" + axis, Text::tr("Value at %1 %").arg(0), "0"),
                      new NumberField("fit.full" + axis, Text::tr("Value at %1 %").arg(100), "100"), nullptr};
    choice.range = holding(row({choice.zero, label("…"), choice.full}));
    choice.kind->setObjectName("fit.unit" + axis);
    choice.kind->addItems({Text::tr("Percent"), Text::tr("Hundredths of a percent"),
                           Text::tr("Degrees (%1° is 100 %)").arg(QString::number(span_)),
                           Text::tr("A range, from 0 % to 100 %")});
    qobject_cast<QListView*>(choice.kind->view())->setRowHidden(2, span_ == 0);
    form_->addRow(Text::tr("Unit of %1").arg(axis), choice.kind);
    form_->addRow(choice.range);
    connect(choice.kind, &QComboBox::currentIndexChanged, this, &FitDialog::start);

    // Choosing percent, even again, overrules a header that seems to name another unit.
    connect(choice.kind, &QComboBox::activated, this, [this, kind = choice.kind] {
        kind->setProperty("chosen", true);
        start();
    });
    for (const NumberField* field : {choice.zero, choice.full}) {
        connect(field, &QLineEdit::textChanged, this, &FitDialog::start);
    }
    return choice;
}

ColumnUnit FitDialog::unitOf(const UnitChoice& choice) const {
    const int kind = choice.kind->currentIndex();
    return kind == 3
               ? parseColumnUnit(choice.zero->text() + ".." + choice.full->text())
               : ColumnUnit{0, std::array{100.0, 10000.0, span_}.at(kind), choice.kind->property("chosen").toBool()};
}

void FitDialog::useData(Loader loader, const QString& name) {
    loader_ = std::move(loader);
    browse_->setText(fontMetrics().elidedText(name, Qt::ElideMiddle, 240).replace('&', "&&"));
    start();
}

void FitDialog::useText(const QString& text, const QString& name) {
    useData([text](const CsvOptions& options) { return parseCurveCsv(text, options); }, name);
}

void FitDialog::useFile(const QString& path) {
    useData([path](const CsvOptions& options) { return loadCurveCsv(path, options); }, QFileInfo(path).fileName());
}

std::function<std::vector<Datum>()> FitDialog::source() const {
    if (const QString shape = source_->currentData().toString(); !shape.isEmpty()) {
        return [shape, arm = shape == "sine" ? ArmSwing{parseReal(armFrom_->text()), parseReal(armTo_->text())}
                                             : ArmSwing()] { return sampleShape(shape, arm); };
    }
    CsvOptions options{unitOf(x_), unitOf(y_)};
    if (!columns_->text().trimmed().isEmpty()) {
        options.columns = parseColumns(columns_->text());
    }
    return [loader = loader_, options] { return loader(options); };
}

void FitDialog::start() {
    const bool measured = source_->currentIndex() == 0;
    for (QWidget* field : std::initializer_list<QWidget*>{browse_, x_.kind, y_.kind, columns_}) {
        form_->setRowVisible(field, measured);
    }

    for (const UnitChoice& choice : {x_, y_}) {
        form_->setRowVisible(choice.range, measured && choice.kind->currentIndex() == 3);
    }

    for (NumberField* field : {armFrom_, armTo_}) {
        form_->setRowVisible(field, source_->currentData() == "sine");
    }

    use_->setEnabled(false);
    stale_ = running_;
    if (running_) {
        return; // one fit at a time; the newest wishes are taken up when it ends
    }

    const auto show = [this](const Table& table, std::span<const Datum> data) {
        table_ = table;
        chart_->setTable(table);
        chart_->setData(data);
    };

    if (measured && !loader_) {
        show({}, {});
        result_->say(Tone::Accent, Text::tr("Choose a file with X and Y in two columns, or a shape."));
        return;
    }

    const auto fail = [this, show](const Error& error) {
        running_ = false;
        show({}, {});
        result_->say(Tone::Bad, error.text());
        if (stale_) {
            start();
        }
    };

    try {
        running_ = true;
        result_->say(Tone::Muted, Text::tr("Working…"));
        runInBackground(
            this,
            [load = source(), points = points_->value(), pin = pin_->isChecked()] {
                const auto data = std::make_shared<const std::vector<Datum>>(load());
                return std::pair(data, fitTable(*data, points, pin));
            },
            [this, show](const auto& outcome) {
                const auto& [data, fit] = outcome;
                running_ = false;
                show(fit.table, *data);
                result_->say(data->size() > fit.table.size() ? Tone::Good : Tone::Accent, describe(fit, data->size()));
                use_->setEnabled(true);
                if (stale_) {
                    start();
                }
            },
            fail);
    } catch (const Error& error) {
        fail(error);
    }
}

} // namespace r7::ui
