// Does a station's work through the product, as an honest user would.
#pragma once

#include "core/operate/job.h"
#include "core/status/status.h"
#include "tests/scenarios/mechanism.h"
#include "tests/support/support.h"

namespace r7::test {

class Technician {
public:
    explicit Technician(Mechanism& mechanism);

    /// Goes on with another laptop or folder, taking the station's file along.
    void moveTo(const BackupStore& store, const QString& folder);

    enum class Route { Mailbox, Watch };
    void connect(Route route);
    Route route() const { return route_; }

    /// Writes what the connection can. Returns what the review said beforehand.
    Text write();
    /// Enters in R7CFG what the checklist lists, and ticks it.
    void enterTheRest();
    /// Through the product. False if it refuses or warns, or the reading is off afterwards.
    bool calibrate(const Adjustment& adjustment);
    /// With the whole file entered first. The calibrations are then marked.
    void calibrateInR7cfg();
    /// Calls `afterReading` while the mechanism still stands at each place. None if the product refuses.
    std::optional<AccuracyCheck> check(const QString& channel, const std::vector<double>& places,
                                       const std::function<void(const AccuracyCheck&, double place)>& afterReading);
    /// With the applied values and the tolerance as a user types them.
    void checkAsTyped(const QString& channel, const std::vector<double>& values, double tolerance, bool asLeft,
                      const std::function<void(double)>& apply);

    /// As the report gives it, with the connection or without.
    StationStatus status();
    StationStatus offlineStatus();

private:
    Situation situation();
    Look look();
    void save();

    Mechanism& mechanism_;
    Folder folder_;
    BackupStore store_{folder_.path("data")};
    ParameterFile file_;
    QString path_;
    Route route_ = Route::Mailbox;
    std::unique_ptr<Link> link_;
    std::unique_ptr<Device> device_;
};

} // namespace r7::test
