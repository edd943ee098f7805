#include "core/files/csv.h"

#include <QRegularExpression>

#include <algorithm>

namespace r7 {
namespace {

std::string_view trimmed(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t");
    return first == std::string_view::npos ? std::string_view()
                                           : text.substr(first, text.find_last_not_of(" \t") - first + 1);
}

} // namespace

std::string_view CsvReader::readCell() {
    while (at_ < text_.size() && text_[at_] == ' ') {
        ++at_;
    }

    const std::size_t start = at_;
    if (at_ < text_.size() && text_[at_] == '"') {
        std::size_t close = text_.find('"', at_ + 1);
        while (close != std::string_view::npos && text_.substr(close, 2) == "\"\"") {
            close = text_.find('"', close + 2);
        }
        if (close != std::string_view::npos) {
            nextLine_ += static_cast<int>(std::count(text_.begin() + at_, text_.begin() + close, '\n'));
            at_ = close + 1;
        }
    }

    while (at_ < text_.size() && text_[at_] != separator_ && text_[at_] != '\n' && text_[at_] != '\r') {
        ++at_;
    }

    const std::string_view cell = trimmed(text_.substr(start, at_ - start));
    return cell.size() >= 2 && cell.front() == '"' && cell.back() == '"' ? trimmed(cell.substr(1, cell.size() - 2))
                                                                         : cell;
}

bool CsvReader::next() {
    constexpr std::size_t mostCells = 256;
    if (at_ >= text_.size()) {
        return false;
    }

    line_ = nextLine_++;
    cells_.clear();
    for (bool more = true; more; ++at_) {
        const std::string_view cell = readCell();
        if (cells_.size() < mostCells) {
            cells_.push_back(cell);
        }
        more = at_ < text_.size() && text_[at_] == separator_;
    }

    if (at_ < text_.size() && text_.substr(at_ - 1, 2) == "\r\n") {
        ++at_;
    }
    return true;
}

QString csvRow(const QStringList& cells) {
    static const QRegularExpression formula(R"(\A(?![+-]?[0-9.]+\z)\s*[=+\-@\t\r＝＋－＠])");
    static const QRegularExpression special("[\",;\r\n]");
    QStringList written;
    for (QString cell : cells) {
        if (cell.contains(formula)) {
            cell.prepend('\'');
        }
        written << (cell.contains(special) ? '"' + cell.replace('"', "\"\"") + '"' : cell);
    }
    return written.join(',') + "\r\n";
}

} // namespace r7
