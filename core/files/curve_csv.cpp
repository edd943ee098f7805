#include "core/files/curve_csv.h"

#include "core/files/csv.h"
#include "core/files/csv_number.h"
#include "core/modules/catalog.h"
#include "core/parameters/decimal.h"
#include "core/platform/text_file.h"

#include <QRegularExpression>

#include <cmath>

namespace r7 {
namespace {

using Cells = std::vector<std::string_view>;

constexpr int rowsSniffed = 500;

QString textOf(std::string_view cell) {
    return QString::fromStdString(std::string(cell.substr(0, 60)));
}

std::string_view cellAt(const Cells& cells, int column) {
    return column < std::ssize(cells) ? cells[column] : std::string_view();
}

/// A spreadsheet's #DIV/0!, #N/A or #### is a broken value, not a comment.
bool isComment(std::string_view cell) {
    static const QRegularExpression spreadsheetError(R"(\A#(#+|N/A|\S+[!?])\z)");
    return cell.starts_with('#') && !textOf(cell).contains(spreadsheetError);
}

bool isBlank(const Cells& cells) {
    return isComment(cells.front()) || std::ranges::all_of(cells, &std::string_view::empty);
}

std::vector<int> numericColumns(const Cells& cells) {
    std::vector<int> columns;
    for (int i = 0; i < std::ssize(cells); ++i) {
        if (readCsvNumber(cells[i])) {
            columns.push_back(i);
        }
    }
    return columns;
}

/// Commas come late, because they may be decimal marks; spaces last, because they may be padding.
char findSeparator(std::string_view text) {
    char best = ',';
    int bestRows = 0;
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        int rows = 0;
        CsvReader reader(text.substr(0, 1 << 20), separator);
        while (reader.next() && reader.line() <= rowsSniffed) {
            rows += numericColumns(reader.cells()).size() >= 2 ? 1 : 0;
        }
        if (rows > 2 * bestRows) {
            best = separator;
            bestRows = rows;
        }
    }
    return best;
}

bool isNamed(std::string_view cell, const char* pattern) {
    return textOf(cell).contains(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
}

/// A word, as opposed to a mistyped number such as "1O" or a marker of a missing one.
bool isWord(std::string_view cell) {
    static const QRegularExpression word(R"(\A(?:[xy]\z|[^\d\s+.,-]*\p{L}[^\d]*\p{L}|[^\x00-\x7F]))",
                                         QRegularExpression::CaseInsensitiveOption);
    return textOf(cell).contains(word) && !isNamed(cell, R"(\A(#.*|nan|n/?a|null|none|inf|err|error)\z)");
}

/// Digits and signs with no letter, such as "▲5".
bool isMistypedNumber(std::string_view cell) {
    return isNamed(cell, R"(\A[^\p{L}(\[#]*\d[^\p{L})\]]*\z)") && !readCsvNumber(cell);
}

/// Whether a header names a unit other than percent: anything in brackets, or a well-known unit as its last word.
bool namesOtherUnit(std::string_view title) {
    if (isNamed(title, R"(%|percent|pct|prozent|パーセント|パ-セント|百分率)")) {
        return false;
    }
    return isNamed(title, R"(°|℃|[(\[【](?![xy-]?[)\]】])[^)\]】]+[)\]】])") ||
           isNamed(
               title,
               R"((\A|[_ /])(deg\.?|degrees?|grad|rad|度|[mckµμu]?[mglv]|[mµμu]a|m[3³]|kn|nm|kgf|lbs?|inch(es)?|ft|gal(lons?)?|)"
               R"(lit(er|re)s?|volts?|k?hz|rpm|[kmh]?pa|m?bar|psi|counts?|pulses?|リットル)\z)");
}

constexpr const char* xName = R"(\A(x|input|入力)(?![a-z]))";
constexpr const char* yName = R"(\A(y|output|出力)(?![a-z]))";

/// A row without numbers that names both columns.
bool headsXAndY(const Cells& cells) {
    const auto names = [&cells](const char* pattern) {
        return std::ranges::any_of(cells, [pattern](std::string_view cell) { return isNamed(cell, pattern); });
    };
    return numericColumns(cells).empty() && names(xName) && names(yName);
}

class CurveReader {
public:
    CurveReader(const QString& text, const CsvOptions& options, QString name)
        : text_(foldToAscii(text).toStdString()), options_(options), name_(std::move(name)),
          reader_(text_, findSeparator(text_)) {}

    std::vector<Datum> read() {
        findData();
        chooseColumns();
        checkHeader();
        do {
            if (!isBlank(reader_.cells()) && reader_.cells() != header_) {
                addRow();
            }
        } while (reader_.next());
        return convert(useComma());
    }

private:
    struct Row {
        std::array<CsvNumber, 2> numbers;
        int line = 0;
    };

    [[noreturn]] void fail(int line, const Text& text) const {
        throw Error(ErrorCode::File, describe({{}, line > 0 ? Text::tr("Row %1: %2").arg(line, text) : text}, name_));
    }

    /// Title rows may hold numbers too, so the data starts after the last row of words that comes before it.
    void findData() {
        while (reader_.next()) {
            if (isBlank(reader_.cells())) {
                continue;
            }
            if (numericColumns(reader_.cells()).size() >= 2 && !isTitleRow() && !isNoteAboveHeader()) {
                return;
            }
            above_ = std::exchange(header_, reader_.cells());
            headerLine_ = reader_.line();
        }
        fail(0, Text::tr("There is no row with two numbers. Put X and Y in two columns, separated by commas, "
                         "semicolons or tabs."));
    }

    /// A row with numbers is still a title if it has a word where the next row has a number, or if a header follows.
    bool isTitleRow() const {
        CsvReader ahead = reader_;
        do {
            if (!ahead.next()) {
                return false;
            }
        } while (isBlank(ahead.cells()));

        const Cells& cells = reader_.cells();
        const std::vector<int> below = numericColumns(ahead.cells());
        if (below.empty() && std::ranges::count_if(ahead.cells(), isWord) >= 2 && ahead.cells() != header_) {
            return header_.empty() || std::ranges::any_of(cells, isWord);
        }
        return std::ranges::any_of(below, [&cells](int column) { return isWord(cellAt(cells, column)); });
    }

    /// Notes such as "Trim,0.8,3" may fill several rows. Each has a word, and a header for X and Y follows them.
    bool isNoteAboveHeader() const {
        if (headsXAndY(header_)) {
            return false;
        }

        CsvReader ahead = reader_;
        do {
            if (headsXAndY(ahead.cells())) {
                return true;
            }
        } while ((isBlank(ahead.cells()) || std::ranges::any_of(ahead.cells(), isWord)) &&
                 ahead.line() <= rowsSniffed && ahead.next());
        return false;
    }

    bool countsRows(int column) const {
        if (isNamed(cellAt(header_, column),
                    R"(\A(no\.?|nr\.?|№|n|i|index|idx|id|row|point|番号|点|点番号|折れ点)\z)")) {
            return true;
        }
        CsvReader ahead = reader_;
        double expected = readCsvNumber(ahead.cells()[column])->ifPoint;
        bool counts = expected == 0 || expected == 1;
        do {
            const auto number = readCsvNumber(cellAt(ahead.cells(), column));
            if (number) {
                counts = counts && number->ifPoint == expected++;
            }
        } while (counts && ahead.next());
        return counts;
    }

    void chooseColumns() {
        std::vector<int> found = numericColumns(reader_.cells());
        width_ = found.back() + 1;
        if (options_.columns) {
            columns_ = {options_.columns->first, options_.columns->second};
            width_ = INT32_MAX;
            return;
        }

        for (int i = width_; i < std::ssize(header_); ++i) {
            width_ = header_[i].empty() ? width_ : i + 1;
        }

        const auto named = [this](const char* pattern) {
            const auto is = [pattern](std::string_view cell) { return isNamed(cell, pattern); };
            return std::ranges::count_if(header_, is) == 1
                       ? static_cast<int>(std::ranges::find_if(header_, is) - header_.begin())
                       : -1;
        };
        columns_ = {named(xName), named(yName)};

        const auto headed = [this](int column) { return !cellAt(header_, column).empty(); };
        if (columns_[0] >= 0 && columns_[1] >= 0 && std::ranges::all_of(found, headed)) {
            return;
        }

        if (found.size() == 3 && countsRows(found[0])) {
            found.erase(found.begin());
        }
        if (found.size() != 2) {
            fail(reader_.line(),
                 Text::tr("%1 columns hold numbers, so X and Y are unclear. Head the two columns X and Y, or choose "
                          "them (--columns). If commas are decimal marks here, separate the columns with semicolons.")
                     .arg(found.size()));
        }
        columns_ = {found[0], found[1]};
    }

    void checkHeader() const {
        for (const int axis : {0, 1}) {
            const std::string_view title = cellAt(header_, columns_.at(axis));
            // A first row with a typing error must not pass for a header.
            const std::string_view other = cellAt(header_, columns_.at(1 - axis));
            const bool isFirstRow = headerLine_ + 1 == reader_.line() &&
                                    (headsXAndY(above_) || other.find_first_of("0123456789") != std::string_view::npos);
            const bool isTitle = std::ranges::any_of(header_, isWord) && !isFirstRow;
            if (readCsvNumber(title) && !isTitle && (headerLine_ + 1 == reader_.line() || axis == 0)) {
                failCell(headerLine_, other);
            }
            if (headerLine_ + 1 == reader_.line() && isMistypedNumber(title) && isMistypedNumber(other)) {
                failCell(headerLine_, title);
            }
            if (unitOf(axis).declared || !unitOf(axis).isPercent()) {
                continue;
            }

            // Names and units may have a row each. A title, which has one cell, names no column.
            for (const Cells* heads : {&header_, &above_}) {
                const bool headsColumns =
                    !cellAt(*heads, columns_[1]).empty() && (heads == &header_ || !title.ends_with('%'));
                const std::string_view head = cellAt(*heads, columns_.at(axis));
                if (headsColumns && namesOtherUnit(head)) {
                    fail(headerLine_, Text::tr("The column \"%1\" does not seem to be in percent. Give its unit, such "
                                               "as %2 4..20, or %2 percent if it is in percent.")
                                          .arg(textOf(head), axis == 0 ? "--x-unit" : "--y-unit"));
                }
            }
        }
    }

    [[noreturn]] void failCell(int line, std::string_view cell) const {
        fail(line, cell.empty() ? Text::tr("X or Y is missing. Fill it in, or delete the row.")
                                : Text::tr("\"%1\" is not a number. Correct it, or delete the row.").arg(textOf(cell)));
    }

    void addRow() {
        if (std::ssize(rows_) == csvRowLimit) {
            fail(reader_.line(),
                 Text::tr("The data has more than the limit of %1 rows. Remove some rows.").arg(csvRowLimit));
        }

        const Cells& cells = reader_.cells();
        Row row{{}, reader_.line()};
        for (const int axis : {0, 1}) {
            const std::string_view cell = cellAt(cells, columns_.at(axis));
            const auto number = readCsvNumber(cell);
            if (!number) {
                failCell(row.line, cell);
            }
            if (number->percent && !unitOf(axis).isPercent()) {
                fail(
                    row.line,
                    Text::tr("\"%1\" is in percent, but another unit is declared. Declare percent.").arg(textOf(cell)));
            }
            row.numbers.at(axis) = *number;
        }

        for (int extra = width_; extra < std::ssize(cells); ++extra) {
            if (readCsvNumber(cells[extra])) {
                fail(row.line, Text::tr("This row has more numbers than the first. If a comma is a decimal mark here, "
                                        "use a point instead."));
            }
        }
        rows_.push_back(row);
    }

    const ColumnUnit& unitOf(int axis) const { return axis == 0 ? options_.x : options_.y; }

    double valueOf(const Row& row, int axis, bool comma) const {
        const CsvNumber& number = row.numbers.at(axis);
        const double value = ((comma ? number.ifComma : number.ifPoint) - unitOf(axis).zero) * 10000 /
                             (unitOf(axis).full - unitOf(axis).zero);
        return std::abs(value - std::round(value)) < 1e-7 ? std::round(value) : value; // 0.07 × 100 is 7, not nearly
    }

    static bool inRange(double value) { return value >= lowestPercent && value <= highestPercent; }

    /// One mark holds for the whole file: the one under which every cell is a number in range.
    bool useComma() const {
        std::array<int, 2> unreadableAt{};
        std::array<bool, 2> fits{true, true};
        int differsAt = 0;
        bool hasCommas = false;
        for (const Row& row : rows_) {
            for (const int axis : {0, 1}) {
                const std::array values{valueOf(row, axis, /*comma=*/false), valueOf(row, axis, /*comma=*/true)};
                for (const int mark : {0, 1}) {
                    if (std::isnan(values.at(mark)) && unreadableAt.at(mark) == 0) {
                        unreadableAt.at(mark) = row.line;
                    }
                    fits.at(mark) = fits.at(mark) && inRange(values.at(mark));
                }
                if (differsAt == 0 && values[0] != values[1]) {
                    differsAt = row.line;
                    hasCommas = std::abs(row.numbers.at(axis).ifComma) < std::abs(row.numbers.at(axis).ifPoint);
                }
            }
        }

        if (unreadableAt[0] != 0 && unreadableAt[1] != 0) {
            fail(std::max(unreadableAt[0], unreadableAt[1]),
                 Text::tr("Decimal points and decimal commas are mixed. Use one of them throughout."));
        }
        if (unreadableAt[0] != 0 || unreadableAt[1] != 0 || differsAt == 0) {
            return unreadableAt[0] != 0;
        }

        // Only forms such as 1,234 and 1.234 are left. Taken as thousands, they would be out of range, or else the file
        // is ambiguous.
        if (fits.at(hasCommas ? 0 : 1)) {
            fail(differsAt, Text::tr("A comma or point before three digits could mean thousands or decimals. Save the "
                                     "numbers without thousands separators, or with another number of decimals."));
        }
        return hasCommas;
    }

    std::vector<Datum> convert(bool comma) const {
        std::vector<Datum> data;
        data.reserve(rows_.size());
        for (const Row& row : rows_) {
            data.push_back({valueOf(row, 0, comma), valueOf(row, 1, comma)});
            if (!inRange(data.back().x) || !inRange(data.back().y)) {
                const bool isX = !inRange(data.back().x);
                fail(row.line,
                     Text::tr("%1 comes to %2 %, outside -15 to 115 %. Correct it or, if the column holds hundredths, "
                              "degrees or another unit, declare that (--x-unit, --y-unit).")
                         .arg(isX ? "X" : "Y", QString::number((isX ? data.back().x : data.back().y) / 100, 'g', 8)));
            }
        }
        return data;
    }

    std::string text_;
    const CsvOptions& options_;
    QString name_;
    CsvReader reader_;
    Cells header_;
    Cells above_; // the row of words before the header
    int headerLine_ = 0;
    std::array<int, 2> columns_{};
    int width_ = 0;
    std::vector<Row> rows_;
};

} // namespace

ColumnUnit parseColumnUnit(const QString& text) {
    const QString unit = normalizeTyped(text).toLower();
    if (unit == "percent" || unit == "%") {
        return {.declared = true};
    }
    if (unit == "hundredths") {
        return {0, 10000};
    }

    ColumnUnit range{.zero = 0, .full = 0, .declared = true};
    if (unit.startsWith("degrees:")) {
        range.full = parseReal(unit.mid(8));
    } else if (unit.contains("..")) {
        range = {parseReal(unit.section("..", 0, 0)), parseReal(unit.section("..", 1))};
    }

    if (range.zero == range.full) {
        throw Error(ErrorCode::Usage, Text::tr("\"%1\" is not a unit. Use percent, hundredths, degrees:SPAN (such as "
                                               "degrees:270), or the values at 0 % and 100 % (such as 4..20).")
                                          .arg(text));
    }
    return range;
}

std::pair<int, int> parseColumns(const QString& text) {
    const int x = foldToAscii(text).section(',', 0, 0).toInt();
    const int y = foldToAscii(text).section(',', 1).toInt();
    if (x < 1 || y < 1 || x == y) {
        throw Error(ErrorCode::Usage, Text::tr("Give two different column numbers, such as 2,3."));
    }
    return {x - 1, y - 1};
}

std::vector<Datum> parseCurveCsv(const QString& text, const CsvOptions& options, const QString& name) {
    return CurveReader(text, options, name).read();
}

std::vector<Datum> loadCurveCsv(const QString& path, const CsvOptions& options) {
    return parseCurveCsv(readText(path, csvSizeLimit, Legacy::AsLatin1), options, path);
}

Table exactTable(const std::vector<Datum>& rows) {
    Table table;
    for (const Datum& row : rows) {
        if (row.x != std::round(row.x) || row.y != std::round(row.y)) {
            throw Error(ErrorCode::Invalid,
                        Text::tr("Point %1 lies between two steps of 0.01 %.").arg(table.size() + 1));
        }
        table.push_back({std::llround(row.x), std::llround(row.y)});
    }
    if (const auto problem = checkValue(styvs1().parameter("input.linearization"), table)) {
        throw Error(ErrorCode::Invalid, *problem);
    }
    return table;
}

QString tableText(const Table& table, QChar separator) {
    QString text = "X (%)" + QString(separator) + "Y (%)\n";
    for (const Point& point : table) {
        text += formatDecimal(point.x, 2) + separator + formatDecimal(point.y, 2) + '\n';
    }
    return text;
}

Pasted inspectPasted(const QString& text) {
    static const QRegularExpression number(R"(\A[+-]?\d+(?:([.,])\d+)? ?%?\z)");
    Pasted pasted;
    bool commasOnly = true;
    for (const QString& line : normalizeTyped(text).split(QRegularExpression("[\r\n]+"), Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = number.match(line.trimmed());
        if (!match.hasMatch()) {
            return {};
        }
        commasOnly = commasOnly && match.captured(1) == ",";
        pasted.column.push_back(line.trimmed().remove('%'));
    }

    pasted.mayBePairs = commasOnly && pasted.column.size() > 1;
    return pasted;
}

} // namespace r7
