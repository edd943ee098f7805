// The one way in which a file is saved: it is replaced whole and on the disk, or it is left as it was.
#pragma once

#include <QFileDevice>

#include <memory>

namespace r7 {

/// Every call throws with the cause. Without commit(), the old file stays.
class SafeFile {
public:
    explicit SafeFile(QString path);

    void write(const QByteArray& bytes);
    void commit();

private:
    void require(bool succeeded) const;
    void requireNo(const QString& reason) const;

    QString path_;
    std::unique_ptr<QFileDevice> file_;
};

/// For files too large to hold in memory.
void copyFile(const QString& from, const QString& to);

} // namespace r7
