#include "core/learn/evidence.h"

namespace r7::learn {

std::vector<WriteRequest> writesIn(const Traffic& traffic) {
    std::vector<WriteRequest> writes;
    for (const Exchange& exchange : traffic.exchanges) {
        if (exchange.isWrite() && exchange.outcome == Exchange::Outcome::Done && exchange.count > 0) {
            writes.push_back({exchange.function, exchange.address, exchange.count, exchange.values});
        }
    }
    return writes;
}

Evidence::Evidence(const std::vector<Lesson>& lessons) {
    if (lessons.size() < 2) {
        throw Error(ErrorCode::Usage, Text::tr("Learning needs two probes at least, each with its capture."));
    }

    model_ = lessons.front().file.model;
    std::set<int> restless;
    for (const Lesson& lesson : lessons) {
        try {
            observe(lesson, constants_, restless);
        } catch (const Error& error) {
            throw Error(error.code(), r7::describe(Problem{{}, error.text()}, lesson.name));
        }
    }

    for (const Observation& probe : probes_) {
        for (const auto& entry : probe.written) {
            held_[entry.first];
        }
    }
    for (auto& [address, series] : held_) {
        std::optional<std::uint16_t> value; // a tool may send only what has changed
        for (const Observation& probe : probes_) {
            if (probe.written.contains(address)) {
                value = probe.written.at(address);
            } else if (!value && probe.readAfter.contains(address)) {
                value = probe.readAfter.at(address);
            }
            series.push_back(value);
        }
    }
    std::erase_if(constants_,
                  [&](const auto& entry) { return restless.contains(entry.first) || held_.contains(entry.first); });
}

void Evidence::observe(const Lesson& lesson, Image& seen, std::set<int>& restless) {
    if (lesson.file.model != model_) {
        throw Error(ErrorCode::WrongModel, Text::tr("The probes are for different models, %1 and %2.")
                                               .arg(model_->shortName, lesson.file.model->shortName));
    }

    const Traffic traffic = trafficIn(lesson.capture);
    Observation probe{.values = lesson.file.values, .writes = writesIn(traffic)};
    if (probe.writes.empty()) {
        throw Error(
            ErrorCode::Invalid,
            Text::tr(
                "The capture has no write that succeeded. Capture while R7CFG writes the probe and reads it back."));
    }

    for (const Exchange& exchange : traffic.exchanges) {
        if (exchange.outcome != Exchange::Outcome::Done) {
            continue;
        }
        if (!exchange.isRead() && exchange.function > 2 && !exchange.isWrite()) {
            throw Error(ErrorCode::Unsupported,
                        Text::tr("The tool writes with Modbus function %1, which a profile cannot express.")
                            .arg(exchange.function));
        }
        if (exchange.unit < 1 || exchange.unit > 247 || (unit_ != 0 && unit_ != exchange.unit)) {
            throw Error(
                ErrorCode::Invalid,
                Text::tr(
                    "Unit %1 answers here, which is not the one before or no valid unit. Capture one module alone.")
                    .arg(exchange.unit));
        }
        unit_ = exchange.unit;

        int address = exchange.address + (exchange.function == 4 ? inputSpace : 0);
        if (exchange.isRead()) {
            largestRead_ = std::max(largestRead_, exchange.count);
            reads_.emplace_back(address, exchange.count);
        }
        for (const std::uint16_t value : exchange.values) {
            if (exchange.isWrite()) {
                probe.written[address] = value;
                probe.readAfter.erase(address);
                probe.readAfter.erase(address + inputSpace);
            } else {
                (probe.written.empty() ? probe.readBefore : probe.readAfter)[address] = value;
                if (seen.try_emplace(address, value).first->second != value) {
                    restless.insert(address);
                }
            }
            ++address;
        }
    }
    probes_.push_back(std::move(probe));
}

Series<Value> Evidence::valuesOf(const Descriptor& descriptor, int address) const {
    Series<Value> series;
    for (const Observation& probe : probes_) {
        const bool counts = probe.written.contains(address) || model_->isActive(descriptor.key, probe.values);
        series.push_back(counts ? valueOf(probe.values, descriptor.key) : std::nullopt);
    }
    return series;
}

bool Evidence::readsBack(int address, int readAt) const {
    const Series<std::uint16_t>& series = held_.at(address);
    Series<std::uint16_t> read;
    for (std::size_t i = 0; i < probes_.size(); ++i) {
        const auto found = probes_[i].readAfter.find(readAt);
        if (found == probes_[i].readAfter.end() || !series[i]) {
            continue;
        }
        if (found->second != series[i]) {
            return false;
        }
        read.push_back(found->second);
    }
    return !read.empty();
}

} // namespace r7::learn
