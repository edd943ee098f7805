#include "ui/linearization/linearization_page.h"

#include "core/curve/linearization.h"
#include "core/files/csv.h"
#include "core/files/curve_csv.h"
#include "core/modules/styvs1_arithmetic.h"
#include "core/parameters/decimal.h"
#include "core/platform/text_file.h"
#include "ui/linearization/fit_dialog.h"
#include "ui/widgets/dialogs.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QPointer>
#include <QShortcut>

namespace r7::ui {

LinearizationPage::LinearizationPage(Session& session, Station& station, const Descriptor& descriptor)
    : station_(station), descriptor_(descriptor), enabled_(new QCheckBox(Text::tr("Use linearization"))) {
    enabled_->setObjectName("curve.enabled");
    setUpTable();
    QToolButton* add = toolButton("plus", Text::tr("Add"), "curve.add");
    QToolButton* remove = toolButton("minus", Text::tr("Delete"), "curve.remove");
    QLabel* hint = paragraph(Text::tr("Drag a point to move it, double-click to add one, and press Delete to remove "
                                      "it. Arrow keys move it in steps; the wheel zooms."));
    hint->setFont(scaledFont(0.9));
    QHBoxLayout* middle = row({chart_, column({numbers_, row({add, remove, stretch(), count_})})});
    middle->setStretch(0, 1);
    setLayout(column({makeTools(), middle, message_, hint}));
    chart_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);

    connect(add, &QToolButton::clicked, this, &LinearizationPage::addPoint);
    connect(remove, &QToolButton::clicked, chart_, &CurveChart::removeSelected);
    connect(enabled_, &QCheckBox::clicked, this, &LinearizationPage::switchOn);
    connect(chart_, &CurveChart::edited, this, &LinearizationPage::store);
    connect(chart_, &CurveChart::dragged, this, &LinearizationPage::showPoints);
    connect(chart_, &CurveChart::refused, this, [this](const Text& reason) { message_->say(Tone::Warning, reason); });
    connect(chart_, &CurveChart::selectionChanged, this, [this](int index) {
        if (numbers_->currentRow() != index) {
            numbers_->setCurrentCell(index, 1);
        }
    });
    connect(&station, &Station::changed, this, &LinearizationPage::refresh);
    connect(&session, &Session::liveChanged, this, &LinearizationPage::showOperatingPoint);
    refresh();
}

QLayout* LinearizationPage::makeTools() {
    auto* snap = new QComboBox;
    snap->setObjectName("curve.snap");
    snap->setAccessibleName(Text::tr("Snap"));
    for (const int step : {1, 10, 50, 100, 500}) {
        snap->addItem(formatDecimal(step, 2) + " %", step);
    }
    connect(snap, &QComboBox::currentIndexChanged, this,
            [this, snap] { chart_->setSnap(snap->currentData().toInt()); });

    const auto tool = [this](const QString& iconName, const Text& caption, const Text& text, const QKeySequence& keys,
                             const std::function<void()>& run) {
        QToolButton* made = captionedTool(iconName, caption, text, "curve." + iconName);
        connect(made, &QToolButton::clicked, this, run);
        if (!keys.isEmpty()) {
            new QShortcut(keys, this, this, run, Qt::WidgetWithChildrenShortcut);
        }
        return made;
    };

    return row({enabled_, stretch(), label(Text::tr("Snap"), Tone::Muted), snap,
                tool("fit", Text::tr("Show all"), Text::tr("Show everything"), Qt::CTRL | Qt::Key_0,
                     [this] { chart_->resetZoom(); }),
                tool("copy", Text::tr("Copy"), Text::tr("Copy for a spreadsheet"), QKeySequence::Copy,
                     [this] { QApplication::clipboard()->setText(tableText(points(), '\t')); }),
                tool("paste", Text::tr("Paste"), Text::tr("Paste from a spreadsheet"), QKeySequence::Paste,
                     [this] { paste(); }),
                tool("export", Text::tr("Export"), Text::tr("Save as CSV…"), {}, [this] { saveCsv(); }),
                tool("curve", Text::tr("Import or fit…"), Text::tr("Import or fit…"), {},
                     [this] { (new FitDialog(station_, window()))->open(); })});
}

void LinearizationPage::setUpTable() {
    numbers_->setObjectName("curve.table");
    numbers_->setAccessibleName(Text::tr("Linearization"));
    numbers_->setHorizontalHeaderLabels({"X (%)", "Y (%)", "X (°)"});
    numbers_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    numbers_->horizontalHeader()->setDefaultAlignment(Qt::AlignRight);
    numbers_->horizontalHeader()->setHighlightSections(false);
    numbers_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    numbers_->setSelectionMode(QAbstractItemView::SingleSelection);
    numbers_->setTabKeyNavigation(false);
    numbers_->setCornerButtonEnabled(false);
    numbers_->setShowGrid(false);
    numbers_->setAlternatingRowColors(true);
    numbers_->setFixedWidth(px(270));
    connect(numbers_, &QTableWidget::cellChanged, this, &LinearizationPage::takeCell);
    connect(numbers_, &QTableWidget::currentCellChanged, chart_, &CurveChart::select);
    new QShortcut(QKeySequence::Delete, numbers_, chart_, &CurveChart::removeSelected, Qt::WidgetShortcut);
}

Table LinearizationPage::points() const {
    return std::get<Table>(valueOf(station_.draft().values, descriptor_.key).value_or(Table()));
}

void LinearizationPage::store(const Table& table) {
    attempt(message_, [&] {
        if (const auto problem = checkValue(descriptor_, table)) {
            throw Error(ErrorCode::Invalid, *problem);
        }
        station_.set(descriptor_, table);
    });
}

void LinearizationPage::switchOn(bool on) {
    const Table kept = station_.spareTable.empty() ? straightTable() : station_.spareTable;
    store(on ? kept : Table());
}

void LinearizationPage::takeCell(int line, int axis) {
    Table table = points();
    if (attempt(message_, [&] {
            (axis == 0 ? table.at(line).x : table.at(line).y) =
                parseDecimal(withoutUnit(numbers_->item(line, axis)->text(), "%"), 2);
        })) {
        store(table);
    }
    showPoints(points());
}

void LinearizationPage::addPoint() {
    attempt(message_, [&] {
        Table table = points();
        if (table.empty()) {
            throw Error(ErrorCode::Invalid, Text::tr("Switch linearization on first."));
        }
        const std::size_t left = std::clamp<std::size_t>(std::max(0, chart_->selected()), 0, table.size() - 2);
        const std::int64_t x = (table[left].x + table[left + 1].x) / 2;
        const std::size_t index = insertPoint(table, {x, std::llround(evaluate(table, static_cast<double>(x)))});
        store(table);
        chart_->select(static_cast<int>(index));
    });
}

void LinearizationPage::pasteColumn(const std::vector<QString>& cells) {
    attempt(message_, [&] {
        Table table = points();
        int line = numbers_->currentRow();
        if (line < 0 || line + std::ssize(cells) > std::ssize(table)) {
            throw Error(
                ErrorCode::Invalid,
                Text::tr(
                    "Numbers to paste: %1. Select the table's first cell for them, with enough rows from there on.")
                    .arg(cells.size()));
        }

        for (const QString& cell : cells) {
            Point& point = table[line++];
            (numbers_->currentColumn() == 0 ? point.x : point.y) = parseDecimal(withoutUnit(cell, "%"), 2);
        }
        store(table);
    });
}

void LinearizationPage::paste() {
    const QString text = QApplication::clipboard()->text();
    const Pasted pasted = inspectPasted(text);
    int answer = pasted.column.empty() ? 1 : 0;
    if (pasted.mayBePairs) {
        const QPointer alive(this);
        answer = ask(this, Text::tr("Is \"%1\" one number with a decimal comma, or X and Y?").arg(pasted.column.back()),
                     {}, {Text::tr("One column of numbers"), Text::tr("X and Y")});
        if (answer < 0 || !alive) {
            return;
        }
    }

    if (answer == 0) {
        pasteColumn(pasted.column);
        return;
    }

    try {
        store(exactTable(parseCurveCsv(text)));
    } catch (const Error&) {
        // Not a table as it stands. The dialog says why, and can fit it or take another unit.
        auto* dialog = new FitDialog(station_, window());
        dialog->useText(text, Text::tr("Clipboard"));
        dialog->open();
    }
}

void LinearizationPage::saveCsv() {
    const QString path = pickSaveName(this, Text::tr("Save as CSV…"), "linearization.csv", {"CSV (*.csv)"});
    if (!path.isEmpty()) {
        attempt(message_,
                [&] { writeFile(path, byteOrderMark + tableText(points(), ',').replace("\n", "\r\n").toUtf8()); });
    }
}

void LinearizationPage::showPoints(const Table& table) {
    const QSignalBlocker quiet(numbers_);
    const double span = spanOf(station_);
    numbers_->setRowCount(static_cast<int>(table.size()));

    for (int line = 0; line < numbers_->rowCount(); ++line) {
        const QStringList texts{formatDecimal(table[line].x, 2), formatDecimal(table[line].y, 2),
                                QString::number(static_cast<double>(table[line].x) * span / 10000, 'f', 2)};
        for (int axis = 0; axis < texts.size(); ++axis) {
            if (numbers_->item(line, axis) == nullptr) {
                auto* cell = new QTableWidgetItem;
                cell->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
                if (axis == 2) {
                    cell->setFlags({});
                }
                numbers_->setItem(line, axis, cell);
            }
            numbers_->item(line, axis)->setText(texts[axis]);
        }
    }
}

void LinearizationPage::refresh() {
    const Table table = points();
    const bool isSet = station_.draft().values.contains(descriptor_.key);
    if (!table.empty()) {
        station_.spareTable = table;
    }
    enabled_->setChecked(!table.empty());
    chart_->setTable(table);
    const Channel input = channelsOf(station_.draft(), station_.intended()).front();
    const auto shownAt = [&input](double percent) { return input.engineering->apply(input.percent->invert(percent)); };
    chart_->setOutputScale(input.hasOwnUnit && input.percent
                               ? Scale{shownAt(1) - shownAt(0), shownAt(0), input.engineering->unit}
                               : Scale());
    chart_->setSpan(spanOf(station_));
    const auto present = station_.linked() != nullptr && station_.module->values
                             ? valueOf(*station_.module->values, descriptor_.key)
                             : std::nullopt;
    const Table straight{{lowestPercent, lowestPercent}, {highestPercent, highestPercent}};
    const Table ghost = present ? std::get<Table>(*present) : Table();
    chart_->setGhost(present && ghost.empty() ? straight : ghost);

    showPoints(table);
    const Text count =
        table.empty() ? Text::tr("Off", "of linearization") : Text::tr("%1 of 32 points").arg(table.size());
    count_->setText(isSet ? count : Text::tr("Not set"));
    message_->say(Tone::Warning, table.size() > surePoints
                                     ? Text::tr("The manual does not say whether one message can carry more than 16 "
                                                "points. If the module refuses, the old table is restored.")
                                     : Text());
}

void LinearizationPage::showOperatingPoint() {
    if (!isVisible()) {
        return;
    }

    std::optional<Datum> point;
    try {
        if (const ModuleState* module = station_.linked(); module != nullptr && module->latest) {
            const ParameterSet known = merged(station_.model()->defaults(), station_.known());
            const double x = inputShown(
                static_cast<double>(channelsOf(*station_.model(), known).front().read(module->latest->sample.payload)),
                known);
            point = {x, evaluate(std::get<Table>(known.at(descriptor_.key)), x)};
        }
    } catch (const Error&) {
        point.reset(); // the reading does not tell the position
    }
    chart_->setOperatingPoint(point);
}

} // namespace r7::ui
