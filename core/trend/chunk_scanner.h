// Walks through the chunks of a recording, and finds its way back to them after damage.
#pragma once

#include "core/trend/chunk.h"

#include <QFile>

#include <optional>
#include <vector>

namespace r7 {

/// What cannot be read, as on a failing stick, reads as zeros. False if there was such a part.
bool readOrZeros(QFile& file, qint64 offset, void* into, qint64 size);

class ChunkScanner {
public:
    ChunkScanner(QFile& file, RecordingFormat format);

    /// None at the end of the file. A chunk of format 2 has passed its check.
    std::optional<Chunk> next();
    /// Bytes that were read ahead; empty if these are not among them. Valid until next().
    QByteArrayView held(qint64 offset, qint64 size) const;

    /// Where each stretch starts that was passed over.
    const std::vector<qint64>& damage() const { return damage_; }
    /// The file stops in the middle of a chunk that is otherwise sound.
    bool isCut() const { return isCut_; }
    bool endsInDamage() const { return endsInDamage_; }

private:
    QByteArrayView view(qint64 offset, qint64 size);
    std::optional<ChunkHead> headAt(qint64 offset);
    bool isSound(qint64 offset);
    /// The file's size if there is none.
    qint64 nextSoundFrom(qint64 offset);
    bool isCutAt(qint64 offset);
    Chunk takePlain(const ChunkHead& head);
    void passOver(qint64 next);

    QFile& file_;
    RecordingFormat format_;
    qint64 size_;
    qint64 headSize_;
    std::uint32_t mark_;
    qint64 cursor_ = fileHeadSize;
    QByteArray window_;
    qint64 windowStart_ = 0;
    qint64 checkedInVain_ = 0;
    std::vector<qint64> damage_;
    bool isCut_ = false;
    bool endsInDamage_ = false;
};

} // namespace r7
