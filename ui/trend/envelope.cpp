#include "ui/trend/envelope.h"

#include <QPaintEngine>
#include <QPainter>

namespace r7::ui {
namespace {

/// Adds one part's columns to an envelope, joining each to the one before.
class Joiner {
public:
    Joiner(Slice& slice, const TracePart& part, std::optional<int> bit, Envelope& envelope)
        : slice_(slice), part_(part), bit_(bit), envelope_(envelope),
          gaps_(slice.recording.gapsOf(part.track->station())) {}

    void run() {
        const Track& track = *part_.track;
        const std::vector<Column>& columns = slice_.columnsOf(track);
        const bool sparse = std::ssize(columns) * 8 < slice_.width;
        // Lines to the samples just outside the range matter only where samples are far apart.
        if (const std::int64_t first = sparse ? track.indexAt(slice_.from) : 0; first > 0) {
            addSample(first - 1);
        }

        for (const Column& column : columns) {
            const Span span = spanOf(column.extents[part_.channel]);
            Extent reach = column.extents[part_.channel];
            reach.include(std::exchange(lastExtent_, reach).value_or(reach), /*isStatus=*/false);
            if (!bit_ && slice_.mayOpen > 0 && mayJumpIn(reach)) {
                addAroundJumps(column);
            } else {
                add(column.x, span, column.first, column.last);
            }
            if (sparse && !bit_ && column.first == column.last && column.x != lastDot_ + 1) {
                envelope_.dots.emplace_back(column.x, span.low);
            }
            lastDot_ = column.x;
        }

        if (const std::int64_t after = sparse ? track.indexAt(slice_.to + 1) : track.size(); after < track.size()) {
            addSample(after);
        }
    }

private:
    Span spanOf(const Extent& extent) const {
        Span span;
        for (const std::int64_t counts : {extent.min, extent.max}) {
            span.include(bit_ ? static_cast<double>(counts >> *bit_ & 1)
                              : part_.scale.apply(static_cast<double>(counts)));
        }
        return span;
    }

    bool mayJumpIn(const Extent& extent) const {
        return mayJump(part_.described().jumps, static_cast<double>(extent.min), static_cast<double>(extent.max));
    }
    static bool isJump(Move move) { return move != Move::Smooth && move != Move::Unclear; }

    void addSample(std::int64_t index) {
        const Sample sample = part_.track->at(index);
        const std::int64_t counts = part_.described().read(sample.payload);
        last_ = isJump(part_.moveTo(index)) ? Span() : last_;
        lastExtent_ = {counts, counts};
        add(std::floor(slice_.xOf(sample.time)), spanOf({counts, counts}), sample.time, sample.time);
    }

    /// Cuts the column's samples into pieces at each jump, and leaves the widest gap between those unpainted.
    void addAroundJumps(const Column& column) {
        const Track& track = *part_.track;
        const std::int64_t first = track.indexAt(column.first);
        const std::int64_t end = track.indexAt(column.last + 1);
        std::vector<Span> pieces(1);
        double earlier = part_.countsAt(first - 2);
        double before = part_.countsAt(first - 1);
        const auto moveTo = [&](double counts) {
            if (isJump(moveOf(part_.described().jumps, earlier, before, counts))) {
                pieces.emplace_back();
            }
            earlier = std::exchange(before, counts);
            pieces.back().include(part_.scale.apply(counts));
        };
        track.scan(
            first, end,
            [&](const Summary& block, std::int64_t at) {
                if (mayJumpIn(block.extents[part_.channel]) && slice_.mayOpen > 0) {
                    return false;
                }
                moveTo(part_.countsAt(at));
                pieces.back().include(spanOf(block.extents[part_.channel]));
                earlier = part_.countsAt(at + block.count - 2);
                before = part_.countsAt(at + block.count - 1);
                return true;
            },
            [&](std::span<const Sample> samples, std::int64_t) {
                slice_.mayOpen -= std::ssize(samples);
                for (const Sample& sample : samples) {
                    moveTo(static_cast<double>(part_.described().read(sample.payload)));
                }
            });
        slice_.mayOpen -= 200; // for finding the column's ends

        Span& own = envelope_.spans[column.x];
        if (!pieces.front().isEmpty()) {
            add(column.x, pieces.front(), column.first, column.last);
        }
        lastX_ = column.x;
        last_ = pieces.back();
        lastTime_ = column.last;
        pieces.front() = own;
        std::erase_if(pieces, [](const Span& piece) { return piece.isEmpty(); });
        std::ranges::sort(pieces, {}, &Span::low);

        Span below;
        Span all;
        double gap = 0;
        for (const Span& piece : pieces) {
            if (!all.isEmpty() && piece.low - all.high > gap) {
                gap = piece.low - all.high;
                below = all;
            }
            all.include(piece);
        }
        own = below.isEmpty() ? all : below;
        if (!below.isEmpty()) {
            envelope_.others.resize(envelope_.spans.size());
            envelope_.others[column.x] = {below.high + gap, all.high};
        }
    }

    void add(double x, const Span& span, Nanoseconds first, Nanoseconds last) {
        const auto gap = std::ranges::lower_bound(gaps_, lastTime_);
        const bool joined = !last_.isEmpty() && (gap == gaps_.end() || *gap >= first);
        if (x >= 0 && x < slice_.width) {
            envelope_.spans[static_cast<std::size_t>(x)].include(span);
        }
        if (joined) {
            bridge(x, span);
        }
        lastX_ = x;
        last_ = span;
        lastTime_ = last;
    }

    /// A line between the nearest ends of the two spans; for a bit, a step.
    void bridge(double x, const Span& span) {
        const double from = std::clamp((span.low + span.high) / 2, last_.low, last_.high);
        const double to = std::clamp(from, span.low, span.high);
        const auto valueAt = [&](double column) {
            return bit_ && column < x ? from : std::lerp(from, to, (column - lastX_) / (x - lastX_));
        };
        const int end = static_cast<int>(std::clamp<double>(x, -1, slice_.width - 1));
        for (int column = static_cast<int>(std::clamp<double>(lastX_ + 1, 0, slice_.width)); column <= end; ++column) {
            envelope_.spans[column].include(valueAt(column - 1));
            envelope_.spans[column].include(valueAt(column));
        }
    }

    Slice& slice_;
    const TracePart& part_;
    std::optional<int> bit_;
    Envelope& envelope_;
    std::vector<Nanoseconds> gaps_;
    Span last_;
    double lastX_ = 0;
    Nanoseconds lastTime_ = 0;
    int lastDot_ = -2;
    std::optional<Extent> lastExtent_;
};

struct Rows {
    int top = INT32_MAX;
    int end = INT32_MIN;

    bool isEmpty() const { return top >= end; }
};

/// Qt fills a thin, tall rectangle one row and one call at a time. Tiles are built a row at a time instead,
/// in a loop that the compiler vectorises, and blended in one go.
void paintTiles(QPainter& painter, std::span<const Rows> columns, const QRect& area, QRgb color) {
    constexpr int tileWidth = 32;
    std::vector<QRgb> pixels(static_cast<std::size_t>(tileWidth) * std::max(0, area.height()));
    for (int left = 0; left < std::ssize(columns); left += tileWidth) {
        const int width = std::min(tileWidth, static_cast<int>(columns.size()) - left);
        std::array<int, tileWidth> tops{};
        std::array<int, tileWidth> ends{};
        Rows tile;
        for (int x = 0; x < width; ++x) {
            tops[x] = columns[left + x].top;
            ends[x] = columns[left + x].end;
            tile = {std::min(tile.top, tops[x]), std::max(tile.end, ends[x])};
        }

        if (tile.isEmpty()) {
            continue;
        }

        QRgb* pixel = pixels.data();
        for (int y = tile.top; y < tile.end; ++y, pixel += tileWidth) {
            for (int x = 0; x < tileWidth; ++x) {
                pixel[x] = color & -static_cast<QRgb>(static_cast<int>(y >= tops[x]) & static_cast<int>(y < ends[x]));
            }
        }

        painter.drawImage(area.left() + left, tile.top,
                          QImage(reinterpret_cast<const uchar*>(pixels.data()), width, tile.end - tile.top,
                                 qsizetype{4} * tileWidth, QImage::Format_ARGB32_Premultiplied));
    }
}

} // namespace

const std::vector<Column>& Slice::columnsOf(const Track& track) {
    const auto [entry, isNew] = columns_.try_emplace(&track);
    if (isNew) {
        entry->second = track.columns(from, to, width);
    }
    return entry->second;
}

Envelope envelopeOf(Slice& slice, const Trace& trace, std::optional<int> bit) {
    Envelope envelope{std::vector<Span>(slice.width)};
    for (const TracePart& part : partsOf(slice.recording, trace)) {
        Joiner(slice, part, bit, envelope).run();
    }
    for (const std::vector<Span>* spans : {&envelope.spans, &envelope.others}) {
        for (const Span& span : *spans) {
            envelope.all.include(span);
        }
    }
    return envelope;
}

void paintEnvelope(QPainter& painter, const Envelope& envelope, const QRect& area, const Span& range,
                   const QColor& color, int thickness) {
    if (!envelope.others.empty()) {
        paintEnvelope(painter, {envelope.others}, area, range, color, thickness);
    }

    const double perUnit = area.height() / (range.high - range.low);
    const auto rowOf = [&](double value) {
        return area.top() +
               static_cast<int>(std::clamp<double>((range.high - value) * perUnit, -10, area.height() + 10));
    };
    const int width = static_cast<int>(envelope.spans.size());
    std::vector<Rows> columns(width);
    for (int x = 0; x < width; ++x) {
        const Span& span = envelope.spans[x];
        if (span.isEmpty()) {
            continue;
        }
        const Rows rows{std::max(area.top(), rowOf(span.high) - thickness / 2),
                        std::min(area.bottom() + 1, rowOf(span.low) - thickness / 2 + thickness)};
        for (int to = x; to < std::min(width, x + thickness) && !rows.isEmpty(); ++to) {
            columns[to] = {std::min(columns[to].top, rows.top), std::max(columns[to].end, rows.end)};
        }
    }
    std::vector<QRect> rectangles;
    if (painter.paintEngine()->type() == QPaintEngine::Raster) {
        paintTiles(painter, columns, area, color.rgb());
    } else { // a PDF stays made of shapes
        for (int x = 0; x < width; ++x) {
            if (!columns[x].isEmpty()) {
                rectangles.emplace_back(area.left() + x, columns[x].top, 1, columns[x].end - columns[x].top);
            }
        }
    }
    for (const QPointF& dot : envelope.dots) {
        rectangles.push_back(QRect(area.left() + static_cast<int>(dot.x()) - thickness,
                                   rowOf(dot.y()) - thickness - thickness / 2, 3 * thickness, 3 * thickness) &
                             area);
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawRects(rectangles.data(), static_cast<int>(rectangles.size()));
}

} // namespace r7::ui
