// Reads X and Y from CSV as people save it, and from a spreadsheet's clipboard.
#pragma once

#include "core/curve/fit.h"
#include "core/diagnostics/error.h"

namespace r7 {

constexpr qint64 csvSizeLimit = 96 << 20;
constexpr int csvRowLimit = 1'000'000;

/// What a column holds at 0 % and at 100 %.
struct ColumnUnit {
    double zero = 0;
    double full = 100;
    bool declared = false; // by the user, whose word then goes before the header's

    bool isPercent() const { return zero == 0 && full == 100; }
};

/// "percent", "hundredths", "degrees:SPAN" or "LOW..HIGH".
ColumnUnit parseColumnUnit(const QString& text);

/// "2,3", counted from 1, as two indexes.
std::pair<int, int> parseColumns(const QString& text);

struct CsvOptions {
    ColumnUnit x;
    ColumnUnit y;
    std::optional<std::pair<int, int>> columns; // from 0; found from the file if not given
};

/// Rows in file order. Throws with the row and the remedy; never skips a row once the data has begun.
std::vector<Datum> parseCurveCsv(const QString& text, const CsvOptions& options = {}, const QString& name = {});
std::vector<Datum> loadCurveCsv(const QString& path, const CsvOptions& options = {});
/// The rows as they are, if they make a legal table. Throws if they need fitting or rounding.
Table exactTable(const std::vector<Datum>& rows);
/// A header and one line per point, in percent.
QString tableText(const Table& table, QChar separator);

/// What a clipboard holds, as far as its text tells.
struct Pasted {
    std::vector<QString> column; // its lines, if each can be one number
    bool mayBePairs = false;     // or else X and Y, with a comma between them
};
Pasted inspectPasted(const QString& text);

} // namespace r7
