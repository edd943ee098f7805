// The samples and summaries that a recording has unpacked last, so that a chart in motion unpacks only what is new.
#pragma once

#include <QCache>

#include <memory>
#include <vector>

namespace r7 {

template <class Item>
using Unpacked = std::shared_ptr<const std::vector<Item>>;

class UnpackedCache {
public:
    /// A track's page of samples or group of summaries, from `make` unless it is still here.
    template <class Item, class Make>
    Unpacked<Item> get(int track, std::int64_t index, const Make& make) {
        const Key key{index, {track, sizeof(Item)}};
        if (const std::shared_ptr<const void>* kept = kept_.object(key)) {
            return std::static_pointer_cast<const std::vector<Item>>(*kept);
        }

        auto made = std::make_shared<const std::vector<Item>>(make());
        kept_.insert(key, new std::shared_ptr<const void>(made), std::ssize(*made) * qsizetype{sizeof(Item)});
        return made;
    }

private:
    using Key = std::pair<std::int64_t, std::pair<int, std::size_t>>; // the size tells samples from summaries

    /// What a chart 1,200 pixels wide reads of three stations at its slowest zoom.
    static constexpr qsizetype mostBytes = 8 << 20;

    QCache<Key, std::shared_ptr<const void>> kept_{mostBytes};
};

} // namespace r7
