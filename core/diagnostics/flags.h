// Sentences that serve both front ends name r7ctl's flags in brackets, which the window leaves out.
#pragma once

#include <QRegularExpression>

namespace r7 {

inline QString withoutFlags(QString text) {
    static const QRegularExpression flags(R"( ?[(（]--[a-z-]+(?:[,、] ?--[a-z-]+)*[)）])");
    return text.contains("--") ? text.remove(flags) : text;
}

} // namespace r7
