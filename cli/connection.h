// The link that --link names, and the things that every command does with it.
#pragma once

#include "cli/arguments.h"
#include "core/commit/commit.h"
#include "transport/link_address.h"

namespace r7::cli {

class Connection {
public:
    explicit Connection(const Arguments& arguments);

    Link& link() { return *link_; }
    const LinkAddress& address() const { return address_; }
    const BackupStore& store() const { return store_; }

    /// From --station, or the only one on the link.
    int station();
    /// Opens a module, and says if it is simulated or has an interrupted write.
    std::unique_ptr<Device> open(int station);
    void mentionState(const Identity& unit);
    /// What the link reads, laid over what the user states.
    ParameterSet knownSettings(Device& device);
    /// How to finish or undo an interrupted write.
    Text recoveryAdvice(int station) const;

private:
    const Arguments& arguments_;
    LinkAddress address_;
    BackupStore store_;
    std::unique_ptr<Link> link_;
    bool saidSimulated_ = false;
};

/// The settings that --file, --data-type and --counter state for a module of this model.
ParameterSet statedSettings(const Arguments& arguments, const Model& model, std::optional<int> station = {});
QJsonObject toJson(const Identity& identity);
/// Throws if `path` exists, unless --force is given.
void requireNew(const Arguments& arguments, const QString& path);

/// Shows the plans, asks once, and commits each. Nothing is written if any plan has an error.
ExitStatus reviewAndCommit(Connection& connection, const Arguments& arguments, const std::vector<Plan>& plans);

} // namespace r7::cli
