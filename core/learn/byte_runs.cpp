#include "core/learn/byte_runs.h"

#include <algorithm>
#include <charconv>

namespace r7::learn {
namespace {

bool isDecimalDigit(char c) {
    return c >= '0' && c <= '9';
}

/// -1 unless all of `digits` is a number up to 255.
int byteFrom(std::string_view digits, int base) {
    std::uint8_t value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value, base);
    return error == std::errc() && end == digits.data() + digits.size() ? value : -1;
}

/// Appends the word's bytes, and returns how many. 0 if it is not bytes in this notation.
qsizetype appendWord(std::string_view word, Notation notation, std::vector<char>& bytes) {
    const std::size_t whole = word.size();
    if (notation != Notation::Decimal) {
        if (word.size() > 2 && word[0] == '0' && (word[1] | 0x20) == 'x') {
            word.remove_prefix(2);
        } else if (word.size() == 3 && ((word[0] | 0x20) == 'x' || word[0] == 'H')) {
            word.remove_prefix(1);
        } else if (word.size() == 3 && (word[2] | 0x20) == 'h') {
            word.remove_suffix(1);
        }
    }

    const bool isPacked = notation == Notation::Packed;
    bool fits = word.size() == 2 || (word.size() == 1 && (whole > 1 || notation == Notation::ShortHex));
    if (isPacked) {
        fits = word.size() % 2 == 0;
    } else if (notation == Notation::Decimal) {
        fits = word.size() <= 3;
    }

    const std::size_t before = bytes.size();
    const std::size_t step = isPacked ? 2 : word.size();
    for (std::size_t at = 0; fits && at < word.size(); at += step) {
        const int value = byteFrom(word.substr(at, step), notation == Notation::Decimal ? 10 : 16);
        if (value < 0) {
            bytes.resize(before);
            break;
        }
        bytes.push_back(static_cast<char>(value));
    }
    return static_cast<qsizetype>(bytes.size() - before);
}

/// As in 21.12.2026, 12/21 or 0.25.
bool isPartOfLongerNumber(std::string_view row, std::size_t begin, std::size_t end) {
    const auto joins = [](char mark, char next) { return (mark == '.' || mark == '/') && isDecimalDigit(next); };
    return (begin >= 2 && joins(row[begin - 1], row[begin - 2])) ||
           (end + 1 < row.size() && joins(row[end], row[end + 1]));
}

/// A number for each kind of gap between two bytes; 0 for one that cannot be that.
unsigned separatorOf(std::string_view gap, Notation notation) {
    const bool isPadded = notation == Notation::Decimal || notation == Notation::ShortHex;
    unsigned kind = 0;
    for (const char c : gap) {
        kind = c == ' ' ? kind : kind << 8 | static_cast<std::uint8_t>(c);
    }

    if (kind == 0 && gap.size() <= 3) {
        return isPadded ? 1 : static_cast<unsigned>(gap.size());
    }
    return gap.size() > 4 ? 0 : kind;
}

int surroundingOf(std::string_view wordBefore, std::string_view gap) {
    enum { NoWord, Number, OtherWord } word = NoWord;
    if (!wordBefore.empty()) {
        word = std::ranges::all_of(wordBefore, isDecimalDigit) ? Number : OtherWord;
    }

    const auto has = [gap](std::string_view part) { return gap.find(part) != std::string_view::npos ? 1 : 0; };
    return 8 * word + 4 * has(":") + 2 * has("\t") + has("  ");
}

/// The byte that a backslash starts, with `at` moved past it; -1 if it is no escape.
int takeEscape(std::string_view row, std::size_t& at) {
    constexpr std::string_view letters = "abfnrtv\\'\"";
    constexpr std::string_view meanings = "\a\b\f\n\r\t\v\\'\"";
    const std::string_view rest = row.substr(at + 1);
    if (rest.size() >= 3 && rest[0] == 'x') {
        at += 4;
        return byteFrom(rest.substr(1, 2), 16);
    }
    if (const std::size_t digits = std::min({rest.find_first_not_of("01234567"), rest.size(), std::size_t{3}});
        digits > 0) {
        at += 1 + digits;
        return byteFrom(rest.substr(0, digits), 8);
    }

    at += 2;
    const std::size_t letter = rest.empty() ? std::string_view::npos : letters.find(rest[0]);
    return letter == std::string_view::npos ? -1 : meanings[letter];
}

void findEscaped(std::string_view row, RowRuns& found) {
    const std::size_t slash = row.find('\\');
    const std::size_t quote = row.substr(0, slash).find_first_of("'\"");
    if (slash == std::string_view::npos && quote == std::string_view::npos) {
        return;
    }

    const bool isQuoted = quote != std::string_view::npos;
    std::size_t at = isQuoted ? quote + 1 : slash;
    while (at < row.size() && row[at] != (isQuoted ? row[quote] : ' ')) {
        const int value = row[at] == '\\' ? takeEscape(row, at) : static_cast<std::uint8_t>(row[at++]);
        if (value < 0) {
            return;
        }
        found.bytes.push_back(static_cast<char>(value));
    }
    if (!found.bytes.empty()) {
        found.runs.push_back({isQuoted ? quote : slash, 0, std::ssize(found.bytes)});
    }
}

} // namespace

void RowRuns::find(std::string_view row, Notation notation) {
    runs.clear();
    bytes.clear();
    if (notation == Notation::Escaped) {
        findEscaped(row, *this);
        return;
    }

    std::string_view before; // the word before this one
    ByteRun last;            // that word as a run of its own; empty if it is not bytes
    std::size_t end = 0;
    for (std::size_t gapStart = 0; gapStart < row.size(); gapStart = end) {
        const std::string_view word = nextWord(row, end);
        const std::size_t begin = end - word.size();
        const std::string_view gap = row.substr(gapStart, begin - gapStart);
        const qsizetype size =
            word.empty() || isPartOfLongerNumber(row, begin, end) ? 0 : appendWord(word, notation, bytes);
        ByteRun own{begin, std::ssize(bytes) - size, size};

        // Packed bytes go on only in groups of two.
        const bool mayJoin =
            size > 0 && last.size > 0 && (notation != Notation::Packed || (last.size == 2 && size <= 2));
        const unsigned separator = mayJoin ? separatorOf(gap, notation) : 0;
        ByteRun* run = separator != 0 ? &runs.back() : nullptr;
        const bool isMidDump = run != nullptr && run->size == 8 && (gap == "  " || gap == " - " || gap == "-") &&
                               (end == row.size() || row[end] == ' ');
        if (size > 0 && (run == nullptr || run->size <= 2)) {
            own.surrounding = surroundingOf(before, gap);
        }

        if (run != nullptr && (run->separator == 0 || run->separator == separator || isMidDump)) {
            run->size += size;
            run->separator = run->separator == 0 ? separator : run->separator;
        } else if (run != nullptr && run->size == 2) {
            // As in "12<tab>01 03": the second number was the first byte.
            --run->size;
            run->separator = 0;
            runs.push_back({last.column, last.first, last.size + size, last.surrounding, separator});
        } else if (size > 0) {
            own.surrounding = surroundingOf(before, gap);
            runs.push_back(own);
        }
        before = word;
        last = own;
    }
}

} // namespace r7::learn
