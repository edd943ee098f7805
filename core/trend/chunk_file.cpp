#include "core/trend/chunk_file.h"

#include "core/platform/open_file.h"
#include "core/platform/safe_file.h"
#include "core/platform/text_file.h"
#include "core/trend/packing.h"

#include <QDir>
#include <QFileInfo>

namespace r7 {
namespace {

constexpr std::array<char, 8> signature{'R', '7', 'R', 'E', 'C', '\r', '\n', '\x1A'};

struct FileHead {
    std::array<char, 8> signature;
    RecordingFormat format;
};
static_assert(sizeof(FileHead) == fileHeadSize);

/// Whether a chunk of format 2 starts near the beginning, whatever the file's head says.
bool hasPackedChunks(QFile& file) {
    constexpr qint64 reach = 1 << 20;
    QByteArray start(std::min(reach, file.size()), '\0');
    readOrZeros(file, 0, start.data(), start.size());
    return start.contains(chunkMarkOf(RecordingFormat::Packed)) && ChunkScanner(file, RecordingFormat::Packed).next();
}

/// False if another recorder has the file. Otherwise it is claimed while `file` stays open.
bool claimThrough(QFile& file, const QString& path) {
    file.setFileName(path);
    return !QFileInfo(path).isFile() || !file.open(QIODevice::Append | QIODevice::ExistingOnly) ||
           claimFile(file.handle());
}

Error beingRecorded(const QString& path) {
    return {ErrorCode::File,
            Text::tr("%1 is still being recorded. Stop that recording first, or choose another file.").arg(path)};
}

} // namespace

void requireNotBeingRecorded(const QString& path) {
    if (QFile probe; !claimThrough(probe, path)) {
        throw beingRecorded(path);
    }
}

ChunkFile::ChunkFile(const QString& path, ChunkType type, const QByteArray& first) : writer_(path), reader_(path) {
    create(framedChunk(format_, type, 0, first));
}

ChunkFile::ChunkFile(const QString& path, Mode mode) : writer_(path), reader_(path) {
    if (mode == Mode::Create) {
        create({});
        return;
    }

    openReader();
    size_ = reader_.size();
    readHead();
    scanner_.emplace(reader_, format_);
}

void ChunkFile::create(const QByteArray& chunks) {
    requireNotBeingRecorded(path());
    const QByteArray bytes = rawBytes(FileHead{signature, format_}) + chunks;
    writeFile(path(), bytes);
    size_ = bytes.size();

    if (!writer_.open(QIODevice::Append | QIODevice::Unbuffered)) {
        throw writeError(path(), writer_.errorString());
    }
    openReader();
    scanner_.emplace(reader_, format_);
}

void ChunkFile::openReader() {
    if (!reader_.open(QIODevice::ReadOnly | QIODevice::Unbuffered)) {
        throw Error(ErrorCode::File, Text::tr("Cannot read %1: %2. Check that it is a file and that you may read it.")
                                         .arg(path(), reader_.errorString()));
    }
}

void ChunkFile::readHead() {
    struct {
        FileHead head;
        std::uint32_t firstMark;
    } start{};
    readOrZeros(reader_, 0, &start, sizeof start);
    const bool isSigned = start.head.signature == signature;
    if (isSigned && start.head.format == RecordingFormat::Packed) {
        return;
    }

    // Each format has a mark of its own, so the chunks tell it too.
    const bool startsPlain = rawBytes(start.firstMark) == chunkMarkOf(RecordingFormat::Plain);
    const bool saysPlain = isSigned && start.head.format == RecordingFormat::Plain;
    if (saysPlain || startsPlain || hasPackedChunks(reader_)) {
        format_ = saysPlain || startsPlain ? RecordingFormat::Plain : RecordingFormat::Packed;
        hasDamagedHead_ = !saysPlain;
        return;
    }

    if (!isSigned || start.head.format < RecordingFormat::Plain) {
        throw Error(ErrorCode::File, Text::tr("%1 is not an R7 Studio recording. Choose a *.r7rec file.").arg(path()));
    }
    const Text newer =
        Text::tr(
            "The file has format %1, from a newer R7 Studio. This version reads up to format %2; please update it.")
            .arg(qToUnderlying(start.head.format), qToUnderlying(RecordingFormat::Packed));
    throw Error(ErrorCode::File, describe({{}, newer}, path()));
}

void ChunkFile::claim() {
    if (!claim_.isOpen() && !claimThrough(claim_, path())) {
        release();
        throw beingRecorded(path());
    }
}

void ChunkFile::openToAppend() {
    if (!writer_.isOpen() && !writer_.open(QIODevice::Append | QIODevice::Unbuffered | QIODevice::ExistingOnly)) {
        throw writeError(path(), writer_.errorString());
    }
    claim();

    if (writer_.size() != size_ || !isFileAt(reader_.handle(), path())) {
        throw Error(ErrorCode::File, Text::tr("%1 has changed since it was opened, or is still being recorded. Open it "
                                              "again when the recording has ended.")
                                         .arg(path()));
    }
}

qint64 ChunkFile::append(ChunkType type, int track, const void* content, qint64 size) {
    if (claim_.isOpen() || displaced_) {
        requireOurs();
    }
    const QByteArray chunk = framedChunk(format_, type, track, QByteArrayView(static_cast<const char*>(content), size));

    // After a short write, nothing more is added: the offsets would be wrong.
    if (writer_.error() != QFile::NoError || writer_.write(chunk) != chunk.size()) {
        const QString reason = writer_.error() != QFile::NoError ? writer_.errorString() : qt_error_string();
        throw writeError(path(), reason);
    }
    size_ += chunk.size();
    return size_ - size;
}

/// Copies the open file to a free name beside its old one, or else in the user's home, and returns that.
QString ChunkFile::rescue() const {
    const QFileInfo old(path());
    const QString stem = (old.dir().exists() ? old.dir() : QDir::home()).filePath(old.completeBaseName() + "-rescued");
    QString name = stem + ".r7rec";
    for (int number = 2; QFileInfo::exists(name); ++number) {
        name = stem + '-' + QString::number(number) + ".r7rec";
    }

    constexpr qint64 piece = 1 << 20;
    SafeFile copy(name);
    for (qint64 done = 0; done < size_; done += piece) {
        QByteArray bytes(std::min(piece, size_ - done), '\0');
        if (!readOrZeros(reader_, done, bytes.data(), bytes.size())) {
            throw writeError(name, reader_.errorString());
        }
        copy.write(bytes);
    }
    copy.commit();
    return name;
}

void ChunkFile::requireInPlace() {
    if (!displaced_ && !isFileAt(writer_.handle(), path())) {
        Text outcome;
        try {
            outcome = Text::tr("What was recorded up to then is saved as %1.").arg(rescue());
        } catch (const Error& error) {
            outcome = Text::tr("No copy could be saved. %1").arg(error.text());
        }
        const Text cause = Text::tr("%1 was deleted, moved or replaced during the recording.").arg(path());
        displaced_.emplace(ErrorCode::File, sentences({cause, outcome}));
    }
    requireOurs();
}

void ChunkFile::requireOurs() {
    if (!displaced_ && writer_.error() == QFile::NoError && writer_.size() != size_) {
        displaced_.emplace(ErrorCode::File, Text::tr("Another program has written into %1 during the recording, so "
                                                     "samples may be lost. Record again, under another name.")
                                                .arg(path()));
    }

    if (displaced_) {
        throw Error(*displaced_);
    }
}

void ChunkFile::sync() {
    if (!syncing_.valid() || syncing_.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        awaitSync();
        syncing_ = std::async(std::launch::async, syncHandle, writer_.handle());
    }
}

void ChunkFile::syncNow() {
    awaitSync();
    sync();
    awaitSync();
}

void ChunkFile::awaitSync() {
    const QString reason = syncing_.valid() ? syncing_.get() : QString();
    if (!reason.isEmpty()) {
        throw writeError(path(), reason);
    }
}

void ChunkFile::read(qint64 offset, void* into, qint64 size) const {
    if (const QByteArrayView held = scanner_->held(offset, size); !held.isEmpty()) {
        std::memcpy(into, held.data(), size);
    } else if (!readOrZeros(reader_, offset, into, size)) {
        noteChange();
    }
}

QByteArray ChunkFile::content(qint64 offset, qint64 size) const {
    const qint64 headSize = headSizeOf(format_);
    QByteArray bytes(headSize + size, Qt::Uninitialized);
    read(offset - headSize, bytes.data(), bytes.size());

    const auto head = rawValue<ChunkHead>(bytes);
    bytes.remove(0, headSize);
    if (head.size != size || checksumOf(head, bytes) != head.checksum) {
        noteChange();
        return {};
    }
    return bytes;
}

} // namespace r7
