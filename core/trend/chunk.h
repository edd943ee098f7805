// One piece of a recording, and how it is framed in each format. See docs/formats.md.
#pragma once

#include <QByteArray>

#include <cstdint>

namespace r7 {

enum class ChunkType : std::uint16_t { Start = 1, Track = 2, Samples = 3, Summaries = 4, Event = 5, End = 6 };

struct Chunk {
    ChunkType type = ChunkType::Start;
    int track = 0;
    qint64 offset = 0; // of its content
    qint64 size = 0;   // as much of it as the file holds
    bool whole = true; // false only in format 1, for one that is cut or that runs into damage
};

enum class RecordingFormat : std::uint32_t { Plain = 1, Packed = 2 };

struct ChunkHead {
    std::uint32_t mark = 0;
    ChunkType type = ChunkType::Start;
    std::uint16_t track = 0;
    std::uint32_t size = 0;
    std::uint32_t checksum = 0; // not in format 1
};

constexpr qint64 fileHeadSize = 12;
constexpr std::uint32_t largestChunk = 4 << 20;

QByteArray chunkMarkOf(RecordingFormat format);
qint64 headSizeOf(RecordingFormat format);
/// Of the head, without its checksum, and the content.
std::uint32_t checksumOf(const ChunkHead& head, QByteArrayView content);
/// The head and the content.
QByteArray framedChunk(RecordingFormat format, ChunkType type, int track, QByteArrayView content);

} // namespace r7
