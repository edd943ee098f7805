// Every decoder and file reader as a function of arbitrary bytes, for libFuzzer and for a property test.
#pragma once

#include <QByteArrayList>

#include <functional>
#include <vector>

namespace r7::fuzz {

struct Target {
    QByteArray name;
    std::function<void(const QByteArray&)> feed;
    QByteArrayList seeds; // good input to start from
};

const std::vector<Target>& targets();

/// False if the input was refused with an Error, which is a right answer. Any other exception is a fault.
bool accepts(const Target& target, const QByteArray& bytes);

} // namespace r7::fuzz
