#include "core/learn/log_frames.h"

#include "core/modbus/rtu_frame.h"

#include <QHash>

namespace r7::learn {
namespace {

enum class Shape : std::uint8_t { Request, Reply, Either, Echo };

struct LogFrame {
    std::uint32_t at = 0;
    std::uint16_t size = 0;
    Shape shape = Shape::Either;
    Hint hint = Hint::None;
};

bool isSameExchange(QByteArrayView request, QByteArrayView frame) {
    return !request.isEmpty() && request[0] == frame[0] && request[1] == (frame[1] & 0x7F);
}

class FrameFinder {
public:
    explicit FrameFinder(const LogBytes& log) : log_(log) {}

    std::vector<LogFrame> find() {
        std::vector<LogFrame> frames;
        frames.reserve(log_.rows.size());
        for (qsizetype at = 0, lastEnd = 0; at + 4 <= log_.bytes.size();) {
            while (log_.endOf(row_) <= at) {
                ++row_;
            }
            LogFrame frame = frameAt(at, at == lastEnd || at == log_.rows[row_].at);
            if (frame.size == 0) {
                ++at;
                continue;
            }

            const QByteArrayView bytes = QByteArrayView(log_.bytes).sliced(at, frame.size);
            if (frame.shape == Shape::Request && bytes == request_ && frame.hint != frames.back().hint) {
                frame.shape = Shape::Echo;
            }
            if (frame.shape != Shape::Echo) {
                request_ = frame.shape == Shape::Request ? bytes : QByteArrayView();
            }
            unit_ = bytes[0] != 0 ? bytes[0] : unit_;
            frames.push_back(frame);
            lastEnd = at += frame.size;
        }
        return frames;
    }

private:
    LogFrame frameAt(qsizetype at, bool isAtEdge) const {
        const QByteArrayView rest = QByteArrayView(log_.bytes).sliced(at);
        const auto found = [&](qsizetype size, Shape shape) {
            return LogFrame{static_cast<std::uint32_t>(at), static_cast<std::uint16_t>(size), shape,
                            static_cast<Hint>(log_.rows[row_].hint)};
        };

        const qsizetype asRequest = rtu::requestSize(rest);
        const qsizetype asReply = rtu::responseSize(rest);
        if (asReply == 0) {
            const bool isLikely = isAtEdge && rest[1] != 0 && (unit_ == 0 || rest[0] == unit_ || rest[0] == 0);
            return found(isLikely ? rtu::sizeByChecksum(rest, [&](qsizetype size) { return mayEndAt(at + size); }) : 0,
                         Shape::Either);
        }

        // A frame that ends in a zero is intact without it too, so both may fit.
        const bool isRequest = rtu::startsWithFrame(rest, asRequest);
        const bool isReply = rtu::startsWithFrame(rest, asReply);
        if (isRequest && (rest[1] == 5 || rest[1] == 6)) {
            return found(asRequest, Shape::Either);
        }
        if (isReply && (!isRequest || (isSameExchange(request_, rest) && !rest.startsWith(request_)))) {
            return found(asReply, Shape::Reply);
        }
        return found(isRequest ? asRequest : 0, Shape::Request);
    }

    bool mayEndAt(qsizetype end) const {
        const QByteArrayView next = QByteArrayView(log_.bytes).sliced(end);
        const bool endsRow = next.isEmpty() || std::ranges::binary_search(log_.rows, end, {}, &LogBytes::Row::at);
        return endsRow || (unit_ != 0 && next.startsWith(unit_));
    }

    const LogBytes& log_;
    std::size_t row_ = 0;
    QByteArrayView request_; // that has had no reply yet
    char unit_ = 0;
};

/// The hint that requests have, if the frames of clear shape agree on one.
Hint hintOfRequests(const std::vector<LogFrame>& frames) {
    qsizetype agree = 0;
    qsizetype clear = 0;
    for (const LogFrame& frame : frames) {
        if ((frame.shape == Shape::Request || frame.shape == Shape::Reply) && frame.hint != Hint::None) {
            ++clear;
            agree += (frame.shape == Shape::Request) == (frame.hint == Hint::Out) ? 1 : 0;
        }
    }

    const auto has = [&frames](Hint hint) { return std::ranges::count(frames, hint, &LogFrame::hint) > 0; };
    if (!has(Hint::Out) || !has(Hint::In)) {
        return Hint::None;
    }
    if (clear == 0) {
        return frames.front().hint;
    }
    if (20 * agree >= 19 * clear) {
        return Hint::Out;
    }
    return 20 * agree <= clear ? Hint::In : Hint::None;
}

class Assembler {
public:
    explicit Assembler(const LogBytes& log) : log_(log), isUsed_(log.isWritten.size()) {}

    Capture byHints() {
        for (std::size_t row = 0; row < log_.rows.size(); ++row) {
            keep(static_cast<Hint>(log_.rows[row].hint) != Hint::In, log_.rows[row].at, log_.endOf(row));
        }
        capture_.isSure = log_.isPlain && capture_.bursts.size() > 1;
        return finish();
    }

    Capture byFrames(const std::vector<LogFrame>& frames) {
        requests_ = hintOfRequests(frames);
        unit_ = log_.bytes[frames.front().at];
        capture_.bursts.reserve(frames.size() + 2);
        capture_.isSure = false; // if it is not Modbus after all, the reading is more likely at fault

        qsizetype end = 0;
        for (const LogFrame& frame : frames) {
            takeGap(end, frame.at);
            end = frame.at + frame.size;
            const QByteArrayView bytes = QByteArrayView(log_.bytes).sliced(frame.at, frame.size);
            if (frame.shape != Shape::Echo) {
                const bool toModule =
                    frame.shape == Shape::Either ? isRequest(frame.hint, bytes) : frame.shape == Shape::Request;
                keep(toModule, frame.at, end);
                request_ = toModule ? bytes : QByteArrayView();
                unit_ = bytes[0] != 0 ? bytes[0] : unit_;
            }
        }
        takeGap(end, log_.bytes.size());
        return finish();
    }

private:
    bool isRequest(Hint hint, QByteArrayView bytes) const {
        if (requests_ != Hint::None && hint != Hint::None) {
            return hint == requests_;
        }
        return bytes.size() < 2 || !isSameExchange(request_, bytes) ||
               ((bytes[1] == 5 || bytes[1] == 6) && !request_.startsWith(bytes));
    }

    void moveTo(qsizetype at) {
        while (log_.endOf(row_) <= at) {
            ++row_;
        }
    }

    /// A few numbers between frames are a row's number or a length. More may be a frame that is damaged or cut off,
    /// and are kept, so that nobody learns from the capture as if it were whole.
    void takeGap(qsizetype begin, qsizetype end) {
        for (qsizetype at = begin; at < end; at = log_.endOf(row_)) {
            moveTo(at);
            const QByteArrayView rest = QByteArrayView(log_.bytes).sliced(at, end - at);
            const bool startsLikeFrame =
                rest[0] == unit_ && (rest.size() >= 4 || (end == log_.bytes.size() && at == log_.rows[row_].at));
            if (startsLikeFrame || std::min(end, log_.endOf(row_)) - at >= 6) {
                use_.firstDamagedRow =
                    use_.firstDamagedRow == 0 ? static_cast<int>(log_.rows[row_].number) : use_.firstDamagedRow;
                keep(isRequest(static_cast<Hint>(log_.rows[row_].hint), rest), at, end);
                return;
            }
        }
    }

    void keep(bool toModule, qsizetype begin, qsizetype end) {
        for (; change_ < log_.changes.size() && log_.changes[change_].at <= begin; ++change_) {
            changes_.push_back({use_.bytesUsed, log_.changes[change_].line});
        }
        for (qsizetype at = begin; at < end; at = log_.endOf(row_)) {
            moveTo(at);
            isUsed_[log_.rows[row_].number - 1] = true;
        }
        use_.bytesUsed += end - begin;

        // A tool repeats its polls, and equal bursts can share their memory.
        const QByteArrayView bytes = QByteArrayView(log_.bytes).sliced(begin, end - begin);
        QByteArray& known = recent_[qHash(bytes) % recent_.size()];
        if (known != bytes) {
            known = bytes.toByteArray();
        }
        capture_.add(toModule, known);
    }

    Capture finish() {
        bool wasPassedOver = false;
        for (int row = 1; row <= std::ssize(isUsed_); ++row) {
            if (!log_.isWritten[row - 1]) {
                continue;
            }
            ++use_.rows;
            use_.rowsUsed += isUsed_[row - 1] ? 1 : 0;
            if (!isUsed_[row - 1] && wasPassedOver) {
                use_.passedOver.back().second = row;
            } else if (!isUsed_[row - 1] && use_.passedOver.size() < 1000) {
                use_.passedOver.emplace_back(row, row);
            }
            wasPassedOver = !use_.passedOver.empty() && use_.passedOver.back().second == row;
        }
        use_.bytesPassedOver = log_.bytes.size() - use_.bytesUsed;

        if (change_ < log_.changes.size()) {
            changes_.push_back({use_.bytesUsed, log_.changes.back().line});
        }
        capture_.line = lineInForce(capture_.bursts, changes_);
        capture_.use = use_;
        return std::move(capture_);
    }

    const LogBytes& log_;
    Capture capture_{.kind = Text::tr("Text log")};
    LogUse use_;
    std::vector<bool> isUsed_;
    std::vector<LineChange> changes_{{}};
    std::vector<QByteArray> recent_ = std::vector<QByteArray>(1024);
    std::size_t row_ = 0;
    std::size_t change_ = 0;
    Hint requests_ = Hint::None;
    QByteArrayView request_;
    char unit_ = 0;
};

/// Another protocol may have the same checksum, so frames count only if some have a standard function.
qsizetype sizeOf(const LogBytes& log, const std::vector<LogFrame>& frames) {
    qsizetype size = 0;
    bool isStandard = false;
    for (const LogFrame& frame : frames) {
        size += frame.size;
        isStandard = isStandard || rtu::requestSize(QByteArrayView(log.bytes).sliced(frame.at)) > 0;
    }
    return isStandard ? size : 0;
}

} // namespace

qsizetype framedBytes(const LogBytes& log) {
    return sizeOf(log, FrameFinder(log).find());
}

Capture captureOf(const LogBytes& log) {
    const std::vector<LogFrame> frames = FrameFinder(log).find();
    const qsizetype framed = sizeOf(log, frames);
    return framed > 0 && 20 * framed >= log.bytes.size() ? Assembler(log).byFrames(frames) : Assembler(log).byHints();
}

} // namespace r7::learn
