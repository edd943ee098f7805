// How a track is rebuilt from its chunks, whichever of them are lost.
#include "core/trend/track.h"

namespace r7 {

bool Track::restore(const Chunk& chunk) {
    if (!isPlain_) {
        const auto coverage = store_.coverageOf(chunk);
        return coverage && (chunk.type == ChunkType::Samples ? restoreSamples(chunk, *coverage)
                                                             : restoreSummaries(chunk, *coverage));
    }

    // Its summaries have no checksum, so they are worked out anew.
    constexpr qint64 sampleSize = sizeof(Sample);
    const std::int64_t total = chunk.type == ChunkType::Samples ? chunk.size / sampleSize : 0;
    for (std::int64_t done = 0; done < total;) {
        const std::int64_t count = std::min(total - done, samplesInPage - restoredUpTo_ % samplesInPage);
        restoreSamples({.offset = chunk.offset + done * sampleSize, .size = count * sampleSize},
                       {restoredUpTo_, count});
        done += count;
    }
    return true;
}

void Track::noteLoss() {
    if (losses_.empty() || losses_.back() != store_.size()) {
        losses_.push_back(store_.size());
    }
}

bool Track::restoreSamples(const Chunk& chunk, const Coverage& coverage) {
    if (coverage.first < restoredUpTo_) {
        return false;
    }
    if (coverage.first > restoredUpTo_) {
        noteLoss();
    }

    if (store_.size() > tailStart_ && coverage.first / samplesInGroup != (restoredUpTo_ - 1) / samplesInGroup) {
        summarizeGroup();
    }
    store_.adopt(chunk, coverage.count);
    restoredUpTo_ = coverage.first + coverage.count;
    return true;
}

bool Track::restoreSummaries(const Chunk& chunk, const Coverage& coverage) {
    if (coverage.first + samplesInGroup != restoredUpTo_ || coverage.first % samplesInGroup != 0 ||
        store_.size() - tailStart_ != samplesInGroup) {
        return true; // they count samples that are lost
    }

    const PageSummaries pages = store_.pagesIn(chunk);
    if (!std::ranges::all_of(pages, [](const Summary& page) { return isPlausible(page, samplesInPage); })) {
        return false;
    }

    // Growing thriftily would take a third of the time to open.
    for (std::vector<Summary>& level : levels_) {
        if (level.size() > pages.size() && level.size() + pages.size() > level.capacity()) {
            level.reserve(4 * level.size());
        }
    }
    for (const Summary& page : pages) {
        addPage(page);
    }
    closeGroup(chunk);
    return true;
}

/// Closes a group whose summaries are not in the file, or not true of what is left of it.
void Track::summarizeGroup() {
    std::vector<Sample> page;
    for (std::int64_t first = tailStart_; first < tailStart_ + samplesInGroup; first += samplesInPage) {
        const Nanoseconds before = levels_[0].empty() ? 0 : levels_[0].back().last;
        page.resize(std::clamp<std::int64_t>(store_.size() - first, 0, samplesInPage));
        store_.read(first, page);
        keepInOrder(page, before, latestTime);
        addPage(page.empty() ? Summary{.first = before, .last = before} : summarize(page, channels_));
    }
    closeGroup({});
}

void Track::finishRestoring() {
    if (store_.size() - tailStart_ == samplesInGroup) {
        summarizeGroup();
    }

    std::vector<Sample> samples(store_.size() - tailStart_);
    store_.read(tailStart_, samples);
    keepInOrder(samples, levels_[0].empty() ? 0 : levels_[0].back().last, latestTime);
    for (const Sample& sample : samples) {
        addToTail(sample);
    }

    for (std::vector<Summary>& level : levels_) {
        level.shrink_to_fit();
    }
}

} // namespace r7
