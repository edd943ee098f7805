#include "core/learn/lesson_fit.h"

namespace r7::learn {
namespace {

/// The keys of the probe's numbers that are among the words, in any step by tens. Small ones could be anything.
std::set<QString> numbersFound(const ParameterFile& probe, const std::set<std::uint16_t>& words) {
    std::set<QString> keys;
    for (const Descriptor& descriptor : probe.model->parameters) {
        const auto value = descriptor.kind == Kind::Number ? numberOf(probe.values, descriptor.key) : std::nullopt;
        for (const double factor : {1.0, 10.0, 100.0, 0.1, 0.01}) {
            const std::int64_t scaled = std::llround(static_cast<double>(value.value_or(0)) * factor);
            if (value && (factor == 1 || std::abs(scaled) >= 100) &&
                words.contains(static_cast<std::uint16_t>(scaled))) {
                keys.insert(descriptor.key);
            }
        }
    }
    return keys;
}

/// Whether the tool found the module as `earlier` had left it. A register with a value that was written is a setting.
bool followsOn(const CapturedProbe& earlier, const CapturedProbe& probe) {
    int compared = 0;
    for (const auto& [address, value] : probe.readBefore) {
        const auto left = earlier.readAfter.find(address);
        const auto wasWritten = [&left](const auto& entry) { return entry.second == left->second; };
        if (left != earlier.readAfter.end() &&
            (probe.written.contains(address % inputSpace) || std::ranges::any_of(earlier.written, wasWritten))) {
            if (left->second != value) {
                return false;
            }
            ++compared;
        }
    }
    return compared > 0;
}

std::optional<CapturedProbe> observedIfGiven(const Lesson& lesson) {
    try {
        return observationOf(lesson, trafficIn(lesson.capture));
    } catch (const Error&) {
        return std::nullopt; // that lesson's own check says why
    }
}

} // namespace

Text checkLesson(const std::vector<Lesson>& lessons, std::size_t index) {
    const Lesson& lesson = lessons.at(index);
    const CapturedProbe probe = observationOf(lesson, trafficIn(lesson.capture));
    std::set<std::uint16_t> words;
    for (const Image* image : {&probe.written, &probe.readAfter}) {
        for (const auto& entry : *image) {
            words.insert(entry.second);
        }
    }

    const std::set<QString> own = numbersFound(lesson.file, words);
    bool isTied = false;
    std::pair<std::size_t, std::size_t> best(own.size(), index); // numbers found, and whose
    for (std::size_t other = 0; other < lessons.size(); ++other) {
        if (lessons[other].file.values == lesson.file.values) {
            continue;
        }
        if (lessons[other].capture.bursts == lesson.capture.bursts) {
            throw Error(
                ErrorCode::Invalid,
                Text::tr("This capture was given for test set %1 too. Each test set needs its own.").arg(other + 1));
        }
        const std::set<QString> found = numbersFound(lessons[other].file, words);
        isTied = isTied || found.size() >= own.size();
        best = found.size() > best.first && std::ranges::includes(found, own) ? std::pair(found.size(), other) : best;
    }

    if (best.second != index) {
        throw Error(ErrorCode::Invalid, Text::tr("This capture fits test set %1 better than test set %2. Choose the "
                                                 "right file, or check the values in R7CFG and capture again.")
                                            .arg(best.second + 1, index + 1));
    }
    if (own.empty()) {
        return Text::tr("None of this test set's numbers was found in the capture. Check that it is the right one.");
    }

    const auto earlier = isTied && index > 0 ? observedIfGiven(lessons[index - 1]) : std::nullopt;
    return !isTied || (earlier && followsOn(*earlier, probe))
               ? Text()
               : Text::tr("The capture has this test set's numbers, but other test sets have them too. Check that it "
                          "is the right capture.");
}

} // namespace r7::learn
