// What proposing a step and carrying it out have in common.
#pragma once

#include "core/operate/job.h"

namespace r7 {

/// The index of the live channel that shows what the action does.
int liveChannelOf(const Model& model, const ActionRequest& request);

struct Sighting {
    std::optional<Steadiness> reading; // none if the action takes none, or the link has none
    std::vector<Text> doubts;
};
Sighting lookBefore(const Situation& situation, const ActionRequest& request, const Look& look);

/// What to say of an earlier action that is still in force and upsets this one, if the journal knows of one.
Text upsetOf(const Situation& situation, const ActionRequest& request);
/// As it will be once the worked units are in the file.
Situation inWorkedUnits(Situation situation, const Worked& worked);

} // namespace r7
