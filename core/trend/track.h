// One station's samples under one set of parameters, with a min/max pyramid over them.
// Raw samples and the finest level live in the file; only the upper levels stay in memory.
#pragma once

#include "core/files/parameter_file.h"
#include "core/trend/sample_store.h"
#include "core/trend/unpacked_cache.h"

#include <functional>

namespace r7 {

struct TrackInfo {
    ParameterFile file; // model, station, name, serial and the parameters as far as they are known
    QString firmware;
    bool simulated = false;
    std::map<QString, int> statusBits;
    bool bitsConfirmed = false;
    bool scaleAssumed = false; // the scaling is the file's or the factory's, not read from the module
    int selectBit = -1;        // see selectionIn(); not stored
    int selection = 0;
    QStringList withoutUnit; // the channels whose unit rests on a setting that was not confirmed
    bool operator==(const TrackInfo&) const = default;
};

/// The samples that fall on one pixel column.
struct Column {
    int x = 0;
    Nanoseconds first = 0;
    Nanoseconds last = 0;
    std::array<Extent, maxChannels> extents{};
};

class Track {
public:
    Track(ChunkFile& file, int number, TrackInfo info,
          std::shared_ptr<UnpackedCache> cache = std::make_shared<UnpackedCache>());

    const TrackInfo& info() const { return info_; }
    int station() const { return info_.file.station; }
    const std::vector<Channel>& channels() const { return channels_; }
    /// -1 if the track has no such channel.
    int channelIndex(const QString& id) const;

    std::int64_t size() const { return tailStart_ + std::ssize(tail_); }
    Sample at(std::int64_t index) const;
    /// Copies samples from `first` on.
    void read(std::int64_t first, std::span<Sample> into) const;
    /// The index of the first sample at or after `time`.
    std::int64_t indexAt(Nanoseconds time) const;
    /// Of exactly the samples with from <= time <= to.
    Summary summary(Nanoseconds from, Nanoseconds to) const;
    /// The non-empty ones of `width` columns. Every sample in the range counts, at most one column early.
    std::vector<Column> columns(Nanoseconds from, Nanoseconds to, int width) const;

    /// Goes through the samples from `first` up to `end`. Each summarized block is offered whole, and is opened only if
    /// `takeBlock` declines it. Both are told the index at which their part starts.
    void scan(std::int64_t first, std::int64_t end, const std::function<bool(const Summary&, std::int64_t)>& takeBlock,
              const std::function<void(std::span<const Sample>, std::int64_t)>& takeSamples) const;

    /// Times must not fall.
    void append(const Sample& sample);
    void flush();

    /// For opening a file: its chunks in order, then the end. False for a chunk that makes no sense.
    /// Of format 1 it takes samples as they are, so its reader leaves out the damaged ones.
    bool restore(const Chunk& chunk);
    /// Tells that samples are lost after those restored so far. Format 2 shows that by itself.
    void noteLoss();
    void finishRestoring();
    /// The index of the sample after each loss, or size().
    const std::vector<std::int64_t>& losses() const { return losses_; }

private:
    static constexpr std::size_t levelCount = 10; // of pages, and each of four blocks of the level below

    /// A group that has lost samples keeps all its places in the pyramid, and leaves the last of them empty.
    struct Group {
        std::int64_t first = 0;
        Chunk summaries; // none, if they have to be worked out from the samples
    };
    template <class Item>
    struct InUse {
        std::int64_t index = -1;
        Unpacked<Item> items;
    };

    void addToTail(const Sample& sample);
    void addPage(const Summary& page);
    void closeGroup(const Chunk& summaries);
    void summarizeGroup();
    bool restoreSamples(const Chunk& chunk, const Coverage& coverage);
    bool restoreSummaries(const Chunk& chunk, const Coverage& coverage);

    std::int64_t firstOfPage(std::int64_t page) const;
    std::span<const Sample> samplesOfPage(std::int64_t page) const;
    /// Of a sample before the tail.
    std::int64_t pageAt(std::int64_t index) const;
    std::span<const Sample> fineSamples(std::int64_t block) const;
    std::vector<Summary> fineSummariesOf(std::int64_t group) const;
    /// Null for a block that is not yet complete. Level -1 is the fine level.
    const Summary* summaryOf(int level, std::int64_t block) const;
    /// Offers each block to `take`, and opens those that it declines.
    template <class Take, class TakeSamples>
    void walk(int level, std::int64_t block, const Take& take, const TakeSamples& takeSamples) const;

    int number_;
    TrackInfo info_;
    std::vector<Channel> channels_;
    bool isPlain_;
    SampleStore store_;
    std::vector<Group> groups_;
    std::int64_t tailStart_ = 0;
    std::vector<Sample> tail_; // the unfinished group
    std::vector<Summary> tailFine_;
    std::array<std::vector<Summary>, levelCount> levels_;
    std::int64_t restoredUpTo_ = 0; // counted as it was recorded
    std::vector<std::int64_t> losses_;

    std::shared_ptr<UnpackedCache> cache_;
    mutable InUse<Sample> page_;
    mutable std::int64_t pageFirst_ = 0;
    mutable InUse<Summary> fine_;
};

} // namespace r7
