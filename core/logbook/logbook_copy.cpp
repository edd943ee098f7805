#include "core/logbook/logbook_copy.h"

#include "core/platform/text_file.h"

#include <QDir>

#include <filesystem>
#include <fstream>
#include <future>
#include <span>

namespace r7 {
namespace {

constexpr int manyFiles = 500;

/// One that cannot be read is as good as damaged. QFile is slower over small files.
LogbookFilePtr readLogbookFile(const std::filesystem::path& folder, const QString& name, QByteArray& buffer) {
    std::filebuf file;
    std::streamsize size = 0;
    try {
        file.pubsetbuf(nullptr, 0);
        if (file.open(folder / name.toStdU16String(), std::ios::in | std::ios::binary) != nullptr) {
            size = file.sgetn(buffer.data(), buffer.size());
        }
    } catch (const std::exception&) {
        size = 0;
    }
    return parseLogbookFile(name, size <= entrySizeLimit ? QByteArray(buffer.constData(), size) : QByteArray());
}

using NamedFile = std::pair<QString, LogbookFilePtr>;

/// Hashing and parsing take longer than reading, so a long list is shared with a second thread.
void readAll(const QString& folder, std::span<NamedFile> files) {
    if (files.empty()) {
        return;
    }

    const auto read = [place = QFileInfo(folder).filesystemAbsoluteFilePath()](std::span<NamedFile> part) {
        QByteArray buffer(entrySizeLimit + 1, Qt::Uninitialized);
        for (auto& [name, file] : part) {
            file = readLogbookFile(place, name, buffer);
        }
    };

    if (files.size() < manyFiles) {
        read(files);
        return;
    }
    std::future<void> other = std::async(std::launch::async, read, files.first(files.size() / 2));
    read(files.subspan(files.size() / 2));
    other.get();
}

/// A second change within one tick of the drive's clock does not show in the folder's time. FAT's tick is 2 s.
std::chrono::milliseconds tickOf(const QDateTime& changed) {
    if (!changed.isValid()) {
        return {};
    }
    return std::chrono::milliseconds(changed.time().msec() == 0 ? 2000 : 20);
}

template <class Char>
QString textOfPath(const std::basic_string<Char>& native) {
    if constexpr (std::is_same_v<Char, char>) {
        return QFile::decodeName(native.c_str());
    } else {
        return QString::fromStdWString(native);
    }
}

bool isSystemLitter(const QString& name) {
    return name.startsWith('.') || QStringList{"desktop.ini", "thumbs.db"}.contains(name, Qt::CaseInsensitive);
}

void writeUnflushed(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || file.write(bytes) != bytes.size()) {
        const QString reason = file.error() == QFile::NoError ? qt_error_string(ENOSPC) : file.errorString();
        file.remove();
        throw writeError(path, reason);
    }
}

} // namespace

QStringList LogbookCopy::list() const {
    if (!QFileInfo(path_).isDir()) {
        return {};
    }

    // QDirIterator would ask the system about each file.
    QStringList names;
    std::error_code error;
    std::filesystem::directory_iterator files(QFileInfo(path_).filesystemAbsoluteFilePath(), error);
    for (; !error && files != std::filesystem::directory_iterator(); files.increment(error)) {
        if (std::error_code ignored; files->is_regular_file(ignored)) {
            const QString path = textOfPath(files->path().native());
            names << path.mid(std::max(path.lastIndexOf('/'), path.lastIndexOf(QDir::separator())) + 1);
        }
        if (names.size() > logbookFileLimit) {
            throw Error(ErrorCode::File,
                        Text::tr("The logbook %1 has more than %2 files. Take out those that do not belong there.")
                            .arg(path_, logbookFileLimit));
        }
    }

    if (error) {
        throw Error(ErrorCode::File,
                    Text::tr("Cannot read the logbook %1. Check the folder's permissions.").arg(path_));
    }
    return names;
}

void LogbookCopy::refresh(Listing listing, const LogbookCopy* twin) {
    const QDateTime changed = QFileInfo(path_).lastModified();
    const auto now = std::chrono::steady_clock::now();

    // Listing a long folder only to be sure would make each entry cost more than the one before.
    const bool isTooSoon = byName_.size() > manyFiles && now - listed_ < std::chrono::seconds(2);
    if (changed == changed_ && (isTooSoon || (listing == Listing::IfChanged && isListingSure_))) {
        return;
    }
    if (changed != changed_) {
        changed_ = changed;
        noticed_ = now;
    }
    isListingSure_ = false;
    const QStringList names = list();
    listed_ = now;

    QHash<QString, LogbookFilePtr> byName;
    byName.reserve(names.size());
    std::vector<NamedFile> unread;
    bool isSame = names.size() == byName_.size();
    for (const QString& name : names) {
        LogbookFilePtr file = byName_.value(name);
        if (!file && twin != nullptr) {
            file = twin->byName_.value(name);
            isSame = false;
        }
        if (file && file->isIntact()) {
            byName.insert(name, file);
        } else {
            unread.emplace_back(name, nullptr); // a damaged one may only have been on its way
        }
    }

    readAll(path_, unread);
    bool hasDamaged = false;
    for (const auto& [name, file] : unread) {
        const bool isIntact = file && file->isIntact();
        hasDamaged = hasDamaged || (file && !isIntact && name != file->name());
        isSame = isSame && !isIntact && byName_.contains(name);
        byName.insert(name, file);
    }

    isListingSure_ = now - noticed_ >= tickOf(changed) && !hasDamaged;
    if (isSame) {
        return;
    }

    ++revision_;
    byName_ = std::move(byName);
    files_.clear();
    files_.reserve(byName_.size());
    strangers_.clear();
    machines_.clear();
    general_.clear();
    for (auto each = byName_.cbegin(); each != byName_.cend(); ++each) {
        if (each.value()) {
            index(each.value());
        } else if (!isSystemLitter(each.key())) {
            strangers_ << each.key();
        }
    }
    strangers_.sort();
}

void LogbookCopy::index(const LogbookFilePtr& file) {
    LogbookFilePtr& known = files_[file->id];
    if (known && known->isIntact()) {
        return;
    }

    known = file;
    if (!file->entry.machine.isEmpty()) {
        machines_.insert(file->entry.machine);
        if (file->entry.station == 0) {
            general_.push_back(file);
        }
    }
}

bool LogbookCopy::hasIntact(const QString& id) const {
    const auto found = files_.constFind(id);
    return found != files_.cend() && found.value()->isIntact();
}

void LogbookCopy::put(const LogbookFilePtr& file, Flush flush) {
    if (!QFileInfo(path_).isDir() && !QDir().mkdir(path_)) {
        const QString reason = qt_error_string();
        if (!QFileInfo(path_).isDir()) { // another program may have been quicker
            throw writeError(path_, reason);
        }
    }

    const bool wasCurrent = QFileInfo(path_).lastModified() == changed_;
    const QString path = path_ + '/' + file->name();
    if (flush == Flush::Now) {
        writeFile(path, file->bytes);
    } else {
        writeUnflushed(path, file->bytes);
    }

    if (wasCurrent) {
        changed_ = QFileInfo(path_).lastModified();
        noticed_ = std::chrono::steady_clock::now();
    }
    ++revision_;
    isListingSure_ = false;
    byName_.insert(file->name(), file);
    index(file);
}

} // namespace r7
