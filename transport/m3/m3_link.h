// m3://: MECHATROLINK-III commands and messages through the controller's mailbox.
#pragma once

#include "core/commit/device.h"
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
    void poll(const std::vector<int>& stations, std::vector<Reading>& out) override;

    /// Connects the station first if it reports a phase error. Throws for an alarm in CMD_ALM.
    m3::Frame command(int station, const m3::Frame& frame);
    QByteArray message(int station, const QByteArray& request);
    /// Sends DISCONNECT if it was this link that connected the station.
    void letGo(int station);
    Mailbox& mailbox() { return mailbox_; }

private:
    QByteArray exchange(Mailbox::Kind kind, int station, const QByteArray& request);
    m3::Frame commandOnce(int station, const m3::Frame& frame);

    struct Cycle {
        std::uint16_t counter = 0;
        Nanoseconds seen = 0;
    };

    Mailbox mailbox_;
    std::vector<Profile> profiles_;
    std::map<int, const Model*> models_; // for the log
    std::map<int, Cycle> cycles_;
    std::set<int> connected_;
};

} // namespace r7
