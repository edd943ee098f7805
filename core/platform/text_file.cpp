#include "core/platform/text_file.h"

#include "core/platform/safe_file.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QStringDecoder>
#include <QTemporaryFile>

namespace r7 {
namespace {

std::optional<QString> tryDecode(QStringDecoder decoder, const QByteArray& bytes) {
    if (!decoder.isValid()) {
        return std::nullopt;
    }
    QString text = decoder(bytes);
    return decoder.hasError() || text.contains(QChar(0)) ? std::nullopt : std::optional(std::move(text));
}

std::optional<QStringConverter::Encoding> unicodeEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return marked;
    }
    // Unmarked UTF-16 gives itself away by the zero halves of its ASCII characters.
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < std::min<qsizetype>(bytes.size(), 4096); ++i) {
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (zeros[0] + zeros[1] == 0) {
        return std::nullopt;
    }
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

/// Western accents often decode as CP932 too, but as lone kanji glued to Latin letters; Korean and Chinese
/// as half-width kana strewn with punctuation.
bool looksJapanese(const QString& text) {
    static const QRegularExpression japanese(
        R"([\x{3000}-\x{30FF}\x{FF01}-\x{FF5E}]|\A(?s)(?!.*[\x{FF61}-\x{FF65}]).*?[\x{FF66}-\x{FF9F}]{3}|(?<![A-Za-z])[\x{4E00}-\x{9FFF}]+(?![A-Za-z\x{4E00}-\x{9FFF}])|[\x{4E00}-\x{9FFF}]{3})");
    return !text.contains(QChar(0x1A)) && !text.contains(QChar::ReplacementCharacter) && text.contains(japanese);
}

QString decodeCharacters(const QByteArray& bytes, Legacy legacy) {
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0")) {
        throw Error(ErrorCode::File, Text::tr("This is an Excel workbook or another packed file, not text. In Excel, "
                                              "choose Save As and the type CSV UTF-8."));
    }

    constexpr auto whole = QStringConverter::Flag::Stateless;
    if (const auto encoding = unicodeEncoding(bytes)) {
        if (auto text = tryDecode(QStringDecoder(*encoding, whole), bytes)) {
            return *text;
        }
        throw Error(ErrorCode::File, Text::tr("This is not a text file, or it is damaged. Save it as UTF-8 text."));
    }
    if (auto text = tryDecode(QStringDecoder(QStringConverter::Utf8, whole), bytes)) {
        return *text;
    }
    if (auto text = decodeCp932(bytes); text && !text->contains(QChar(0)) && looksJapanese(*text)) {
        return *text;
    }
    if (legacy == Legacy::AsLatin1) {
        return QString::fromLatin1(bytes);
    }
    throw Error(ErrorCode::File,
                Text::tr("The file's encoding is not UTF-8, UTF-16 or clearly Shift JIS. Save it as UTF-8 text."));
}

} // namespace

QString decodeText(const QByteArray& bytes, Legacy legacy) {
    QString text = decodeCharacters(bytes, legacy);
    return text.contains('\n') ? text : text.replace('\r', '\n');
}

QByteArray readBytes(const QString& path, qint64 limit) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw Error(ErrorCode::File,
                    file.exists() ? Text::tr("Cannot read %1: %2. Check that it is a file and that you may read it.")
                                        .arg(path, file.errorString())
                                  : Text::tr("There is no file %1. Check the name and the folder.").arg(path));
    }

    QByteArray bytes;
    // Pipes and devices report no size, so the limit also applies while reading.
    while (file.size() <= limit && bytes.size() <= limit) {
        const QByteArray more = file.read(1 << 20);
        if (more.isEmpty()) {
            return bytes;
        }
        bytes += more;
    }

    throw Error(ErrorCode::File,
                Text::tr("%1 is larger than the limit of %2 KiB for this kind of file. Check that it is the right one.")
                    .arg(path, limit / 1024));
}

QString readText(const QString& path, qint64 limit, Legacy legacy) {
    const QByteArray bytes = readBytes(path, limit);
    try {
        return decodeText(bytes, legacy);
    } catch (const Error& error) {
        throw Error(ErrorCode::File, describe({{}, error.text()}, path));
    }
}

Error writeError(const QString& path, const QString& reason) {
    const bool isSentence = reason.endsWith(u'.') || reason.endsWith(u'。'); // as Windows gives it
    return {ErrorCode::File, Text::tr("Cannot write %1: %2. Check the folder, its permissions and the free space, and "
                                      "that the file is not open in another program.")
                                 .arg(path, reason.chopped(isSentence ? 1 : 0))};
}

void writeFile(const QString& path, const QByteArray& bytes) {
    SafeFile file(path);
    file.write(bytes);
    file.commit();
}

QString whyUnwritable(const QString& folder) {
    QTemporaryFile probe(folder + "/probe");
    if (probe.open() && probe.write(QByteArray(4096, ' ')) > 0 && probe.flush()) {
        return Text::tr("a file cannot be made there");
    }
    return probe.errorString();
}

void makeFolder(const QString& path) {
    const QFileInfo folder(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    if (folder.isDir()) {
        return;
    }

    if (!folder.isRoot() && folder.absolutePath() != folder.filePath()) {
        makeFolder(folder.absolutePath());
    }
    if (!QDir().mkdir(folder.filePath())) {
        const QString reason = qt_error_string();
        if (!QFileInfo(path).isDir()) { // another program may have been quicker
            throw writeError(path, reason);
        }
    }
    if (const QString reason = syncFolder(folder.absolutePath()); !reason.isEmpty()) {
        throw writeError(path, reason);
    }
}

} // namespace r7
