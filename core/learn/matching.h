// Finds the registers that were written with each parameter's values.
#pragma once

#include "core/learn/evidence.h"

namespace r7::learn {

struct Match {
    RegisterMapping mapping;
    std::set<int> registers;
};

/// Why a parameter is not in the profile, or not with all its choices.
struct Gap {
    const Descriptor* descriptor = nullptr;
    Text reason;
    bool probeHelps = false; // one more probe, in which it changes, would settle it
};

struct Matches {
    bool lowWordFirst = false;
    std::map<QString, Match> found;
    std::map<QString, Gap> gaps;

    void leaveOut(const Descriptor& descriptor, const Text& reason, bool probeHelps = false);
    std::set<int> registers() const;
};

/// A parameter is matched only if no other place fits it, and no other parameter fits its place.
Matches matchParameters(const Evidence& evidence);

/// Every way in which registers hold the numbers and the curve, given the word order. In matching_numbers.cpp.
std::vector<Match> numberMatches(const Evidence& evidence, const Descriptor& descriptor, bool lowWordFirst);
std::vector<Match> curveMatches(const Evidence& evidence, const Descriptor& descriptor, bool lowWordFirst);

} // namespace r7::learn
