// A module at a station: whether it has stayed, replaced another, or come from elsewhere.
#pragma once

#include "core/machine/post.h"

namespace r7 {

struct Encounter {
    Identity unit;
    bool isAssumed = false; // no connection has told its serial number
    QString link;
    std::vector<Identity> neighbours; // the other modules on that link, as far as they are known
    ParameterFile file;
};

enum class Moves { Allowed, Refused };

/// Makes the module that of `post`, with all of its past that counts there. On a sketch, nothing else changes.
/// Returns false, having done nothing, if the module would have to leave another station and that is refused.
bool arrive(const Post& post, const Encounter& encounter, Moves moves);

/// Notes that these values of the station's file were set for another module.
void noteInherited(const Post& post, const ParameterSet& values);
/// The file's offsets and trims.
ParameterSet calibratedValues(const ParameterFile& file);

} // namespace r7
