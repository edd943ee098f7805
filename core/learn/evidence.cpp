#include "core/learn/evidence.h"

#include "core/explain/explain.h"

namespace r7::learn {

std::vector<WriteRequest> writesIn(const Traffic& traffic) {
    constexpr int acknowledge = 5; // the exception that says "accepted, and it will take a while"
    std::vector<WriteRequest> writes;
    std::size_t sinceRead = 0;
    for (const Exchange& exchange : traffic.exchanges) {
        if (exchange.onlyReads()) {
            sinceRead = writes.size();
            continue;
        }

        WriteRequest request{exchange.function, exchange.address, exchange.count, exchange.values};
        if (exchange.pdus) {
            request = {.function = exchange.function,
                       .count = 0,
                       .pdu = exchange.pdus->first,
                       .answer = exchange.pdus->second};
        }
        while (exchange.outcome != Exchange::Outcome::Unanswered && writes.size() > sinceRead &&
               writes.back().answer.isEmpty() && writes.back().pdu == request.bytes()) {
            writes.pop_back();
        }
        if (exchange.outcome != Exchange::Outcome::Refused || exchange.exception == acknowledge) {
            writes.push_back(request);
        }
    }
    return writes;
}

Text describe(const WriteRequest& request) {
    if (request.pdu.isEmpty()) {
        return Text::tr("the write to register %1").arg(request.address);
    }
    return (request.answer.isEmpty() ? Text::tr("the request %1, which gets no answer") : Text::tr("the request %1"))
        .arg(m3::formatHex(request.pdu.left(24)));
}

CapturedProbe observationOf(const Lesson& lesson, const Traffic& traffic) {
    requireWhole(lesson.capture, traffic);
    CapturedProbe probe{.values = lesson.file.values, .writes = writesIn(traffic), .name = lesson.name};
    for (const Exchange& exchange : traffic.exchanges) {
        if (exchange.outcome != Exchange::Outcome::Done) {
            continue;
        }

        int address = exchange.address + (exchange.function == 4 ? inputSpace : 0);
        for (const std::uint16_t value : exchange.values) {
            if (exchange.isWrite()) {
                probe.written[address] = value;
                probe.readAfter.erase(address);
                probe.readAfter.erase(address + inputSpace);
            } else {
                (probe.written.empty() ? probe.readBefore : probe.readAfter)[address] = value;
            }
            ++address;
        }
    }

    if (probe.written.empty() && !probe.writes.empty()) {
        throw Error(
            ErrorCode::Unsupported,
            Text::tr("R7CFG writes no register. It sends other requests, such as %1, which R7 Studio cannot interpret.")
                .arg(describe(probe.writes.front())));
    }
    if (probe.written.empty()) {
        throw Error(
            ErrorCode::Invalid,
            Text::tr(
                "The capture has no write that succeeded. Capture while R7CFG writes the test set and reads it back."));
    }
    return probe;
}

Evidence::Evidence(const std::vector<Lesson>& lessons) {
    if (lessons.size() < 2) {
        throw Error(ErrorCode::Usage, Text::tr("Detection needs at least two test sets, each with its capture."));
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

    for (const CapturedProbe& probe : probes_) {
        for (const auto& entry : probe.written) {
            held_[entry.first];
        }
    }
    for (auto& [address, series] : held_) {
        std::optional<std::uint16_t> value; // a tool may send only what has changed
        for (const CapturedProbe& probe : probes_) {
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
        throw Error(ErrorCode::WrongModel, Text::tr("The test sets are for different models, %1 and %2.")
                                               .arg(model_->shortName, lesson.file.model->shortName));
    }

    const Traffic traffic = trafficIn(lesson.capture);
    probes_.push_back(observationOf(lesson, traffic));
    for (const Exchange& exchange : traffic.exchanges) {
        if (exchange.onlyReads() && exchange.outcome != Exchange::Outcome::Done) {
            continue;
        }
        if (exchange.unit == 0) {
            throw Error(ErrorCode::Unsupported,
                        Text::tr("This request goes to every device on the line, which a profile cannot do. %1")
                            .arg(describe(exchange)));
        }
        if (exchange.unit < 1 || exchange.unit > 247 || (unit_ != 0 && unit_ != exchange.unit)) {
            throw Error(ErrorCode::Invalid, Text::tr("Modbus unit number %1 answers here, which is not valid or not "
                                                     "the same as before. Capture only one module.")
                                                .arg(exchange.unit));
        }
        unit_ = exchange.unit;

        if (exchange.isRead()) {
            int address = exchange.address + (exchange.function == 4 ? inputSpace : 0);
            largestRead_ = std::max(largestRead_, exchange.count);
            reads_.emplace_back(address, exchange.count);
            for (const std::uint16_t value : exchange.values) {
                if (seen.try_emplace(address, value).first->second != value) {
                    restless.insert(address);
                }
                ++address;
            }
        }
    }
}

Series<Value> Evidence::valuesOf(const Descriptor& descriptor, int address) const {
    Series<Value> series;
    for (const CapturedProbe& probe : probes_) {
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
