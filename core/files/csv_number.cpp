#include "core/files/csv_number.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace r7 {
namespace {

constexpr std::size_t longestNumber = 64;

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// `grouping` may only stand between groups of three digits before the decimal mark.
double readAs(std::string_view text, char mark, char grouping) {
    std::array<char, longestNumber> plain{};
    std::size_t size = 0;
    const std::size_t sign = text.front() == '-' ? 1 : 0;
    const std::size_t wholeEnd = std::min({text.find(mark), text.find_first_of("eE"), text.size()});
    const bool grouped = text.find(grouping) != std::string_view::npos;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool groupEnd = grouped && i > sign && i < wholeEnd && (wholeEnd - i) % 4 == 0;
        if (groupEnd != (text[i] == grouping) || (groupEnd && text[sign] == '0')) {
            return NAN;
        }
        if (!groupEnd) {
            plain.at(size++) = text[i] == mark ? '.' : text[i];
        }
    }

    double value = 0;
    const auto [end, error] = std::from_chars(plain.data(), plain.data() + size, value);
    return error == std::errc() && end == plain.data() + size && std::isfinite(value) ? value : NAN;
}

} // namespace

std::optional<CsvNumber> readCsvNumber(std::string_view cell) {
    const bool percent = cell.ends_with('%');
    if (percent) {
        cell.remove_suffix(1);
    }

    while (cell.ends_with(' ')) {
        cell.remove_suffix(1);
    }
    if (cell.starts_with('+') && !cell.starts_with("+-")) {
        cell.remove_prefix(1);
    }

    if (cell.size() > longestNumber || std::ranges::none_of(cell, isDigit)) {
        return std::nullopt;
    }
    const CsvNumber number{readAs(cell, '.', ','), readAs(cell, ',', '.'), percent};
    return std::isnan(number.ifPoint) && std::isnan(number.ifComma) ? std::nullopt : std::optional(number);
}

} // namespace r7
