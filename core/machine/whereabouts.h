// This PC's index of the stations at which it has known a module. The logbooks say whether it is still there.
#pragma once

#include "core/machine/post.h"

namespace r7 {

struct Whereabouts {
    struct Claim {
        QString machine;
        int station = 0;
        QString file;

        bool operator==(const Claim&) const = default;
    };

    std::vector<Claim> claims;
    std::optional<Claim> last; // where its past was last added to; none for its own logbook
};

Whereabouts whereaboutsOf(const Laptop& laptop, const Identity& unit);
/// Writes only if something has changed.
void keepWhereabouts(const Laptop& laptop, const Identity& unit, const Whereabouts& whereabouts);

Whereabouts::Claim claimOf(const Post& post);
bool isSamePost(const Post& one, const Post& other);
/// None if this PC no longer has that machine.
std::optional<Post> postOf(Laptop& laptop, const Whereabouts::Claim& claim, const Model& model, Listing listing);
/// The stations whose logbooks say that the module is there, the last used first.
std::vector<Post> seatsOf(Laptop& laptop, const Identity& unit, Listing listing);

/// Indexes every module of the machine, so that work without a file finds its logbook.
void claimModules(Laptop& laptop, const Machine& machine);

} // namespace r7
