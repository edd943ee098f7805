// Finds an order of writes in which the module is never in an illegal state.
#pragma once

#include "core/modules/model.h"
#include "core/released_names.h"

namespace r7 {

struct WriteStep {
    const Descriptor* descriptor = nullptr;
    Value value;
    bool temporary = false; // a later step writes this key again
};

/// The writes that take a module from `from` to `to`. Throws if there is no legal order.
std::vector<WriteStep> orderWrites(const Model& model, const ParameterSet& from, const ParameterSet& to);

} // namespace r7
