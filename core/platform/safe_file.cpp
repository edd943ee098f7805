#include "core/platform/safe_file.h"

#include "core/platform/text_file.h"

#include <QFileInfo>
#include <QSaveFile>

namespace r7 {

SafeFile::SafeFile(QString path) : path_(std::move(path)) {
    // A pipe or a device is written to. Renaming a file over it would destroy it.
    const QFileInfo old(path_);
    if (old.exists() && !old.isFile() && !old.isDir()) {
        file_ = std::make_unique<QFile>(path_);
    } else {
        file_ = std::make_unique<QSaveFile>(path_);
    }
    require(file_->open(QIODevice::WriteOnly | QIODevice::Unbuffered));
}

void SafeFile::write(const QByteArray& bytes) {
    // A write that fills the disk is only short. It is the next that tells why.
    for (qsizetype done = 0; done < bytes.size();) {
        const qint64 written = file_->write(bytes.constData() + done, bytes.size() - done);
        require(written > 0);
        done += written;
    }
}

void SafeFile::commit() {
    // QSaveFile::commit() flushes too, but before Qt 6.8.2 it ignores a failure and renames the cut file.
    require(file_->flush());

    auto* replacement = qobject_cast<QSaveFile*>(file_.get());
    if (replacement == nullptr) {
        return;
    }
    requireNo(syncHandle(file_->handle()));
    require(replacement->commit());
    requireNo(syncFolder(QFileInfo(path_).absolutePath()));
}

void SafeFile::require(bool succeeded) const {
    if (!succeeded) {
        throw writeError(path_, file_->errorString());
    }
}

void SafeFile::requireNo(const QString& reason) const {
    if (!reason.isEmpty()) {
        throw writeError(path_, reason);
    }
}

void copyFile(const QString& from, const QString& to) {
    QFile source(from);
    SafeFile target(to);
    bool readable = source.open(QIODevice::ReadOnly);
    while (readable && !source.atEnd()) {
        const QByteArray bytes = source.read(1 << 20);
        readable = !bytes.isEmpty();
        target.write(bytes);
    }

    if (!readable) {
        throw Error(ErrorCode::File, Text::tr("Cannot read %1: %2. Check that it is a file and that you may read it.")
                                         .arg(from, source.errorString()));
    }
    target.commit();
}

} // namespace r7
