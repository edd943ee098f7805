#include "core/trend/packing.h"

#include <QVarLengthArray>

#include <algorithm>
#include <bit>
#include <libdeflate.h>
#include <memory>
#include <utility>
#include <vector>

namespace r7 {
namespace {

static_assert(std::endian::native == std::endian::little, "recordings hold structures as they are in memory");

QByteArray deflated(QByteArrayView bytes) {
    constexpr int quickest = 1;
    thread_local const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
        libdeflate_alloc_compressor(quickest), libdeflate_free_compressor);
    if (!compressor) {
        throw std::bad_alloc();
    }

    QByteArray packed(static_cast<qsizetype>(libdeflate_deflate_compress_bound(compressor.get(), bytes.size())),
                      Qt::Uninitialized);
    packed.resize(static_cast<qsizetype>(
        libdeflate_deflate_compress(compressor.get(), bytes.data(), bytes.size(), packed.data(), packed.size())));
    return packed;
}

/// None unless it unpacks to exactly `size` bytes.
std::optional<QByteArray> inflated(QByteArrayView packed, qsizetype size) {
    thread_local const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> decompressor(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    if (!decompressor) {
        throw std::bad_alloc();
    }

    QByteArray bytes(size, Qt::Uninitialized);
    if (libdeflate_deflate_decompress(decompressor.get(), packed.data(), packed.size(), bytes.data(), size, nullptr) !=
        LIBDEFLATE_SUCCESS) {
        return std::nullopt;
    }
    return bytes;
}

/// Where one part lies in each of the records.
struct PartPlace {
    RecordPart part;
    std::size_t offset = 0;
    std::size_t stride = 0;
};

std::vector<PartPlace> placesOf(RecordLayout layout) {
    std::vector<PartPlace> places;
    std::size_t size = 0;
    for (const RecordPart& part : layout) {
        places.push_back({.part = part, .offset = size});
        size += part.width;
    }

    for (PartPlace& place : places) {
        place.stride = size;
    }
    return places;
}

/// Calls `work` with a zero of the unsigned type that has this width.
template <class Work>
void withWordOf(int width, const Work& work) {
    switch (width) {
    case 2:
        return work(std::uint16_t{});
    case 4:
        return work(std::uint32_t{});
    default:
        return work(std::uint64_t{});
    }
}

/// 0, -1, 1, -2 become 0, 1, 2, 3, so that a small change has zeros in its upper bytes whatever its sign.
template <class Word>
Word folded(Word difference) {
    const auto sign = static_cast<Word>(Word{} - (difference >> (8 * sizeof(Word) - 1)));
    return static_cast<Word>(difference << 1U) ^ sign;
}

template <class Word>
Word unfolded(Word change) {
    return static_cast<Word>(change >> 1U) ^ static_cast<Word>(Word{} - (change & 1U));
}

/// A plane holds one byte of the change from each record to the next.
enum class PlaneKind { Zero, Constant, Varying, Noise };

PlaneKind kindOf(QByteArrayView plane) {
    std::array<bool, 256> isSeen{};
    for (const char byte : plane) {
        isSeen[static_cast<std::uint8_t>(byte)] = true;
    }

    const auto values = std::ranges::count(isSeen, true);
    if (values <= 1) {
        return plane.isEmpty() || isSeen[0] ? PlaneKind::Zero : PlaneKind::Constant;
    }
    // Deflate would only take time over it, and spoil its codes for the other planes.
    const bool isNoise = 4 * values >= 3 * std::min<qsizetype>(plane.size(), 256);
    return isNoise ? PlaneKind::Noise : PlaneKind::Varying;
}

/// Two bits for each byte of a record.
PlaneKind kindAt(QByteArrayView kinds, std::size_t byte) {
    return static_cast<PlaneKind>(kinds[static_cast<qsizetype>(byte / 4)] >> (byte % 4 * 2) & 3);
}

template <class Bytes>
struct Planes {
    Bytes kinds;
    Bytes plain; // the first record, and the planes that are constant or noise
    Bytes varying;
};

template <class Word>
void appendPlanes(std::span<const std::byte> records, const PartPlace& place, Planes<QByteArray>& planes) {
    std::vector<Word> changes(records.size() / place.stride - 1);
    Word before = 0;
    Word changed = 0;
    std::memcpy(&before, &records[place.offset], sizeof before);
    for (std::size_t i = 0; i < changes.size(); ++i) {
        Word value = 0;
        std::memcpy(&value, &records[(i + 1) * place.stride + place.offset], sizeof value);
        changes[i] = place.part.isReal ? value ^ before : folded(static_cast<Word>(value - before));
        changed |= changes[i];
        before = value;
    }

    QByteArray plane(std::ssize(changes), Qt::Uninitialized);
    for (std::size_t byte = 0; byte < sizeof(Word); ++byte) {
        if ((changed >> (8 * byte) & 0xFFU) == 0) {
            continue;
        }
        std::ranges::transform(changes, plane.begin(),
                               [byte](Word change) { return static_cast<char>(change >> (8 * byte)); });

        const PlaneKind kind = kindOf(plane);
        char& four = planes.kinds[static_cast<qsizetype>((place.offset + byte) / 4)];
        four = static_cast<char>(four | static_cast<int>(kind) << ((place.offset + byte) % 4 * 2));
        QByteArray& kept = kind == PlaneKind::Varying ? planes.varying : planes.plain;
        kept += kind == PlaneKind::Constant ? plane.first(1) : plane;
    }
}

const std::uint8_t* takeFrom(QByteArrayView& bytes, qsizetype size) {
    return reinterpret_cast<const std::uint8_t*>(std::exchange(bytes, bytes.sliced(size)).data());
}

/// The reverse. The first record is there already, and `planes` moves past those that are used.
template <class Word>
void takePlanes(std::span<std::byte> records, const PartPlace& place, Planes<QByteArrayView>& planes) {
    const auto count = static_cast<qsizetype>(records.size() / place.stride - 1);
    Word constant = 0;
    QVarLengthArray<std::pair<const std::uint8_t*, std::size_t>, sizeof(Word)> shifted;
    for (std::size_t byte = 0; byte < sizeof(Word); ++byte) {
        const PlaneKind kind = kindAt(planes.kinds, place.offset + byte);
        if (kind == PlaneKind::Constant) {
            constant |= static_cast<Word>(Word{*takeFrom(planes.plain, 1)} << (8 * byte));
        } else if (kind != PlaneKind::Zero) {
            shifted.append({takeFrom(kind == PlaneKind::Noise ? planes.plain : planes.varying, count), 8 * byte});
        }
    }

    const bool isReal = place.part.isReal;
    const std::size_t stride = place.stride;
    const std::span sources(shifted.constData(), shifted.size());
    std::byte* at = &records[place.offset];
    Word value = 0;
    std::memcpy(&value, at, sizeof value);
    for (qsizetype i = 0; i < count; ++i) {
        Word change = constant;
        for (const auto& [plane, shift] : sources) {
            change |= static_cast<Word>(Word{plane[i]} << shift);
        }
        value = isReal ? value ^ change : static_cast<Word>(value + unfolded(change));
        at += stride;
        std::memcpy(at, &value, sizeof value);
    }
}

} // namespace

QByteArray packRecords(std::span<const std::byte> records, RecordLayout layout) {
    const std::vector<PartPlace> places = placesOf(layout);
    const auto size = static_cast<qsizetype>(places.front().stride);
    Planes<QByteArray> planes{.kinds = QByteArray((size + 3) / 4, '\0'),
                              .plain = QByteArray(reinterpret_cast<const char*>(records.data()), size)};

    for (const PartPlace& place : places) {
        withWordOf(place.part.width, [&]<class Word>(Word) { appendPlanes<Word>(records, place, planes); });
    }
    return planes.kinds + planes.plain + (planes.varying.isEmpty() ? QByteArray() : deflated(planes.varying));
}

bool unpackRecords(QByteArrayView packed, std::span<std::byte> records, RecordLayout layout) {
    const std::vector<PartPlace> places = placesOf(layout);
    const auto size = static_cast<qsizetype>(places.front().stride);
    const qsizetype kindsSize = (size + 3) / 4;
    if (packed.size() < kindsSize || std::ssize(records) < size) {
        return false;
    }

    const qsizetype planeSize = std::ssize(records) / size - 1;
    const auto planesOf = [&](PlaneKind kind) {
        qsizetype count = 0;
        for (qsizetype byte = 0; byte < size; ++byte) {
            count += kindAt(packed, byte) == kind ? 1 : 0;
        }
        return count;
    };
    const qsizetype plainEnd =
        kindsSize + size + planesOf(PlaneKind::Constant) + planesOf(PlaneKind::Noise) * planeSize;
    const qsizetype varyingSize = planesOf(PlaneKind::Varying) * planeSize;
    if (packed.size() < plainEnd || (varyingSize == 0 && packed.size() > plainEnd)) {
        return false;
    }
    const auto varying = varyingSize > 0 ? inflated(packed.sliced(plainEnd), varyingSize) : QByteArray();
    if (!varying) {
        return false;
    }

    Planes<QByteArrayView> planes{.kinds = packed, .plain = packed.sliced(kindsSize), .varying = *varying};
    std::memcpy(records.data(), takeFrom(planes.plain, size), size);
    for (const PartPlace& place : places) {
        withWordOf(place.part.width, [&]<class Word>(Word) { takePlanes<Word>(records, place, planes); });
    }
    return true;
}

QByteArray packText(const QByteArray& text) {
    return rawBytes(static_cast<std::uint32_t>(text.size())) + deflated(text);
}

std::optional<QByteArray> unpackText(QByteArrayView packed) {
    const auto size = rawValue<std::uint32_t>(packed);
    if (packed.size() < qsizetype{sizeof size} || size > longestPackedText) {
        return std::nullopt;
    }
    return inflated(packed.sliced(sizeof size), size);
}

std::uint32_t checksumOf(QByteArrayView bytes, std::uint32_t before) {
    return bytes.isEmpty() ? before : libdeflate_crc32(before, bytes.data(), bytes.size());
}

} // namespace r7
