// Makes the content of a recording's chunks small, without loss. See docs/formats.md.
#pragma once

#include <QByteArray>

#include <cstdint>
#include <cstring>
#include <optional>
#include <span>

namespace r7 {

/// One number of a fixed-size record. Together, a record's parts fill it, in order.
struct RecordPart {
    int width = 2; // 2, 4 or 8 bytes
    bool isReal = false;
};
using RecordLayout = std::span<const RecordPart>;

/// Takes one record or more.
QByteArray packRecords(std::span<const std::byte> records, RecordLayout layout);
/// Fills all of `records`. False if `packed` does not hold exactly as many.
bool unpackRecords(QByteArrayView packed, std::span<std::byte> records, RecordLayout layout);

constexpr qsizetype longestPackedText = 1 << 20; // unpacked
QByteArray packText(const QByteArray& text);
std::optional<QByteArray> unpackText(QByteArrayView packed);

/// CRC-32, as in zip. `before` is that of the bytes that precede these.
std::uint32_t checksumOf(QByteArrayView bytes, std::uint32_t before = 0);

template <class Value>
QByteArray rawBytes(const Value& value) {
    return {reinterpret_cast<const char*>(&value), sizeof value};
}

/// What `bytes` lacks reads as zeros.
template <class Value>
Value rawValue(QByteArrayView bytes) {
    Value value{};
    if (!bytes.isEmpty()) {
        std::memcpy(static_cast<void*>(&value), bytes.data(), std::min<std::size_t>(sizeof value, bytes.size()));
    }
    return value;
}

} // namespace r7
