// Numbers as spreadsheets write them, where the decimal mark is a property of the whole file.
#pragma once

#include <optional>
#include <string_view>

namespace r7 {

struct CsvNumber {
    double ifPoint = 0; // its value if the file's decimal mark is a point; NaN if it cannot be read so
    double ifComma = 0;
    bool percent = false;
};

/// None if the cell is no number under either convention.
std::optional<CsvNumber> readCsvNumber(std::string_view cell);

} // namespace r7
