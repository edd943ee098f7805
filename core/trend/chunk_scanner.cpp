#include "core/trend/chunk_scanner.h"

#include "core/trend/packing.h"

namespace r7 {
namespace {

constexpr qint64 readAhead = 256 << 10;
/// Beyond the file's own size. A file that is full of false heads would otherwise take hours.
constexpr qint64 mostCheckedInVain = 256 << 20;

} // namespace

bool readOrZeros(QFile& file, qint64 offset, void* into, qint64 size) {
    constexpr qint64 sector = 4096;
    auto* bytes = static_cast<char*>(into);
    bool isWhole = true;
    for (qint64 done = 0; done < size;) {
        const qint64 got = file.seek(offset + done) ? file.read(bytes + done, size - done) : -1;
        if (got > 0) {
            done += got;
            continue;
        }

        const qint64 lost = got == 0 ? size - done : std::min(size - done, sector - (offset + done) % sector);
        std::memset(bytes + done, 0, lost);
        done += lost;
        isWhole = false;
    }
    return isWhole;
}

ChunkScanner::ChunkScanner(QFile& file, RecordingFormat format)
    : file_(file), format_(format), size_(file.size()), headSize_(headSizeOf(format)),
      mark_(rawValue<std::uint32_t>(chunkMarkOf(format))) {}

QByteArrayView ChunkScanner::held(qint64 offset, qint64 size) const {
    if (offset < windowStart_ || offset + size > windowStart_ + window_.size()) {
        return {};
    }
    return QByteArrayView(window_).sliced(offset - windowStart_, size);
}

QByteArrayView ChunkScanner::view(qint64 offset, qint64 size) {
    size = std::clamp<qint64>(size_ - offset, 0, size);
    if (size > 0 && held(offset, size).isEmpty()) {
        const qint64 ahead = format_ == RecordingFormat::Packed ? readAhead : 0; // format 1 has nothing to check
        window_.resize(std::min(std::max(size, ahead), size_ - offset));
        windowStart_ = offset;
        readOrZeros(file_, offset, window_.data(), window_.size());
    }
    return held(offset, size);
}

std::optional<ChunkHead> ChunkScanner::headAt(qint64 offset) {
    const QByteArrayView bytes = view(offset, headSize_);
    const auto head = rawValue<ChunkHead>(bytes);
    if (bytes.size() < headSize_ || head.mark != mark_ || head.size == 0 || head.size > largestChunk) {
        return std::nullopt;
    }
    return head;
}

bool ChunkScanner::isSound(qint64 offset) {
    const auto head = headAt(offset);
    if (!head || format_ == RecordingFormat::Plain) {
        return head && head->type >= ChunkType::Start && head->type <= ChunkType::Event;
    }
    if (offset + headSize_ + head->size > size_) {
        return false;
    }

    const bool passes = checksumOf(*head, view(offset, headSize_ + head->size).sliced(headSize_)) == head->checksum;
    checkedInVain_ += passes ? 0 : head->size;
    return passes;
}

qint64 ChunkScanner::nextSoundFrom(qint64 offset) {
    constexpr qint64 stride = 16 << 10;
    const QByteArray mark = chunkMarkOf(format_);
    while (offset + headSize_ <= size_ && checkedInVain_ < size_ + mostCheckedInVain) {
        const qsizetype found = view(offset, stride).indexOf(mark);
        if (found >= 0 && isSound(offset + found)) {
            return offset + found;
        }
        checkedInVain_ += found >= 0 ? stride : 0;
        offset += found >= 0 ? found + 1 : stride - mark.size();
    }
    return size_;
}

bool ChunkScanner::isCutAt(qint64 offset) {
    if (size_ - offset < headSize_) {
        return chunkMarkOf(format_).startsWith(view(offset, sizeof mark_));
    }
    auto head = headAt(offset);
    if (!head || offset + headSize_ + head->size <= size_) {
        return false;
    }

    // If all the content is there, it is the size that is damaged.
    head->size = static_cast<std::uint32_t>(size_ - offset - headSize_);
    return checksumOf(*head, view(offset + headSize_, head->size)) != head->checksum;
}

void ChunkScanner::passOver(qint64 next) {
    if (next == size_ && isCutAt(cursor_)) {
        isCut_ = true;
    } else {
        damage_.push_back(cursor_);
        endsInDamage_ = next == size_;
    }
    cursor_ = next;
}

/// With no checksum, only the next head shows that a chunk's size is right.
Chunk ChunkScanner::takePlain(const ChunkHead& head) {
    const qint64 offset = cursor_ + headSize_;
    const qint64 end = offset + head.size;
    if (end == size_ || (end < size_ && (isSound(end) || isCutAt(end)))) {
        cursor_ = end;
        return {head.type, head.track, offset, head.size};
    }

    const qint64 next = nextSoundFrom(offset);
    const qint64 held = std::min(end, next) - offset;
    if (end < next || next < size_) {
        cursor_ = offset + held;
    }
    passOver(next);
    return {.type = head.type, .track = head.track, .offset = offset, .size = held, .whole = false};
}

std::optional<Chunk> ChunkScanner::next() {
    if (cursor_ < size_ && !isSound(cursor_)) {
        passOver(nextSoundFrom(cursor_ + 1));
    }
    const auto head = headAt(cursor_);
    if (!head) {
        window_.clear();
        return std::nullopt;
    }
    if (format_ == RecordingFormat::Plain) {
        return takePlain(*head);
    }

    const Chunk chunk{head->type, head->track, cursor_ + headSize_, head->size};
    cursor_ = chunk.offset + chunk.size;
    return chunk;
}

} // namespace r7
