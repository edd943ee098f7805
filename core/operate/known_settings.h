// Which value of a setting counts, of all that the module, the user and the file say.
#pragma once

#include "core/modules/model.h"

namespace r7 {

/// In falling rank. The factory's value stands for the rest, but is never called known.
struct KnownSettings {
    ParameterSet read;   // from the module
    ParameterSet stated; // by the user, for this run: in a flag, in the link's address or in an answer
    ParameterSet file;

    /// Those that `model` has; a link's address speaks for all its stations.
    ParameterSet values(const Model& model) const {
        ParameterSet all = merged(merged(file, stated), read);
        std::erase_if(all, [&model](const auto& entry) {
            return std::ranges::find(model.parameters, entry.first, &Descriptor::key) == model.parameters.end();
        });
        return all;
    }
};

} // namespace r7
