#include "core/trend/track.h"

#include <cmath>

namespace r7 {

namespace {

constexpr std::int64_t pagesInGroup = samplesInGroup / samplesInPage;
constexpr std::int64_t blocksInPage = samplesInPage / samplesInBlock;

std::span<const Sample> partOf(std::span<const Sample> samples, std::int64_t first, std::int64_t most) {
    first = std::min<std::int64_t>(first, std::ssize(samples));
    return samples.subspan(first, std::min<std::int64_t>(most, std::ssize(samples) - first));
}

} // namespace

Track::Track(ChunkFile& file, int number, TrackInfo info, std::shared_ptr<UnpackedCache> cache)
    : number_(number), info_(std::move(info)),
      channels_(
          withSelection(withoutUnits(channelsOf(info_.file, info_.file.values), info_.withoutUnit), info_.selection)),
      isPlain_(file.format() == RecordingFormat::Plain), store_(file, number), cache_(std::move(cache)) {}

int Track::channelIndex(const QString& id) const {
    const auto found = std::ranges::find(channels_, id, &Channel::id);
    return found == channels_.end() ? -1 : static_cast<int>(found - channels_.begin());
}

void Track::addPage(const Summary& page) {
    appendThriftily(levels_[0], page);
    for (std::size_t level = 0; level + 1 < levelCount && levels_[level].size() % 4 == 0; ++level) {
        Summary joined;
        for (const Summary& part : std::span(levels_[level]).last(4)) {
            joined.include(part, channels_);
        }
        appendThriftily(levels_[level + 1], joined);
    }
}

void Track::addToTail(const Sample& sample) {
    tail_.push_back(sample);
    if (tail_.size() % samplesInBlock != 0) {
        return;
    }
    tailFine_.push_back(summarize(std::span(tail_).last(samplesInBlock), channels_));
    if (tail_.size() % samplesInPage != 0) {
        return;
    }
    Summary page;
    for (const Summary& part : std::span(tailFine_).last(samplesInPage / samplesInBlock)) {
        page.include(part, channels_);
    }
    addPage(page);
}

void Track::closeGroup(const Chunk& summaries) {
    appendThriftily(groups_, {tailStart_, summaries});
    tailStart_ = store_.size();
    tail_.clear();
    tailFine_.clear();
}

void Track::append(const Sample& sample) {
    addToTail(sample);
    if (std::ssize(tail_) == samplesInGroup) {
        flush();
        closeGroup(store_.writeSummaries(std::span(levels_[0]).last(pagesInGroup), tailFine_));
    }
}

void Track::flush() {
    while (store_.size() < size()) {
        const std::int64_t first = store_.size() - tailStart_;
        store_.write(partOf(tail_, first, samplesInPage - first % samplesInPage));
    }
}

std::int64_t Track::firstOfPage(std::int64_t page) const {
    const std::int64_t group = page / pagesInGroup;
    return (group < std::ssize(groups_) ? groups_[group].first : tailStart_) + page % pagesInGroup * samplesInPage;
}

std::span<const Sample> Track::samplesOfPage(std::int64_t page) const {
    if (page / pagesInGroup >= std::ssize(groups_)) {
        return partOf(tail_, page % pagesInGroup * samplesInPage, samplesInPage);
    }

    if (page_.index != page) {
        const auto unpack = [this, page] {
            const Summary& summary = levels_[0][page];
            std::vector<Sample> samples(summary.count);
            store_.read(firstOfPage(page), samples);
            keepInOrder(samples, summary.first, summary.last);
            return samples;
        };
        page_ = {page, cache_->get<Sample>(number_, page, unpack)};
        pageFirst_ = firstOfPage(page);
    }
    return *page_.items;
}

std::int64_t Track::pageAt(std::int64_t index) const {
    const auto group = std::ranges::upper_bound(groups_, index, {}, &Group::first) - 1;
    return (group - groups_.begin()) * pagesInGroup + (index - group->first) / samplesInPage;
}

Sample Track::at(std::int64_t index) const {
    if (index >= tailStart_) {
        return tail_[index - tailStart_];
    }

    if (!page_.items || index < pageFirst_ || index >= pageFirst_ + std::ssize(*page_.items)) {
        samplesOfPage(pageAt(index));
    }
    return (*page_.items)[index - pageFirst_];
}

void Track::read(std::int64_t first, std::span<Sample> into) const {
    // Past the cache, since a long read would push out of it what the chart needs.
    const std::int64_t stored = std::clamp<std::int64_t>(tailStart_ - first, 0, std::ssize(into));
    if (stored > 0) {
        store_.read(first, into.first(stored));
        const Nanoseconds earliest = levels_[0][pageAt(first)].first;
        keepInOrder(into.first(stored), earliest, std::max(earliest, levels_[0][pageAt(first + stored - 1)].last));
    }

    if (stored < std::ssize(into)) {
        std::copy_n(tail_.begin() + (first + stored - tailStart_), std::ssize(into) - stored, into.begin() + stored);
    }
}

std::int64_t Track::indexAt(Nanoseconds time) const {
    const std::int64_t page = std::ranges::lower_bound(levels_[0], time, {}, &Summary::last) - levels_[0].begin();
    if (page < std::ssize(levels_[0]) && time <= levels_[0][page].first) {
        return std::min(size(), firstOfPage(page));
    }

    const std::span<const Sample> samples = samplesOfPage(page);
    const std::int64_t within = std::ranges::lower_bound(samples, time, {}, &Sample::time) - samples.begin();
    return std::min(size(), firstOfPage(page) + within);
}

std::span<const Sample> Track::fineSamples(std::int64_t block) const {
    return partOf(samplesOfPage(block / blocksInPage), block % blocksInPage * samplesInBlock, samplesInBlock);
}

std::vector<Summary> Track::fineSummariesOf(std::int64_t group) const {
    std::vector<Summary> fine(samplesInGroup / samplesInBlock);
    const Chunk& stored = groups_[group].summaries;
    if (stored.size > 0 && store_.readFine(stored, fine) &&
        std::ranges::all_of(fine, [](const Summary& block) { return isPlausible(block, samplesInBlock); })) {
        return fine;
    }

    for (std::int64_t block = 0; block < std::ssize(fine); ++block) {
        fine[block] = summarize(fineSamples(group * std::ssize(fine) + block), channels_);
    }
    return fine;
}

const Summary* Track::summaryOf(int level, std::int64_t block) const {
    if (level >= 0) {
        return block < std::ssize(levels_[level]) ? &levels_[level][block] : nullptr;
    }

    const std::int64_t group = block / (samplesInGroup / samplesInBlock);
    const std::int64_t within = block % (samplesInGroup / samplesInBlock);
    if (group >= std::ssize(groups_)) {
        return within < std::ssize(tailFine_) ? &tailFine_[within] : nullptr;
    }
    if (fine_.index != group) {
        fine_ = {group, cache_->get<Summary>(number_, group, [this, group] { return fineSummariesOf(group); })};
    }
    return &(*fine_.items)[within];
}

template <class Take, class TakeSamples>
void Track::walk(int level, std::int64_t block, const Take& take, const TakeSamples& takeSamples) const {
    const std::int64_t place = block * (level < 0 ? samplesInBlock : samplesInPage << (2 * level));
    if (place >= std::ssize(groups_) * samplesInGroup + std::ssize(tail_)) {
        return;
    }

    const Summary* summary = summaryOf(level, block);
    if (summary != nullptr && (summary->count == 0 || take(*summary))) {
        return;
    }
    if (level < 0) {
        takeSamples(fineSamples(block));
        return;
    }

    const std::int64_t parts = level == 0 ? blocksInPage : 4;
    for (std::int64_t part = 0; part < parts; ++part) {
        walk(level - 1, block * parts + part, take, takeSamples);
    }
}

void Track::scan(std::int64_t first, std::int64_t end,
                 const std::function<bool(const Summary&, std::int64_t)>& takeBlock,
                 const std::function<void(std::span<const Sample>, std::int64_t)>& takeSamples) const {
    std::int64_t at = 0;
    const auto take = [&](const Summary& block) {
        const std::int64_t next = at + block.count;
        const bool isDone = next <= first || at >= end || (at >= first && next <= end && takeBlock(block, at));
        at = isDone ? next : at;
        return isDone;
    };

    const auto open = [&](std::span<const Sample> samples) {
        std::array<Sample, samplesInBlock> own; // the caller may read elsewhere meanwhile
        std::ranges::copy(samples, own.begin());
        const std::int64_t from = std::max(first, at);
        const std::int64_t to = std::min(end, at + std::ssize(samples));
        if (from < to) {
            takeSamples(std::span(own).subspan(from - at, to - from), from);
        }
        at += std::ssize(samples);
    };

    for (std::int64_t top = 0; top <= std::ssize(levels_.back()); ++top) {
        walk(levelCount - 1, top, take, open);
    }
}

Summary Track::summary(Nanoseconds from, Nanoseconds to) const {
    Summary total;
    const auto take = [&](const Summary& block) {
        const bool inside = block.first >= from && block.last <= to;
        if (inside) {
            total.include(block, channels_);
        }
        return inside || block.last < from || block.first > to;
    };

    const auto takeSamples = [&](std::span<const Sample> samples) {
        const auto first = std::ranges::find_if(samples, [from](const Sample& sample) { return sample.time >= from; });
        total.include(summarize({first, std::find_if(first, samples.end(),
                                                     [to](const Sample& sample) { return sample.time > to; })},
                                channels_),
                      channels_);
    };

    for (std::int64_t top = 0; top <= std::ssize(levels_.back()); ++top) {
        walk(levelCount - 1, top, take, takeSamples);
    }
    return total;
}

std::vector<Column> Track::columns(Nanoseconds from, Nanoseconds to, int width) const {
    std::vector<Column> columns;
    if (to <= from || width <= 0) {
        return columns;
    }
    columns.reserve(width);

    const double perColumn = static_cast<double>(to - from) / width;
    const std::size_t channelCount = channels_.size();
    std::array<bool, maxChannels> isStatus{};
    for (std::size_t c = 0; c < channelCount; ++c) {
        isStatus[c] = channels_[c].isStatus();
    }

    const auto add = [&](Nanoseconds first, Nanoseconds last, const std::array<Extent, maxChannels>& extents) {
        const int x = std::min(width - 1, static_cast<int>(static_cast<double>(first - from) / perColumn));
        if (columns.empty() || columns.back().x < x) {
            columns.push_back({x, first, last, extents});
            return;
        }
        columns.back().last = last;
        for (std::size_t c = 0; c < channelCount; ++c) {
            columns.back().extents[c].include(extents[c], isStatus[c]);
        }
    };

    const auto take = [&](const Summary& block) {
        const bool fits =
            block.first >= from && block.last <= to && static_cast<double>(block.last - block.first) <= perColumn;
        if (fits) {
            add(block.first, block.last, block.extents);
        }
        return fits || block.last < from || block.first > to;
    };

    const auto takeSamples = [&](std::span<const Sample> samples) {
        auto first = std::ranges::find_if(samples, [from](const Sample& sample) { return sample.time >= from; });
        while (first != samples.end() && first->time >= from && first->time <= to) {
            const double column = std::floor(static_cast<double>(first->time - from) / perColumn);
            const Nanoseconds edge = std::min(to, from + static_cast<Nanoseconds>((column + 1) * perColumn) - 1);
            const auto end =
                std::find_if(first + 1, samples.end(), [edge](const Sample& sample) { return sample.time > edge; });
            std::array<Extent, maxChannels> extents{};
            for (std::size_t c = 0; c < channelCount; ++c) {
                const Channel& channel = channels_[c];
                Extent extent{channel.read(first->payload), channel.read(first->payload)};
                for (auto sample = first + 1; sample != end; ++sample) {
                    const std::int64_t value = channel.read(sample->payload);
                    extent.include({value, value}, isStatus[c]);
                }
                extents[c] = extent;
            }
            add(first->time, end[-1].time, extents);
            first = end;
        }
    };

    for (std::int64_t top = 0; top <= std::ssize(levels_.back()); ++top) {
        walk(levelCount - 1, top, take, takeSamples);
    }
    return columns;
}

} // namespace r7
