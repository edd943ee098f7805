#include "core/trend/sample_store.h"

#include "core/trend/packing.h"

namespace r7 {
namespace {

static_assert(sizeof(Sample) == 24 && sizeof(Summary) == 128, "these layouts are the file format");

constexpr RecordPart word{.width = 2};
constexpr RecordPart doubleWord{.width = 4};
constexpr RecordPart integer{.width = 8};
constexpr RecordPart real{.width = 8, .isReal = true};
constexpr std::array sampleLayout{integer, word, word, word, word, word, word, doubleWord};
constexpr std::array summaryLayout{integer, integer, integer, integer, integer, integer, integer, integer,
                                   integer, integer, real,    real,    real,    real,    real,    real};

constexpr qint64 coverageSize = 8;
constexpr qint64 largestPacked = 0xFFFF;

QByteArray coverageBytes(const Coverage& coverage) {
    return rawBytes(coverage.first << 16 | coverage.count);
}

} // namespace

bool isPlausible(const Summary& summary, std::int64_t count) {
    return summary.count == count && summary.first >= 0 && summary.first <= summary.last &&
           summary.last <= latestTime && summary.missed >= 0 && summary.missed <= count << 32;
}

void keepInOrder(std::span<Sample> samples, Nanoseconds earliest, Nanoseconds latest) {
    for (Sample& sample : samples) {
        sample.time = std::clamp(sample.time, earliest, latest);
        earliest = sample.time;
    }
}

void SampleStore::write(std::span<const Sample> samples) {
    const QByteArray content =
        coverageBytes({size_, std::ssize(samples)}) + packRecords(std::as_bytes(samples), sampleLayout);
    const qint64 offset = file_.append(ChunkType::Samples, track_, content.constData(), content.size());
    adopt({.offset = offset, .size = content.size()}, std::ssize(samples));
}

void SampleStore::adopt(const Chunk& chunk, std::int64_t count) {
    appendThriftily(runs_, {size_, static_cast<std::uint64_t>(chunk.offset), static_cast<std::uint64_t>(chunk.size)});
    size_ += count;
}

void SampleStore::unpack(const Run& run, std::span<Sample> into) const {
    if (file_.format() == RecordingFormat::Plain) {
        file_.read(static_cast<qint64>(run.offset), into.data(), static_cast<qint64>(into.size_bytes()));
        return;
    }

    const QByteArray content = file_.content(static_cast<qint64>(run.offset), static_cast<qint64>(run.size));
    if (content.size() < coverageSize ||
        !unpackRecords(QByteArrayView(content).sliced(coverageSize), std::as_writable_bytes(into), sampleLayout)) {
        std::ranges::fill(into, Sample{});
        file_.noteChange();
    }
}

void SampleStore::read(std::int64_t first, std::span<Sample> into) const {
    for (auto next = std::ranges::upper_bound(runs_, first, {}, &Run::first); !into.empty(); ++next) {
        const Run& run = next[-1];
        const std::int64_t length = (next == runs_.end() ? size_ : next->first) - run.first;
        const std::int64_t count = std::min<std::int64_t>(run.first + length - first, std::ssize(into));

        if (count == length) {
            unpack(run, into.first(count));
        } else {
            std::vector<Sample> all(length);
            unpack(run, all);
            std::copy_n(all.begin() + (first - run.first), count, into.begin());
        }
        first += count;
        into = into.subspan(count);
    }
}

Chunk SampleStore::writeSummaries(std::span<const Summary> pages, std::span<const Summary> fine) {
    // The pages stay plain, since opening a recording reads them all.
    const QByteArray content = coverageBytes({size_ - samplesInGroup, samplesInGroup})
                                   .append(reinterpret_cast<const char*>(pages.data()), sizeof(PageSummaries))
                                   .append(packRecords(std::as_bytes(fine), summaryLayout));
    return {.type = ChunkType::Summaries,
            .track = track_,
            .offset = file_.append(ChunkType::Summaries, track_, content.constData(), content.size()),
            .size = content.size()};
}

std::optional<Coverage> SampleStore::coverageOf(const Chunk& chunk) const {
    if (chunk.size <= coverageSize || chunk.size > largestPacked) {
        return std::nullopt;
    }
    std::int64_t both = 0;
    file_.read(chunk.offset, &both, sizeof both);
    const Coverage coverage{both >> 16, both & 0xFFFF};

    const bool fits =
        chunk.type == ChunkType::Samples
            ? coverage.count > 0 && coverage.first % samplesInPage + coverage.count <= samplesInPage
            : coverage.count == samplesInGroup && chunk.size > coverageSize + qint64{sizeof(PageSummaries)};
    return fits && coverage.first >= 0 ? std::optional(coverage) : std::nullopt;
}

PageSummaries SampleStore::pagesIn(const Chunk& summaries) const {
    PageSummaries pages;
    file_.read(summaries.offset + coverageSize, pages.data(), sizeof pages);
    return pages;
}

bool SampleStore::readFine(const Chunk& summaries, std::span<Summary> into) const {
    constexpr qsizetype start = coverageSize + sizeof(PageSummaries);
    const QByteArray content = file_.content(summaries.offset, summaries.size);
    return content.size() > start &&
           unpackRecords(QByteArrayView(content).sliced(start), std::as_writable_bytes(into), summaryLayout);
}

} // namespace r7
