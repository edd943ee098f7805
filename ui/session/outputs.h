// The test outputs that this window drives, and those that may still be forced. Each has one banner, with its button.
#pragma once

#include "core/operate/actions.h"
#include "ui/session/session_part.h"

#include <set>

namespace r7::ui {

class Outputs : public SessionPart {
public:
    explicit Outputs(Session& session);

    /// Drives an output until release().
    void hold(int address, const ActionRequest& request, QObject* context, const Failure& failed);
    void release();
    bool isDriving() const { return !held_.empty(); }
    /// Until the release is known to have worked.
    bool isHolding() const { return isDriving() || releasing_; }
    /// Call before the link is closed, which releases them.
    void letGo();

    void watchOver(const Identity& unit) { forcedUnits_[store.pathOf(unit, {})] = unit; }
    /// Finds the modules that an earlier run on this PC has left forced.
    void recallForced();
    void noticeForced();
    /// A sentence for each output that may still be forced.
    std::vector<Text> stillForced() const;
    void cancelForced(const Identity& unit, const ForcedOutput& output);

private:
    void showHeld();
    void showForced(const std::map<QString, std::vector<ForcedOutput>>& outputs);

    bool releasing_ = false;
    std::map<QString, Text> held_;
    std::map<QString, Identity> forcedUnits_;             // by the place of their notes
    std::map<QString, std::vector<ForcedOutput>> forced_; // likewise, as last read
    std::set<QString> forcedNotices_;
};

} // namespace r7::ui
