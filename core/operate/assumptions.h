// Settings that a step rests on, but that the link cannot read, so that the user must vouch for them.
#pragma once

#include "core/modules/model.h"

namespace r7 {

struct Assumption {
    const Descriptor* descriptor = nullptr;
    Value value; // the file's or, failing that, the factory's
    bool isStated = false;
};

/// Those of `keys` that are not among what was `read` from the module.
std::vector<Assumption> assumptionsFor(const Model& model, const QStringList& keys, const ParameterSet& read,
                                       const ParameterSet& stated);
/// Names them with their values. Empty if there are none.
Text describe(const Model& model, const std::vector<Assumption>& assumptions);

} // namespace r7
