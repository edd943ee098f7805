#include "core/trend/chunk.h"

#include "core/trend/packing.h"

namespace r7 {

QByteArray chunkMarkOf(RecordingFormat format) {
    return format == RecordingFormat::Plain ? QByteArrayLiteral("R7CK") : QByteArrayLiteral("R7C2");
}

qint64 headSizeOf(RecordingFormat format) {
    return format == RecordingFormat::Plain ? offsetof(ChunkHead, checksum) : sizeof(ChunkHead);
}

std::uint32_t checksumOf(const ChunkHead& head, QByteArrayView content) {
    return checksumOf(content,
                      checksumOf(QByteArrayView(reinterpret_cast<const char*>(&head), offsetof(ChunkHead, checksum))));
}

QByteArray framedChunk(RecordingFormat format, ChunkType type, int track, QByteArrayView content) {
    ChunkHead head{.mark = rawValue<std::uint32_t>(chunkMarkOf(format)),
                   .type = type,
                   .track = static_cast<std::uint16_t>(track),
                   .size = static_cast<std::uint32_t>(content.size())};
    head.checksum = checksumOf(head, content);
    return rawBytes(head).first(headSizeOf(format)).append(content);
}

} // namespace r7
