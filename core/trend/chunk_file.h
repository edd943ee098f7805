// The container of a recording: chunks that are only ever appended. See docs/formats.md.
#pragma once

#include "core/diagnostics/error.h"
#include "core/trend/chunk_scanner.h"

#include <future>

namespace r7 {

class ChunkFile {
public:
    enum class Mode { Read, Create };

    /// Throws if the file cannot be made, or is not a recording of a format that we know.
    ChunkFile(const QString& path, Mode mode);
    /// Creates the file with its first chunk. A file of that name is replaced only once both are on the disk.
    ChunkFile(const QString& path, ChunkType type, const QByteArray& first);

    QString path() const { return reader_.fileName(); }
    qint64 size() const { return size_; }
    RecordingFormat format() const { return format_; }

    /// Keeps other recorders away from the file until release().
    void claim();
    void release() { claim_.close(); }
    /// Claims a file that was opened to be read. Throws if it has changed since, or is still being recorded.
    void openToAppend();
    /// Hands the chunk to the operating system and returns its content's offset. Throws if the disk is full.
    qint64 append(ChunkType type, int track, const void* content, qint64 size);
    /// Throws if the file is no longer where and as we wrote it, after saving what can be saved under another name.
    void requireInPlace();
    bool isInPlace() const { return !displaced_; }
    /// Starts flushing to the disk in the background, unless that is still going on. Throws if the last flush failed.
    void sync();
    /// Returns once everything is on the disk, or throws.
    void syncNow();

    /// Passes over damage. None at the end of the file.
    std::optional<Chunk> nextChunk() { return scanner_->next(); }
    const ChunkScanner& scanned() const { return *scanner_; }
    /// False if nextChunk() has found the end cut or damaged.
    bool endedCleanly() const { return !scanner_->isCut() && !scanner_->endsInDamage(); }
    bool hasDamagedHead() const { return hasDamagedHead_; }

    /// What the file no longer holds reads as zeros, so that drawing never has to fail.
    void read(qint64 offset, void* into, qint64 size) const;
    /// Of a chunk of format 2, checked once more. Empty if it has changed.
    QByteArray content(qint64 offset, qint64 size) const;
    /// Whether read() or content() has missed something that was there before.
    bool hasChanged() const { return hasChanged_; }
    void noteChange() const { hasChanged_ = true; }

private:
    void create(const QByteArray& chunks);
    void openReader();
    void readHead();
    QString rescue() const;
    void requireOurs();
    void awaitSync();

    QFile writer_;
    QFile claim_;
    mutable QFile reader_;
    qint64 size_ = 0;
    RecordingFormat format_ = RecordingFormat::Packed;
    std::optional<ChunkScanner> scanner_;
    bool hasDamagedHead_ = false;
    mutable bool hasChanged_ = false;
    std::optional<Error> displaced_;
    std::future<QString> syncing_; // last, so that it is waited for before the files close
};

/// Throws if a program on this PC is recording into that file.
void requireNotBeingRecorded(const QString& path);

} // namespace r7
