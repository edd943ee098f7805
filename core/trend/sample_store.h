// Where one track's samples and summaries are in the file, and how they are packed there. See docs/formats.md.
#pragma once

#include "core/trend/chunk_file.h"
#include "core/trend/summary.h"

namespace r7 {

constexpr std::int64_t samplesInBlock = 64;    // the samples of the finest summary
constexpr std::int64_t samplesInPage = 1024;   // the most in a chunk, and in the finest summary that stays in memory
constexpr std::int64_t samplesInGroup = 16384; // the samples whose summaries are stored together

/// Far beyond any real clock, and small enough that no sum of times overflows.
constexpr Nanoseconds latestTime = (Nanoseconds{1} << 60) - 1;

/// These two see that no arithmetic goes wrong on a file that passes its checks but was not written by us.
bool isPlausible(const Summary& summary, std::int64_t count);
void keepInOrder(std::span<Sample> samples, Nanoseconds earliest, Nanoseconds latest);

/// Grows by a sixteenth, so that a night's index has little unused room.
template <class Item>
void appendThriftily(std::vector<Item>& items, const Item& item) {
    if (items.size() == items.capacity()) {
        items.reserve(items.size() + items.size() / 16 + 4);
    }
    items.push_back(item);
}

/// What a chunk of samples or summaries covers, counted in the track as it was recorded.
struct Coverage {
    std::int64_t first = 0;
    std::int64_t count = 0;
};

using PageSummaries = std::array<Summary, samplesInGroup / samplesInPage>;

class SampleStore {
public:
    SampleStore(ChunkFile& file, int track) : file_(file), track_(track) {}

    std::int64_t size() const { return size_; }
    /// At most a page.
    void write(std::span<const Sample> samples);
    /// Takes `count` samples that are in the file already, at most a page, as the next ones.
    void adopt(const Chunk& chunk, std::int64_t count);
    /// Samples that have left the file read as zeros, and the file notes the change.
    void read(std::int64_t first, std::span<Sample> into) const;

    /// Of the group that the last samples have filled.
    Chunk writeSummaries(std::span<const Summary> pages, std::span<const Summary> fine);
    /// None if the chunk makes no sense.
    std::optional<Coverage> coverageOf(const Chunk& chunk) const;
    PageSummaries pagesIn(const Chunk& summaries) const;
    bool readFine(const Chunk& summaries, std::span<Summary> into) const;

private:
    struct Run {
        std::int64_t first;
        std::uint64_t offset : 48;
        std::uint64_t size : 16;
    };

    void unpack(const Run& run, std::span<Sample> into) const;

    ChunkFile& file_;
    int track_;
    std::vector<Run> runs_;
    std::int64_t size_ = 0;
};

} // namespace r7
