// Any log that shows bytes as text. Each way of reading it is tried on a sample, and the checksums choose.
#include "core/learn/byte_runs.h"
#include "core/learn/log_frames.h"
#include "core/parameters/decimal.h"

#include <array>
#include <bitset>

namespace r7::learn {
namespace {

constexpr std::size_t longestRow = 1 << 20;
constexpr qsizetype longRun = 5; // more bytes than a date, a time or an offset makes

struct LogReading {
    enum class Drop { Nothing, RowNumber, FirstNumber };

    Notation notation = Notation::Hex;
    Drop drop = Drop::Nothing;
    /// A shorter run is taken only if it stands as the long ones do. With none set, each row's last run is taken.
    std::bitset<ByteRun::surroundings> surroundings;
    unsigned separator = 0;
};

template <class Visit>
void forEachRow(std::string_view text, const Visit& visit) {
    for (int number = 1; !text.empty(); ++number) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        if (end > longestRow) {
            throw Error(
                ErrorCode::File,
                Text::tr("Row %1: %2")
                    .arg(number, Text::tr("The text is longer than the limit of %1 KiB.").arg(longestRow / 1024)));
        }
        const std::string_view row = text.substr(0, end);
        visit(number, row.substr(0, row.find_last_not_of(" \t\r") + 1));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
}

/// Without a comment, as our own text form has them.
std::string_view contentOf(std::string_view row) {
    return row.substr(0, row.starts_with('#') && row.find(' ') == std::string_view::npos ? 0 : row.find("# "));
}

const ByteRun* longestOf(const RowRuns& found) {
    return found.runs.empty() ? nullptr : &*std::ranges::max_element(found.runs, {}, &ByteRun::size);
}

LogReading byLongRuns(std::string_view sample, Notation notation) {
    LogReading reading{notation};
    std::array<int, ByteRun::surroundings> votes{};
    RowRuns found;
    forEachRow(sample, [&](int, std::string_view row) {
        found.find(contentOf(row), notation);
        if (const ByteRun* run = longestOf(found);
            run != nullptr && run->size >= longRun && !wordsIn(row.substr(0, run->column)).isControl) {
            ++votes.at(run->surrounding);
            reading.separator = run->separator;
        }
    });

    for (std::size_t i = 0; i < votes.size(); ++i) {
        reading.surroundings[i] = votes[i] > std::ranges::max(votes) / 20;
    }
    return reading;
}

class LogReader {
public:
    LogReader(const LogReading& reading, bool withSettings) : reading_(reading), withSettings_(withSettings) {}

    LogBytes read(std::string_view text) {
        forEachRow(text, [this](int number, std::string_view row) {
            log_.isWritten.push_back(!row.empty());
            if (!row.empty()) {
                take(number, row);
            }
        });
        return std::move(log_);
    }

private:
    const ByteRun* choose() const {
        const ByteRun* longest = longestOf(found_);
        if (longest == nullptr || longest->size >= longRun) {
            return longest;
        }
        if (reading_.surroundings.none()) {
            return &found_.runs.back();
        }

        const ByteRun* best = nullptr;
        for (const ByteRun& run : found_.runs) {
            const bool fits = reading_.surroundings[run.surrounding] &&
                              (run.separator == 0 || reading_.separator == 0 || run.separator == reading_.separator);
            best = fits && (best == nullptr || run.size > best->size) ? &run : best;
        }
        return best;
    }

    void take(int number, std::string_view row) {
        const std::string_view content = contentOf(row);
        found_.find(content, reading_.notation);
        const ByteRun* run = choose();

        // The characters beside a dump's bytes may spell anything, so only what stands before those counts.
        const bool isLong = run != nullptr && run->size >= longRun;
        const RowWords before = wordsIn(content.substr(0, run != nullptr ? run->column : content.size()));
        const RowWords all = isLong ? before : wordsIn(row);
        hint_ = before.hint != Hint::None ? before.hint : hint_;
        if (all.mayNameSettings && withSettings_ && (!isLong || all.isControl || log_.rows.size() < 100)) {
            takeSettings(row);
        }
        if (run == nullptr || all.isControl) {
            return;
        }

        using Drop = LogReading::Drop;
        const bool isFirstWord = std::ranges::none_of(row.substr(0, run->column), isWordCharacter);
        const int dropped =
            reading_.drop == Drop::FirstNumber || (reading_.drop == Drop::RowNumber && isFirstWord) ? 1 : 0;
        if (run->size > dropped) {
            log_.rows.push_back({static_cast<std::uint32_t>(log_.bytes.size()), static_cast<std::uint32_t>(number),
                                 static_cast<std::uint32_t>(hint_)});
            log_.bytes.append(&found_.bytes[run->first + dropped], run->size - dropped);
            log_.isPlain =
                log_.isPlain && hint_ != Hint::None &&
                std::ranges::count_if(found_.runs, [](const ByteRun& each) { return each.size >= longRun; }) <= 1;
        }
    }

    void takeSettings(std::string_view row) {
        RowRuns data;
        data.find(row.substr(std::min(row.find("IOCTL_"), row.size())), Notation::Hex);
        const ByteRun* run = longestOf(data);

        SeenLine line = log_.changes.empty() ? SeenLine() : log_.changes.back().line;
        takeLineSettings(QString::fromUtf8(QByteArrayView(row)),
                         run != nullptr ? QByteArrayView(&data.bytes[run->first], run->size) : QByteArrayView(), line);
        if (log_.changes.empty() || line != log_.changes.back().line) {
            log_.changes.push_back({log_.bytes.size(), line});
        }
    }

    const LogReading& reading_;
    bool withSettings_;
    LogBytes log_;
    RowRuns found_;
    Hint hint_ = Hint::None; // holds until the next one
};

/// Whole rows from several places, since a log may begin with thousands that have no traffic.
QByteArray sampleOf(const QByteArray& text) {
    constexpr qsizetype places = 8;
    constexpr qsizetype each = 24 << 10;
    if (text.size() <= places * each) {
        return text;
    }

    QByteArray sample;
    for (qsizetype place = 0; place < places; ++place) {
        const qsizetype begin = text.lastIndexOf('\n', (text.size() - each) * place / (places - 1)) + 1;
        sample += text.mid(begin, each) + '\n';
    }
    return sample;
}

/// The reading with the most bytes in frames, and then the fewest outside them.
LogReading bestReading(std::string_view sample) {
    using enum LogReading::Drop;
    LogReading best;
    std::pair<qsizetype, qsizetype> bestScore;
    for (const Notation notation :
         {Notation::Hex, Notation::Packed, Notation::Escaped, Notation::ShortHex, Notation::Decimal}) {
        for (LogReading reading : {byLongRuns(sample, notation), LogReading{notation}}) {
            for (const auto drop : {Nothing, RowNumber, FirstNumber}) {
                reading.drop = drop;
                const LogBytes log = LogReader(reading, /*withSettings=*/false).read(sample);
                const qsizetype framed = framedBytes(log);

                // With no frames at all, a notation counts only if it has long runs.
                const bool isPlausible = reading.surroundings.any() && drop == Nothing && bestScore.second == 0;
                const std::pair score(framed, framed > 0 ? -log.bytes.size() : qsizetype{isPlausible});
                if (score > bestScore) {
                    bestScore = score;
                    best = reading;
                }
            }
        }
    }
    return best;
}

/// Where nothing else could be read, a slip in our own text form is worth naming.
void rejectMistypedBytes(std::string_view text) {
    RowRuns found;
    forEachRow(text, [&found](int number, std::string_view row) {
        if (!row.starts_with("> ") && !row.starts_with("< ")) {
            return;
        }
        found.find(contentOf(row), Notation::Hex);
        if (found.runs.empty() || found.runs[0].column != 2) {
            return;
        }

        std::size_t at = std::min(row.size(), static_cast<std::size_t>(1 + 3 * found.runs[0].size));
        if (const std::string_view next = nextWord(contentOf(row), at);
            next.size() == 2 && found.runs[0].separator <= 1 &&
            at == static_cast<std::size_t>(4 + 3 * found.runs[0].size)) {
            throw Error(ErrorCode::File,
                        Text::tr("Row %1: %2")
                            .arg(number, Text::tr("\"%1\" is not a byte. Write two digits from 0 to F.")
                                             .arg(QString::fromLatin1(QByteArrayView(next)))));
        }
    });
}

} // namespace

Capture parseUtf8Capture(QByteArray text) {
    const auto viewOf = [](const QByteArray& bytes) { return std::string_view(bytes.constData(), bytes.size()); };
    const QByteArray sample = sampleOf(text);
    const LogReading reading = bestReading(viewOf(sample));
    const LogBytes log = LogReader(reading, /*withSettings=*/true).read(viewOf(text));
    if (text.size() == sample.size() && framedBytes(log) == 0) {
        rejectMistypedBytes(viewOf(text));
    }
    text.clear();

    // Without a digit above 9, the numbers may as well be decimal.
    Capture capture = captureOf(log);
    const bool isClear =
        reading.notation != Notation::ShortHex && reading.notation != Notation::Decimal &&
        std::ranges::any_of(log.bytes, [](char byte) { return (byte & 0x0F) > 9 || (byte & 0xF0) > 0x90; });
    capture.isSure = capture.isSure && isClear;
    return capture;
}

Capture parseTextCapture(const QString& text) {
    return parseUtf8Capture(foldToAscii(text).toUtf8());
}

} // namespace r7::learn
