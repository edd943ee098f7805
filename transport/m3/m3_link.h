// m3://: MECHATROLINK-III commands and messages through the controller's mailbox.
#pragma once

#include "core/device/device.h"
#include "transport/m3/live_feed.h"
#include "transport/m3/mailbox.h"

namespace r7 {

class M3Link : public Link {
public:
    M3Link(Mailbox mailbox, std::vector<Profile> profiles)
        : mailbox_(std::move(mailbox)), profiles_(std::move(profiles)) {}
    M3Link(const M3Link&) = delete;
    M3Link& operator=(const M3Link&) = delete;
    ~M3Link() override;

    std::vector<int> stations() override;
    std::unique_ptr<Device> open(int station) override;
    void poll(const std::vector<int>& stations, std::vector<Reading>& out) override { feed_.poll(stations, out); }
    void follow(const std::vector<int>& stations) override { feed_.follow(stations); }
    std::chrono::microseconds pollInterval(std::chrono::milliseconds wanted) const override {
        return feed_.pollInterval(wanted);
    }
    std::vector<Reading> snapshot(int station, int count) override { return feed_.snapshot(station, count); }
    bool isFollowing(int station) const override { return feed_.isFollowing(station); }
    Turn takeTurn() override;
    Turn takePriority() override { return mailbox_.takePriority(); }
    void expectScan() override { scanned_.emplace(); }

    /// As the controller knows it now, if it keeps identities. After a standstill, none until confirmKept() agrees.
    std::optional<Identity> keptIdentity(int station);
    /// `actual` has just come from the module itself.
    void confirmKept(const Identity& actual);
    void giveBack(int station);

    /// Connects the station first if it reports a phase error. Throws for an alarm in CMD_ALM.
    m3::Frame command(int station, const m3::Frame& frame, Nanoseconds deadline = INT64_MAX);
    QByteArray message(int station, const QByteArray& request);
    /// Sends DISCONNECT if it was this link that connected the station.
    void letGo(int station);
    Mailbox& mailbox() { return mailbox_; }

private:
    std::optional<Identity> fetchKept(int station);
    QByteArray exchange(Mailbox::Kind kind, int station, const QByteArray& request, Nanoseconds deadline = INT64_MAX);
    m3::Frame commandOnce(int station, const m3::Frame& frame, Nanoseconds deadline = INT64_MAX);

    Mailbox mailbox_;
    LiveFeed feed_{mailbox_};
    std::vector<Profile> profiles_;
    std::map<int, const Model*> models_; // for the log
    std::set<int> connected_;
    std::map<int, int> confirmedAt_; // the count of standstills when a station's kept identity was last found true
    std::weak_ptr<void> turn_;
    std::optional<std::map<int, Identity>> scanned_; // fetched ahead during a scan; each is used once
};

} // namespace r7
