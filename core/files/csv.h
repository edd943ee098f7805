// Splits and writes CSV. What the cells mean is for the caller to say.
#pragma once

#include <QStringList>

#include <string_view>
#include <vector>

namespace r7 {

/// Without it, Japanese Excel reads UTF-8 as Shift JIS.
inline const QByteArray byteOrderMark = "\xEF\xBB\xBF";

class CsvReader {
public:
    /// A space as `separator` stands for any run of spaces. `text` must outlive the reader.
    CsvReader(std::string_view text, char separator) : text_(text), separator_(separator) {}

    /// Moves to the next row; false at the end.
    bool next();
    /// Trimmed, and without their quotes.
    const std::vector<std::string_view>& cells() const { return cells_; }
    /// The line on which the row starts, from 1.
    int line() const { return line_; }

private:
    std::string_view readCell();

    std::string_view text_;
    char separator_;
    std::size_t at_ = 0;
    int line_ = 0;
    int nextLine_ = 1;
    std::vector<std::string_view> cells_;
};

/// One line with its CRLF. A cell that a spreadsheet would run as a formula is made plain text.
QString csvRow(const QStringList& cells);

} // namespace r7
